package org.rankconfidence;

import java.util.List;
import org.rankconfidence.report.ResultTables;

/**
 * What Pairwise Rank Estimator finds.
 *
 * @param groups in order of name; one where there is no group column, none for an empty table
 */
public record EstimateResult(
        DataOptions data, RankOptions options, List<EstimateGroup> groups, List<Warning> warnings) {
    public EstimateResult {
        groups = List.copyOf(groups);
        warnings = List.copyOf(warnings);
    }

    public ResultTable ranking() {
        return ResultTables.ranking(this);
    }

    public ResultTable pairs() {
        return ResultTables.pairs(this);
    }

    public ResultTable rankers() {
        return ResultTables.rankers(this);
    }
}
