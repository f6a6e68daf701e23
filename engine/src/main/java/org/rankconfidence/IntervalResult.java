package org.rankconfidence;

import java.util.List;
import org.rankconfidence.report.ResultTables;

/**
 * What Worst-Best Rank CI finds.
 *
 * @param options the options that were in effect
 * @param groups in order of name; one where there is no group column, none for an empty table
 */
public record IntervalResult(
        DataOptions data, RankOptions options, List<IntervalGroup> groups, List<Warning> warnings) {
    public IntervalResult {
        groups = List.copyOf(groups);
        warnings = List.copyOf(warnings);
    }

    public ResultTable table() {
        return ResultTables.intervals(this);
    }
}
