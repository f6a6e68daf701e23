package org.rankconfidence.cli.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.rankconfidence.InputColumn;

/** The line of column names. A column with neither a name nor values is no part of the table. */
final class Header {
    private static final int CELLS_SEARCHED_FOR_VALUES = 200_000;

    private final Dialect dialect;
    private final long line;
    private final int size;
    private final List<InputColumn> columns = new ArrayList<>();
    private final int[] cellOfColumn;
    private final BitSet unused = new BitSet();

    Header(Source source, Sample sample) {
        this.dialect = sample.dialect();
        this.line = sample.header().line();
        this.size = sample.header().size();
        Records records = source.records(dialect);
        records.skipTo(line);
        String[] names = new String[size];
        for (int cell = 0; cell < size; cell++) {
            names[cell] = FormulaGuard.remove(records.cells().text(cell).strip());
            unused.set(cell, records.cells().isBlank(cell));
        }
        HeaderChecks.check(sample, source.doubts());
        keepUnnamedColumnsWithValues(records);
        int[] cells = new int[size];
        for (int cell = unused.nextClearBit(0); cell < size; cell = unused.nextClearBit(cell + 1)) {
            cells[columns.size()] = cell;
            columns.add(new InputColumn(names[cell], InputColumn.Type.UNTYPED));
        }
        this.cellOfColumn = Arrays.copyOf(cells, columns.size());
    }

    Dialect dialect() {
        return dialect;
    }

    long line() {
        return line;
    }

    /** How many cells the line has, named or not. */
    int size() {
        return size;
    }

    List<InputColumn> columns() {
        return columns;
    }

    int cellOf(int column) {
        return cellOfColumn[column];
    }

    /** The first cell of a row that has a value but belongs to no column, or -1. */
    int strayCell(Cells row) {
        for (int cell = unused.nextSetBit(0); cell >= 0; cell = unused.nextSetBit(cell + 1)) {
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

    private void keepUnnamedColumnsWithValues(Records records) {
        for (long seen = 0; seen < CELLS_SEARCHED_FOR_VALUES && !unused.isEmpty() && records.next(); seen += size) {
            for (int cell = unused.nextSetBit(0); cell >= 0; cell = unused.nextSetBit(cell + 1)) {
                unused.set(cell, records.cells().isBlank(cell));
            }
        }
    }
}
