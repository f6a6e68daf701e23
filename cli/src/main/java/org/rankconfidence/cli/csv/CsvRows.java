package org.rankconfidence.cli.csv;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;

/** One pass over the rows below the header, each checked against it. */
final class CsvRows implements InputRows {
    private final Source source;
    private final Header header;
    private final Records records;
    private final Cells cells;
    private final Numbers numbers;
    private int columnBeingRead;

    CsvRows(Source source, Header header, Optional<DecimalMark> decimalMark) {
        this.source = source;
        this.header = header;
        this.records = source.records(header.dialect());
        this.cells = records.cells();
        this.numbers = new Numbers(number ->
                decimalMark.or(() -> DecimalSearch.find(source, header, number)).orElseThrow(() -> ambiguous(number)));
        records.skipTo(header.line());
    }

    @Override
    public boolean next() {
        if (!records.next()) {
            return false;
        }
        int stray = header.strayCell(cells);
        if (stray >= 0) {
            throw new RankingException("Line " + cells.line() + " has " + Phrases.excerpt(cells.text(stray))
                    + " in cell " + (stray + 1) + ", but the header on line " + header.line()
                    + " names no column there. Give the column a name; or, if a name or number on this line holds a "
                    + header.dialect().separatorName() + ", put it in quotes.");
        }
        if (cells.size() <= header.cellOf(header.columns().size() - 1)) {
            doubtShortRow();
        }
        if (cells.multilineCell() >= 0) {
            doubtJoinedRows(cells.text(cells.multilineCell()));
        }
        return true;
    }

    private void doubtShortRow() {
        if (!source.doubts().has(Doubts.Kind.SHORT_ROW)) {
            source.doubts()
                    .add(
                            Doubts.Kind.SHORT_ROW,
                            "Line " + cells.line() + ", which starts with " + Phrases.excerpt(cells.text(0))
                                    + ", has only " + cells.size() + " of the header's " + header.size()
                                    + " cells. Cells missing from the end of a line were read as blank. "
                                    + "Check that its values are in the right columns, or delete it if it is a note.");
        }
    }

    /** Two stray quotes in one column make valid CSV, in which one cell swallows whole rows. */
    private void doubtJoinedRows(String text) {
        long breaks = text.lines().count() - 1;
        long separators =
                text.chars().filter(c -> c == header.dialect().separator()).count();
        if (separators > 0 && separators == breaks * (header.size() - 1)) {
            source.doubts()
                    .add(
                            Doubts.Kind.JOINED_ROWS,
                            "Lines " + cells.line() + " to " + (cells.line() + breaks) + " were read as one row, "
                                    + "because quotes (\") enclose " + Phrases.excerpt(text)
                                    + ". If they are separate rows, remove the quotes.");
        }
    }

    @Override
    public double number(int column) {
        columnBeingRead = column;
        return cells.number(header.cellOf(column), numbers);
    }

    private RankingException ambiguous(String number) {
        return new RankingException("Line " + cells.line() + ", column "
                + Phrases.excerpt(header.columns().get(columnBeingRead).name()) + " has " + Phrases.excerpt(number)
                + ", and the file does not show whether that is a decimal or a number with a thousands separator. "
                + "Name the file's decimal mark with --decimal point or --decimal comma.");
    }

    @Override
    public @Nullable String text(int column) {
        int cell = header.cellOf(column);
        return cells.isEmpty(cell) ? null : FormulaGuard.remove(cells.text(cell));
    }

    @Override
    public @Nullable String rowId() {
        return null;
    }

    @Override
    public String place() {
        return "line " + cells.line();
    }

    @Override
    public double fractionRead() {
        return records.fractionRead();
    }

    /** The table owns the file. */
    @Override
    public void close() {}
}
