package org.rankconfidence;

/** A column of an {@link InputTable}. */
public record InputColumn(String name, Type type) {
    /** What is known of a column before its rows are read. */
    public enum Type {
        NUMBER,
        TEXT,
        /** The source has no column types, as in a CSV file. */
        UNTYPED,
        /** Dates, booleans and the like: usable as names and groups through their text. */
        OTHER,
        /** Each cell is a list, whose text is its elements with {@link InputRows#BETWEEN_ELEMENTS} between them. */
        LIST
    }
}
