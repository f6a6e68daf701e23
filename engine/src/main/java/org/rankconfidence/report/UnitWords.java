package org.rankconfidence.report;

import org.rankconfidence.Evidence;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Words;

/** What messages call a group's independent units. */
public final class UnitWords {
    private UnitWords() {}

    /** For example "30 rankers", "30 games" or "30 clusters". */
    public static String count(int units, Rankings rankings) {
        Evidence evidence = rankings.evidence();
        return evidence.clusters().isPresent()
                ? Words.count(units, "cluster", "clusters")
                : Words.count(units, evidence.counted());
    }

    /** For example {@code The cluster "North"}, to start a sentence. */
    static String name(int unit, Rankings rankings) {
        Evidence evidence = rankings.evidence();
        String name = rankings.units().name(unit);
        String kind = evidence.clusters().isPresent()
                ? "cluster"
                : switch (evidence.counted()) {
                    case GAMES -> "game";
                    case TASKS -> "task";
                    default -> "ranker";
                };
        return "The " + kind + " "
                + Words.quote(
                        name != null
                                ? name
                                : rankings.rankerName(rankings.units().firstRow(unit)));
    }
}
