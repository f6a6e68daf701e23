package org.rankconfidence.estimate;

import java.util.List;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

/** The two ways to visit every pair that a ranker placed. They give the same results at different costs. */
public enum Kernel {
    /** Visits each ranker's own pairs, so time follows the pairs present. */
    SPARSE,
    /** Visits every pair for many rankers at once, blank or not. */
    DENSE;

    /** The dense kernel handles about this many cells in the time that the sparse one takes for a pair. */
    private static final int DENSE_GAIN = 20;

    /** What the dense kernel spends on a pair before its first ranker, in cells. */
    private static final int DENSE_SETUP = 100;

    public static Kernel cheapestFor(Rankings rankings) {
        long pairs = (long) rankings.entityCount() * rankings.entityCount();
        return pairs * (rankings.rows() + DENSE_SETUP) < DENSE_GAIN * rankings.pairsPresent() ? DENSE : SPARSE;
    }

    List<Tile.Stripe> stripes(int fromRow, int toRow, int entities) {
        return this == DENSE ? Tile.byRankers(fromRow, toRow, entities) : Tile.byEntities(fromRow, toRow, entities);
    }

    /** The job on no more threads than the heap has this kernel's scratch space for. */
    Job afford(Rankings rankings, Job job) {
        return this == DENSE ? job.withScratch(DenseInfluence.bytes(rankings)) : job;
    }

    Influence influence(Rankings rankings, Weighting weighting) {
        if (this == SPARSE) {
            return new SparseInfluence(rankings, weighting);
        }
        if (weighting.tieCredit() < 1 && NarrowInfluence.fits(rankings)) {
            return new NarrowInfluence(rankings, weighting);
        }
        return rankings.entityCount() >= WideInfluence.FEWEST_ENTITIES && weighting.tieCredit() < 1
                ? new WideInfluence(rankings, weighting)
                : new DenseInfluence(rankings, weighting);
    }
}
