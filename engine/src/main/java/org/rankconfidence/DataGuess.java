package org.rankconfidence;

import java.util.List;

/** Guesses how to read a table from the names and types of its columns. */
public final class DataGuess {
    private DataGuess() {}

    /** Never throws. Whatever the names do not show is left open, for the engine to settle from the rows. */
    public static DataOptions from(List<InputColumn> columns) {
        return Installed.ENGINE.guess(columns);
    }
}
