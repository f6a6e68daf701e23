package org.rankconfidence.guess;

import java.util.List;
import org.rankconfidence.table.Column;

/**
 * The columns of a form that belong together.
 *
 * @param text its question or code; empty where its columns have none in common
 */
record Block(String text, List<Column> columns, Kind kind) {
    /** What its cells hold. */
    enum Kind {
        VALUES,
        /** Answers whose order is not known. */
        WORDS,
        /** A mark or none. */
        TICKS,
        /** One name each, which does not come twice in a row. */
        PLACES,
        /** Several names in one cell. */
        LIST
    }

    boolean mayHoldLists() {
        return kind == Kind.PLACES || kind == Kind.LIST;
    }

    List<String> names() {
        return columns.stream().map(Column::name).toList();
    }
}
