package org.rankconfidence.estimate;

import java.util.OptionalDouble;

/** How the rankers' weight divides on every pair. Without weights, each ranker weighs 1. */
public interface PairShares {
    int entityCount();

    /** The weight of the rankers who placed both. An entity shares none with itself. */
    double weight(int entity, int opponent);

    /** The sum of each unit's squared part of {@link #weight}. */
    double squaredWeights(int entity, int opponent);

    /** The weight of the losses, plus a share of the ties. */
    double creditedLosses(int entity, int opponent, double tieCredit);

    /** Whether the credited losses are a majority. */
    boolean losesTo(int entity, int opponent, double tieCredit);

    /** How many opponents share no ranker with an entity. */
    int unmet(int entity);

    default boolean met(int entity, int opponent) {
        return weight(entity, opponent) > 0;
    }

    /** Whether more weight puts the first entity ahead of the second than behind it. */
    default boolean beats(int first, int second) {
        return losesTo(second, first, 0.5);
    }

    /** How many independent units of equal weight a pair's rankers are worth. */
    default double effectiveUnits(int entity, int opponent) {
        double weight = weight(entity, opponent);
        return weight == 0 ? 0 : weight * weight / squaredWeights(entity, opponent);
    }

    /** The share won, ties half; NaN for an unmet pair. */
    default double winShare(int entity, int opponent) {
        double weight = weight(entity, opponent);
        return (weight - creditedLosses(entity, opponent, 0.5)) / weight;
    }

    /** The mean share won, over the opponents met. */
    default OptionalDouble winRate(int entity) {
        double sum = 0;
        int met = 0;
        for (int opponent = 0; opponent < entityCount(); opponent++) {
            if (met(entity, opponent)) {
                sum += winShare(entity, opponent);
                met++;
            }
        }
        return met == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum / met);
    }
}
