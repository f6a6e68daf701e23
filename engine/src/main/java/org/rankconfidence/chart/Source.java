package org.rankconfidence.chart;

import java.util.LongSummaryStatistics;
import org.rankconfidence.Evidence;
import org.rankconfidence.Evidence.Counted;
import org.rankconfidence.Layout;
import org.rankconfidence.work.Words;

/**
 * What the head-to-head results come from, and the words for it.
 *
 * @param share what a cell of the heat map is the percentage of
 * @param unmet empty where every pair has a share
 */
record Source(Counted counted, String placed, String share, String behindACell, String unmet) {
    static final Source RANKERS = of(Counted.RANKERS);

    /** What a pair's wins and losses count, even where a column names who judged the games or tasks. */
    static Source of(Layout layout, Counted counted) {
        if (layout.holdsSeparateSamples()) {
            return new Source(
                    counted,
                    "From",
                    "random draws of one value each in which the row beats the column (a tie is half)",
                    "the " + Words.many(counted) + " of its two entities",
                    "");
        }
        return switch (layout) {
            case HEAD_TO_HEAD -> of(Counted.GAMES);
            case MAXDIFF -> of(Counted.TASKS);
            default -> of(counted);
        };
    }

    /** What an entity's number of rankers counts. */
    static Source of(Evidence evidence) {
        return of(evidence.counted());
    }

    private static Source of(Counted counted) {
        String many = Words.many(counted);
        return switch (counted) {
            case GAMES ->
                new Source(
                        counted,
                        "In",
                        "games that the row won against the column (a tie is half)",
                        "the games between its two entities",
                        "The two never met");
            case TASKS ->
                new Source(
                        counted,
                        "Shown in",
                        "tasks that put the row ahead of the column (level is half)",
                        "the tasks that showed both entities",
                        "Never shown together");
            case RANKERS, RESPONDENTS ->
                new Source(
                        counted,
                        "Placed by",
                        many + " who put the row ahead of the column (a tie is half)",
                        "the " + many + " who placed both entities",
                        "Nobody compared the two");
            default ->
                new Source(
                        counted,
                        "From",
                        many + " that put the row ahead of the column (a tie is half)",
                        "the " + many + " that have both entities",
                        "Never seen together");
        };
    }

    String many() {
        return Words.many(counted);
    }

    /** For example "Placed by 12 rankers". */
    String placed(long count) {
        return placed + " " + Words.count(count, counted);
    }

    /** For example "13 rankers" or "9 to 13 games". */
    String range(LongSummaryStatistics counts) {
        return (counts.getMin() < counts.getMax() ? Words.number(counts.getMin()) + " to " : "")
                + Words.count(counts.getMax(), counted);
    }
}
