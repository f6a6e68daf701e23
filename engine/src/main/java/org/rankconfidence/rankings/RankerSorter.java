package org.rankconfidence.rankings;

import java.util.Arrays;

/** Puts one ranker's entities in the order of its values. It keeps scratch space, so one thread uses it. */
public final class RankerSorter {
    /** Counting pays while the values span no more than this many slots for each of them. */
    private static final int SLOTS_PER_VALUE = 8;

    private int[] keys = new int[0];
    private int[] slots = new int[0];
    private double[] sorted = new double[0];

    void sort(int[] entities, double[] values, int size, char[] out, int offset) {
        if (size == 0) {
            return;
        }
        if (size > keys.length) {
            keys = new int[2 * size];
            slots = new int[2 * size * SLOTS_PER_VALUE + 1];
            sorted = new double[2 * size];
        }
        int span = wholeNumberKeys(values, size);
        if (span == 0) {
            span = comparisonKeys(values, size);
        }
        placeByKey(entities, size, span, out, offset);
    }

    /** Ranks and ratings are their own keys. Returns their span, or 0 if the values are not of that kind. */
    private int wholeNumberKeys(double[] values, int size) {
        int lowest = Integer.MAX_VALUE;
        int highest = Integer.MIN_VALUE;
        for (int i = 0; i < size; i++) {
            int key = (int) values[i];
            if (key != values[i]) {
                return 0;
            }
            keys[i] = key;
            lowest = Math.min(lowest, key);
            highest = Math.max(highest, key);
        }
        if ((long) highest - lowest >= (long) size * SLOTS_PER_VALUE) {
            return 0;
        }
        for (int i = 0; i < size; i++) {
            keys[i] -= lowest;
        }
        return highest - lowest + 1;
    }

    /** Equal values are found at the same place in the sorted copy. Adding zero makes -0.0 equal to 0.0. */
    private int comparisonKeys(double[] values, int size) {
        for (int i = 0; i < size; i++) {
            sorted[i] = values[i] + 0.0;
        }
        Arrays.sort(sorted, 0, size);
        for (int i = 0; i < size; i++) {
            keys[i] = Arrays.binarySearch(sorted, 0, size, values[i] + 0.0);
        }
        return size;
    }

    /** A counting sort. A slot's lowest bit records that its key has been placed before. */
    private void placeByKey(int[] entities, int size, int span, char[] out, int offset) {
        Arrays.fill(slots, 0, span, 0);
        for (int i = 0; i < size; i++) {
            slots[keys[i]] += 2;
        }
        int next = 0;
        for (int key = 0; key < span; key++) {
            int taken = slots[key];
            slots[key] = next;
            next += taken;
        }
        for (int i = 0; i < size; i++) {
            int slot = slots[keys[i]];
            out[offset + (slot >> 1)] = (char) (entities[i] | ((slot & 1) * Rankings.LEVEL));
            slots[keys[i]] = (slot + 2) | 1;
        }
    }
}
