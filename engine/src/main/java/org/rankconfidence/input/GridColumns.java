package org.rankconfidence.input;

import java.util.List;
import org.rankconfidence.InputColumn;

/** Chooses the value columns of the two wide layouts, as far as names and types can. */
final class GridColumns {
    private GridColumns() {}

    /** The user's choice, or else every free column that may hold values. */
    static List<Column> candidates(Roles roles) {
        if (!roles.chosen().isEmpty()) {
            return roles.chosen();
        }
        return roles.free(column -> column.type() != InputColumn.Type.OTHER);
    }
}
