package org.rankconfidence.cli.output;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.ResultColumn;
import org.rankconfidence.ResultRow;
import org.rankconfidence.ResultTable;

/** The Intervals table with each pair of bounds in one column, as in [1, 2], so that it fits a terminal. */
public final class BracketedIntervals implements ResultTable {
    private static final int BOUNDS = 4;

    private final ResultTable intervals;
    private final int firstBound;

    public BracketedIntervals(ResultTable intervals) {
        this.intervals = intervals;
        this.firstBound =
                intervals.columns().stream().map(ResultColumn::name).toList().lastIndexOf("Best Rank");
    }

    @Override
    public List<ResultColumn> columns() {
        List<ResultColumn> columns = new ArrayList<>(intervals.columns());
        columns.subList(firstBound, firstBound + BOUNDS).clear();
        columns.add(firstBound, new ResultColumn("[Best, Worst]", ResultColumn.Type.TEXT));
        columns.add(firstBound + 1, new ResultColumn("Individual", ResultColumn.Type.TEXT));
        return columns;
    }

    @Override
    public long rowCount() {
        return intervals.rowCount();
    }

    @Override
    public Iterator<ResultRow> iterator() {
        return StreamSupport.stream(intervals.spliterator(), false)
                .map(this::bracketed)
                .iterator();
    }

    private ResultRow bracketed(ResultRow row) {
        List<@Nullable Object> cells = new ArrayList<>(row.cells());
        for (int at = firstBound; at < firstBound + BOUNDS / 2; at++) {
            Object worst = cells.remove(at + 1);
            cells.set(at, worst == null ? null : "[" + cells.get(at) + ", " + worst + "]");
        }
        return new ResultRow(row.id(), cells);
    }
}
