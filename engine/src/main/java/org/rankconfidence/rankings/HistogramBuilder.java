package org.rankconfidence.rankings;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.work.MemoryBudget;

/**
 * Counts one entity's values in a hash table. Stars stay there to the end. Amounts, which seldom repeat, move on to a
 * sorted list whenever the table fills, since that takes half the memory.
 */
final class HistogramBuilder {
    private static final String PURPOSE = "Reading the table";
    private static final int FIRST_SLOTS = 8;

    /** Beyond this, the table grows only in step with the sorted list. */
    private static final int FREE_SLOTS = 1024;

    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private final MemoryBudget memory;

    /** For each slot, a value's bits and then its count, which is 0 where the slot is free. */
    private long[] table = new long[0];

    /** For each slot, the sum of weights and that of their squares. Null while every weight is 1. */
    private double @Nullable [] weights;

    private int shift;
    private int used;
    private Histogram sorted = Histogram.EMPTY;

    HistogramBuilder(MemoryBudget memory) {
        this.memory = memory;
        resize(FIRST_SLOTS);
    }

    /** Adds a value {@code count} times, each time with this weight. */
    void add(double value, long count, double weight) {
        if (weight == 1 && weights == null) {
            int at = claim(value);
            table[at + 1] += count;
        } else {
            add(value, count, count * weight, count * weight * weight);
        }
    }

    void add(double value, long count, double weight, double squaredWeights) {
        if (weights == null && (weight != count || squaredWeights != count)) {
            startWeights();
        }
        int at = claim(value);
        table[at + 1] += count;
        if (weights != null) {
            weights[at] += weight;
            weights[at + 1] += squaredWeights;
        }
    }

    private void startWeights() {
        memory.reserve(8L * table.length, PURPOSE);
        double[] started = new double[table.length];
        for (int at = 0; at < table.length; at++) {
            started[at] = table[at | 1];
        }
        weights = started;
    }

    /** The value's place in the table. Adding zero makes -0.0 equal to 0.0. */
    private int claim(double value) {
        long bits = Double.doubleToRawLongBits(value + 0.0);
        int at = find(bits);
        return table[at + 1] != 0 ? at : claimFree(bits);
    }

    private int claimFree(long bits) {
        int slots = table.length / 2;
        if (3 * (used + 1L) > 2L * slots) {
            if (slots < FREE_SLOTS || slots < sorted.size() / 4) {
                resize(2 * slots);
            } else {
                drain();
            }
        }
        int at = find(bits);
        table[at] = bits;
        used++;
        return at;
    }

    private int find(long bits) {
        int at = (int) (((bits ^ (bits >>> 40)) * SCATTER) >>> shift) << 1;
        while (table[at] != bits && table[at + 1] != 0) {
            at = (at + 2) & (table.length - 1);
        }
        return at;
    }

    private void resize(int slots) {
        long[] old = table;
        double[] oldWeights = weights;
        memory.reserve((oldWeights == null ? 8L : 16L) * (2 * slots - old.length), PURPOSE);
        table = new long[2 * slots];
        weights = oldWeights == null ? null : new double[2 * slots];
        shift = Long.SIZE - Integer.numberOfTrailingZeros(slots);
        for (int from = 0; from < old.length; from += 2) {
            if (old[from + 1] != 0) {
                int at = find(old[from]);
                table[at] = old[from];
                table[at + 1] = old[from + 1];
                if (oldWeights != null && weights != null) {
                    System.arraycopy(oldWeights, from, weights, at, 2);
                }
            }
        }
    }

    private void drain() {
        double[] values = new double[used];
        int next = 0;
        for (int at = 0; at < table.length; at += 2) {
            if (table[at + 1] != 0) {
                values[next++] = Double.longBitsToDouble(table[at]);
            }
        }
        Arrays.sort(values);
        long[] counts = new long[used];
        double[] sums = weights == null ? null : new double[2 * used];
        for (int place = 0; place < used; place++) {
            int at = find(Double.doubleToRawLongBits(values[place]));
            counts[place] = table[at + 1];
            if (weights != null && sums != null) {
                System.arraycopy(weights, at, sums, 2 * place, 2);
            }
        }
        long before = sorted.bytes();
        sorted = sorted.plus(new Histogram(values, counts, sums));
        memory.reserve(sorted.bytes() - before, PURPOSE);
        Arrays.fill(table, 0);
        if (weights != null) {
            Arrays.fill(weights, 0);
        }
        used = 0;
    }

    /** The builder cannot be used afterwards. */
    Histogram build() {
        drain();
        memory.release((weights == null ? 8L : 16L) * table.length);
        table = new long[0];
        weights = null;
        return sorted;
    }
}
