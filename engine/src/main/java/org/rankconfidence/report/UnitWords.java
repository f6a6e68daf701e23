package org.rankconfidence.report;

import org.rankconfidence.Evidence;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Words;

/** What messages call a group's independent units. */
public final class UnitWords {
    private UnitWords() {}

    /** For example "30 rankers", "30 games" or "30 clusters". */
    public static String count(int units, Rankings rankings) {
        return count(units, rankings.evidence());
    }

    public static String count(int units, Evidence evidence) {
        return evidence.clusters().isPresent()
                ? Words.count(units, "cluster", "clusters")
                : Words.count(units, evidence.counted());
    }

    /** For example "cluster" or "respondent". */
    static String noun(Evidence evidence) {
        return count(1, evidence).substring("1 ".length());
    }

    /** For example {@code The cluster "North"}, to start a sentence. */
    static String name(int unit, Rankings rankings) {
        String name = rankings.units().name(unit);
        return "The " + noun(rankings.evidence()) + " "
                + Words.quote(
                        name != null
                                ? name
                                : rankings.rankerName(rankings.units().firstRow(unit)));
    }
}
