package org.rankconfidence;

import java.util.OptionalInt;

/**
 * An entity's rank, and how sure it is.
 *
 * @param simultaneous holds for all entities at once, at the chosen confidence
 * @param individual holds for this entity alone; usually, but not always, inside the simultaneous range
 * @param rankers how many rankers placed it; empty for {@link Layout#SCORES}
 */
public record RankInterval(
        String entity,
        int rank,
        RankRange simultaneous,
        RankRange individual,
        double score,
        double standardError,
        OptionalInt rankers,
        int tier,
        TopK topK) {}
