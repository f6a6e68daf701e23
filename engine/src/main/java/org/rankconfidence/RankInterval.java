package org.rankconfidence;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * An entity's rank, and how sure it is.
 *
 * @param simultaneous holds for all entities at once, at the chosen confidence
 * @param individual holds for this entity alone; usually, but not always, inside the simultaneous range
 * @param rankers how many rankers placed it; empty for scores that state no count, and where an int cannot hold it
 * @param count the same, however large
 * @param average under details, the mean of its own values, where they are numbers or on a scale
 * @param margin the margin of error of this score alone, at the chosen confidence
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
        TopK topK,
        OptionalLong count,
        OptionalDouble average,
        OptionalDouble margin) {
    /** A row without details. */
    public RankInterval(
            String entity,
            int rank,
            RankRange simultaneous,
            RankRange individual,
            double score,
            double standardError,
            OptionalInt rankers,
            int tier,
            TopK topK) {
        this(
                entity,
                rank,
                simultaneous,
                individual,
                score,
                standardError,
                rankers,
                tier,
                topK,
                rankers.stream().asLongStream().findAny(),
                OptionalDouble.empty(),
                OptionalDouble.empty());
    }
}
