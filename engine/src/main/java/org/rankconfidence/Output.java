package org.rankconfidence;

import java.util.List;
import org.rankconfidence.report.OutputColumns;

/** The tables that the engine produces. */
public enum Output {
    RANKING,
    PAIRS,
    RANKERS,
    INTERVALS;

    /** The table's columns, which are known before any row is read. A group column comes first, as text. */
    public List<ResultColumn> columns(DataOptions data) {
        return OutputColumns.of(this, data);
    }
}
