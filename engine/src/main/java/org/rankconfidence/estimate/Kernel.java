package org.rankconfidence.estimate;

import org.rankconfidence.rankings.Rankings;

/** The two ways to visit every pair that a ranker placed. They give the same results at different costs. */
public enum Kernel {
    /** Visits each ranker's own pairs, so time follows the pairs present. */
    DIRECT,
    /** Handles eight opponents with one table lookup, blank or not. */
    BIT_MASKS;

    /** Costs in units of one directly visited pair, as measured with the benchmark. */
    private static final int MASK_COST = 4;

    private static final int TABLE_COST = 1000;

    public static Kernel cheapestFor(Rankings rankings) {
        long words = (long) rankings.entityCount() * Tile.divideUp(rankings.entityCount(), Integer.SIZE);
        long tiles = Tile.divideUp(rankings.rows(), Tile.MOST_ROWS);
        long maskCost = words * ((long) MASK_COST * rankings.rows() + TABLE_COST * tiles);
        return maskCost < rankings.pairsPresent() ? BIT_MASKS : DIRECT;
    }
}
