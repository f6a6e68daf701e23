package org.rankconfidence.cli.sheet;

import java.util.Optional;

/** A grid of cells that can be read again and again. */
public interface Sheet {
    Lines lines();

    /** What the user's program calls a line of the grid. */
    String lineName();

    /** The decimal mark of those who write such files, if they agree on one. */
    Optional<DecimalMark> usualMark();

    /** Whether a line's number of cells means anything: a worksheet does not store the blank ones at its end. */
    boolean keepsBlankEnds();

    /** What to do about a value outside the table, as the end of a sentence that says to name its column. */
    String strayAdvice();

    /** As in {@link org.rankconfidence.cli.file.FileTable#part}. */
    default String part() {
        return "";
    }

    default String place(long line) {
        return lineName() + " " + line;
    }

    /** The same, at the start of a sentence. */
    default String openingPlace(long line) {
        return Character.toUpperCase(lineName().charAt(0)) + place(line).substring(1);
    }
}
