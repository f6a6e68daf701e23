package org.rankconfidence.rankings;

import java.util.Arrays;

/** Scratch space for one unit: a sum for each entity that it touches. Clearing costs only those entities. */
public final class EntitySums {
    private final double[] sums;
    private final int[] touched;
    private final byte[] untouched;
    private int size;

    public EntitySums(int entities) {
        this.sums = new double[entities];
        this.touched = new int[entities + 1];
        this.untouched = new byte[entities];
        Arrays.fill(untouched, (byte) 1);
    }

    public void add(int entity, double value) {
        sums[entity] += value;
        // Whether an entity is new cannot be predicted, so this does without a branch.
        touched[size] = entity;
        size += untouched[entity];
        untouched[entity] = 0;
    }

    /** Adds a value for each entity in a row. */
    public void addToEach(Rankings rankings, int row, double value) {
        int end = rankings.start(row + 1);
        for (int entry = rankings.start(row); entry < end; entry++) {
            add(rankings.entity(entry), value);
        }
    }

    /** How many entities were touched. */
    public int size() {
        return size;
    }

    /** The touched entities, in the order of their first touch. */
    public int entity(int slot) {
        return touched[slot];
    }

    /** Zero for an entity that was not touched. */
    public double of(int entity) {
        return sums[entity];
    }

    public void clear() {
        for (int slot = 0; slot < size; slot++) {
            sums[touched[slot]] = 0;
            untouched[touched[slot]] = 1;
        }
        size = 0;
    }
}
