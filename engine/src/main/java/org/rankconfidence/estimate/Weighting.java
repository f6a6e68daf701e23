package org.rankconfidence.estimate;

/**
 * The weights in one ranker's two sums for an entity: {@code A = Σ w·weight} and {@code B = Σ weight·expected}, over
 * the opponents that it placed. {@code A - B} is how far the ranker pulls the entity's CPDP score.
 *
 * @param tieCredit the {@code w} of a level pair
 * @param unbiased whether to weigh by {@code 1/√(n(n-1))}, as pairwise differences do, and not by {@code 1/n}
 */
record Weighting(PairShares pairs, double tieCredit, boolean unbiased) {
    /** One unit holds all of a pair's weight, as far as rounding can tell, where it holds this much of its square. */
    private static final double ALL = 1 - 1e-9;

    /** Whether weights with this sum, and this sum of squares, are in effect one unit's. */
    static boolean isOneUnit(double total, double squares) {
        return squares > ALL * total * total;
    }

    /** One over the total, raised so that squared deviations from a weighted mean are unbiased. */
    static double unbiasedWeight(double total, double squares) {
        return 1 / (isOneUnit(total, squares) ? total : Math.sqrt(total * total - squares));
    }

    /** A pair's part of g, which keeps unanimous rankers from giving a variance of zero. */
    static double guard(double effectiveUnits) {
        return effectiveUnits == 0 ? 0 : 1 / (16 * effectiveUnits * effectiveUnits);
    }

    double weight(int entity, int opponent) {
        double total = pairs.weight(entity, opponent);
        if (total == 0) {
            return 0;
        }
        return unbiased ? unbiasedWeight(total, pairs.squaredWeights(entity, opponent)) : 1 / total;
    }

    double expected(int entity, int opponent) {
        double total = pairs.weight(entity, opponent);
        // A single unit always agrees with its own mean, so it is measured against a coin toss.
        return total == 0 || (unbiased && isOneUnit(total, pairs.squaredWeights(entity, opponent)))
                ? 0.5
                : pairs.creditedLosses(entity, opponent, tieCredit) / total;
    }
}
