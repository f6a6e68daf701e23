package org.rankconfidence.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.rankconfidence.ComparisonGroup;
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.Evidence;
import org.rankconfidence.cli.message.Phrases;

/** The end of the {@code read as} line: how much evidence there is, where a count of rankers does not tell. */
final class EvidenceText {
    private static final int MOST_GROUPS = 5;

    private EvidenceText() {}

    /** Empty text unless there are weights or clusters. */
    static <G> String of(List<G> groups, Function<G, String> name, Function<G, Optional<Evidence>> evidence) {
        List<String> parts = new ArrayList<>();
        for (G group : groups) {
            Evidence found = evidence.apply(group).orElse(null);
            // The reading says itself what periods are worth.
            if (found != null
                    && found.counted() != Evidence.Counted.PERIODS
                    && (found.clusters().isPresent() || found.worth().isPresent())) {
                parts.add(part(name.apply(group), found.text()));
            }
        }
        return joined(parts);
    }

    static String of(ComparisonResult result) {
        List<String> parts = new ArrayList<>();
        for (ComparisonGroup group : result.groups()) {
            if (parts.isEmpty()) {
                parts.add("baseline "
                        + part(result.baseline(), group.baselineEvidence().text()));
            }
            String paired = group.paired() == 0 ? "none" : Phrases.number(group.paired());
            parts.add(part(group.name(), group.evidence().text() + ", " + paired + " paired"));
        }
        return joined(parts);
    }

    private static String part(String group, String evidence) {
        return group.isEmpty() ? evidence : Phrases.quote(group) + " (" + evidence + ")";
    }

    private static String joined(List<String> parts) {
        int rest = parts.size() - MOST_GROUPS;
        return rest > 0
                ? String.join(", ", parts.subList(0, MOST_GROUPS)) + " and "
                        + Phrases.count(rest, "more group", "more groups")
                : String.join(", ", parts);
    }
}
