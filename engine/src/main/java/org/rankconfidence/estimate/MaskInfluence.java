package org.rankconfidence.estimate;

import java.util.Arrays;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

/** The {@link Kernel#BIT_MASKS} form: both sums are subset sums of an entity's weights. */
final class MaskInfluence implements Influence {
    private final Rankings rankings;
    private final Weighting weighting;
    private final Job job;
    private final OpponentMasks masks;
    private final SubsetSums subsets = new SubsetSums();
    private final double[] weights = new double[Integer.SIZE];
    private final double[] expectations = new double[Integer.SIZE];
    private double[][] observed = new double[0][];
    private double[][] expected = new double[0][];

    MaskInfluence(Rankings rankings, Weighting weighting, Job job) {
        this.rankings = rankings;
        this.weighting = weighting;
        this.job = job;
        this.masks = new OpponentMasks(rankings);
    }

    @Override
    public void visit(Tile tile, Sink sink) {
        observed = zeroed(observed, tile);
        expected = zeroed(expected, tile);
        masks.clear(tile);
        for (int first = 0; first < rankings.entityCount(); first += Integer.SIZE) {
            job.checkCancelled();
            if (first % Long.SIZE == 0) {
                masks.load(tile, first);
            }
            for (int entity = tile.fromEntity(); entity < tile.toEntity(); entity++) {
                addOpponents(tile, entity, first);
            }
        }
        for (int slot = 0; slot < tile.rows(); slot++) {
            hand(tile, slot, sink);
        }
    }

    private void addOpponents(Tile tile, int entity, int first) {
        for (int bit = 0; bit < Integer.SIZE; bit++) {
            boolean exists = first + bit < rankings.entityCount();
            weights[bit] = exists ? weighting.weight(entity, first + bit) : 0;
            expectations[bit] = exists ? weights[bit] * weighting.expected(entity, first + bit) : 0;
        }
        int own = entity - tile.fromEntity();
        int shift = first % Long.SIZE;
        subsets.setWeights(weights);
        subsets.addTo(observed[own], masks.ahead(entity), shift, tile.rows(), 1);
        if (rankings.hasTies()) {
            subsets.addTo(observed[own], masks.level(entity), shift, tile.rows(), weighting.tieCredit());
        }
        subsets.setWeights(expectations);
        subsets.addTo(expected[own], masks.placed(), shift, tile.rows(), 1);
    }

    private void hand(Tile tile, int slot, Sink sink) {
        int row = tile.fromRow() + slot;
        int end = rankings.start(row + 1);
        for (int entry = rankings.start(row); entry < end; entry++) {
            int entity = rankings.entity(entry);
            if (tile.holds(entity)) {
                int own = entity - tile.fromEntity();
                sink.accept(entity, row, observed[own][slot], expected[own][slot]);
            }
        }
    }

    private static double[][] zeroed(double[][] sums, Tile tile) {
        if (sums.length < tile.entities() || sums[0].length < tile.rows()) {
            return new double[tile.entities()][tile.rows()];
        }
        for (double[] row : sums) {
            Arrays.fill(row, 0);
        }
        return sums;
    }
}
