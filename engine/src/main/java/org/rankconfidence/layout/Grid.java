package org.rankconfidence.layout;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputRows;

/** The value columns of the plan, a row at a time. */
final class Grid {
    private final Source source;
    private final ValueColumn[] columns;
    private final @Nullable Demands demands;
    private final RowSums sums;
    private final int[] gaps;
    private final int[] slots;
    private final double[] values;

    /** How many of the last row's values were numbers. They come first, and those made out from text follow. */
    private int numbers;

    Grid(Source source) {
        this.source = source;
        this.demands = Demands.of(source);
        this.columns = source.plan().values().stream()
                .map(planned -> new ValueColumn(planned.column(), planned.parser(), source, demands))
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
        numbers = size;
        for (int gap = 0; gap < gapCount; gap++) {
            double value = columns[gaps[gap]].readText(rows);
            if (!Double.isNaN(value)) {
                rowSlots[size] = gaps[gap];
                rowValues[size++] = value;
            }
        }
        if (!source.nonFinishers().any()) {
            sums.add(rowSlots, rowValues, size);
        }
        return size;
    }

    /** Copies the row's values in the order of their columns, and sets the bit of each column that has one. */
    void copyInOrder(int size, long[] present, double[] ordered) {
        int number = 0;
        int text = numbers;
        for (int at = 0; at < size; at++) {
            int from = text == size || (number < numbers && slots[number] < slots[text]) ? number++ : text++;
            ordered[at] = values[from];
            present[slots[from] / Long.SIZE] |= 1L << slots[from];
        }
    }

    int width() {
        return columns.length;
    }

    /** For each value of the row, the position of its column in the plan. */
    int[] slots() {
        return slots;
    }

    double[] values() {
        return values;
    }

    List<ValueColumn> columns() {
        return Collections.unmodifiableList(Arrays.asList(columns));
    }

    RowSums sums() {
        return sums;
    }

    /** Call after the last row. It throws if a column held text that is no value. */
    void finish() {
        Strays.refuse(columns(), source);
        if (demands != null) {
            demands.checkRange(columns());
        }
    }
}
