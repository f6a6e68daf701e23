package org.rankconfidence;

import java.util.List;
import org.rankconfidence.report.ResultTables;

/**
 * What Pairwise Rank Estimator finds.
 *
 * @param data the options that were in effect, with nothing left to guess
 * @param groups in order of name; one where there is no group column, none for an empty table
 */
public record EstimateResult(
        DataOptions data, RankOptions options, List<EstimateGroup> groups, List<Warning> warnings, Reading reading) {
    public EstimateResult {
        groups = List.copyOf(groups);
        warnings = List.copyOf(warnings);
    }

    /** A result that does not say how its table was read. */
    public EstimateResult(DataOptions data, RankOptions options, List<EstimateGroup> groups, List<Warning> warnings) {
        this(data, options, groups, warnings, Reading.unknown(data));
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
