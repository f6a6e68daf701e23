package org.rankconfidence.estimate;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

/** Works out the two sums of a {@link Weighting} for each value in a tile. One thread uses each instance. */
interface Influence {
    /** Receives each value's sums. For one entity, rows come in order. */
    interface Sink {
        void accept(int entity, int row, double observed, double expected);
    }

    void visit(Tile tile, Sink sink);

    static Influence of(Kernel kernel, Rankings rankings, Weighting weighting, Job job) {
        return kernel == Kernel.DIRECT
                ? new DirectInfluence(rankings, weighting, job)
                : new MaskInfluence(rankings, weighting, job);
    }

    /** Visits all stripes, in parallel, each with the sink for its number. */
    static void visitAll(
            List<Tile.Stripe> stripes, long operations, Supplier<Influence> kernels, IntFunction<Sink> sinks, Job job) {
        job.forEach(stripes.size(), operations, () -> {
            Influence influence = kernels.get();
            return index -> {
                Sink sink = sinks.apply(stripes.get(index).number());
                for (Tile tile : stripes.get(index).tiles()) {
                    job.checkCancelled();
                    influence.visit(tile, sink);
                }
            };
        });
    }
}
