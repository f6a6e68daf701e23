package org.rankconfidence;

import java.util.List;

/** The tables that the engine produces. */
public enum Output {
    RANKING,
    PAIRS,
    RANKERS,
    INTERVALS,
    CHANGES,
    DIFFERENCES,
    SUMMARY;

    /** The table's columns without details. */
    public List<ResultColumn> columns(DataOptions data) {
        return columns(data, RankOptions.defaults());
    }

    /**
     * The table's columns, which are known before any row is read. The group columns come first, as text, and then
     * {@code Question} where all questions are ranked.
     */
    public List<ResultColumn> columns(DataOptions data, RankOptions options) {
        return Installed.ENGINE.columns(this, data, options);
    }
}
