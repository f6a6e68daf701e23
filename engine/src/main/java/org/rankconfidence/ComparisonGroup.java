package org.rankconfidence;

import java.util.List;

/**
 * One group against the baseline.
 *
 * @param name the key as one text
 * @param evidence of stated scores, the sum of their counts, or 0 where they have none
 * @param paired how many rankers, or clusters, answered in both
 * @param changes in this group's rank order, then by name
 * @param leftOut the entities that only one of the two rated, by name
 * @param key the group's value, and then its question's title where all questions are compared
 * @param criterion CPDP or an average; the mean for stated scores
 * @param measure what the table's values are
 * @param best which end of the scores is best; under CPDP always the lowest
 */
public record ComparisonGroup(
        String name,
        Evidence evidence,
        Evidence baselineEvidence,
        int paired,
        List<RankChange> changes,
        List<String> leftOut,
        List<String> key,
        Criterion criterion,
        Measure measure,
        Best best) {
    public ComparisonGroup {
        changes = List.copyOf(changes);
        leftOut = List.copyOf(leftOut);
        key = List.copyOf(key);
    }

    /** A comparison of one question by average position. */
    public ComparisonGroup(
            String name,
            Evidence evidence,
            Evidence baselineEvidence,
            int paired,
            List<RankChange> changes,
            List<String> leftOut) {
        this(
                name,
                evidence,
                baselineEvidence,
                paired,
                changes,
                leftOut,
                List.of(name),
                Criterion.CPDP,
                Measure.ORDER,
                Best.LOWEST);
    }
}
