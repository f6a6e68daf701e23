package org.rankconfidence.input;

import java.util.Arrays;

/** One ranker's values, in layouts that spread them over many rows. */
final class Ballot {
    private static final int BYTES_PER_VALUE = Character.BYTES + Double.BYTES;
    private static final int OWN_BYTES = 64;
    private static final int FIRST_CAPACITY = 4;
    private static final char[] NO_ENTITIES = {};
    private static final double[] NO_VALUES = {};

    private char[] entities = NO_ENTITIES;
    private double[] values = NO_VALUES;
    private int size;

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

    int size() {
        return size;
    }

    int entity(int position) {
        return entities[position];
    }

    /** Adds this ranker to a panel through two scratch arrays, and frees its memory. */
    void moveTo(Panel panel, int[] scratchEntities, double[] scratchValues, Source source) {
        source.job().checkCancelled();
        int present = 0;
        for (int i = 0; i < size; i++) {
            if (!Double.isNaN(values[i])) {
                scratchEntities[present] = entities[i];
                scratchValues[present++] = values[i];
            }
        }
        panel.add(scratchEntities, scratchValues, present, 1);
        source.release((long) values.length * BYTES_PER_VALUE + (size == 0 ? 0 : OWN_BYTES));
        entities = NO_ENTITIES;
        values = NO_VALUES;
        size = 0;
    }
}
