package org.rankconfidence.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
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
    private static final long LOWEST_NAN_BITS = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY) + 1;

    private final Source source;
    private final ValueColumn[] columns;
    /** Left out for their names, and read only to tell the user if they hold values. */
    private final ValueColumn[] watched;

    private final RowSums sums;
    private final int[] indexes;
    private final int[] gaps;
    private final int[] slots;
    private final double[] values;

    /** Takes the free columns that have shown themselves to be text. */
    Grid(Source source, Set<Column> knownText) {
        this.source = source;
        List<ValueColumn> candidates = new ArrayList<>();
        List<ValueColumn> others = new ArrayList<>();
        Roles roles = source.roles();
        boolean chosen = !roles.chosen().isEmpty();
        for (Column column : chosen ? roles.chosen() : roles.free(Column::mayHoldValues)) {
            boolean leftOut = !chosen && (column.describesRows() || knownText.contains(column));
            (leftOut ? others : candidates).add(new ValueColumn(column, source.parser()));
        }
        this.columns = candidates.toArray(ValueColumn[]::new);
        this.watched = others.toArray(ValueColumn[]::new);
        this.sums = new RowSums(columns.length);
        this.indexes =
                candidates.stream().mapToInt(column -> column.column().index()).toArray();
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
        for (ValueColumn column : watched) {
            column.read(rows);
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
        Set<String> series = new HashSet<>();
        for (ValueColumn column : columns) {
            if (column.strayCount() == 0 && column.count() > 0) {
                series.add(column.column().series());
            }
        }
        series.remove("");
        for (ValueColumn column : columns) {
            if (chosen || holdsValues(column) || isInSeries(column.column(), series)) {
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

    /** Warns of columns and values that may be misread. Takes whether a row is known by its name to be a summary. */
    void warn(List<ValueColumn> kept, boolean summaryRowNamed) {
        ColumnChecks checks = new ColumnChecks(kept, source);
        checks.warnOfLeftOut(
                Stream.concat(Stream.of(columns), Stream.of(watched)).toList());
        checks.warnOfRanked(sums, slotsOf(kept));
        if (!summaryRowNamed) {
            checks.warnOfTotalRow();
        }
        ValueChecks.warn(kept, source);
    }

    /** Beside "Judge 1", "Judge 2" is a value column whatever it holds. "Q1" and "Q2" need not be alike. */
    private static boolean isInSeries(Column column, Set<String> series) {
        return series.contains(column.series()) && (column.isNumberedRanker() || Meaning.ENTITY.fits(column.series()));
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
        List<Column> leftOut = Stream.of(watched)
                .filter(column -> column.count() > 0)
                .map(ValueColumn::column)
                .toList();
        if (text.isEmpty() && !leftOut.isEmpty()) {
            return new RankingException("The only values are in " + Column.list(leftOut)
                    + ", and such names are not ranked by default. Choose the columns to rank with "
                    + source.setting(Setting.COLUMNS) + ", or check " + source.setting(Setting.LAYOUT) + ".");
        }
        if (text.isEmpty()) {
            return new RankingException("The table has no values to rank: no column holds a number. Check "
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
