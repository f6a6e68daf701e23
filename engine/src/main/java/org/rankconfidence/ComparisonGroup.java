package org.rankconfidence;

import java.util.List;

/**
 * One group against the baseline.
 *
 * @param paired how many rankers, or clusters, answered in both
 * @param changes in this group's rank order, then by name
 * @param leftOut the entities that only one of the two rated, by name
 */
public record ComparisonGroup(
        String name,
        Evidence evidence,
        Evidence baselineEvidence,
        int paired,
        List<RankChange> changes,
        List<String> leftOut) {
    public ComparisonGroup {
        changes = List.copyOf(changes);
        leftOut = List.copyOf(leftOut);
    }
}
