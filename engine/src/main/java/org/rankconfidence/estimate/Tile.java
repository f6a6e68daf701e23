package org.rankconfidence.estimate;

import java.util.ArrayList;
import java.util.List;
import org.rankconfidence.rankings.Rankings;

/** A block of rankers and entities that a kernel works on at once. Both ends are exclusive. */
record Tile(int fromRow, int toRow, int fromEntity, int toEntity) {
    /** Enough rankers to repay a lookup table, and few enough for their masks to stay in the cache. */
    static final int MOST_ROWS = 1024;

    private static final int MOST_ENTITIES = 1024;
    private static final int MOST_STRIPES = 64;

    /** A task for one thread: tiles of the same entities, over a run of rankers. */
    record Stripe(int number, List<Tile> tiles) {}

    /**
     * Covers some rows with stripes. Two stripes of one number share no entity. The cut depends on the data alone, so
     * sums come out the same on any number of threads.
     */
    static List<Stripe> stripes(int fromRow, int toRow, int entities) {
        int blocks = divideUp(toRow - fromRow, MOST_ROWS);
        int stripeRows = divideUp(blocks, MOST_STRIPES) * MOST_ROWS;
        int ranges = Math.max(divideUp(entities, MOST_ENTITIES), entities > Long.SIZE && blocks < 8 ? 2 : 1);
        List<Stripe> stripes = new ArrayList<>();
        for (int start = fromRow; start < toRow; start += stripeRows) {
            int end = Math.min(toRow, start + stripeRows);
            for (int range = 0; range < ranges; range++) {
                List<Tile> tiles = new ArrayList<>();
                for (int row = start; row < end; row += MOST_ROWS) {
                    tiles.add(new Tile(
                            row,
                            Math.min(end, row + MOST_ROWS),
                            entities * range / ranges,
                            entities * (range + 1) / ranges));
                }
                stripes.add(new Stripe((start - fromRow) / stripeRows, tiles));
            }
        }
        return stripes;
    }

    /** The scratch space of one thread's kernel: four numbers for each cell of a tile. */
    static long scratchBytes(Rankings rankings) {
        return 4L * Long.BYTES * Math.min(rankings.rows(), MOST_ROWS) * Math.min(rankings.entityCount(), MOST_ENTITIES);
    }

    static int divideUp(int value, int divisor) {
        return (value + divisor - 1) / divisor;
    }

    int rows() {
        return toRow - fromRow;
    }

    int entities() {
        return toEntity - fromEntity;
    }

    boolean holds(int entity) {
        return entity >= fromEntity && entity < toEntity;
    }
}
