package org.rankconfidence.cli.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.rankconfidence.InputColumn;

/** The line of column names, which may be empty or repeat. A column with neither a name nor values is left out. */
public final class Header {
    private static final int CELLS_SEARCHED_FOR_VALUES = 200_000;

    private final long line;
    private final int size;
    private final List<InputColumn> columns;
    private final int[] cellOfColumn;
    private final int[] unusedCells;

    Header(Sample sample) {
        this.line = sample.header().line();
        this.size = sample.width();
        int firstNamed = sample.hasRowNames() ? 1 : 0;
        String[] names = new String[size];
        BitSet unused = new BitSet();
        try (Lines lines = sample.sheet().lines()) {
            lines.skipTo(line);
            for (int cell = 0; cell < size; cell++) {
                boolean blank = cell < firstNamed || lines.isBlank(cell - firstNamed);
                names[cell] = blank
                        ? ""
                        : FormulaGuard.remove(lines.text(cell - firstNamed).strip());
                unused.set(cell, blank);
            }
            keepUnnamedColumnsWithValues(lines, unused);
        }
        List<InputColumn> kept = new ArrayList<>();
        int[] cells = new int[size];
        for (int cell = unused.nextClearBit(0); cell < size; cell = unused.nextClearBit(cell + 1)) {
            cells[kept.size()] = cell;
            kept.add(new InputColumn(names[cell], InputColumn.Type.UNTYPED));
        }
        this.columns = List.copyOf(kept);
        this.cellOfColumn = Arrays.copyOf(cells, kept.size());
        this.unusedCells = unused.isEmpty() ? new int[0] : unused.stream().toArray();
    }

    long line() {
        return line;
    }

    /** How many cells a row has, named or not. */
    public int size() {
        return size;
    }

    /** How many cells a row needs to reach the last column. */
    public int reach() {
        return cellOfColumn[cellOfColumn.length - 1] + 1;
    }

    List<InputColumn> columns() {
        return columns;
    }

    int cellOf(int column) {
        return cellOfColumn[column];
    }

    /** The first cell of a row that has a value but belongs to no column, or -1. */
    int strayCell(Lines row) {
        for (int cell : unusedCells) {
            if (!row.isBlank(cell)) {
                return cell;
            }
        }
        for (int cell = size; cell < row.size(); cell++) {
            if (!row.isBlank(cell)) {
                return cell;
            }
        }
        return -1;
    }

    private void keepUnnamedColumnsWithValues(Lines lines, BitSet unused) {
        for (long seen = 0; seen < CELLS_SEARCHED_FOR_VALUES && !unused.isEmpty() && lines.next(); seen += size) {
            for (int cell = unused.nextSetBit(0); cell >= 0; cell = unused.nextSetBit(cell + 1)) {
                unused.set(cell, lines.isBlank(cell));
            }
        }
    }
}
