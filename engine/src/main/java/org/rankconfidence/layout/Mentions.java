package org.rankconfidence.layout;

import java.util.function.UnaryOperator;
import org.rankconfidence.InputRows;
import org.rankconfidence.Warning;
import org.rankconfidence.work.Words;

/** Counts the rows that share a fault, for one warning about them all. */
final class Mentions {
    private long rows;
    private String place = "";
    private String example = "";

    void add(InputRows row, String value) {
        if (rows++ == 0) {
            place = row.place();
            example = value;
        }
    }

    long rows() {
        return rows;
    }

    /** That of the first row. */
    String place() {
        return place;
    }

    /** The value given with the first row. */
    String example() {
        return example;
    }

    /** Takes the message for a place such as "3 rows, first in row 7". */
    void warn(Source source, Warning.Kind kind, UnaryOperator<String> message) {
        if (rows > 0) {
            source.warn(kind, message.apply(rows == 1 ? place : Words.number(rows) + " rows, first in " + place));
        }
    }
}
