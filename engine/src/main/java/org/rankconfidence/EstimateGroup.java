package org.rankconfidence;

import java.util.List;

/** The consensus of one group, or of the whole table. Immutable, and implemented only by the engine. */
public interface EstimateGroup {
    /** The group's value; empty text where there is no group column. */
    String name();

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

    /** The record of one entity against another. Both are positions in {@link #ranked}, and they differ. */
    HeadToHead headToHead(int entity, int opponent);

    /** One for each ranker, by name. A row with a count appears once, and so does a person with several rows. */
    List<RankerAgreement> agreements();
}
