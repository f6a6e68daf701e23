package org.rankconfidence.chart;

import java.util.List;
import java.util.Optional;
import org.rankconfidence.Evidence;
import org.rankconfidence.work.Words;

/** What every kind of chart says about a group. */
record GroupOutline(
        String name, List<String> key, Caption caption, Optional<Evidence> evidence, int ranked, List<String> unrated) {
    /** For example "26 entities, 41 rankers". */
    String size() {
        return Words.count(ranked, "entity", "entities")
                + evidence.map(known -> ", " + Words.evidence(known)).orElse("");
    }

    Source source() {
        return Source.of(
                caption.data().layout(), evidence.map(Evidence::counted).orElse(Evidence.Counted.RANKERS));
    }
}
