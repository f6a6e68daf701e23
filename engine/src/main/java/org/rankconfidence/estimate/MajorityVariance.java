package org.rankconfidence.estimate;

import java.util.Arrays;

/**
 * The upper bound on the variance of a CTPDP score (Zhang, equations 27 and 37, as in the paper's script).
 *
 * <p>With {@code q_k} the chance that a fresh sample puts opponent k ahead, it is {@code ΣΣ min(q_s, q_t) - q_s q_t}.
 * It keeps scratch space, so one thread uses each instance.
 */
final class MajorityVariance {
    /** By Hoeffding's inequality, a tail beyond this exponent is below 1e-26, far under the variance floor. */
    private static final double NEGLIGIBLE_EXPONENT = 60;

    private static final int MOST_REMEMBERED = 1 << 18;

    private final PairShares pairs;
    private final double tieCredit;
    private final double[] chances;
    private final double[] repeated;
    private final int[] repeats;
    private final long[] knownRecords;
    private final double[] knownChances;

    MajorityVariance(PairShares pairs, double tieCredit) {
        this.pairs = pairs;
        this.tieCredit = tieCredit;
        this.chances = new double[pairs.entityCount()];
        this.repeated = new double[4 * Integer.highestOneBit(chances.length)];
        this.repeats = new int[repeated.length];
        int slots = Math.min(MOST_REMEMBERED, Integer.highestOneBit(chances.length * chances.length));
        this.knownRecords = new long[slots];
        this.knownChances = new double[slots];
    }

    double of(int entity) {
        int distinct = 0;
        for (int opponent = 0; opponent < chances.length; opponent++) {
            double chance = chance(entity, opponent);
            // Most chances recur, and each is sorted only once.
            if (repeats[slotOf(chance)]++ == 0) {
                chances[distinct++] = chance;
            }
        }
        Arrays.sort(chances, 0, distinct);
        double variance = 0;
        double smaller = 0;
        for (int at = 0; at < distinct; at++) {
            double chance = chances[at];
            double sum = chance * repeats[slotOf(chance)];
            // In rising order, the term for s < t is q_s (1 - q_t).
            variance += (1 - chance) * repeats[slotOf(chance)] * (sum + 2 * smaller);
            smaller += sum;
        }
        Arrays.fill(repeats, 0);
        return variance;
    }

    /** A chance's slot in the open hash table of repeats. */
    private int slotOf(double chance) {
        int slot = hash(Double.doubleToRawLongBits(chance), repeats.length);
        while (repeats[slot] > 0 && repeated[slot] != chance) {
            slot = (slot + 1) & (repeats.length - 1);
        }
        repeated[slot] = chance;
        return slot;
    }

    private static int hash(long key, int slots) {
        return (int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & (slots - 1);
    }

    private double chance(int entity, int opponent) {
        if (pairs instanceof WeightedPairs weighted) {
            return weighted.met(entity, opponent) ? Tails.normalBelow(weighted.standardMargin(entity, opponent)) : 0;
        }
        return binomialChance((int) pairs.weight(entity, opponent), pairs.creditedLosses(entity, opponent, tieCredit));
    }

    private double binomialChance(int shared, double losses) {
        if (losses == 0) {
            return 0;
        }
        double margin = Math.max(0, Math.abs(losses - shared / 2.0) - 1);
        if (losses == shared || 2 * margin * margin / shared > NEGLIGIBLE_EXPONENT) {
            return 2 * losses > shared ? 1 : 0;
        }
        // Many pairs have the same record, and a binomial tail is slow.
        long key = (long) shared << Integer.SIZE | (long) (2 * losses);
        int slot = hash(key, knownRecords.length);
        if (knownRecords[slot] != key) {
            knownRecords[slot] = key;
            knownChances[slot] = Tails.binomialAtLeast(shared / 2 + 1, shared, losses / shared);
        }
        return knownChances[slot];
    }
}
