package org.rankconfidence;

import java.util.List;

/** The tables that the engine produces. */
public enum Output {
    RANKING,
    PAIRS,
    RANKERS,
    INTERVALS,
    CHANGES;

    /** The table's columns, which are known before any row is read. A group column comes first, as text. */
    public List<ResultColumn> columns(DataOptions data) {
        return Installed.ENGINE.columns(this, data);
    }
}
