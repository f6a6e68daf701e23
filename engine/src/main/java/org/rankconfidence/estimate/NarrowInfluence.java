package org.rankconfidence.estimate;

import java.util.function.DoubleConsumer;
import org.rankconfidence.rankings.Rankings;

/**
 * The {@link Kernel#DENSE} form for few entities and many rankers, with ties half. A set of opponents is the bits of an
 * int, and the sum over any set is looked up in three parts, so that no pair is visited. It reports the pull
 * {@code A - B} as observed, and nothing as expected.
 */
final class NarrowInfluence implements Influence {
    private static final int PARTS = 3;
    private static final int BITS = 8;
    private static final int SUBSETS = 1 << BITS;

    /** With more entities the tables outgrow the cache, and with fewer rankers they do not repay their making. */
    private static final int MOST_ENTITIES = PARTS * BITS;

    private static final int FEWEST_ROWS = 1000;

    private final Rankings rankings;

    /** For each entity, part and subset of that part: half the opponents' weights, and the losses expected. */
    private final double[][] halves;

    private final double[][] expectations;

    /** For each of a ranker's values, the opponents ahead. */
    private final int[] ahead;

    NarrowInfluence(Rankings rankings, Weighting weighting) {
        int entities = rankings.entityCount();
        this.rankings = rankings;
        this.halves = new double[entities][PARTS * SUBSETS];
        this.expectations = new double[entities][PARTS * SUBSETS];
        this.ahead = new int[entities];
        for (int entity = 0; entity < entities; entity++) {
            for (int opponent = 0; opponent < entities; opponent++) {
                double weight = weighting.weight(entity, opponent);
                double expected = weight * weighting.expected(entity, opponent);
                int table = opponent / BITS * SUBSETS;
                int bit = 1 << (opponent % BITS);
                for (int without = table; without < table + bit; without++) {
                    halves[entity][without + bit] = halves[entity][without] + weight / 2;
                    expectations[entity][without + bit] = expectations[entity][without] + expected;
                }
            }
        }
    }

    static boolean fits(Rankings rankings) {
        return rankings.entityCount() <= MOST_ENTITIES && rankings.rows() >= FEWEST_ROWS;
    }

    @Override
    public void visit(Tile tile, Sink sink, DoubleConsumer advance) {
        for (int row = tile.fromRow(); row < tile.toRow(); row++) {
            visitRow(row, sink);
        }
        advance.accept(1);
    }

    /** Ties cannot be predicted, so sets are chosen by masks and not by branches. */
    private void visitRow(int row, Sink sink) {
        int start = rankings.start(row);
        int end = rankings.start(row + 1);
        int placed = 0;
        int before = 0;
        for (int entry = start; entry < end; entry++) {
            before |= placed & -rankings.levelStep(entry);
            ahead[entry - start] = before;
            placed |= 1 << rankings.entity(entry);
        }
        int notBehind = placed;
        for (int entry = end - 1; entry >= start; entry--) {
            int entity = rankings.entity(entry);
            int own = ahead[entry - start];
            double losses = sum(halves[entity], own) + sum(halves[entity], notBehind);
            sink.accept(entry, row, losses - sum(expectations[entity], placed), 0);
            notBehind &= own | (rankings.levelStep(entry) - 1);
        }
    }

    private static double sum(double[] sums, int set) {
        return sums[set & (SUBSETS - 1)]
                + sums[SUBSETS + ((set >>> BITS) & (SUBSETS - 1))]
                + sums[2 * SUBSETS + ((set >>> (2 * BITS)) & (SUBSETS - 1))];
    }
}
