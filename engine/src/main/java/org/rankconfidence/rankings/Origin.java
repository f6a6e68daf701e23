package org.rankconfidence.rankings;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Best;
import org.rankconfidence.Evidence;

/**
 * What a reader knows of a group's values beyond the numbers.
 *
 * @param counted what a value is, or else what a ranker or respondent is
 * @param weighted whether there is a weight column
 * @param clustered whether the units come from a cluster column
 * @param unitNames by the unit's number; null for one whose name must not pair it with a unit of another group
 * @param scale values that the scale is known to have, though nobody may have given them: the worths of its
 *     answers, or its stated ends. In any order, and empty where nothing is known
 * @param timeline where the units are periods; its positions go by the unit's number
 */
public record Origin(
        Best best,
        Evidence.Counted counted,
        boolean weighted,
        boolean clustered,
        IntFunction<@Nullable String> unitNames,
        List<Double> scale,
        @Nullable Timeline timeline) {
    /** Independent values of equal weight, on no known scale. */
    public static Origin plain(Best best, Evidence.Counted counted) {
        return new Origin(best, counted, false, false, unit -> null, List.of(), null);
    }

    Origin recoded(Best newBest, List<Double> newScale) {
        return new Origin(newBest, counted, weighted, clustered, unitNames, newScale, timeline);
    }
}
