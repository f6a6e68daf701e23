package org.rankconfidence;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How much evidence stands behind one group's ranking.
 *
 * @param rankers how many placed anything, up to the largest int
 * @param counted what {@code rankers} counts
 * @param clusters how many clusters they form; empty without a cluster column
 * @param worth how many independent, equally weighted units they are worth; empty without a weight column or
 *     periods that carry over
 * @param count the same as {@code rankers}, however large
 */
public record Evidence(int rankers, Counted counted, OptionalInt clusters, OptionalDouble worth, long count) {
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

    public Evidence(int rankers, Counted counted, OptionalInt clusters, OptionalDouble worth) {
        this(rankers, counted, clusters, worth, rankers);
    }

    /** From a count of any size. */
    public static Evidence of(long count, Counted counted, OptionalInt clusters, OptionalDouble worth) {
        return new Evidence((int) Math.min(count, Integer.MAX_VALUE), counted, clusters, worth, count);
    }

    /** For example "5,836 rankers, worth about 5,200". The wording may change between releases. */
    public String text() {
        return Installed.ENGINE.text(this);
    }

    /** Independent rankers of equal weight. */
    public static Evidence of(int rankers) {
        return new Evidence(rankers, Counted.RANKERS, OptionalInt.empty(), OptionalDouble.empty());
    }
}
