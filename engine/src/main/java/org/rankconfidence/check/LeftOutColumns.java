package org.rankconfidence.check;

import java.util.ArrayList;
import java.util.List;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.guess.Shape;
import org.rankconfidence.guess.ValueColumns;
import org.rankconfidence.layout.Source;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Profile;
import org.rankconfidence.table.Table;

/** Warns of columns that play no part, and perhaps should. Identifiers and plain text go unmentioned. */
final class LeftOutColumns {
    private final Source source;
    private final Plan plan;
    private final Table table;
    private final List<Column> kept;

    private LeftOutColumns(Source source) {
        this.source = source;
        this.plan = source.plan();
        this.table = source.table();
        this.kept = plan.valueColumns();
    }

    static void warn(Source source) {
        new LeftOutColumns(source).warn();
    }

    private void warn() {
        List<Column> rest = new ArrayList<>(plan.leftOut());
        if (plan.layout().uses(Setting.WEIGHT)
                && plan.layout() != Layout.RANKER_COLUMNS
                && plan.column(Setting.WEIGHT) == null) {
            List<Column> values = plan.layout() == Layout.RANKER_ROWS
                            && plan.habits().question().isEmpty()
                    ? kept
                    : List.of();
            rest.stream()
                    .filter(column -> ValueColumns.looksLikeWeight(table, column, values))
                    .findFirst()
                    .ifPresent(column -> {
                        rest.remove(column);
                        offer(column, Warning.Kind.UNUSED_WEIGHT, "If it holds survey weights", Setting.WEIGHT);
                    });
        }
        if (plan.layout().uses(Setting.COUNT)
                && plan.layout() != Layout.SCORES
                && !(plan.shape() instanceof Shape.WinMatrix)
                && plan.column(Setting.COUNT) == null) {
            rest.stream()
                    .filter(column -> column.suggests(Meaning.COUNT)
                            ? table.profile(column).numbers() > 0
                            : mayTally(column))
                    .findFirst()
                    .ifPresent(column -> {
                        rest.remove(column);
                        offer(
                                column,
                                Warning.Kind.COLUMN_LEFT_OUT,
                                "If it says how many rankers each row stands for",
                                Setting.COUNT);
                    });
        }
        boolean wide = plan.layout() == Layout.RANKER_ROWS || plan.layout() == Layout.RANKER_COLUMNS;
        if (wide && !plan.options().isChosen(Setting.COLUMNS) && !plan.options().isChosen(Setting.QUESTION)) {
            warnOfValues(rest);
        }
    }

    /** The only other column, of whole numbers, beside lists or rankings that are all different. */
    private boolean mayTally(Column column) {
        Profile profile = table.profile(column);
        boolean numbersRows = !profile.repeats() && profile.max() - profile.min() + 1 == profile.filled();
        return table.columns().size() == kept.size() + 1
                && profile.movesInSteps(1)
                && profile.min() >= 0
                && !numbersRows
                && (!column.describesRows() || column.suggests(Meaning.SUMMARY))
                && (plan.layout() == Layout.LISTS
                        || (table.rowPattern(kept).surelyRanks()
                                && table.combinations(kept) == table.sample().size()));
    }

    private void offer(Column column, Warning.Kind kind, String condition, Setting role) {
        source.warn(
                kind,
                "Column " + column.label() + " is left out. " + condition + ", choose it with " + source.setting(role)
                        + "."
                        + (plan.layout() == Layout.RANKER_ROWS
                                ? " If it is to be ranked, include it in " + source.setting(Setting.COLUMNS) + "."
                                : ""));
    }

    private void warnOfValues(List<Column> rest) {
        boolean rowIsRanker = plan.layout() == Layout.RANKER_ROWS;
        // Beside a question's own columns, or whole rankings, only a column with the same values could be missed.
        boolean form = rowIsRanker
                && (!plan.habits().question().isEmpty()
                        || (!plan.options().isChosen(Setting.LAYOUT)
                                && table.rowPattern(kept).surelyRanks()));
        boolean closed = form && table.rowPattern(kept).surelyRanks();
        List<Column> missed = rest.stream()
                .filter(column -> form ? !closed && looksAlike(column) : mayBeMissed(column))
                .toList();
        if (!missed.isEmpty()) {
            boolean one = missed.size() == 1;
            source.warn(
                    Warning.Kind.COLUMN_LEFT_OUT,
                    (one ? "Column " : "Columns ") + Column.list(missed) + (one ? " is" : " are")
                            + " left out, because the name or contents do not look like "
                            + (form
                                    ? "part of the question that is ranked"
                                    : rowIsRanker ? "an entity's values" : "a ranker's values")
                            + ". To confirm or change that, choose the columns to rank with "
                            + source.setting(Setting.COLUMNS) + ".");
        }
    }

    private boolean looksAlike(Column column) {
        return !column.describesRows()
                && table.profile(column).distinct() > 1
                && ValueColumns.isAlike(table, column, kept);
    }

    private boolean mayBeMissed(Column column) {
        Profile profile = table.profile(column);
        boolean numbers = profile.numbers() > 0;
        if (column.suggests(Meaning.IDENTIFIER, Meaning.RANKER) || column.isRowLabels()) {
            return numbers && profile.repeats() && ValueColumns.isAlike(table, column, kept);
        }
        if (column.index() == 0
                && numbers
                && !profile.repeats()
                && profile.movesInSteps(1)
                && !column.describesRows()) {
            return false;
        }
        if (column.describesRows()) {
            return numbers && !column.suggests(Meaning.SURVEY_RECORD);
        }
        boolean amongValues = column.index() > kept.get(0).index()
                && column.index() < kept.get(kept.size() - 1).index();
        // Beside worded answers, plain text may be answers that the scale lacks.
        boolean worded = table.parser().hasScale()
                ? !column.suggests(Meaning.NAME)
                : profile.notation().isWorded()
                        && plan.values().get(0).parser().notation().isWorded();
        return numbers || profile.numberLike() > 0 || ((amongValues || worded) && profile.words() > 0);
    }
}
