package org.rankconfidence.cli.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Objects;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.file.Decoder;
import org.rankconfidence.cli.file.Doubts;
import org.rankconfidence.cli.file.Text;
import org.rankconfidence.cli.message.Phrases;
import org.rankconfidence.cli.sheet.Header;
import org.rankconfidence.cli.sheet.Lines;
import org.rankconfidence.cli.sheet.Numbers;

/** One pass over a CSV file, with the parser's failures put into words. */
final class CsvLines implements Lines {
    private final Text source;
    private final Decoder text;
    private final Dialect dialect;
    private final Cells cells = new Cells();
    private final Iterator<Cells> parser;
    private long emptyAbove;

    CsvLines(Text source, Dialect dialect) {
        this.source = source;
        this.text = source.open();
        this.dialect = dialect;
        this.parser = CsvReader.builder()
                .fieldSeparator(dialect.separator())
                .trimWhitespacesAroundQuotes(dialect.spacedQuotes())
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .maxBufferSize(2 * Cells.LONGEST_CELL)
                .build(cells, text)
                .iterator();
    }

    @Override
    public boolean next() {
        for (emptyAbove = 0; parseRow(); emptyAbove++) {
            if (cells.endsWith(Decoder.END_MARK) && text.isAtEnd()) {
                refuseOpenQuote();
                return false;
            }
            if (!cells.isBlank()
                    && !(dialect.declared() && cells.line() == 1)
                    && !cells.isMarkdown(dialect.separator())) {
                return true;
            }
        }
        return false;
    }

    @Override
    public long line() {
        return cells.line();
    }

    @Override
    public long emptyAbove() {
        return emptyAbove;
    }

    @Override
    public int size() {
        return cells.size();
    }

    @Override
    public String text(int cell) {
        return cells.text(cell);
    }

    @Override
    public double number(int cell, Numbers numbers) {
        return cells.number(cell, numbers);
    }

    @Override
    public boolean isEmpty(int cell) {
        return cells.isEmpty(cell);
    }

    @Override
    public boolean isBlank(int cell) {
        return cells.isBlank(cell);
    }

    @Override
    public boolean startsWithQuote() {
        return cells.startsWithQuote();
    }

    @Override
    public double fractionRead() {
        return text.fractionRead();
    }

    /** The file stays open for the next pass. */
    @Override
    public void close() {}

    @Override
    public void check(Header header) {
        if (cells.size() < header.reach() && !source.doubts().has(Doubts.Kind.SHORT_ROW)) {
            source.doubts()
                    .add(
                            Doubts.Kind.SHORT_ROW,
                            "Line " + cells.line() + ", which starts with " + Phrases.quote(cells.text(0))
                                    + ", has only " + cells.size() + " of the header's " + header.size()
                                    + " cells. Cells missing from the end of a line were read as blank. "
                                    + "Check that its values are in the right columns, or delete it if it is a note.");
        }
        if (cells.multilineCell() >= 0) {
            doubtJoinedRows(cells.text(cells.multilineCell()), header);
        }
    }

    /** Two stray quotes in one column make valid CSV, in which one cell swallows whole rows. */
    private void doubtJoinedRows(String cell, Header header) {
        long breaks = cell.lines().count() - 1;
        long separators = cell.chars().filter(c -> c == dialect.separator()).count();
        if (separators > 0 && separators == breaks * (header.size() - 1)) {
            source.doubts()
                    .add(
                            Doubts.Kind.JOINED_ROWS,
                            "Lines " + cells.line() + " to " + (cells.line() + breaks) + " were read as one row, "
                                    + "because quotes (\") enclose " + Phrases.quote(cell)
                                    + ". If they are separate rows, remove the quotes.");
        }
    }

    private void refuseOpenQuote() {
        if (cells.multilineCell() >= 0) {
            throw new RankingException("Line " + cells.line() + ", cell " + cells.size()
                    + " opens a quote (\") that is never closed, before "
                    + Phrases.quote(
                            cells.text(cells.size() - 1).lines().findFirst().orElse(""))
                    + ". Close the quote or remove it.");
        }
    }

    private boolean parseRow() {
        try {
            if (!parser.hasNext()) {
                return false;
            }
            parser.next();
            return true;
        } catch (CsvParseException e) {
            throw explain(e);
        } catch (UncheckedIOException e) {
            throw source.unreadable(cells.line(), Objects.requireNonNull(e.getCause()));
        }
    }

    /** FastCSV wraps whatever is thrown below it, and tells its own two failures apart only in words. */
    private RuntimeException explain(CsvParseException failure) {
        Throwable cause = failure.getCause();
        if (cause instanceof Error error) {
            throw error;
        }
        if (cause instanceof RankingException refusal) {
            return refusal;
        }
        if (!(cause instanceof CsvParseException)) {
            return failure;
        }
        if (String.valueOf(cause.getMessage()).contains("buffer size")) {
            return cells.cellTooLong();
        }
        return new RankingException(
                "Line " + cells.line() + ", cell " + (cells.size() + 1) + " starts with a quote (\") but does not "
                        + "end with one. Close the quote or remove it. A quote that belongs to the text is written "
                        + "twice, inside quotes: \"\"\"Bo\"\" Smith\".",
                failure);
    }
}
