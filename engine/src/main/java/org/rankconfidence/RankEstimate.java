package org.rankconfidence;

import java.util.OptionalDouble;

/**
 * An entity's place in the consensus.
 *
 * @param winRate its mean share of head-to-heads won, ties half; empty if it met no opponent
 * @param rankers how many rankers placed it, up to the largest int
 * @param count the same, however large
 */
public record RankEstimate(
        String entity, int rank, double score, double standardError, OptionalDouble winRate, int rankers, long count) {
    public RankEstimate(
            String entity, int rank, double score, double standardError, OptionalDouble winRate, int rankers) {
        this(entity, rank, score, standardError, winRate, rankers, rankers);
    }

    /** From a count of any size. */
    public static RankEstimate of(
            String entity, int rank, double score, double standardError, OptionalDouble winRate, long count) {
        return new RankEstimate(
                entity, rank, score, standardError, winRate, (int) Math.min(count, Integer.MAX_VALUE), count);
    }
}
