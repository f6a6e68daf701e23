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
    private static final int LONGEST_IN_A_RUN = 2;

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
     * As in "Respondent,1,2,3" or "Product,5,4,3,2,1,Total": its numbers count up or down. One ranker's might too, so
     * its first cell must be a role or a word above numbers, or else the numbers below must be unlike its own.
     */
    boolean numbersItsColumns(List<SampleRow> below) {
        List<Integer> run = wholeNumbers();
        if (run.size() < 2 || run.size() < numbers || Numbers.isNumber(cell(0)) || !isRun(run)) {
            return false;
        }
        if (below.stream().anyMatch(row -> row.cell(0).equals(cell(0)))) {
            return false;
        }
        long all = below.stream().mapToLong(SampleRow::numbers).sum();
        long within = below.stream()
                .flatMap(row -> row.wholeNumbers().stream())
                .filter(run::contains)
                .count();
        return (run.size() > 2 && 2 * within < all)
                || (run.size() >= LONG_RUN
                        && below.stream().noneMatch(row -> row.wholeNumbers().equals(run)))
                || RankConfidence.namesARole(cell(0))
                || below.stream().allMatch(row -> Numbers.isNumber(row.cell(0)));
    }

    private List<Integer> wholeNumbers() {
        List<Integer> found = new ArrayList<>();
        for (String text : start) {
            if (!text.isEmpty() && text.length() <= LONGEST_IN_A_RUN && Numbers.isDigits(text)) {
                found.add(Integer.valueOf(text));
            }
        }
        return found;
    }

    private static boolean isRun(List<Integer> numbers) {
        int step = numbers.get(1) - numbers.get(0);
        for (int at = 2; at < numbers.size(); at++) {
            if (numbers.get(at) - numbers.get(at - 1) != step) {
                return false;
            }
        }
        return Math.abs(step) == 1;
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
