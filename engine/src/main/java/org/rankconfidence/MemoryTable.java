package org.rankconfidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable {@link InputTable} held in memory. Messages count its rows from 1. */
public final class MemoryTable implements InputTable {
    private final List<InputColumn> columns;
    private final List<@Nullable Object[]> rows;

    private MemoryTable(List<InputColumn> columns, List<@Nullable Object[]> rows) {
        this.columns = List.copyOf(columns);
        this.rows = rows;
    }

    /**
     * Copies the rows. A column is of type {@code TEXT} if it holds any string, and else {@code NUMBER}.
     *
     * @param rows each with one cell for each column: a {@link Number}, a {@link String}, or null if it is missing
     * @throws IllegalArgumentException if a row has the wrong length or another kind of cell
     */
    public static MemoryTable of(List<String> columnNames, List<? extends List<?>> rows) {
        boolean[] hasText = new boolean[columnNames.size()];
        List<@Nullable Object[]> copies = new ArrayList<>(rows.size());
        for (List<?> row : rows) {
            @Nullable Object[] cells = row.toArray();
            if (cells.length != hasText.length) {
                throw new IllegalArgumentException("Row " + (copies.size() + 1) + " has " + cells.length
                        + " cells, but there are " + hasText.length + " columns.");
            }
            for (int column = 0; column < cells.length; column++) {
                Object cell = cells[column];
                if (cell instanceof String) {
                    hasText[column] = true;
                } else if (cell != null && !(cell instanceof Number)) {
                    throw new IllegalArgumentException("Row " + (copies.size() + 1) + " holds a "
                            + cell.getClass().getName() + ". A cell must be a Number, a String or null.");
                }
            }
            copies.add(cells);
        }
        List<InputColumn> columns = new ArrayList<>();
        for (String name : columnNames) {
            columns.add(
                    new InputColumn(name, hasText[columns.size()] ? InputColumn.Type.TEXT : InputColumn.Type.NUMBER));
        }
        return new MemoryTable(columns, copies);
    }

    @Override
    public List<InputColumn> columns() {
        return columns;
    }

    @Override
    public InputRows open() {
        return new Cursor();
    }

    private final class Cursor implements InputRows {
        private @Nullable Object[] cells = new Object[0];
        private int read;

        @Override
        public boolean next() {
            if (read == rows.size()) {
                return false;
            }
            cells = rows.get(read++);
            return true;
        }

        @Override
        public double number(int column) {
            return cells[column] instanceof Number number ? number.doubleValue() : Double.NaN;
        }

        @Override
        public @Nullable String text(int column) {
            return Objects.toString(cells[column], null);
        }

        @Override
        public @Nullable String rowId() {
            return null;
        }

        @Override
        public String place() {
            return "row " + read;
        }

        @Override
        public double fractionRead() {
            return rows.isEmpty() ? 1 : (double) read / rows.size();
        }

        @Override
        public void close() {}
    }
}
