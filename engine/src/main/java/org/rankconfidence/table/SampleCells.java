package org.rankconfidence.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;

/** Copies and hashes the rows that a {@link Sample} looks at. */
final class SampleCells {
    /** Of a row's long cells together. It leaves room for a list that is beyond the limit of entities. */
    static final int MOST_IN_ROW = 500_000;

    private static final int LONGEST_SHORT_TEXT = 2 * CellText.LONGEST;
    private static final long MIXER = 0x9e3779b97f4a7c15L;

    private final boolean[] ambiguous;
    private final long[] lowestHashes;
    private final Map<Integer, String> witnesses = new HashMap<>();

    /** A cell is a number, or else text, or else missing. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Row(double[] numbers, @Nullable String[] texts, String id, String place, int longCharacters) {
        /** Stands for another row with the same cells, whose own name is not kept. */
        Row copy(int number) {
            return new Row(numbers, texts, id.isEmpty() ? id : id + " #" + number, place, longCharacters);
        }
    }

    SampleCells(int width) {
        this.ambiguous = new boolean[width];
        this.lowestHashes = new long[width];
        Arrays.fill(lowestHashes, Long.MAX_VALUE);
    }

    /** For each column a cell that is not blank, among the rows that were hashed. */
    Map<Integer, String> witnesses() {
        return witnesses;
    }

    Row copy(InputRows row) {
        double[] numbers = new double[ambiguous.length];
        @Nullable String[] texts = new String[ambiguous.length];
        int longCharacters = 0;
        for (int column = 0; column < numbers.length; column++) {
            numbers[column] = number(row, column);
            if (Double.isNaN(numbers[column])) {
                String text = text(row, column, LONGEST_SHORT_TEXT + MOST_IN_ROW - longCharacters);
                longCharacters += Math.max(0, text.length() - LONGEST_SHORT_TEXT);
                numbers[column] = CellText.number(text);
                texts[column] = text;
            }
        }
        return new Row(numbers, texts, CellText.clean(row.rowId()), row.place(), longCharacters);
    }

    long hash(InputRows row) {
        long hash = 0;
        for (int column = 0; column < ambiguous.length; column++) {
            double number = number(row, column);
            String text = Double.isNaN(number) ? text(row, column, LONGEST_SHORT_TEXT) : "";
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

    private static String text(InputRows row, int column, int longest) {
        String text = CellText.clean(row.text(column));
        return text.length() > longest ? text.substring(0, longest) : text;
    }
}
