package org.rankconfidence;

import java.util.OptionalDouble;

/**
 * How many rankers put an entity ahead of an opponent, behind it, and level with it. Between separate
 * samples nobody did: the three counts are 0, and the probability is that a random value of one beats one of the other.
 *
 * @param winProbability the share won, with ties as half and under the rankers' weights; empty if nobody compared them
 */
public record HeadToHead(int wins, int losses, int ties, OptionalDouble winProbability) {
    /** The record of rankers of equal weight. */
    public HeadToHead(int wins, int losses, int ties) {
        this(
                wins,
                losses,
                ties,
                wins + losses + ties == 0
                        ? OptionalDouble.empty()
                        : OptionalDouble.of((wins + ties / 2.0) / (wins + losses + ties)));
    }
}
