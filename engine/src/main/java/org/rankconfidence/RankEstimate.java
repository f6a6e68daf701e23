package org.rankconfidence;

import java.util.OptionalDouble;

/**
 * An entity's place in the consensus.
 *
 * @param winRate its mean share of head-to-heads won, ties half; empty if it met no opponent
 * @param rankers how many rankers placed it
 */
public record RankEstimate(
        String entity, int rank, double score, double standardError, OptionalDouble winRate, int rankers) {}
