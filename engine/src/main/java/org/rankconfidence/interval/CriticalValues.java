package org.rankconfidence.interval;

import java.util.concurrent.atomic.AtomicLongArray;
import org.rankconfidence.estimate.Tails;

/** The t statistic that each step of Holm's rule asks for. Threads and groups share those already worked out. */
final class CriticalValues {
    /** All the steps of a small group are kept; of a large one, only those of one entity's pairs. */
    private static final int KEPT_STEPS = 1024;

    private final double degreesOfFreedom;
    private final double alpha;
    private final AtomicLongArray known;

    CriticalValues(double degreesOfFreedom, double alpha, int entities) {
        this.degreesOfFreedom = degreesOfFreedom;
        this.alpha = alpha;
        this.known = new AtomicLongArray(Math.max(entities, Math.min(KEPT_STEPS, entities * entities)));
    }

    /** Two-sided, while this many tests are still open. */
    double of(int open) {
        double value = open < known.length() ? Double.longBitsToDouble(known.get(open)) : 0;
        if (value == 0) {
            value = Tails.studentDistance(alpha / open / 2, degreesOfFreedom);
            if (open < known.length()) {
                known.set(open, Double.doubleToRawLongBits(value));
            }
        }
        return value;
    }
}
