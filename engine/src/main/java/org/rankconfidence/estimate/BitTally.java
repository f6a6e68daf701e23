package org.rankconfidence.estimate;

import java.util.Arrays;

/** Counts how often each of 32 bits is set in many masks, through a histogram of each byte. */
final class BitTally {
    private final int[] histogram = new int[4 * 256];

    /** Takes 32 bits of each mask, as often as its count says. */
    void add(long[] masks, int shift, int[] counts, int length) {
        int[] seen = histogram;
        for (int i = 0; i < length; i++) {
            int mask = (int) (masks[i] >>> shift);
            int count = counts[i];
            seen[mask & 255] += count;
            seen[256 + (mask >>> 8 & 255)] += count;
            seen[512 + (mask >>> 16 & 255)] += count;
            seen[768 + (mask >>> 24)] += count;
        }
    }

    /** Adds the tally of bit {@code b} to {@code totals[first + b]}, and starts again from zero. */
    void drainInto(int[] totals, int first) {
        for (int part = 0; part < 4; part++) {
            int base = part * 256;
            for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
                int half = 1 << bit;
                int set = 0;
                for (int subset = base; subset < base + half; subset++) {
                    set += histogram[subset + half];
                    histogram[subset] += histogram[subset + half];
                }
                if (set > 0) {
                    totals[first + part * Byte.SIZE + bit] += set;
                }
            }
        }
        Arrays.fill(histogram, 0);
    }
}
