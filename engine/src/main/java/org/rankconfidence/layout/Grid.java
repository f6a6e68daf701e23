package org.rankconfidence.layout;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.rankconfidence.InputRows;

/** The value columns of the plan, a row at a time. */
final class Grid {
    private static final long LOWEST_NAN_BITS = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY) + 1;

    private final Source source;
    private final ValueColumn[] columns;
    private final RowSums sums;
    private final int[] indexes;
    private final int[] gaps;
    private final int[] slots;
    private final double[] values;

    Grid(Source source) {
        this.source = source;
        this.columns = source.plan().values().stream()
                .map(planned -> new ValueColumn(planned.column(), planned.parser()))
                .toArray(ValueColumn[]::new);
        this.sums = new RowSums(columns.length);
        this.indexes =
                Stream.of(columns).mapToInt(column -> column.column().index()).toArray();
        this.gaps = new int[columns.length];
        this.slots = new int[columns.length];
        this.values = new double[columns.length];
    }

    /** Reads the current row into {@link #slots} and {@link #values}, and returns how many values it has. */
    int read(InputRows rows) {
        int numbers = takeNumbers(rows);
        int size = 0;
        for (int i = 0; i < numbers; i++) {
            size = keep(slots[i], columns[slots[i]].readNumber(values[i], rows), size);
        }
        for (int i = 0; i < columns.length - numbers; i++) {
            size = keep(gaps[i], columns[gaps[i]].readText(rows), size);
        }
        sums.add(slots, values, size);
        return size;
    }

    /** Parts the row into numbers and gaps without a branch, which scattered blanks would make unpredictable. */
    private int takeNumbers(InputRows rows) {
        int numbers = 0;
        for (int slot = 0; slot < indexes.length; slot++) {
            double number = rows.number(indexes[slot]);
            slots[numbers] = slot;
            values[numbers] = number;
            gaps[slot - numbers] = slot;
            numbers += (int) (((Double.doubleToRawLongBits(number) & Long.MAX_VALUE) - LOWEST_NAN_BITS) >>> 63);
        }
        return numbers;
    }

    private int keep(int slot, double value, int size) {
        if (Double.isNaN(value)) {
            return size;
        }
        slots[size] = slot;
        values[size] = value;
        return size + 1;
    }

    /** For each value of the row, the position of its column in the plan. */
    int[] slots() {
        return slots;
    }

    double[] values() {
        return values;
    }

    List<ValueColumn> columns() {
        return List.of(columns);
    }

    RowSums sums() {
        return sums;
    }

    /** Reads every row, and then throws if a column held text that is no value. */
    void readAll(Consumer<InputRows> visitor) {
        source.read(visitor);
        Strays.refuse(columns(), source);
    }
}
