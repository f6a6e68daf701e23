package org.rankconfidence.chart;

import java.util.List;
import java.util.OptionalInt;
import org.rankconfidence.work.Words;

/** What both kinds of chart say about a group. */
record GroupOutline(String name, OptionalInt rankers, int ranked, List<String> unrated) {
    /** For example "26 entities, 41 rankers". */
    String size() {
        return Words.count(ranked, "entity", "entities")
                + (rankers.isPresent() ? ", " + Words.count(rankers.getAsInt(), "ranker", "rankers") : "");
    }
}
