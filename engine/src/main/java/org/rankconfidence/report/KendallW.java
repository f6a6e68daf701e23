package org.rankconfidence.report;

import java.util.OptionalDouble;
import org.rankconfidence.rankings.Rankings;

/** Kendall's coefficient of concordance, corrected for ties: 0 where the rankers cancel out, 1 where all agree. */
final class KendallW {
    private KendallW() {}

    /** Empty unless every ranker placed every entity, with no weights, and somebody put one ahead of another. */
    static OptionalDouble of(Rankings rankings) {
        if (!rankings.isComplete() || rankings.design().weights() != null) {
            return OptionalDouble.empty();
        }
        int entities = rankings.entityCount();
        // Twice the rank sums, each less what the entity would have had as a blank. Blanks then cost no work.
        long[] sums = new long[entities];
        double spread = 0;
        for (int row = 0; row < rankings.rows(); row++) {
            if (rankings.size(row) > 0) {
                spread += (double) rankings.count(row) * add(rankings, row, sums);
            }
        }
        double mean = 0;
        for (long sum : sums) {
            mean += sum;
        }
        mean /= entities;
        double squares = 0;
        for (long sum : sums) {
            squares += (sum - mean) * (sum - mean);
        }
        return spread == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.min(1, 3 * squares / (rankings.rankers() * spread)));
    }

    /** Adds one row to the sums, and returns N³ − N less t³ − t for each of its ties. */
    private static long add(Rankings rankings, int row, long[] sums) {
        int start = rankings.start(row);
        int size = rankings.size(row);
        long count = rankings.count(row);
        long blank = size + 1L + sums.length;
        long spread = cubeLess(sums.length) - cubeLess(sums.length - size);
        for (int first = start; first < start + size; ) {
            int next = rankings.endOfLevel(first, start + size);
            long gain = count * (first + next + 1L - 2L * start - blank);
            spread -= cubeLess(next - first);
            for (; first < next; first++) {
                sums[rankings.entity(first)] += gain;
            }
        }
        return spread;
    }

    private static long cubeLess(long size) {
        return size * size * size - size;
    }
}
