package org.rankconfidence.estimate;

import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.rankconfidence.work.Job;

/** Works out the two sums of a {@link Weighting} for each value in a tile. Each thread asks for its own instance. */
interface Influence {
    /** Receives each value's sums. For one entity, rows come in order. */
    interface Sink {
        void accept(int entry, int row, double observed, double expected);
    }

    /** Tells {@code advance} of each further share of the tile that is done. That call throws on cancelling. */
    void visit(Tile tile, Sink sink, DoubleConsumer advance);

    /** Visits all stripes, in parallel, each with the sink for its number. */
    static void visitAll(
            List<Tile.Stripe> stripes, long operations, Supplier<Influence> kernels, IntFunction<Sink> sinks, Job job) {
        int tiles = tileCount(stripes);
        DoubleAdder done = new DoubleAdder();
        DoubleConsumer advance = share -> {
            done.add(share);
            job.progress(done.sum() / tiles);
        };
        job.forEach(stripes.size(), operations, () -> {
            Influence influence = kernels.get();
            return index -> {
                Sink sink = sinks.apply(stripes.get(index).number());
                for (Tile tile : stripes.get(index).tiles()) {
                    influence.visit(tile, sink, advance);
                }
            };
        });
    }

    private static int tileCount(List<Tile.Stripe> stripes) {
        int tiles = 0;
        for (Tile.Stripe stripe : stripes) {
            tiles += stripe.tiles().size();
        }
        return tiles;
    }

    /** The same with sinks that add to an array by entity. Returns the total of those arrays. */
    static double[] sumByEntity(
            int entities,
            List<Tile.Stripe> stripes,
            long operations,
            Supplier<Influence> kernels,
            Function<double[], Sink> sinks,
            Job job) {
        double[][] partial = new double[stripes.get(stripes.size() - 1).number() + 1][entities];
        visitAll(stripes, operations, kernels, number -> sinks.apply(partial[number]), job);
        double[] totals = new double[entities];
        for (double[] sums : partial) {
            Vectors.addScaled(totals, sums, 1);
        }
        return totals;
    }
}
