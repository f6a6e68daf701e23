package org.rankconfidence.guess;

import java.util.List;
import org.rankconfidence.table.Column;

/**
 * The columns of a form that belong together.
 *
 * @param text its wording or code; empty where its columns have none in common
 * @param weak whether it is more likely a set of boxes to tick, or a few stray columns
 */
record Question(String text, List<Column> columns, Kind kind, boolean weak) {
    /** What its cells hold. */
    enum Kind {
        VALUES,
        /** Answers whose order is not known. */
        WORDS,
        /** The entity at one place of a list. */
        PLACES,
        /** A whole list. */
        LIST
    }

    boolean holdsLists() {
        return kind == Kind.PLACES || kind == Kind.LIST;
    }

    /** What a user can give to pick it. */
    String label() {
        return text.isEmpty() ? columns.get(0).name() : text;
    }
}
