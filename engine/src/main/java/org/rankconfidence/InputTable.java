package org.rankconfidence;

import java.util.List;

/** The rows to rank. The engine may open a table more than once, to look at its first rows before reading it all. */
public interface InputTable {
    List<InputColumn> columns();

    /** Starts before the first row. */
    InputRows open();
}
