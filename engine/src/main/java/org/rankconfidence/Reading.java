package org.rankconfidence;

import java.util.Collections;
import java.util.LinkedHashMap;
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
 * @param alternatives the titles of the best few other proposals
 * @param answers where the values are words: those found, from best to worst as far as that is known
 * @param directions where the rankers are measures: the best end of each, in the table's order
 */
public record Reading(
        DataOptions options,
        Map<Setting, Source> sources,
        List<String> leftOut,
        String summary,
        Measure measure,
        List<String> alternatives,
        List<String> answers,
        Map<String, Best> directions) {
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
        alternatives = List.copyOf(alternatives);
        answers = List.copyOf(answers);
        directions = Collections.unmodifiableMap(new LinkedHashMap<>(directions));
    }

    /** A reading that says nothing of its values, and offers no other. */
    public Reading(DataOptions options, Map<Setting, Source> sources, List<String> leftOut, String summary) {
        this(options, sources, leftOut, summary, Measure.ORDER, List.of(), List.of(), Map.of());
    }

    static Reading unknown(DataOptions options) {
        return new Reading(options, Map.of(), List.of(), "");
    }
}
