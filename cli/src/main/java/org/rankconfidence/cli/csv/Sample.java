package org.rankconfidence.cli.csv;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.RankingException;

/** A file's first rows under one dialect, and which of them holds the column names. */
final class Sample {
    private static final int MOST_ROWS = 40;
    private static final int FEWEST_ROWS = 3;
    private static final int MOST_CHARACTERS = 500_000;

    private final Dialect dialect;
    private final List<SampleRow> rows = new ArrayList<>();
    private @Nullable RankingException fault;
    private final int header;

    Sample(Source source, Dialect dialect) {
        this.dialect = dialect;
        Records records = source.records(dialect);
        try {
            long characters = 0;
            while (rows.size() < (characters < MOST_CHARACTERS ? MOST_ROWS : FEWEST_ROWS) && records.next()) {
                rows.add(SampleRow.of(records.cells()));
                characters += records.cells().length();
            }
        } catch (RankingException e) {
            // It may only show that this is the wrong dialect.
            fault = e;
        }
        this.header = findHeader();
    }

    Dialect dialect() {
        return dialect;
    }

    /** What stopped the reading, if anything did. */
    Optional<RankingException> fault() {
        return Optional.ofNullable(fault);
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    List<SampleRow> above() {
        return rows.subList(0, header);
    }

    SampleRow header() {
        return rows.get(header);
    }

    List<SampleRow> below() {
        return rows.subList(header + 1, rows.size());
    }

    /** How well the dialect explains the rows: the right one gives the header and many rows the same several cells. */
    double fit() {
        if (isEmpty() || header().size() < 2) {
            return 0;
        }
        double agreeing = 1;
        for (SampleRow row : below()) {
            agreeing += row.size() == header().size() ? 1 : row.size() > 1 ? 0.5 : 0;
        }
        return agreeing / (rows.size() + (fault == null ? 0 : 1));
    }

    int numbers() {
        return rows.stream().mapToInt(SampleRow::numbers).sum();
    }

    /** The first row, unless it and those that follow are much emptier than a later row that can be a header. */
    private int findHeader() {
        int found = 0;
        int fullest = rows.isEmpty() ? 0 : rows.get(0).filled();
        for (int i = 1; i < rows.size() - 1; i++) {
            SampleRow row = rows.get(i);
            boolean afterGap = row.line() > rows.get(i - 1).line() + 1;
            boolean muchFuller = row.filled() >= 2 * fullest || (afterGap && row.filled() > fullest);
            boolean fitsRowsBelow = rows.get(i + 1).size() >= row.filled() || row.numbers() == 0;
            if (muchFuller && fitsRowsBelow && (!looksLikeData(i) || (afterGap && fullest == 1))) {
                found = i;
            }
            fullest = Math.max(fullest, row.filled());
        }
        return found;
    }

    boolean headerLooksLikeData() {
        return looksLikeData(header);
    }

    /** Whether most cells of a row are like those below: the same texts, or numbers above numbers. */
    private boolean looksLikeData(int index) {
        SampleRow row = rows.get(index);
        List<SampleRow> later = rows.subList(index + 1, rows.size());
        // The first column is left out, since rankers who rank each other are named both there and in the header.
        Set<String> values = new HashSet<>();
        for (SampleRow other : later) {
            values.addAll(other.start().subList(1, other.start().size()));
        }
        int filled = 0;
        int alike = 0;
        for (int cell = 0; cell < row.start().size(); cell++) {
            String text = row.cell(cell);
            if (!text.isEmpty()) {
                filled++;
                alike += values.contains(text) || isLikeColumn(text, cell, later) ? 1 : 0;
            }
        }
        return alike > 0 && 2 * alike >= filled;
    }

    private static boolean isLikeColumn(String text, int column, List<SampleRow> later) {
        boolean number = SampleRow.isValue(text);
        for (SampleRow other : later) {
            String below = other.cell(column);
            if (below.equals(text) || (number && Numbers.isNumber(below))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the row under the header has different words in most of the columns that otherwise hold numbers. */
    boolean hasSecondHeader() {
        List<SampleRow> below = below();
        Set<String> words = new HashSet<>();
        int numeric = 0;
        int worded = 0;
        for (int column = 0; below.size() > 2 && column < header().start().size(); column++) {
            if (Numbers.isNumber(below.get(below.size() - 1).cell(column))) {
                String text = below.get(0).cell(column);
                numeric++;
                if (text.length() > "N/A".length() && !Numbers.isNumber(text)) {
                    worded++;
                    words.add(text);
                }
            }
        }
        return words.size() > 1 && 2 * worded > numeric;
    }
}
