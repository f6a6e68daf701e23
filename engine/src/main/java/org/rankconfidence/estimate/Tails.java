package org.rankconfidence.estimate;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;

/** Tail probabilities and quantiles, from Commons Math's special functions so that small ones keep their digits. */
public final class Tails {
    /** From here on, Student's distribution is a rescaled normal one to more digits than the beta function keeps. */
    private static final double MANY_DEGREES = 1e7;

    /** Below this, 2p − 1 has lost too many of p's digits. */
    private static final double SMALL_TAIL = 1e-7;

    private static final double SMALLEST_TAIL = 1e-100;
    private static final double CLOSE_ENOUGH = 1e-9;
    private static final int MOST_STEPS = 100;

    private Tails() {}

    /** The chance of at least this many successes, which is from 1 to {@code trials}. */
    public static double binomialAtLeast(int successes, int trials, double chance) {
        return Beta.regularizedBeta(chance, successes, trials - successes + 1.0);
    }

    /** Infinite degrees of freedom give the normal distribution. */
    public static double studentTwoSided(double statistic, double degreesOfFreedom) {
        double square = statistic * statistic;
        if (Double.isInfinite(square)) {
            return 0;
        }
        if (degreesOfFreedom >= MANY_DEGREES) {
            double shrunk = (1 - 0.25 / degreesOfFreedom) / Math.sqrt(1 + square / (2 * degreesOfFreedom));
            return 2 * normalBelow(-Math.abs(statistic) * shrunk);
        }
        return Beta.regularizedBeta(degreesOfFreedom / (degreesOfFreedom + square), degreesOfFreedom / 2.0, 0.5);
    }

    public static double normalBelow(double statistic) {
        return Erf.erfc(-statistic / Math.sqrt(2)) / 2;
    }

    /** How far from zero a normal quantile lies. It is finite, so that it can multiply an error of zero. */
    public static double normalDistance(double probability) {
        double tail = smallTail(probability);
        if (tail >= SMALL_TAIL) {
            return Math.abs(Math.sqrt(2) * Erf.erfInv(2 * tail - 1));
        }
        // Newton's method on the tail's logarithm, which is concave, so that it closes in from above.
        double distance = Math.sqrt(-2 * Math.log(tail));
        for (double step = 1; Math.abs(step) > CLOSE_ENOUGH; distance += step) {
            double beyond = normalBelow(-distance);
            double density = Math.exp(-distance * distance / 2) / Math.sqrt(2 * Math.PI);
            step = Math.log(beyond / tail) * beyond / density;
        }
        return distance;
    }

    /** The same for Student's distribution, with at least 1 degree of freedom. */
    public static double studentDistance(double probability, double degreesOfFreedom) {
        double normal = normalDistance(probability);
        double square = normal * normal;
        // The start of Fisher's series in one over the degrees of freedom.
        double second = (5 * square * square + 16 * square + 3) / (24 * degreesOfFreedom);
        double distance = normal * (1 + (square + 1 + second) / (4 * degreesOfFreedom));
        if (degreesOfFreedom >= MANY_DEGREES || normal < Math.sqrt(SMALL_TAIL)) {
            return distance;
        }
        double tail = smallTail(probability);
        double logScale = -Beta.logBeta(degreesOfFreedom / 2, 0.5) - Math.log(degreesOfFreedom) / 2;
        // Newton's method on the logarithms of both, in which a heavy tail is a straight line.
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            double beyond = studentTwoSided(distance, degreesOfFreedom) / 2;
            double density = Math.exp(
                    logScale - (degreesOfFreedom + 1) / 2 * Math.log1p(distance * distance / degreesOfFreedom));
            double step = Math.log(beyond / tail) * beyond / (density * distance);
            distance *= Math.exp(step);
            if (step * step < CLOSE_ENOUGH / 10) {
                break;
            }
        }
        return distance;
    }

    private static double smallTail(double probability) {
        return Math.max(SMALLEST_TAIL, Math.min(probability, 1 - probability));
    }
}
