package org.rankconfidence.cli.sheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.RankingException;

/** A sheet's first rows, and which of them holds the column names. */
public final class Sample {
    private static final int MOST_ROWS = 40;
    private static final int FEWEST_ROWS = 6;
    private static final int LONGEST_COVER = 20;
    private static final int MOST_CELLS = 20_000;

    private final Sheet sheet;
    private final List<SampleRow> rows = new ArrayList<>();
    private @Nullable RankingException fault;
    private final HeaderSearch search;
    private final int header;

    public Sample(Sheet sheet) {
        this.sheet = sheet;
        try (Lines lines = sheet.lines()) {
            long cells = 0;
            while (rows.size() < (cells < MOST_CELLS ? MOST_ROWS : FEWEST_ROWS) && lines.next()) {
                rows.add(SampleRow.of(lines));
                cells += lines.size();
            }
        } catch (RankingException e) {
            // It may only show that this is the wrong way to split the file.
            fault = e;
        }
        this.search = new HeaderSearch(rows, sheet.keepsBlankEnds());
        this.header = search.find();
    }

    Sheet sheet() {
        return sheet;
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

    boolean headerLooksLikeData() {
        return search.looksLikeData(header);
    }

    /** How many cells the table is wide. A row of questions may end where its last question starts. */
    int width() {
        int width = header().size() + (hasRowNames() ? 1 : 0);
        if (!sheet.keepsBlankEnds()) {
            return Math.max(
                    width, below().stream().mapToInt(SampleRow::reach).max().orElse(0));
        }
        return search.holdsQuestions(header) ? Math.max(width, below().get(0).size()) : width;
    }

    /** Whether each row starts with a name of its own that has no cell in the header, as R's write.table has it. */
    boolean hasRowNames() {
        int size = header().size() + 1;
        Set<String> names = new HashSet<>(Set.of(""));
        boolean lastCellIsUsed = false;
        for (SampleRow row : below()) {
            if (row.size() != size || !names.add(row.cell(0))) {
                return false;
            }
            lastCellIsUsed |= row.reach() == size;
        }
        return lastCellIsUsed && size > 2 && sheet.keepsBlankEnds() && !Lists.inCells(below());
    }

    /** How well the rows make a table: the right separator gives the header and many rows the same several cells. */
    public double fit() {
        if (isEmpty() || header().size() < 2) {
            return 0;
        }
        int width = width();
        double agreeing = 1;
        for (SampleRow row : below()) {
            agreeing += row.size() == width ? 1 : row.size() > 1 ? 0.5 : 0;
        }
        return agreeing / (rows.size() + (fault == null ? 0 : 1));
    }

    public int numbers() {
        int numbers = 0;
        for (SampleRow row : rows) {
            numbers += row.numbers();
        }
        return numbers;
    }

    /**
     * Whether this is a cover: a few lines of text in one column, which are not lists of the same names; or labels
     * with one fact each, such as an author and a date.
     */
    public boolean holdsOnlyNotes() {
        if (fault != null || rows.stream().anyMatch(row -> row.filled() > 2)) {
            return false;
        }
        long labelled =
                rows.stream().filter(row -> row.firstText().endsWith(":")).count();
        long pairs = rows.stream().filter(row -> row.filled() == 2).count();
        return pairs == 0
                ? IntStream.range(1, rows.size()).noneMatch(search::looksLikeData)
                : labelled >= pairs || (rows.size() <= LONGEST_COVER && holdsUnlikeFacts());
    }

    /** A table's last column holds numbers, repeated answers, or lists of the same names. */
    private boolean holdsUnlikeFacts() {
        List<String> facts = new ArrayList<>();
        for (SampleRow row : rows) {
            facts.addAll(Lists.names(row.cell(row.reach() - 1)));
        }
        return Set.copyOf(facts).size() == facts.size() && 4 * numbers() <= rows.size();
    }

    /** Whether the separator only cuts up one column: its name, or lists that are longer than the header. */
    public boolean cutsOneColumn() {
        if (isEmpty() || below().size() < 2 || fault != null) {
            return false;
        }
        int longer = 0;
        int uncut = 0;
        for (SampleRow row : below()) {
            longer += row.reach() > header().size() ? 1 : 0;
            uncut += row.size() == 1 ? 1 : 0;
        }
        return (uncut == below().size() && header().size() > 1)
                || (2 * longer > below().size() && Lists.inCells(below()) && !headerLooksLikeData());
    }
}
