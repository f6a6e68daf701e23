package org.rankconfidence.estimate;

/**
 * The weights in one ranker's two sums for an entity: {@code A = Σ w·weight} and {@code B = Σ weight·expected}, over
 * the opponents that it placed. {@code A - B} is how far the ranker pulls the entity's CPDP score.
 *
 * @param tieCredit the {@code w} of a level pair
 * @param unbiased whether to weigh by {@code 1/√(n(n-1))}, as pairwise differences do, and not by {@code 1/n}
 */
record Weighting(PairCounts counts, double tieCredit, boolean unbiased) {
    double weight(int entity, int opponent) {
        double shared = counts.shared(entity, opponent);
        if (shared <= 1) {
            return shared;
        }
        return 1 / (unbiased ? Math.sqrt(shared * (shared - 1)) : shared);
    }

    double expected(int entity, int opponent) {
        int shared = counts.shared(entity, opponent);
        // A single ranker always agrees with its own mean, so it is measured against a coin toss.
        return shared == 0 || (unbiased && shared == 1)
                ? 0.5
                : counts.creditedLosses(entity, opponent, tieCredit) / shared;
    }
}
