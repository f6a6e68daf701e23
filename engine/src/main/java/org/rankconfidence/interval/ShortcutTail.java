package org.rankconfidence.interval;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Skips the p-values whose digits cannot matter to Holm's rule. Those it always rejects become 0, and those it never
 * rejects become 1. It learns where those regions start as it goes. One thread uses each instance.
 */
final class ShortcutTail implements Tail {
    private final Tail exact;
    private final double alwaysRejected;
    private final double alpha;
    private final Function<Integer, Known> source;
    private final Map<Integer, Known> bySize = new HashMap<>();

    /** What is learnt of one distribution. Threads may share it: a bound that a race loosens is still true. */
    static final class Known {
        private volatile double weakUpTo = Double.NEGATIVE_INFINITY;
        private volatile double strongFrom = Double.POSITIVE_INFINITY;
    }

    ShortcutTail(Tail exact, double alwaysRejected, double alpha, Function<Integer, Known> source) {
        this.exact = exact;
        this.alwaysRejected = alwaysRejected;
        this.alpha = alpha;
        this.source = source;
    }

    @Override
    public double pValue(double statistic, int size) {
        Known known = bySize.computeIfAbsent(size, source);
        if (Double.isNaN(statistic) || statistic <= known.weakUpTo) {
            return 1;
        }
        if (statistic >= known.strongFrom) {
            return 0;
        }
        double pValue = exact.pValue(statistic, size);
        if (pValue > alpha) {
            known.weakUpTo = statistic;
            return 1;
        }
        if (pValue <= alwaysRejected) {
            known.strongFrom = statistic;
            return 0;
        }
        return pValue;
    }
}
