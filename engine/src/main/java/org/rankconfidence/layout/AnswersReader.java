package org.rankconfidence.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Best;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.guess.Shape;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;

/** Reads a tally in which a row is an entity, and a column counts one answer. An entity's rows add up. */
final class AnswersReader implements Reader {
    private final Source source;
    private final Shape.Answers shape;
    private final EntityRows entityRows;
    private final Groups<Pool> groups;

    /** The answers, and then the columns of those who gave none. */
    private final List<Figures> columns;

    private final @Nullable Figures total;
    private final @Nullable Figures base;
    private final String needBase;
    private final Mentions wrongTotals = new Mentions();
    private final Mentions shortShares = new Mentions();

    AnswersReader(Source source, Shape.Answers shape) {
        this.source = source;
        this.shape = shape;
        this.entityRows = new EntityRows(source);
        Sampling sampling = new Sampling(source);
        this.groups = new Groups<>(source, () -> new Pool(source, sampling));
        List<Column> answers = source.plan().valueColumns();
        this.columns = Stream.concat(answers.stream(), shape.unanswered().stream())
                .map(column -> new Figures(source, column))
                .toList();
        this.total = shape.total().map(column -> new Figures(source, column)).orElse(null);
        this.base = shape.whole() > 0 ? Figures.of(source, Setting.TRIALS) : null;
        this.needBase = Shares.needBase(source);
        if (shape.whole() > 0 && base == null) {
            throw new RankingException("Columns " + Column.list(answers) + " hold no counts. " + needBase);
        }
        Demands.checkScale(shape.worths(), "The answers that columns " + Column.list(answers) + " count", source);
    }

    @Override
    public void add(InputRows rows) {
        if (entityRows.isLeftOut(rows)) {
            return;
        }
        long[] counts = base == null ? counts(rows) : countsOfShares(rows, base);
        String name = entityRows.name(rows, Arrays.stream(counts).sum() > 0);
        if (!name.isEmpty()) {
            Pool pool = groups.of(rows);
            int entity = pool.entities().entityNumberOf(name);
            for (int answer = 0; answer < shape.worths().size(); answer++) {
                pool.tally(entity, shape.worths().get(answer), counts[answer]);
            }
        }
    }

    private long[] counts(InputRows rows) {
        long[] counts = new long[columns.size()];
        long all = 0;
        long answered = 0;
        for (int at = 0; at < counts.length; at++) {
            counts[at] = Math.max(0, columns.get(at).count(rows, needBase));
            all += counts[at];
            answered += at < shape.worths().size() ? counts[at] : 0;
        }
        double stated = total == null ? Double.NaN : total.read(rows);
        if (!Double.isNaN(stated) && stated != (double) all && stated != (double) answered) {
            wrongTotals.add(rows, CellText.show(stated) + " against " + all);
        }
        return counts;
    }

    private long[] countsOfShares(InputRows rows, Figures bases) {
        double[] fractions = columns.stream()
                .mapToDouble(column -> Shares.read(column, rows, shape.whole()) / shape.whole())
                .map(fraction -> Double.isNaN(fraction) ? 0 : fraction)
                .toArray();
        if (Arrays.stream(fractions).sum() == 0) {
            return new long[fractions.length];
        }
        long size = bases.count(rows, "");
        if (size < 0) {
            throw new RankingException(Source.found(rows, bases.column()) + ", so the shares in that row have no base."
                    + " Fill in how many answered, or remove the row.");
        }
        if (Shares.excess(fractions) > 0) {
            throw new RankingException("The shares in " + rows.place() + " add up to " + Shares.sum(fractions)
                    + ". Correct them, or choose one column for each answer with " + source.setting(Setting.COLUMNS)
                    + ".");
        }
        if (Shares.excess(fractions) < 0) {
            shortShares.add(rows, Shares.sum(fractions));
        }
        return Shares.counts(fractions, size);
    }

    @Override
    public Contents finish() {
        entityRows.warnIfUnnamed();
        String ifMissing = " If an answer's column is missing, add it to " + source.setting(Setting.COLUMNS) + ".";
        wrongTotals.warn(
                source,
                Warning.Kind.SUSPECT_ROW,
                where -> "Column " + shape.total().orElseThrow().label() + " is not the sum of the counts in " + where
                        + " (" + wrongTotals.example() + "). The counts are ranked, so check them." + ifMissing);
        shortShares.warn(
                source,
                Warning.Kind.SUSPECT_ROW,
                where -> "The shares fall short of 100% in " + where + " (" + shortShares.example()
                        + "). The rest of the base is taken to have given no answer." + ifMissing);
        Best best = Worths.bestOfCounts(source.plan());
        return Contents.of(groups, (group, pool) -> pool.finish(best, shape.worths()), Optional.empty());
    }
}
