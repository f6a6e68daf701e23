package org.rankconfidence;

import java.util.List;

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
        return Installed.ENGINE.ranking(this);
    }

    public ResultTable pairs() {
        return Installed.ENGINE.pairs(this);
    }

    public ResultTable rankers() {
        return Installed.ENGINE.rankers(this);
    }
}
