package org.rankconfidence.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rankconfidence.InputRows;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.work.Words;

/**
 * The value columns of the two wide layouts, a row at a time.
 *
 * <p>Unless the user chose them, every column that may hold values is read, and which ones do is settled after the last
 * row. That takes one pass, and does not depend on the order of the rows.
 */
final class Grid {
    private final Source source;
    private final ValueColumn[] columns;
    private final int[] slots;
    private final double[] values;

    Grid(Source source, List<Column> candidates) {
        this.source = source;
        this.columns = candidates.stream()
                .map(column -> new ValueColumn(column, source.parser()))
                .toArray(ValueColumn[]::new);
        this.slots = new int[columns.length];
        this.values = new double[columns.length];
    }

    /** Reads the current row into {@link #slots} and {@link #values}, and returns how many values it has. */
    int read(InputRows rows) {
        int size = 0;
        for (int slot = 0; slot < columns.length; slot++) {
            double value = columns[slot].read(rows);
            if (!Double.isNaN(value)) {
                slots[size] = slot;
                values[size++] = value;
            }
        }
        return size;
    }

    /** For each value of the row, the position of its column among the candidates. */
    int[] slots() {
        return slots;
    }

    double[] values() {
        return values;
    }

    List<ValueColumn> columns() {
        return List.of(columns);
    }

    /** The positions among the candidates of some of the columns, which are in the candidates' order. */
    int[] slotsOf(List<ValueColumn> some) {
        int[] positions = new int[some.size()];
        int found = 0;
        for (int slot = 0; found < positions.length; slot++) {
            if (columns[slot].equals(some.get(found))) {
                positions[found++] = slot;
            }
        }
        return positions;
    }

    /** After the last row: the columns that hold values. Throws if there are none, or if one has stray text. */
    List<ValueColumn> settle() {
        boolean chosen = !source.roles().chosen().isEmpty();
        List<ValueColumn> kept = new ArrayList<>();
        for (ValueColumn column : columns) {
            if (chosen || holdsValues(column)) {
                kept.add(column);
            }
        }
        Strays.refuse(kept, source);
        if (kept.stream().allMatch(column -> column.count() == 0)) {
            throw noValues();
        }
        checkNames(kept);
        return kept;
    }

    private boolean holdsValues(ValueColumn column) {
        if (column.strayCount() == 0) {
            return column.count() > 0 || !column.column().name().isEmpty();
        }
        if (source.parser().hasScale()) {
            return column.count() > 0;
        }
        long words = column.strayCount() - column.numberLikeStrays();
        return 2 * (column.count() + column.numberLikeStrays()) >= words;
    }

    private RankingException noValues() {
        List<ValueColumn> text =
                columns().stream().filter(column -> column.strayCount() > 0).toList();
        if (text.isEmpty()) {
            return new RankingException("The table has no values to rank: every value column is blank. Check "
                    + source.setting(Setting.LAYOUT) + " and " + source.setting(Setting.COLUMNS) + ".");
        }
        return new RankingException("No column holds "
                + (source.parser().hasScale() ? "answers on the scale" : "numbers") + " to rank. The table has "
                + Strays.answers(text) + " in "
                + Column.list(text.stream().map(ValueColumn::column).toList())
                + ". If these are answers, list them from best to worst in " + source.setting(Setting.SCALE)
                + ". If they are the things to rank, " + source.choose(Layout.LISTS) + ".");
    }

    private void checkNames(List<ValueColumn> kept) {
        Map<String, Column> seen = new HashMap<>();
        for (ValueColumn values : kept) {
            Column column = values.column();
            if (column.name().isEmpty()) {
                throw new RankingException("Column " + column.label() + " holds "
                        + Words.count(values.count(), "value", "values") + " but has no name. Name it in the header,"
                        + " or choose the other columns with " + source.setting(Setting.COLUMNS) + ".");
            }
            if (column.name().length() > CellText.LONGEST) {
                throw Source.tooLong(column.name(), "The header of column number " + (column.index() + 1));
            }
            Column other = seen.put(column.name(), column);
            if (other != null) {
                throw Roles.sameName(other, column);
            }
        }
    }
}
