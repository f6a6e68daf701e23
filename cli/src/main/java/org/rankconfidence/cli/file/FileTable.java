package org.rankconfidence.cli.file;

import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;

/** A file as the engine's input. It can be opened many times, and holds only one row in memory. */
public interface FileTable extends InputTable {
    /** Which part of the file the table is, such as a workbook's sheet. Empty if it is the whole. */
    default String part() {
        return "";
    }

    /** Adds to the user's options what the format itself says about the table. */
    default DataOptions complete(DataOptions chosen) {
        return chosen;
    }

    /** Whether the format itself says what each column holds and which end is best, whatever the names suggest. */
    default boolean statesItsReading() {
        return false;
    }
}
