package org.rankconfidence;

import java.util.List;
import java.util.OptionalInt;

/**
 * The intervals of one group, or of the whole table.
 *
 * @param name the group's value; empty text where there is no group column
 * @param rankers how many rankers placed anything; empty for {@link Layout#SCORES}
 * @param ranked in rank order, then by name
 * @param unrated the entities that nobody rated, by name
 */
public record IntervalGroup(String name, OptionalInt rankers, List<RankInterval> ranked, List<String> unrated) {
    public IntervalGroup {
        ranked = List.copyOf(ranked);
        unrated = List.copyOf(unrated);
    }
}
