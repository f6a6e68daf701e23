package org.rankconfidence.estimate;

/** Sums 32 weights over many subsets of them, with one lookup for each byte of a subset's mask. */
final class SubsetSums {
    private static final int TABLE = 4 * 256;

    private final double[] table = new double[TABLE];

    void setWeights(double[] weights) {
        for (int part = 0; part < 4; part++) {
            int base = part * 256;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                double weight = weights[part * Byte.SIZE + bit];
                int half = 1 << bit;
                for (int subset = base; subset < base + half; subset++) {
                    table[subset + half] = table[subset] + weight;
                }
            }
        }
    }

    /** Adds to each sum a multiple of the weights that 32 bits of its mask select. */
    void addTo(double[] sums, long[] masks, int shift, int length, double factor) {
        double[] sumOf = table;
        for (int i = 0; i < length; i++) {
            int mask = (int) (masks[i] >>> shift);
            sums[i] += factor
                    * ((sumOf[mask & 255] + sumOf[256 + (mask >>> 8 & 255)])
                            + (sumOf[512 + (mask >>> 16 & 255)] + sumOf[768 + (mask >>> 24)]));
        }
    }
}
