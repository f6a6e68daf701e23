package org.rankconfidence.layout;

import java.util.List;
import java.util.function.Consumer;
import org.rankconfidence.InputRows;

/** The value columns of the plan, a row at a time. */
final class Grid {
    private final Source source;
    private final ValueColumn[] columns;
    private final RowSums sums;
    private final int[] gaps;
    private final int[] slots;
    private final double[] values;

    Grid(Source source) {
        this.source = source;
        this.columns = source.plan().values().stream()
                .map(planned -> new ValueColumn(planned.column(), planned.parser()))
                .toArray(ValueColumn[]::new);
        this.sums = new RowSums(columns.length);
        this.gaps = new int[columns.length];
        this.slots = new int[columns.length];
        this.values = new double[columns.length];
    }

    /** Reads the current row into {@link #slots} and {@link #values}, and returns how many values it has. */
    int read(InputRows rows) {
        return read(rows, slots, values);
    }

    /** The same into other arrays. It parts numbers from gaps without a branch, which blanks would make erratic. */
    int read(InputRows rows, int[] rowSlots, double[] rowValues) {
        int size = 0;
        int gapCount = 0;
        for (int slot = 0; slot < columns.length; slot++) {
            ValueColumn column = columns[slot];
            double number = column.cellNumber(rows);
            double value = column.readNumber(number, rows);
            rowSlots[size] = slot;
            rowValues[size] = value;
            size += ValueColumn.oneUnlessNaN(value);
            gaps[gapCount] = slot;
            gapCount += 1 - ValueColumn.oneUnlessNaN(number);
        }
        for (int gap = 0; gap < gapCount; gap++) {
            double value = columns[gaps[gap]].readText(rows);
            if (!Double.isNaN(value)) {
                rowSlots[size] = gaps[gap];
                rowValues[size++] = value;
            }
        }
        sums.add(rowSlots, rowValues, size);
        return size;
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
