package org.rankconfidence.cli.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the first header row among a sheet's first rows, below any titles. */
final class HeaderSearch {
    /** Qualtrics writes this many, and repeats some names in them. */
    private static final int MOST_HEADER_ROWS = 3;

    private final List<SampleRow> rows;
    private final boolean keepsBlankEnds;
    private final boolean oneColumn;

    HeaderSearch(List<SampleRow> rows, boolean keepsBlankEnds) {
        this.rows = rows;
        this.keepsBlankEnds = keepsBlankEnds;
        int filled = 0;
        for (SampleRow row : rows) {
            filled += row.filled();
        }
        this.oneColumn = filled == rows.size();
    }

    int find() {
        int found = oneColumn ? nameOfLists() : fullRow();
        while (found > 0 && holdsQuestions(found - 1)) {
            found--;
        }
        return found;
    }

    /** The first row, unless it and those that follow are much emptier than a later row that can be a header. */
    private int fullRow() {
        int found = 0;
        int fullest = rows.get(0).filled();
        for (int i = 1; i < rows.size() - 1; i++) {
            SampleRow row = rows.get(i);
            boolean afterGap = isAfterGap(i);
            boolean muchFuller = row.filled() >= 2 * fullest || (afterGap && row.filled() > fullest);
            boolean fitsRowsBelow = !keepsBlankEnds || rows.get(i + 1).size() >= row.filled() || row.numbers() == 0;
            // Columns may be named by numbers, which look like data.
            boolean numberedBelowTitle = afterGap && fullest == 1 && row.numbers() > 0;
            if (muchFuller && fitsRowsBelow && (numberedBelowTitle || !looksLikeData(i))) {
                found = i;
            }
            fullest = Math.max(fullest, row.filled());
        }
        return found;
    }

    /** In one column, the last row before the lists start. A lone name that nobody else lists may be a ballot. */
    private int nameOfLists() {
        int first = 1;
        while (first < rows.size() - 2 && !Lists.sharesNames(rows.get(first), after(first))) {
            first++;
        }
        boolean listsFollow =
                first < rows.size() - 2 && Lists.names(rows.get(first)).size() > 1;
        return listsFollow
                        && (isAfterGap(first - 1)
                                || Lists.names(rows.get(first - 1)).size() == 1)
                ? first - 1
                : 0;
    }

    /** An empty line means nothing in a file that has one after every row. */
    private boolean isAfterGap(int index) {
        boolean doubleSpaced = index + 2 < rows.size()
                && rows.get(index + 1).emptyAbove() >= rows.get(index).emptyAbove()
                && rows.get(index + 2).emptyAbove() >= rows.get(index).emptyAbove();
        return rows.get(index).emptyAbove() > 0 && !doubleSpaced;
    }

    /**
     * Whether a row is no title but the upper half of the header, with each question above the first of its items. It
     * then names a column that the next row does not, or tells several runs of columns apart.
     */
    boolean holdsQuestions(int index) {
        SampleRow upper = rows.get(index);
        if (index + 2 >= rows.size() || upper.filled() < 2 || looksLikeData(index + 1)) {
            return false;
        }
        SampleRow lower = rows.get(index + 1);
        BitSet onlyAbove = (BitSet) upper.filledCells().clone();
        onlyAbove.andNot(lower.filledCells());
        if (isAfterGap(index + 1)) {
            return onlyAbove.cardinality() > 1 && runs(upper, lower) > 0;
        }
        boolean startsLater =
                upper.filledCells().nextSetBit(0) > lower.filledCells().nextSetBit(0);
        boolean sameName = upper.firstText().equals(lower.firstText());
        return !onlyAbove.isEmpty() || sameName || (runs(upper, lower) > 1 && (startsLater || lower.repeatsName()));
    }

    /** How many cells of the upper row stand above two or more of the lower. */
    private static int runs(SampleRow upper, SampleRow lower) {
        BitSet above = upper.filledCells();
        return (int) above.stream()
                .filter(cell -> !above.get(cell + 1)
                        && lower.filledCells().get(cell)
                        && lower.filledCells().get(cell + 1))
                .count();
    }

    /** Whether most cells of a row are like those below: the same texts, or numbers above numbers. */
    boolean looksLikeData(int index) {
        SampleRow row = rows.get(index);
        boolean enough = rows.size() - index > 3 * MOST_HEADER_ROWS;
        List<SampleRow> later = after(enough && !oneColumn ? index + MOST_HEADER_ROWS - 1 : index);
        // Exports that were pasted together repeat their header now and then.
        List<SampleRow> unlike = later.stream()
                .filter(other -> !other.start().equals(row.start()))
                .toList();
        return looksLike(row, 4 * unlike.size() >= 3 * later.size() ? unlike : later);
    }

    private boolean looksLike(SampleRow row, List<SampleRow> later) {
        if (oneColumn) {
            return Lists.sharesNames(row, later);
        }
        if (row.numbersItsColumns(later) || row.holdsPeriodsInOrder()) {
            return false;
        }
        List<Set<String>> columns = new ArrayList<>();
        for (int cell = 0; cell < row.start().size(); cell++) {
            Set<String> texts = new HashSet<>();
            for (SampleRow other : later) {
                texts.add(other.cell(cell));
            }
            texts.remove("");
            columns.add(texts);
        }
        int filled = 0;
        int alike = 0;
        for (int cell = 0; cell < columns.size(); cell++) {
            if (!row.cell(cell).isEmpty()) {
                filled++;
                alike += fits(row.cell(cell), columns.get(cell), columns) ? 1 : 0;
            }
        }
        return alike > 0 && 2 * alike >= filled;
    }

    /**
     * Lists spread their names over the columns, so a text may be found in any that shares others with its own. Found
     * elsewhere, it names a column: a winner may be "left", and rankers may rank each other.
     */
    private static boolean fits(String text, Set<String> own, List<Set<String>> columns) {
        for (Set<String> column : columns) {
            if (column.contains(text) && !Collections.disjoint(column, own)) {
                return true;
            }
        }
        return SampleRow.isValue(text) && own.stream().anyMatch(Numbers::isNumber);
    }

    private List<SampleRow> after(int index) {
        return rows.subList(index + 1, rows.size());
    }
}
