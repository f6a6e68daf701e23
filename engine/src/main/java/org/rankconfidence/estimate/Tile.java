package org.rankconfidence.estimate;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;

/** A block of rankers and entities that a kernel works on at once. The ends are exclusive. */
record Tile(int fromRow, int toRow, int fromEntity, int toEntity) {
    /** Long enough for vector loops to pay, and short enough for a few entities' rows to stay in the cache. */
    static final int MOST_ROWS = 512;

    /** The pair tables of this many entities stay in the cache. */
    static final int ENTITIES_PER_RANGE = 96;

    private static final int MOST_STRIPES = 256;

    /** A task for one thread. Two stripes of one number share no entity. */
    record Stripe(int number, List<Tile> tiles) {}

    /** Cuts rows into runs of rankers. Cuts depend on the data alone, so sums are the same on any number of threads. */
    static List<Stripe> byRankers(int fromRow, int toRow, int entities) {
        int rows = toRow - fromRow;
        int count = rows < MOST_ROWS / 2 ? 1 : Math.min(MOST_STRIPES, 2 * divideUp(rows, 2 * MOST_ROWS));
        List<Stripe> stripes = new ArrayList<>(count);
        for (int number = 0, start = fromRow; number < count; number++) {
            int end = fromRow + (int) ((long) rows * (number + 1) / count);
            stripes.add(new Stripe(number, new Tile(start, end, 0, entities).split()));
            start = end;
        }
        return stripes;
    }

    /** Cuts rows into ranges of entities. */
    static List<Stripe> byEntities(int fromRow, int toRow, int entities) {
        List<Stripe> stripes = new ArrayList<>();
        for (Tile range : ranges(fromRow, toRow, entities)) {
            stripes.add(new Stripe(0, range.split()));
        }
        return stripes;
    }

    /** The same ranges, each as one tile of any height. */
    static List<Tile> ranges(int fromRow, int toRow, int entities) {
        int ranges = divideUp(entities, ENTITIES_PER_RANGE);
        List<Tile> tiles = new ArrayList<>(ranges);
        for (int range = 0; range < ranges; range++) {
            tiles.add(new Tile(fromRow, toRow, entities * range / ranges, entities * (range + 1) / ranges));
        }
        return tiles;
    }

    /** Nearly equal tiles of at most {@link #MOST_ROWS} rows, made as they are read. */
    List<Tile> split() {
        int parts = divideUp(rows(), MOST_ROWS);
        int height = divideUp(rows(), parts);
        return new AbstractList<>() {
            @Override
            public Tile get(int part) {
                return new Tile(
                        fromRow + part * height, Math.min(toRow, fromRow + (part + 1) * height), fromEntity, toEntity);
            }

            @Override
            public int size() {
                return divideUp(rows(), height);
            }
        };
    }

    static int divideUp(int value, int divisor) {
        return (value + divisor - 1) / divisor;
    }

    int rows() {
        return toRow - fromRow;
    }

    boolean holds(int entity) {
        // One comparison that is rarely true predicts better than two that often are.
        return Integer.compareUnsigned(entity - fromEntity, toEntity - fromEntity) < 0;
    }
}
