package org.rankconfidence.bench;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputColumn;
import org.rankconfidence.InputRows;
import org.rankconfidence.InputTable;

/** A table in one array, which costs almost nothing to read. Its text columns come first and hold numbered names. */
final class ArrayTable implements InputTable {
    static final int BLANK = -1;

    private final List<InputColumn> columns = new ArrayList<>();
    private final String[][] names;
    private final int[] cells;
    private final int width;

    ArrayTable(List<String> textColumns, List<String> numberColumns, int rows, IntBinaryOperator cell) {
        textColumns.forEach(name -> columns.add(new InputColumn(name, InputColumn.Type.TEXT)));
        numberColumns.forEach(name -> columns.add(new InputColumn(name, InputColumn.Type.NUMBER)));
        this.width = columns.size();
        this.cells = new int[rows * width];
        Arrays.setAll(cells, at -> cell.applyAsInt(at / columns.size(), at % columns.size()));
        int mostNames = textColumns.isEmpty()
                ? 0
                : IntStream.range(0, cells.length).map(at -> cells[at]).max().orElseThrow() + 1;
        this.names = textColumns.stream()
                .map(column -> IntStream.range(0, mostNames)
                        .mapToObj(number -> column + " " + number)
                        .toArray(String[]::new))
                .toArray(String[][]::new);
    }

    void print(PrintStream out) {
        out.println(columns.stream().map(InputColumn::name).collect(Collectors.joining(",")));
        try (InputRows rows = open()) {
            while (rows.next()) {
                out.println(IntStream.range(0, width)
                        .mapToObj(column -> Objects.toString(rows.text(column), ""))
                        .collect(Collectors.joining(",")));
            }
        }
    }

    @Override
    public List<InputColumn> columns() {
        return columns;
    }

    @Override
    public InputRows open() {
        return new Rows();
    }

    private final class Rows implements InputRows {
        private int start = -width;

        @Override
        public boolean next() {
            start += width;
            return start < cells.length;
        }

        @Override
        public double number(int column) {
            int cell = cells[start + column];
            return cell == BLANK || column < names.length ? Double.NaN : cell;
        }

        @Override
        public @Nullable String text(int column) {
            int cell = cells[start + column];
            if (cell == BLANK) {
                return null;
            }
            return column < names.length ? names[column][cell] : Integer.toString(cell);
        }

        @Override
        public @Nullable String rowId() {
            return null;
        }

        @Override
        public String place() {
            return "row " + (start / width + 1);
        }

        @Override
        public double fractionRead() {
            return (double) start / cells.length;
        }

        @Override
        public void close() {}
    }
}
