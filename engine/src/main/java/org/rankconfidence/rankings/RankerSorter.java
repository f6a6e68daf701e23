package org.rankconfidence.rankings;

import java.util.Arrays;

/** Puts one ranker's entities in the order of its values. It keeps scratch space, so one thread uses it. */
public final class RankerSorter {
    /** Counting pays while the values span no more than this many slots for each of them. */
    private static final int SLOTS_PER_VALUE = 8;

    private int[] keys = new int[0];
    /** Twice the number of values with each key. All are 0 between rankers. */
    private int[] tallies = new int[0];

    private int[] slots = new int[0];
    private double[] sorted = new double[0];
    /** The range of whole numbers that held the last rankers' values, and is likely to hold the next one's. */
    private int lowest;

    private int span;

    void sort(int[] entities, double[] values, int size, char[] out, int offset) {
        if (size == 0) {
            return;
        }
        if (size > keys.length) {
            keys = new int[2 * size];
            tallies = new int[2 * size * SLOTS_PER_VALUE];
            slots = new int[tallies.length];
            sorted = new double[2 * size];
        }
        if (tallyInRange(values, size) || (fitRange(values, size) && tallyInRange(values, size))) {
            placeByKey(entities, size, span, out, offset);
        } else {
            tallyByComparing(values, size);
            placeByKey(entities, size, size, out, offset);
        }
    }

    /** Ranks and ratings are their own keys. Returns false if a value is not in the range, or the range too wide. */
    private boolean tallyInRange(double[] values, int size) {
        if (span > size * SLOTS_PER_VALUE) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            int whole = (int) values[i];
            int key = whole - lowest;
            if (whole != values[i] || key < 0 || key >= span) {
                Arrays.fill(tallies, 0, span, 0);
                return false;
            }
            keys[i] = key;
            tallies[key] += 2;
        }
        return true;
    }

    /** Widens the range to hold these values, or else moves it. Returns false if counting cannot sort them. */
    private boolean fitRange(double[] values, int size) {
        long from = Integer.MAX_VALUE;
        long to = Integer.MIN_VALUE;
        for (int i = 0; i < size; i++) {
            int whole = (int) values[i];
            if (whole != values[i]) {
                return false;
            }
            from = Math.min(from, whole);
            to = Math.max(to, whole + 1L);
        }
        return setRange(Math.min(from, lowest), Math.max(to, (long) lowest + span), size) || setRange(from, to, size);
    }

    private boolean setRange(long from, long to, int size) {
        if (to - from > (long) size * SLOTS_PER_VALUE) {
            return false;
        }
        lowest = (int) from;
        span = (int) (to - from);
        return true;
    }

    /** Equal values are found at the same place in the sorted copy. Adding zero makes -0.0 equal to 0.0. */
    private void tallyByComparing(double[] values, int size) {
        for (int i = 0; i < size; i++) {
            sorted[i] = values[i] + 0.0;
        }
        Arrays.sort(sorted, 0, size);
        for (int i = 0; i < size; i++) {
            keys[i] = Arrays.binarySearch(sorted, 0, size, values[i] + 0.0);
            tallies[keys[i]] += 2;
        }
    }

    /** A counting sort. A slot's lowest bit records that its key has been placed before. */
    private void placeByKey(int[] entities, int size, int keyCount, char[] out, int offset) {
        int next = 0;
        for (int key = 0; key < keyCount; key++) {
            slots[key] = next;
            next += tallies[key];
            tallies[key] = 0;
        }
        for (int i = 0; i < size; i++) {
            int key = keys[i];
            int slot = slots[key];
            out[offset + (slot >> 1)] = (char) (entities[i] | ((slot & 1) * Rankings.LEVEL));
            slots[key] = (slot + 2) | 1;
        }
    }
}
