package org.rankconfidence;

/** A column of a {@link ResultTable}. */
public record ResultColumn(String name, Type type) {
    /** The class of a column's cells. */
    public enum Type {
        /** A {@link String}. */
        TEXT,
        /** An {@link Integer}. */
        INTEGER,
        /** A {@link Double}. */
        DECIMAL
    }
}
