package org.rankconfidence;

import java.util.List;
import java.util.OptionalDouble;

/** The consensus of one group, or of the whole table. Immutable, and implemented only by the engine. */
public interface EstimateGroup {
    /** Its key as one text, such as "North / 2024"; empty text where the table is not divided. */
    String name();

    /** Its key, its reading, its warnings and the entities that it leaves unranked. */
    default GroupContext context() {
        return GroupContext.of(name());
    }

    /** How many rankers placed anything. */
    int rankers();

    /** How much evidence there is, given weights and clusters. */
    default Evidence evidence() {
        return Evidence.of(rankers());
    }

    /** In rank order, then by name. */
    List<RankEstimate> ranked();

    /** The entities that nobody rated, by name. */
    List<String> unrated();

    /** Whether {@link #headToHead} has a meaning here. Where it has none, the group has no rows in the Pairs table. */
    default boolean hasPairs() {
        return true;
    }

    /** Where it was fitted: the chance that a game's first side beats an equal. */
    default OptionalDouble advantage() {
        return OptionalDouble.empty();
    }

    /** The record of one entity against another. Both are positions in {@link #ranked}, and they differ. */
    HeadToHead headToHead(int entity, int opponent);

    /** One for each ranker, by name. A row with a count appears once, and so does a person with several rows. */
    List<RankerAgreement> agreements();
}
