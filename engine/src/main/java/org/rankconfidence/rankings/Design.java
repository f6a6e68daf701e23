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
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Design(
        double @Nullable [] weights,
        int @Nullable [] clusters,
        List<String> clusterNames,
        int @Nullable [] people,
        boolean named,
        Evidence.Counted counted) {
    /** Independent rankers of equal weight. */
    public static Design plain(boolean named) {
        return new Design(null, null, List.of(), null, named, Evidence.Counted.RANKERS);
    }

    /** Whether a row is a game or a task, which leaves most entities out by design. */
    public boolean hasGamesOrTasks() {
        return people != null || counted != Evidence.Counted.RANKERS;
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
                counted);
    }
}
