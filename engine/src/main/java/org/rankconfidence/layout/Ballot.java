package org.rankconfidence.layout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** One ranker's values, in layouts that spread them over many rows. */
final class Ballot {
    private static final int BYTES_PER_VALUE = Integer.BYTES + Double.BYTES;
    private static final int OWN_BYTES = 64;
    private static final int FIRST_CAPACITY = 4;
    /** Enough for any real difference, and few enough that the order of adding cannot break a tie. */
    private static final MathContext DIGITS_OF_MEAN = new MathContext(12);

    private static final int[] NO_ENTITIES = {};
    private static final double[] NO_VALUES = {};

    private int[] entities = NO_ENTITIES;
    private double[] values = NO_VALUES;
    private int size;
    private int highestEntity;

    /** Working space for one ballot at a time. */
    static final class Scratch {
        private int[] entities = {};
        private double[] values = {};

        /** By entity, and all 0 between uses. */
        private int[] counts = {};

        private void fit(int highestEntity) {
            if (highestEntity >= counts.length) {
                counts = new int[2 * highestEntity + 8];
                entities = new int[counts.length];
                values = new double[counts.length];
            }
        }
    }

    /** Whoever did not finish once has no mean, and stays behind. */
    static double plus(double sum, double value) {
        return sum == NonFinishers.MARK || value == NonFinishers.MARK ? NonFinishers.MARK : sum + value;
    }

    static double mean(double sum, int count) {
        double mean = sum == NonFinishers.MARK ? sum : sum / count;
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
        entities[size] = entity;
        values[size++] = value;
        highestEntity = Math.max(highestEntity, entity);
    }

    int countOf(double value) {
        return (int) Arrays.stream(values, 0, size).filter(own -> own == value).count();
    }

    /** An entity that has several entries, or -1. */
    int repeatedEntity(Scratch scratch) {
        scratch.fit(highestEntity);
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
        scratch.fit(highestEntity);
        int distinct = 0;
        for (int i = 0; i < size; i++) {
            if (!Double.isNaN(values[i])) {
                boolean first = scratch.counts[entities[i]]++ == 0;
                scratch.values[entities[i]] = plus(first ? 0 : scratch.values[entities[i]], values[i]);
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
    void moveTo(Panel panel, int count, boolean reversed, Scratch scratch, Source source) {
        source.job().checkCancelled();
        scratch.fit(highestEntity);
        int present = 0;
        for (int i = 0; i < size; i++) {
            if (!Double.isNaN(values[i])) {
                scratch.entities[present] = entities[i];
                scratch.values[present++] = values[i];
            }
        }
        panel.add(scratch.entities, scratch.values, present, count, reversed);
        source.release((long) values.length * BYTES_PER_VALUE + (values.length == 0 ? 0 : OWN_BYTES));
        entities = NO_ENTITIES;
        values = NO_VALUES;
        size = 0;
    }
}
