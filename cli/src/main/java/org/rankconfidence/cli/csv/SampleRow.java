package org.rankconfidence.cli.csv;

import java.util.ArrayList;
import java.util.List;

/**
 * One of a file's first rows.
 *
 * @param size how many cells it has
 * @param filled how many of them are not blank
 * @param start its first cells, stripped
 */
record SampleRow(long line, int size, int filled, List<String> start) {
    private static final int CELLS_KEPT = 40;

    static SampleRow of(Cells cells) {
        List<String> start = new ArrayList<>();
        int filled = 0;
        for (int cell = 0; cell < cells.size(); cell++) {
            boolean blank = cells.isBlank(cell);
            filled += blank ? 0 : 1;
            if (cell < CELLS_KEPT) {
                start.add(blank ? "" : cells.text(cell).strip());
            }
        }
        return new SampleRow(cells.line(), cells.size(), filled, start);
    }

    String cell(int index) {
        return index < start.size() ? start.get(index) : "";
    }

    String firstText() {
        return start.stream().filter(text -> !text.isEmpty()).findFirst().orElse("");
    }

    /** Whether a cell is a number that is unlikely to name a column, as a year might. */
    static boolean isValue(String text) {
        return Numbers.isNumber(text) && !(text.length() == 4 && (text.startsWith("19") || text.startsWith("20")));
    }

    boolean hasValue() {
        return start.stream().anyMatch(SampleRow::isValue);
    }

    boolean repeatsNumber() {
        return start.stream().filter(Numbers::isNumber).distinct().count() < numbers();
    }

    int numbers() {
        int numbers = 0;
        for (String text : start) {
            numbers += Numbers.isNumber(text) ? 1 : 0;
        }
        return numbers;
    }
}
