package org.rankconfidence;

import org.jspecify.annotations.Nullable;

/** A cursor over an {@link InputTable}, which hands over numbers without boxing. Columns count from 0. */
public interface InputRows extends AutoCloseable {
    /** Stands between the elements in the text of a list cell, so that an element may hold any punctuation. */
    char BETWEEN_ELEMENTS = '\u001f';

    /** Moves to the next row, or returns false after the last one. */
    boolean next();

    /** The cell's number, or NaN if it holds none. The engine then asks for its {@link #text}. */
    double number(int column);

    /** The cell as the user sees it, whatever its type, or null if it is missing. */
    @Nullable
    String text(int column);

    /** The name of this row where the source has one, such as KNIME's RowID. */
    @Nullable
    String rowId();

    /** Where a user finds this row, for messages: {@code row "Row7"} or {@code line 8}. */
    String place();

    /** The share of the table that has been read, from 0 to 1. */
    double fractionRead();

    @Override
    void close();
}
