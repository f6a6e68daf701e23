package org.rankconfidence.estimate;

import java.util.Arrays;
import org.rankconfidence.work.Job;

/** Sums {@code v vᵀ} over vectors that come one at a time, each given by the slots where it is not zero. */
public final class OuterProducts {
    /** Vector instructions multiply about this many cells in the time of one scattered product. */
    private static final int VECTOR_GAIN = 8;

    /** Rows of the sums that share one pass over the waiting vectors, while those are in the cache. */
    private static final int BAND = 16;

    /** Full vectors wait until there are this many, a multiple of four. */
    private static final int BATCH = 128;

    private final Job job;
    private final double[][] sums;
    private final double[][] waiting;
    private final double[] waitingCopies;
    private int waitingCount;

    public OuterProducts(int size, Job job) {
        this.job = job.part(0, 0);
        this.sums = new double[size][];
        Arrays.setAll(sums, slot -> new double[slot + 1]);
        this.waiting = new double[BATCH][];
        this.waitingCopies = new double[waiting.length];
    }

    public static long bytes(int size) {
        return (long) Double.BYTES * size * (size / 2 + 1 + BATCH);
    }

    /** Adds copies of the vector in the first {@code count} elements of two arrays. The slots are distinct. */
    public void add(int[] slots, double[] values, int count, double copies) {
        if ((long) VECTOR_GAIN * count * count < (long) sums.length * sums.length) {
            for (int at = 0; at < count; at++) {
                double own = copies * values[at];
                for (int other = 0; other <= at; other++) {
                    sums[Math.max(slots[at], slots[other])][Math.min(slots[at], slots[other])] += own * values[other];
                }
            }
            return;
        }
        double[] vector = nextVector();
        for (int at = 0; at < count; at++) {
            vector[slots[at]] = values[at];
        }
        queue(copies);
    }

    /** Adds copies of a whole vector. */
    public void add(double[] vector, double copies) {
        System.arraycopy(vector, 0, nextVector(), 0, sums.length);
        queue(copies);
    }

    /** Thousands of small groups would each pay for a whole batch, so vectors are made as needed, in fours. */
    private double[] nextVector() {
        for (int vector = waitingCount; waiting[waitingCount | 3] == null; vector++) {
            waiting[vector] = new double[sums.length];
        }
        return waiting[waitingCount];
    }

    private void queue(double copies) {
        waitingCopies[waitingCount++] = copies;
        if (waitingCount == BATCH) {
            addWaiting();
        }
    }

    /** Row i holds the slots up to i. The arrays are the caller's from now on. */
    public double[][] sums() {
        addWaiting();
        return sums;
    }

    private void addWaiting() {
        int bands = Tile.divideUp(sums.length, BAND);
        job.forEach(bands, (long) waitingCount * sums.length * sums.length / VECTOR_GAIN, index -> {
            for (int first = 0; first < waitingCount; first += 4) {
                // The last bands are the longest, so they go first.
                addFour(first, (bands - 1 - index) * BAND);
            }
        });
        for (int vector = 0; vector < waitingCount; vector++) {
            Arrays.fill(waiting[vector], 0);
        }
        waitingCount = 0;
    }

    private void addFour(int first, int firstSlot) {
        double[] a = waiting[first];
        double[] b = waiting[first + 1];
        double[] c = waiting[first + 2];
        double[] d = waiting[first + 3];
        for (int slot = firstSlot; slot < Math.min(sums.length, firstSlot + BAND); slot++) {
            Vectors.addFour(
                    sums[slot],
                    a,
                    b,
                    c,
                    d,
                    waitingCopies[first] * a[slot],
                    waitingCopies[first + 1] * b[slot],
                    waitingCopies[first + 2] * c[slot],
                    waitingCopies[first + 3] * d[slot]);
        }
    }
}
