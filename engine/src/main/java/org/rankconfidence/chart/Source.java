package org.rankconfidence.chart;

import java.util.IntSummaryStatistics;
import org.rankconfidence.Evidence;
import org.rankconfidence.Layout;
import org.rankconfidence.work.Words;

/** What the head-to-head results come from, and the words for it. */
enum Source {
    RANKERS(
            Evidence.Counted.RANKERS,
            "rankers",
            "Placed by",
            "rankers who put the row ahead of the column (a tie is half)",
            "the rankers who placed both entities",
            "Nobody compared the two"),
    GAMES(
            Evidence.Counted.GAMES,
            "games",
            "In",
            "games that the row won against the column (a tie is half)",
            "the games between its two entities",
            "The two never met"),
    TASKS(
            Evidence.Counted.TASKS,
            "tasks",
            "Shown in",
            "tasks that put the row ahead of the column (level is half)",
            "the tasks that showed both entities",
            "Never shown together");

    final String many;
    final String share;
    final String behindACell;
    final String unmet;

    private final Evidence.Counted counted;
    private final String placed;

    Source(Evidence.Counted counted, String many, String placed, String share, String behindACell, String unmet) {
        this.counted = counted;
        this.many = many;
        this.placed = placed;
        this.share = share;
        this.behindACell = behindACell;
        this.unmet = unmet;
    }

    /** What a pair's wins and losses count, even where a column names who judged the games or tasks. */
    static Source of(Layout layout) {
        return switch (layout) {
            case HEAD_TO_HEAD -> GAMES;
            case MAXDIFF -> TASKS;
            default -> RANKERS;
        };
    }

    /** What an entity's number of rankers counts. */
    static Source of(Evidence evidence) {
        return switch (evidence.counted()) {
            case GAMES -> GAMES;
            case TASKS -> TASKS;
            default -> RANKERS;
        };
    }

    /** For example "Placed by 12 rankers". */
    String placed(int count) {
        return placed + " " + Words.count(count, counted);
    }

    /** For example "13 rankers" or "9 to 13 games". */
    String range(IntSummaryStatistics counts) {
        return (counts.getMin() < counts.getMax() ? Words.number(counts.getMin()) + " to " : "")
                + Words.count(counts.getMax(), counted);
    }
}
