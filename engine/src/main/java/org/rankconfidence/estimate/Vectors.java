package org.rankconfidence.estimate;

/**
 * The inner loops that the JIT turns into vector instructions. Java 17 does that only for short bodies without
 * branches, and a slightly longer one runs four times slower: change them only with the benchmark at hand.
 */
public final class Vectors {
    private Vectors() {}

    /**
     * Adds a weight to the sums of whichever place is behind, and takes it from those of the one ahead. Unequal places
     * must be at least 2 apart. A handicap of 1 puts the own place behind where they are level.
     */
    static void addSigns(
            double[] ownSums, double[] otherSums, double[] own, double[] other, double weight, double handicap) {
        double half = weight / 2;
        double above = handicap + 1;
        double below = handicap - 1;
        for (int i = 0; i < ownSums.length; i++) {
            // |x + 1| - |x - 1| is twice x, clipped to [-1, 1]: a sign, without a branch.
            double lag = own[i] - other[i];
            double signed = half * (Math.abs(lag + above) - Math.abs(lag + below));
            ownSums[i] += signed;
            otherSums[i] -= signed;
        }
    }

    /** Adds a weighted sum of four arrays. */
    public static void addFour(
            double[] sums, double[] a, double[] b, double[] c, double[] d, double wa, double wb, double wc, double wd) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += wa * a[i] + wb * b[i] + wc * c[i] + wd * d[i];
        }
    }

    public static void addScaled(double[] sums, double[] values, double factor) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * values[i];
        }
    }

    static void addTwo(int[] sums, int[] a, int[] b) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += a[i] + b[i];
        }
    }
}
