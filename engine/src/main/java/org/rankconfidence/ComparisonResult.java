package org.rankconfidence;

import java.util.List;

/**
 * What Rank Comparison finds.
 *
 * @param data the options that were in effect, with nothing left to guess
 * @param options with the criterion that was in effect: CPDP or an average. Each question has its own, in its groups
 * @param baseline the name of the group that the others are compared with; empty text for an empty table
 * @param groups the other groups, in order of name; where all questions are compared, once for each question
 */
public record ComparisonResult(
        DataOptions data,
        RankOptions options,
        String baseline,
        List<ComparisonGroup> groups,
        List<Warning> warnings,
        Reading reading) {
    public ComparisonResult {
        groups = List.copyOf(groups);
        warnings = List.copyOf(warnings);
    }

    /** The Changes table. The baseline group has no rows of its own. */
    public ResultTable table() {
        return Installed.ENGINE.table(this);
    }
}
