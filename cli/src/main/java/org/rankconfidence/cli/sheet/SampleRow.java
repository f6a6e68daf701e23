package org.rankconfidence.cli.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.rankconfidence.RankConfidence;

/**
 * One of a sheet's first rows.
 *
 * @param emptyAbove how many empty lines come before it
 * @param quoted whether its first cell is in quotes
 * @param size how many cells it has
 * @param filledCells those that are not blank
 * @param start its first cells, stripped
 * @param numbers how many of its first cells are numbers
 */
record SampleRow(
        long line, long emptyAbove, boolean quoted, int size, BitSet filledCells, List<String> start, int numbers) {
    private static final int CELLS_KEPT = 40;
    private static final int LONG_RUN = 6;

    static SampleRow of(Lines row) {
        List<String> start = new ArrayList<>();
        BitSet filled = new BitSet(row.size());
        int numbers = 0;
        for (int cell = 0; cell < row.size(); cell++) {
            boolean blank = row.isBlank(cell);
            filled.set(cell, !blank);
            if (cell < CELLS_KEPT) {
                start.add(blank ? "" : row.text(cell).strip());
                numbers += Numbers.isNumber(start.get(cell)) ? 1 : 0;
            }
        }
        return new SampleRow(row.line(), row.emptyAbove(), row.startsWithQuote(), row.size(), filled, start, numbers);
    }

    int filled() {
        return filledCells.cardinality();
    }

    /** How many cells it has up to the last that is not blank. */
    int reach() {
        return filledCells.length();
    }

    String cell(int index) {
        return index < start.size() ? start.get(index) : "";
    }

    String firstText() {
        return cell(filledCells.nextSetBit(0));
    }

    /** Whether a cell is a number that is unlikely to name a column, as a year, a month or a day might. */
    static boolean isValue(String text) {
        return Numbers.isNumber(text)
                && !(text.length() >= 4 && Period.DIGITS.matcher(text).matches());
    }

    /** Held apart, so that a table of small numbers never compiles it. */
    private static final class Period {
        private static final String YEAR = "(19|20)\\d\\d";
        private static final String MONTH = "(0[1-9]|1[0-2])";

        /** Such as 2031, 2031.0, 2031.04, 04.2031, 203104, week 203152 and 20310430. */
        static final Pattern DIGITS = Pattern.compile(
                YEAR + "(\\.0|\\." + MONTH + "|[0-5]\\d|" + MONTH + "[0-3]\\d)?|" + MONTH + "\\." + YEAR);
    }

    boolean hasValue() {
        return start.stream().anyMatch(SampleRow::isValue);
    }

    /**
     * As in "Respondent,1,2,3" or "Store,1,2,...,12". Its first cell must be unlike those below, as a role or a word
     * above numbers is, unless the run is too long to be one ranker's by chance.
     */
    boolean numbersItsColumns(List<SampleRow> below) {
        if (start.size() < 3
                || Numbers.isNumber(cell(0))
                || below.stream().anyMatch(row -> row.cell(0).equals(cell(0)))) {
            return false;
        }
        int run = 1;
        while (cell(run).equals(Integer.toString(run)) || cell(run).equals("0" + run)) {
            run++;
        }
        int length = run - 1;
        boolean alone = below.stream().noneMatch(row -> row.cell(length).equals(cell(length)));
        return length > 1
                && numbers == length
                && ((length >= LONG_RUN && alone)
                        || RankConfidence.namesARole(cell(0))
                        || below.stream().allMatch(row -> Numbers.isNumber(row.cell(0))));
    }

    /** As in "Store,2019,2020,2021", whatever numbers happen to stand below. */
    boolean holdsPeriodsInOrder() {
        if (numbers < 3 || hasValue() || repeatsNumber()) {
            return false;
        }
        List<String> periods = start.stream().filter(Numbers::isNumber).toList();
        return periods.equals(periods.stream().sorted().toList())
                || periods.equals(
                        periods.stream().sorted(Comparator.reverseOrder()).toList());
    }

    boolean repeatsNumber() {
        return start.stream().filter(Numbers::isNumber).distinct().count() < numbers;
    }

    boolean repeatsName() {
        List<String> names = start.stream().filter(text -> !text.isEmpty()).toList();
        return names.stream().distinct().count() < names.size();
    }
}
