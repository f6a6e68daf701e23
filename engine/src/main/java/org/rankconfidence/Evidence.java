package org.rankconfidence;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How much evidence stands behind one group's ranking.
 *
 * @param rankers how many placed anything
 * @param counted what {@code rankers} counts
 * @param clusters how many clusters they form; empty without a cluster column
 * @param worth how many independent, equally weighted units they are worth; empty without a weight column
 */
public record Evidence(int rankers, Counted counted, OptionalInt clusters, OptionalDouble worth) {
    /** Games and MaxDiff tasks are counted where no column names who judged them. */
    public enum Counted {
        RANKERS,
        GAMES,
        TASKS,
        RATINGS,
        /** Visitors, units inspected and the like. */
        TRIALS,
        RESPONDENTS,
        VOTES,
        /** Amounts and other values that nobody gave as an opinion. */
        VALUES,
        PERIODS,
        /** Those of a scorecard. */
        MEASURES
    }

    /** Independent rankers of equal weight. */
    public static Evidence of(int rankers) {
        return new Evidence(rankers, Counted.RANKERS, OptionalInt.empty(), OptionalDouble.empty());
    }
}
