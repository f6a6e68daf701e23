package org.rankconfidence;

import java.util.List;
import java.util.Map;

/**
 * How a table was read.
 *
 * @param options with nothing left to guess: the layout, each column's role, and which end is best
 * @param sources who decided the layout, the best end and each role that is filled
 * @param leftOut the columns that play no part
 * @param summary one line for users, such as {@code 6 entities, 24 rankers, one row per ranker; highest is best (from
 *     "5 = excellent"); left out: Timestamp}. Empty for a result that was built by hand
 */
public record Reading(DataOptions options, Map<Setting, Source> sources, List<String> leftOut, String summary) {
    /** Where a decision came from. */
    public enum Source {
        /** The user set it. */
        CHOSEN,
        /** The table's names or values showed it. */
        SHOWN,
        /** Nothing showed it. */
        ASSUMED
    }

    public Reading {
        sources = Map.copyOf(sources);
        leftOut = List.copyOf(leftOut);
    }

    static Reading unknown(DataOptions options) {
        return new Reading(options, Map.of(), List.of(), "");
    }
}
