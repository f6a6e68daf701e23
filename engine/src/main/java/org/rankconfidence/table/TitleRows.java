package org.rankconfidence.table;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.rankconfidence.InputColumn;

/** Finds a report's header below its title, where a reader took the title, or an empty row, for the header. */
final class TitleRows {
    private static final int MOST_ROWS_ABOVE = 20;
    private static final int ROWS_COMPARED = 200;

    private final Sample sample;
    private final int width;

    private TitleRows(Sample sample, int width) {
        this.sample = sample;
        this.width = width;
    }

    /** The first row that is much fuller than all above it, if it names its columns. */
    static OptionalInt headerBelow(List<InputColumn> columns, Sample sample) {
        long fullest = columns.stream()
                .filter(column -> !Column.isNameless(column.name()))
                .limit(2)
                .count();
        if (fullest > 1) {
            return OptionalInt.empty();
        }
        TitleRows rows = new TitleRows(sample, columns.size());
        int last = Math.min(MOST_ROWS_ABOVE, sample.size() - 2);
        int widest = IntStream.rangeClosed(0, last).map(rows::filled).max().orElse(0);
        for (int row = 0; row <= last; row++) {
            int filled = rows.filled(row);
            if (filled >= 2 && 3 * filled > 2 * widest) {
                return filled > fullest && rows.namesColumns(row) ? OptionalInt.of(row) : OptionalInt.empty();
            }
            fullest = Math.max(fullest, filled);
        }
        return OptionalInt.empty();
    }

    private int filled(int row) {
        return (int) IntStream.range(0, width)
                .filter(column -> !sample.text(row, column).isEmpty())
                .count();
    }

    /** No name is a value or is found again below, and one stands above values or names a role. */
    private boolean namesColumns(int row) {
        List<String> numbers = IntStream.range(0, width)
                .mapToObj(column -> sample.text(row, column))
                .filter(HeaderRows::isValue)
                .toList();
        boolean periods = row > 0 && numbers.size() > 2 && Timeline.of(numbers).isPresent();
        if (!numbers.isEmpty() && !periods) {
            return false;
        }
        boolean telling = periods;
        for (int column = 0; column < width; column++) {
            String name = sample.text(row, column);
            Set<String> below = new HashSet<>();
            for (int later = row + 1; later < Math.min(sample.size(), ROWS_COMPARED); later++) {
                below.add(sample.text(later, column));
            }
            below.removeIf(CellText::isBlank);
            if (below.contains(name) && !numbers.contains(name)) {
                return false;
            }
            boolean aboveValues = 2 * below.stream().filter(HeaderRows::isValue).count() > below.size();
            telling |= (aboveValues && !CellText.isBlank(name) && !Meaning.NON_FINISHER.names(name))
                    || HeaderRows.namesRole(name);
        }
        return telling;
    }
}
