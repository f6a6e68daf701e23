package org.rankconfidence.rankings;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Evidence;

/**
 * How one group's rows were sampled. Each array has an element for each row, and may be longer.
 *
 * @param weights finite and above 0; null without a weight column
 * @param clusters the row's cluster, as a position in {@code clusterNames}; null where each ranker is a unit alone
 * @param clusterNames distinct, and each used by some row
 * @param people where several rows (games, tasks) are one person's, that person's number from 0 up; else null. Counts
 *     of rankers then count distinct people. Without a cluster column, these are also the clusters
 * @param named whether rankers' names come from the table's own cells or headers, and so can pair two groups
 * @param counted what a row is, where {@code people} is null
 * @param timeline where the rankers are periods; else null
 * @param firstSides where the rows are games: the entity that was the first side, or -1 on neutral ground; else null. A
 *     reader gives the numbers that it gave the builder, and the builder changes them to the entities' final ones
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Design(
        double @Nullable [] weights,
        int @Nullable [] clusters,
        List<String> clusterNames,
        int @Nullable [] people,
        boolean named,
        Evidence.Counted counted,
        @Nullable Timeline timeline,
        int @Nullable [] firstSides) {
    /** Rows that are neither periods nor games with a first side. */
    public Design(
            double @Nullable [] weights,
            int @Nullable [] clusters,
            List<String> clusterNames,
            int @Nullable [] people,
            boolean named,
            Evidence.Counted counted) {
        this(weights, clusters, clusterNames, people, named, counted, null, null);
    }

    public Design withTimeline(@Nullable Timeline periods) {
        return new Design(weights, clusters, clusterNames, people, named, counted, periods, firstSides);
    }

    public Design withFirstSides(int @Nullable [] sides) {
        return new Design(weights, clusters, clusterNames, people, named, counted, timeline, sides);
    }

    /** The same after the entities got new numbers. A negative number drops one. */
    Design renumbered(int[] numbers, int rows) {
        if (firstSides == null) {
            return this;
        }
        int[] sides = new int[rows];
        for (int row = 0; row < rows; row++) {
            sides[row] = firstSides[row] < 0 ? -1 : numbers[firstSides[row]];
        }
        return withFirstSides(sides);
    }

    /** Independent rankers of equal weight. */
    public static Design plain(boolean named) {
        return new Design(null, null, List.of(), null, named, Evidence.Counted.RANKERS);
    }

    /** Whether a row is a game or a task, which leaves most entities out by design. */
    public boolean hasGamesOrTasks() {
        return people != null || counted == Evidence.Counted.GAMES || counted == Evidence.Counted.TASKS;
    }

    /** What gathers rows into units; null where no two rows share one. */
    int @Nullable [] unitKeys() {
        return clusters != null ? clusters : people;
    }

    /** Whether the clusters come from a column of their own, and are not just the people. */
    boolean hasOwnClusters(int rows) {
        return clusters != null && (people == null || !Arrays.equals(clusters, 0, rows, people, 0, rows));
    }

    Design reordered(RowSets order) {
        return new Design(
                weights == null ? null : order.reorder(weights),
                clusters == null ? null : order.reorder(clusters),
                clusterNames,
                people == null ? null : order.reorder(people),
                named,
                counted,
                timeline == null ? null : timeline.reordered(order),
                firstSides == null ? null : order.reorder(firstSides));
    }
}
