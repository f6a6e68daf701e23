package org.rankconfidence.cli.sheet;

/** One pass over the lines of a sheet that hold anything. Cells count from 0, and are empty beyond a line's end. */
public interface Lines extends AutoCloseable {
    boolean next();

    /** The number under which the user finds this line. */
    long line();

    /** How many empty lines were passed to reach this one. */
    long emptyAbove();

    int size();

    String text(int cell);

    /** NaN if the cell holds no number. */
    double number(int cell, Numbers numbers);

    boolean isEmpty(int cell);

    /** Empty, or only spaces. */
    boolean isBlank(int cell);

    /** Whether the cell is text, whose number depends on the decimal mark. */
    default boolean isText(int cell) {
        return true;
    }

    default boolean startsWithQuote() {
        return false;
    }

    /** Notes the doubts that only this format knows, about a line below the header. */
    default void check(Header header) {}

    double fractionRead();

    /** Moves on to the line that starts at or after a number. */
    default void skipTo(long line) {
        boolean found = next();
        while (found && line() < line) {
            found = next();
        }
    }

    @Override
    void close();
}
