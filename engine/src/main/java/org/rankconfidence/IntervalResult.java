package org.rankconfidence;

import java.util.List;

/**
 * What Worst-Best Rank CI finds.
 *
 * @param data the options that were in effect, with nothing left to guess
 * @param options the options that were in effect. Where all questions are ranked, each group has its own criterion
 * @param groups in order of name; one where there is no group column, none for an empty table
 */
public record IntervalResult(
        DataOptions data, RankOptions options, List<IntervalGroup> groups, List<Warning> warnings, Reading reading) {
    public IntervalResult {
        groups = List.copyOf(groups);
        warnings = List.copyOf(warnings);
    }

    /** A result that does not say how its table was read. */
    public IntervalResult(DataOptions data, RankOptions options, List<IntervalGroup> groups, List<Warning> warnings) {
        this(data, options, groups, warnings, Reading.unknown(data));
    }

    public ResultTable table() {
        return Installed.ENGINE.table(this);
    }

    /** The verdict for each pair, in both directions. It has N(N − 1) rows for a group of N. */
    public ResultTable differences() {
        return Installed.ENGINE.differences(this);
    }

    /** One row for each group: its leader, the summary in words, the reading and the warnings. */
    public ResultTable summary() {
        return Installed.ENGINE.summary(this);
    }
}
