package org.rankconfidence.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rankconfidence.InputColumn;
import org.rankconfidence.InputTable;
import org.rankconfidence.table.SampleCells.Row;
import org.rankconfidence.work.Job;

/** A bounded number of a table's rows, held in memory for the guess. */
public final class Sample {
    private static final int CELLS = 100_000;
    private static final int MOST_ROWS = 1_000;
    private static final int FEWEST_ROWS = 32;
    /** Of all the long cells together, such as lists of thousands of names. */
    static final int MOST_LONG_CHARACTERS = 8 * SampleCells.MOST_IN_ROW;

    private final List<Row> rows;
    private final boolean whole;
    /** For each column a cell that is not blank, from anywhere in the table. */
    private final Map<Integer, String> witnesses;

    private Sample(List<Row> rows, boolean whole, Map<Integer, String> witnesses) {
        this.rows = rows;
        this.whole = whole;
        this.witnesses = witnesses;
    }

    /** The first rows. */
    static Sample start(Rows table, Job job) {
        SampleCells cells = new SampleCells(table.width());
        List<Row> rows = new ArrayList<>();
        int most = capacity(table);
        long[] characters = {0};
        boolean whole = table.scan(job, source -> {
            if (rows.size() == most) {
                return false;
            }
            Row row = cells.copy(source);
            characters[0] += row.longCharacters();
            return characters[0] <= MOST_LONG_CHARACTERS && rows.add(row);
        });
        return new Sample(rows, whole, Map.of());
    }

    /** Rows from all over the table, picked by their contents alone, so that their order makes no difference. */
    static Sample spread(Rows table, Job job) {
        SampleCells cells = new SampleCells(table.width());
        RowLottery lottery = new RowLottery(capacity(table));
        table.scan(job, row -> {
            lottery.offer(cells.hash(row), row, cells);
            return true;
        });
        return new Sample(lottery.rows(), false, cells.witnesses());
    }

    private static int capacity(Rows table) {
        return Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, CELLS / Math.max(1, table.width())));
    }

    Sample without(int headerRows) {
        return new Sample(rows.subList(headerRows, rows.size()), whole, witnesses);
    }

    InputTable asTable(List<InputColumn> columns) {
        return new SampleTable(columns, rows);
    }

    public int size() {
        return rows.size();
    }

    /** Whether it holds every row of the table. */
    public boolean isWhole() {
        return whole;
    }

    /** The number that a cell holds or spells, or NaN. */
    public double number(int row, int column) {
        return rows.get(row).numbers()[column];
    }

    /** Clean text, which is empty for a missing cell. */
    public String text(int row, int column) {
        String text = rows.get(row).texts()[column];
        double number = number(row, column);
        return text != null ? text : Double.isNaN(number) ? "" : CellText.show(number);
    }

    public String text(int row, Column column) {
        return text(row, column.index());
    }

    String witness(int column) {
        return witnesses.getOrDefault(column, "");
    }

    /** Whether somebody has named the rows. Generated ids end in a digit. */
    public boolean hasOwnRowNames() {
        return rows.stream()
                .map(Row::id)
                .anyMatch(id -> !id.isEmpty() && Character.isLetter(id.charAt(id.length() - 1)));
    }
}
