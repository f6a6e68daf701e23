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
    private final long[] knownRecords;
    private final double[] knownChances;

    MajorityVariance(PairShares pairs, double tieCredit) {
        this.pairs = pairs;
        this.tieCredit = tieCredit;
        this.chances = new double[pairs.entityCount()];
        int slots = Math.min(MOST_REMEMBERED, Integer.highestOneBit(chances.length * chances.length));
        this.knownRecords = new long[slots];
        this.knownChances = new double[slots];
    }

    double of(int entity) {
        for (int opponent = 0; opponent < chances.length; opponent++) {
            chances[opponent] = chance(entity, opponent);
        }
        // In rising order, the term for s < t is q_s (1 - q_t).
        Arrays.sort(chances);
        double variance = 0;
        double smaller = 0;
        for (double chance : chances) {
            variance += (1 - chance) * (chance + 2 * smaller);
            smaller += chance;
        }
        return variance;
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
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & (knownRecords.length - 1);
        if (knownRecords[slot] != key) {
            knownRecords[slot] = key;
            knownChances[slot] = Tails.binomialAtLeast(shared / 2 + 1, shared, losses / shared);
        }
        return knownChances[slot];
    }
}
