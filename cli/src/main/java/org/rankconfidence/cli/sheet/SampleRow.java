package org.rankconfidence.cli.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.table.Meaning;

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

    /** Whether a cell is a number that is unlikely to name a column, as a year might. */
    static boolean isValue(String text) {
        return Numbers.isNumber(text) && !(text.length() == 4 && (text.startsWith("19") || text.startsWith("20")));
    }

    boolean hasValue() {
        return start.stream().anyMatch(SampleRow::isValue);
    }

    /** As in "Respondent,1,2,3". Its first cell must be unlike those below: a role, or a word above numbers. */
    boolean numbersItsColumns(List<SampleRow> below) {
        return start.size() > 2
                && IntStream.range(1, start.size()).allMatch(at -> cell(at).equals(Integer.toString(at)))
                && !Numbers.isNumber(cell(0))
                && below.stream().noneMatch(row -> row.cell(0).equals(cell(0)))
                && (namesARole(cell(0)) || below.stream().allMatch(row -> Numbers.isNumber(row.cell(0))));
    }

    private static boolean namesARole(String text) {
        String words = Meaning.words(text);
        return Stream.of(Meaning.RANKER, Meaning.ENTITY, Meaning.IDENTIFIER, Meaning.NAME)
                .anyMatch(meaning -> meaning.fits(words));
    }

    boolean repeatsNumber() {
        return start.stream().filter(Numbers::isNumber).distinct().count() < numbers;
    }

    boolean repeatsName() {
        List<String> names = start.stream().filter(text -> !text.isEmpty()).toList();
        return names.stream().distinct().count() < names.size();
    }
}
