package org.rankconfidence.cli.csv;

/**
 * How a file's lines divide into cells.
 *
 * @param spacedQuotes whether spaces stand between separators and quotes, which needs the slower parser
 * @param declared whether the first line is Excel's {@code sep=} line, and so no part of the table
 */
record Dialect(char separator, boolean spacedQuotes, boolean declared) {
    /** For a file of one column, whose lines are never divided. No text holds this character. */
    static final char NO_SEPARATOR = '\ufffe';

    static Dialect of(char separator, String start, boolean declared) {
        boolean spaced = start.contains(" \"") || start.contains("\" ");
        return new Dialect(separator, spaced, declared);
    }

    String separatorName() {
        return switch (separator) {
            case ',' -> "comma";
            case ';' -> "semicolon";
            case '\t' -> "tab";
            case ' ' -> "space";
            default -> "\"" + separator + '"';
        };
    }
}
