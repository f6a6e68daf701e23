package org.rankconfidence.layout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.rankconfidence.work.Limits;

/** One ranker's values, in layouts that spread them over many rows. */
final class Ballot {
    private static final int BYTES_PER_VALUE = Character.BYTES + Double.BYTES;
    private static final int OWN_BYTES = 64;
    private static final int FIRST_CAPACITY = 4;
    /** Enough for any real difference, and few enough that the order of adding cannot break a tie. */
    private static final MathContext DIGITS_OF_MEAN = new MathContext(12);

    private static final char[] NO_ENTITIES = {};
    private static final double[] NO_VALUES = {};

    private char[] entities = NO_ENTITIES;
    private double[] values = NO_VALUES;
    private int size;

    /** Working space for one ballot at a time. */
    static final class Scratch {
        private final int[] entities = new int[Limits.ENTITIES];
        private final double[] values = new double[Limits.ENTITIES];
        /** By entity, and all 0 between uses. */
        private final int[] counts = new int[Limits.ENTITIES];
    }

    static double mean(double sum, int count) {
        double mean = sum / count;
        return count == 1 || !Double.isFinite(mean) || mean == Math.rint(mean)
                ? mean
                : new BigDecimal(mean, DIGITS_OF_MEAN).doubleValue();
    }

    /** The value is NaN for a blank. */
    void add(int entity, double value, Source source) {
        if (size == values.length) {
            int capacity = size + Math.max(FIRST_CAPACITY, size / 2);
            source.reserve((long) (capacity - size) * BYTES_PER_VALUE + (size == 0 ? OWN_BYTES : 0));
            entities = Arrays.copyOf(entities, capacity);
            values = Arrays.copyOf(values, capacity);
        }
        entities[size] = (char) entity;
        values[size++] = value;
    }

    int countOf(double value) {
        return (int) Arrays.stream(values, 0, size).filter(own -> own == value).count();
    }

    /** An entity that has several entries, or -1. */
    int repeatedEntity(Scratch scratch) {
        int repeated = -1;
        for (int i = 0; i < size; i++) {
            repeated = scratch.counts[entities[i]]++ > 0 && repeated < 0 ? entities[i] : repeated;
        }
        for (int i = 0; i < size; i++) {
            scratch.counts[entities[i]] = 0;
        }
        return repeated;
    }

    /** Leaves each entity one entry, with the mean of its values. */
    void averageRepeats(Scratch scratch) {
        int distinct = 0;
        for (int i = 0; i < size; i++) {
            if (!Double.isNaN(values[i])) {
                boolean first = scratch.counts[entities[i]]++ == 0;
                scratch.values[entities[i]] = values[i] + (first ? 0 : scratch.values[entities[i]]);
                if (first) {
                    entities[distinct++] = entities[i];
                }
            }
        }
        size = distinct;
        for (int i = 0; i < size; i++) {
            values[i] = mean(scratch.values[entities[i]], scratch.counts[entities[i]]);
            scratch.counts[entities[i]] = 0;
        }
    }

    /** Adds this ranker to a panel, and frees its memory. No entity may be repeated. */
    void moveTo(Panel panel, int count, Scratch scratch, Source source) {
        source.job().checkCancelled();
        int present = 0;
        for (int i = 0; i < size; i++) {
            if (!Double.isNaN(values[i])) {
                scratch.entities[present] = entities[i];
                scratch.values[present++] = values[i];
            }
        }
        panel.add(scratch.entities, scratch.values, present, count);
        source.release((long) values.length * BYTES_PER_VALUE + (values.length == 0 ? 0 : OWN_BYTES));
        entities = NO_ENTITIES;
        values = NO_VALUES;
        size = 0;
    }
}
