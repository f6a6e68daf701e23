package org.rankconfidence.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.work.Job;

/** A bounded number of a table's rows, held in memory for the guess. */
public final class Sample {
    private static final int CELLS = 100_000;
    private static final int MOST_ROWS = 1_000;
    private static final int FEWEST_ROWS = 32;
    private static final int LONGEST_TEXT = 2 * CellText.LONGEST;

    private final List<Row> rows;
    private final boolean whole;
    /** For each column a cell that is not blank, from anywhere in the table. */
    private final Map<Integer, String> witnesses;

    /** A cell is a number, or else text, or else missing. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Row(double[] numbers, @Nullable String[] texts, String id) {}

    private Sample(List<Row> rows, boolean whole, Map<Integer, String> witnesses) {
        this.rows = rows;
        this.whole = whole;
        this.witnesses = witnesses;
    }

    /** The first rows. */
    static Sample start(Rows table, Job job) {
        Cells cells = new Cells(table.width());
        List<Row> rows = new ArrayList<>();
        int most = capacity(table);
        boolean whole = table.scan(job, row -> rows.size() < most && rows.add(cells.copy(row)));
        return new Sample(rows, whole, Map.of());
    }

    /** Rows from all over the table, picked by their contents alone, so that their order makes no difference. */
    static Sample spread(Rows table, Job job) {
        Cells cells = new Cells(table.width());
        TreeMap<Long, Row> picked = new TreeMap<>();
        int most = capacity(table);
        table.scan(job, row -> {
            long hash = cells.hash(row);
            if ((picked.size() < most || hash < picked.lastKey()) && !picked.containsKey(hash)) {
                picked.put(hash, cells.copy(row));
                if (picked.size() > most) {
                    picked.pollLastEntry();
                }
            }
            return true;
        });
        return new Sample(List.copyOf(picked.values()), false, cells.witnesses);
    }

    private static int capacity(Rows table) {
        return Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, CELLS / Math.max(1, table.width())));
    }

    Sample without(int headerRows) {
        return new Sample(rows.subList(headerRows, rows.size()), whole, witnesses);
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

    private static final class Cells {
        private static final long MIXER = 0x9e3779b97f4a7c15L;

        private final boolean[] ambiguous;
        private final long[] lowestHashes;
        private final Map<Integer, String> witnesses = new HashMap<>();

        Cells(int width) {
            this.ambiguous = new boolean[width];
            this.lowestHashes = new long[width];
            Arrays.fill(lowestHashes, Long.MAX_VALUE);
        }

        Row copy(InputRows row) {
            double[] numbers = new double[ambiguous.length];
            @Nullable String[] texts = new String[ambiguous.length];
            for (int column = 0; column < numbers.length; column++) {
                numbers[column] = number(row, column);
                if (Double.isNaN(numbers[column])) {
                    String text = text(row, column);
                    numbers[column] = CellText.number(text);
                    texts[column] = text;
                }
            }
            return new Row(numbers, texts, CellText.clean(row.rowId()));
        }

        long hash(InputRows row) {
            long hash = 0;
            for (int column = 0; column < ambiguous.length; column++) {
                double number = number(row, column);
                String text = Double.isNaN(number) ? text(row, column) : "";
                long cell = mix(Double.isNaN(number) ? text.hashCode() : Double.doubleToLongBits(number));
                if (cell < lowestHashes[column] && !(Double.isNaN(number) && CellText.isBlank(text))) {
                    lowestHashes[column] = cell;
                    witnesses.put(column, text.isEmpty() ? CellText.show(number) : text);
                }
                hash = mix(hash + cell);
            }
            return hash;
        }

        private static long mix(long value) {
            long mixed = (value ^ (value >>> 32)) * MIXER + 1;
            return (mixed ^ (mixed >>> 29)) * MIXER;
        }

        /** A source may refuse a number that it cannot read for sure. That matters only if the column is ranked. */
        private double number(InputRows row, int column) {
            try {
                return ambiguous[column] ? Double.NaN : row.number(column);
            } catch (RankingException e) {
                ambiguous[column] = true;
                return Double.NaN;
            }
        }

        private static String text(InputRows row, int column) {
            String text = CellText.clean(row.text(column));
            return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) : text;
        }
    }
}
