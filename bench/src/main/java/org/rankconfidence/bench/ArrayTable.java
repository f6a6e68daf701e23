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

    /** The cells of this column count hundredths. */
    static final String WEIGHT = "Weight";

    private final List<InputColumn> columns = new ArrayList<>();
    private final String[][] names;
    private final int[] cells;
    private final double[] units;
    private final int width;

    ArrayTable(List<String> textColumns, List<String> numberColumns, int rows, IntBinaryOperator cell) {
        textColumns.forEach(name -> columns.add(new InputColumn(name, InputColumn.Type.TEXT)));
        numberColumns.forEach(name -> columns.add(new InputColumn(name, InputColumn.Type.NUMBER)));
        this.width = columns.size();
        this.cells = new int[rows * width];
        Arrays.setAll(cells, at -> cell.applyAsInt(at / columns.size(), at % columns.size()));
        this.units = columns.stream().mapToDouble(ArrayTable::unit).toArray();
        this.names = new String[textColumns.size()][];
        Arrays.setAll(names, column -> namesIn(column, rows));
    }

    private static double unit(InputColumn column) {
        if (column.type() == InputColumn.Type.TEXT) {
            return Double.NaN;
        }
        return column.name().equals(WEIGHT) ? 0.01 : 1;
    }

    private String[] namesIn(int column, int rows) {
        String heading = columns.get(column).name();
        String prefix = List.of("Winner", "Loser", "Home", "Away").contains(heading) ? "Team" : heading;
        int highest = IntStream.range(0, rows)
                .map(row -> cells[row * width + column])
                .max()
                .orElseThrow();
        return IntStream.rangeClosed(0, highest)
                .mapToObj(number -> prefix + " " + number)
                .toArray(String[]::new);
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
            return cell == BLANK ? Double.NaN : cell * units[column];
        }

        @Override
        public @Nullable String text(int column) {
            int cell = cells[start + column];
            if (cell == BLANK) {
                return null;
            }
            if (column < names.length) {
                return names[column][cell];
            }
            return units[column] == 1 ? Integer.toString(cell) : Double.toString(number(column));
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
