package org.rankconfidence.interval;

import java.util.HashMap;
import java.util.Map;

/**
 * Skips the p-values whose digits cannot matter to Holm's rule. Those it always rejects become 0, and those it never
 * rejects become 1. It learns where those regions start as it goes, so one thread uses each instance.
 */
final class ShortcutTail implements Tail {
    private final Tail exact;
    private final double alwaysRejected;
    private final double alpha;
    private final Map<Integer, Known> bySize = new HashMap<>();

    private static final class Known {
        private double weakUpTo = Double.NEGATIVE_INFINITY;
        private double strongFrom = Double.POSITIVE_INFINITY;
    }

    ShortcutTail(Tail exact, double alwaysRejected, double alpha) {
        this.exact = exact;
        this.alwaysRejected = alwaysRejected;
        this.alpha = alpha;
    }

    @Override
    public double pValue(double statistic, int size) {
        Known known = bySize.computeIfAbsent(size, key -> new Known());
        if (statistic > known.weakUpTo && statistic < known.strongFrom) {
            double pValue = exact.pValue(statistic, size);
            if (pValue > alpha) {
                known.weakUpTo = statistic;
            } else if (pValue <= alwaysRejected) {
                known.strongFrom = statistic;
            } else {
                return pValue;
            }
        }
        return statistic >= known.strongFrom ? 0 : 1;
    }
}
