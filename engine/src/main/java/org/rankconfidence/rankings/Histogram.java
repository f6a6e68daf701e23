package org.rankconfidence.rankings;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One entity's distinct values in rising order, each with how often it was given and with what weight. */
public final class Histogram {
    static final Histogram EMPTY = new Histogram(new double[0], new long[0], null);

    private final double[] values;
    private final long[] counts;

    /** For each value, the sum of its weights and then that of their squares. Null where every weight is 1. */
    private final double @Nullable [] weights;

    Histogram(double[] values, long[] counts, double @Nullable [] weights) {
        this.values = values;
        this.counts = counts;
        this.weights = weights;
    }

    public int size() {
        return values.length;
    }

    public double value(int at) {
        return values[at];
    }

    public long count(int at) {
        return counts[at];
    }

    public double weight(int at) {
        return weights == null ? counts[at] : weights[2 * at];
    }

    public double squaredWeights(int at) {
        return weights == null ? counts[at] : weights[2 * at + 1];
    }

    public long totalCount() {
        long total = 0;
        for (long count : counts) {
            total += count;
        }
        return total;
    }

    public double totalWeight() {
        double total = 0;
        for (int at = 0; at < values.length; at++) {
            total += weight(at);
        }
        return total;
    }

    /** The weighted sum of the values' distances from an origin. */
    public double sumFrom(double origin) {
        double sum = 0;
        for (int at = 0; at < values.length; at++) {
            sum += weight(at) * (values[at] - origin);
        }
        return sum;
    }

    /** Where a value is, or else −1 less the place where it would be. */
    public int find(double value) {
        return Arrays.binarySearch(values, value);
    }

    long bytes() {
        return (weights == null ? 16L : 32L) * values.length;
    }

    /** The values of both. */
    Histogram plus(Histogram other) {
        if (size() == 0 || other.size() == 0) {
            return size() == 0 ? other : this;
        }
        int size = size() + other.size() - sharedWith(other);
        Histogram sum = new Histogram(
                new double[size],
                new long[size],
                weights == null && other.weights == null ? null : new double[2 * size]);
        int own = 0;
        int others = 0;
        for (int at = 0; at < size; at++) {
            double left = own < size() ? values[own] : Double.POSITIVE_INFINITY;
            double right = others < other.size() ? other.values[others] : Double.POSITIVE_INFINITY;
            if (own < size() && left <= right) {
                sum.take(at, this, own++);
            }
            if (others < other.size() && right <= left) {
                sum.take(at, other, others++);
            }
        }
        return sum;
    }

    private int sharedWith(Histogram other) {
        int shared = 0;
        for (int own = 0, others = 0; own < size() && others < other.size(); ) {
            double left = values[own];
            double right = other.values[others];
            shared += left == right ? 1 : 0;
            own += left <= right ? 1 : 0;
            others += right <= left ? 1 : 0;
        }
        return shared;
    }

    private void take(int at, Histogram source, int from) {
        values[at] = source.values[from];
        counts[at] += source.counts[from];
        if (weights != null) {
            weights[2 * at] += source.weight(from);
            weights[2 * at + 1] += source.squaredWeights(from);
        }
    }
}
