package org.rankconfidence.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.layout.RowSums;
import org.rankconfidence.layout.Source;
import org.rankconfidence.layout.ValueColumn;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Praise;
import org.rankconfidence.table.ValueParser;
import org.rankconfidence.work.Words;

/** Warns where a wide table ranks a column or a row that holds no judgements. */
final class ColumnChecks {
    private static final int MOST_NAMED = 3;
    private static final int FEWEST_IN_RUN = 5;
    private static final int LARGEST_RATING = 100;

    private static final int SMALL_SCALE = 7;
    private static final int ENOUGH_ANSWERS = 20;
    private final Source source;
    private final boolean ranks;
    private final long numberedRankers;
    private final List<ValueColumn> kept;
    private final double usualMin;
    private final double usualMax;
    private final double secondMax;

    ColumnChecks(List<ValueColumn> kept, boolean ranks, Source source) {
        this.ranks = ranks;
        this.numberedRankers = kept.stream()
                .filter(values -> values.column().isNumberedRanker())
                .count();
        this.source = source;
        this.kept = kept;
        double[] mins = sorted(ValueColumn::min);
        double[] maxes = sorted(ValueColumn::max);
        this.usualMin = mins[(mins.length - 1) / 2];
        this.usualMax = maxes[(maxes.length - 1) / 2];
        this.secondMax = maxes[Math.max(0, maxes.length - 2)];
    }

    void warnOfRanked(RowSums sums) {
        List<String> findings = new ArrayList<>();
        for (int i = 0; i < kept.size(); i++) {
            String kind = kindOf(kept.get(i), sums, i);
            if (!kind.isEmpty()) {
                findings.add("Column " + kept.get(i).column().label() + " looks like " + kind + ", but is read as "
                        + (rowIsRanker() ? "an entity." : "a ranker."));
            }
        }
        if (!findings.isEmpty()) {
            int more = findings.size() - MOST_NAMED;
            source.warn(
                    Warning.Kind.SUSPECT_COLUMN,
                    String.join(" ", findings.subList(0, Math.min(MOST_NAMED, findings.size())))
                            + (more > 0 ? " There are " + Words.number(more) + " more like these." : "")
                            + " To leave a column out, choose the others with " + source.setting(Setting.COLUMNS)
                            + ".");
        }
    }

    /** A row that is the sum of all others is each column's largest value, and half of its sum. */
    void warnOfTotalRow() {
        if (kept.size() >= 2
                && !isWorded()
                && kept.stream().allMatch(column -> column.count() >= FEWEST_IN_RUN && column.isTwiceItsLargest())) {
            source.warn(
                    Warning.Kind.SUSPECT_ROW,
                    "One row is the total of the others, with "
                            + CellText.show(kept.get(0).sum() / 2) + " in column "
                            + kept.get(0).column().label() + ", but is read as "
                            + (rowIsRanker() ? "a ranker" : "an entity") + ". Remove that row.");
        }
    }

    private String kindOf(ValueColumn values, RowSums sums, int slot) {
        Column column = values.column();
        if (values.count() == 0 || isWorded()) {
            return "";
        }
        if (isChosenAs(column, Meaning.SUMMARY)
                || (values.min() < values.max() && (sums.isTotal(slot) || sums.isAverage(slot)))) {
            return "a total or an average";
        }
        if ((isChosenAs(column, Meaning.IDENTIFIER) && values.max() > secondMax) || isRowNumber(values)) {
            return "an ID";
        }
        if ((isChosenAs(column, Meaning.WEIGHT) && !values.seemsWhole())
                || (rowIsRanker() && column.suggests(Meaning.EXPANSION))) {
            return "a weight, for " + source.setting(Setting.WEIGHT);
        }
        if (standsApart(values)) {
            return rowIsRanker() ? "a question of its own" : "something other than a judge";
        }
        if (!values.hasRange()) {
            return "";
        }
        if (values.seemsWhole() && values.min() >= 1900 && values.max() <= 2100 && usualMax < 1000) {
            return "a year";
        }
        if (isFarOff(values) || (column.describesRows() && values.max() > secondMax)) {
            return "something other than a judgement (it runs from " + CellText.show(values.min()) + " to "
                    + CellText.show(values.max()) + ")";
        }
        return "";
    }

    /** A coded background question beside ratings, or a start number beside "Judge 1" to "Judge 5". */
    private boolean standsApart(ValueColumn values) {
        Plan plan = source.plan();
        if (plan.options().isChosen(Setting.COLUMNS)
                || !plan.habits().question().isEmpty()) {
            return false;
        }
        if (!rowIsRanker()) {
            return 3 * numberedRankers >= 2L * kept.size()
                    && numberedRankers >= 3
                    && !values.column().isNumberedRanker();
        }
        boolean ratings = usualMax <= SMALL_SCALE
                && usualMax - usualMin >= 3
                && values.seemsWhole()
                && !ranks
                && !values.column().name().endsWith("]")
                && Praise.statedIn(values.column().name()).isEmpty();
        boolean otherRange = values.max() <= usualMin + 1
                || (values.max() >= secondMax + 2 && values.max() <= 2 * SMALL_SCALE && secondMax == usualMax);
        return ratings
                && ((values.count() >= ENOUGH_ANSWERS && otherRange)
                        || (values.column().suggests(Meaning.PERSONAL, Meaning.OVERALL, Meaning.RECOMMEND)
                                && !values.column().suggests(Meaning.CHANNEL)));
    }

    private boolean isRowNumber(ValueColumn values) {
        return values.count() >= FEWEST_IN_RUN
                && values.isRun()
                && values.max() > secondMax
                && (values.min() > secondMax || values.max() >= 1.5 * secondMax)
                && !values.column().isNumberedRanker();
    }

    /** Rankers may each use their own scale, so a ranker's column must stray further than an entity's. */
    private boolean isFarOff(ValueColumn values) {
        double span = usualMax - usualMin;
        if (!values.seemsWhole() || !(span > 0) || values.column().isNumberedRanker()) {
            return false;
        }
        double reach = Math.min(values.max(), values.sum() / (double) values.count());
        return values.min() > usualMax + 10 * span
                || (rowIsRanker()
                        && usualMax <= LARGEST_RATING
                        && values.count() >= FEWEST_IN_RUN
                        && reach > usualMax + 2 * span);
    }

    private boolean isWorded() {
        ValueParser parser = source.plan().values().get(0).parser();
        return parser.hasScale() || parser.notation().isWorded();
    }

    /** The guess takes a column despite its name only where its values show it to be an entity or a ranker. */
    private boolean isChosenAs(Column column, Meaning meaning) {
        return column.suggests(meaning) && source.plan().options().isChosen(Setting.COLUMNS);
    }

    private boolean rowIsRanker() {
        return source.plan().layout() == Layout.RANKER_ROWS;
    }

    private double[] sorted(ToDoubleFunction<ValueColumn> figure) {
        double[] figures = kept.stream()
                .filter(ValueColumn::hasRange)
                .mapToDouble(figure)
                .sorted()
                .toArray();
        return figures.length == 0 ? new double[] {Double.NaN} : figures;
    }
}
