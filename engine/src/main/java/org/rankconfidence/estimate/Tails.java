package org.rankconfidence.estimate;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;

/** Tail probabilities, from the special functions of Commons Math so that small ones keep their digits. */
public final class Tails {
    private Tails() {}

    /** The chance of at least this many successes, which is from 1 to {@code trials}. */
    public static double binomialAtLeast(int successes, int trials, double chance) {
        return Beta.regularizedBeta(chance, successes, trials - successes + 1.0);
    }

    public static double studentTwoSided(double statistic, double degreesOfFreedom) {
        return Beta.regularizedBeta(
                degreesOfFreedom / (degreesOfFreedom + statistic * statistic), degreesOfFreedom / 2.0, 0.5);
    }

    public static double normalBelow(double statistic) {
        return Erf.erfc(-statistic / Math.sqrt(2)) / 2;
    }

    /** How far from zero a normal quantile lies. It is finite, so that it can multiply an error of zero. */
    public static double normalDistance(double probability) {
        double quantile = Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
        return Math.min(Math.abs(quantile), 40);
    }
}
