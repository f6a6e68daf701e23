package org.rankconfidence.cli.excel;

/** A block of cells such as B2:D4. Rows count from 1, as users see them, and columns from 0. */
record CellRange(long firstRow, long lastRow, int firstColumn, int lastColumn) {
    private static final int MOST_COLUMNS = 16_384;

    static CellRange of(String name) {
        String first = name.substring(0, name.contains(":") ? name.indexOf(':') : name.length());
        String last = name.substring(name.indexOf(':') + 1);
        return new CellRange(row(first), row(last), column(first), column(last));
    }

    /** That of a cell such as B2. */
    static int column(String cell) {
        int column = 0;
        for (int at = 0; at < cell.length() && cell.charAt(at) > '9' && column <= MOST_COLUMNS; at++) {
            column = 26 * column + Character.toUpperCase(cell.charAt(at)) - 'A' + 1;
        }
        if (column < 1 || column > MOST_COLUMNS) {
            throw new IllegalArgumentException("No cell " + cell);
        }
        return column - 1;
    }

    private static long row(String cell) {
        return Long.parseLong(cell.replaceFirst("^\\D+", ""));
    }
}
