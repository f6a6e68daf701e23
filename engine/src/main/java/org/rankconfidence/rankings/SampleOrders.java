package org.rankconfidence.rankings;

import java.util.List;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.Evidence;
import org.rankconfidence.work.Job;

/** Finds what each ranker put ahead of what, in samples that share their rankers. */
public final class SampleOrders {
    private static final int CHECK_EVERY = 1024;

    private SampleOrders() {}

    /** The entities keep their numbers. The rankers keep their counts and weights, but no names or clusters. */
    public static Rankings of(Samples samples, Job job) {
        ValueRows rows = samples.rows();
        RankingsBuilder builder = new RankingsBuilder(new RankerSorter(), job.memory());
        int sign = samples.origin().best() == Best.HIGHEST ? -1 : 1;
        int[] entities = new int[samples.entityCount()];
        double[] values = new double[entities.length];
        double[] weights = new double[samples.origin().weighted() ? rows.rows() : 0];
        for (int row = 0; row < rows.rows(); row++) {
            if (row % CHECK_EVERY == 0) {
                job.checkCancelled();
            }
            int size = rows.start(row + 1) - rows.start(row);
            for (int at = 0; at < size; at++) {
                entities[at] = rows.entity(rows.start(row) + at);
                values[at] = sign * rows.value(rows.start(row) + at);
            }
            builder.add(entities, values, size, (int) Math.min(Integer.MAX_VALUE, rows.count(row)));
            if (weights.length > 0) {
                weights[row] = rows.weight(row);
            }
        }
        Design design =
                new Design(weights.length > 0 ? weights : null, null, List.of(), null, false, Evidence.Counted.RANKERS);
        return builder.build(samples.entities(), row -> "", Blanks.SKIP, design);
    }
}
