package org.rankconfidence.cli.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.Iterator;
import org.rankconfidence.RankingException;

/** One pass over the rows that hold anything, with the parser's failures put into words. */
final class Records {
    private final Decoder text;
    private final Dialect dialect;
    private final Cells cells = new Cells();
    private final Iterator<Cells> parser;

    Records(Decoder text, Dialect dialect) {
        this.text = text;
        this.dialect = dialect;
        this.parser = CsvReader.builder()
                .fieldSeparator(dialect.separator())
                .trimWhitespacesAroundQuotes(dialect.spacedQuotes())
                .allowExtraFields(true)
                .allowMissingFields(true)
                .maxBufferSize(2 * Cells.LONGEST_CELL)
                .build(cells, text)
                .iterator();
    }

    /** The current row. The same object holds each row in turn. */
    Cells cells() {
        return cells;
    }

    boolean next() {
        while (parseRow()) {
            if (cells.endsWith(Decoder.END_MARK) && text.isAtEnd()) {
                refuseOpenQuote();
                return false;
            }
            if (!cells.isBlank() && !(dialect.declared() && cells.line() == 1)) {
                return true;
            }
        }
        return false;
    }

    /** Moves on to the row that starts at or after a line. */
    boolean skipTo(long line) {
        boolean found = next();
        while (found && cells.line() < line) {
            found = next();
        }
        return found;
    }

    double fractionRead() {
        return text.fractionRead();
    }

    private void refuseOpenQuote() {
        if (cells.multilineCell() >= 0) {
            throw new RankingException("Line " + cells.line() + ", cell " + cells.size()
                    + " opens a quote (\") that is never closed, before "
                    + Phrases.excerpt(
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
            if (e.getCause() instanceof CharacterCodingException) {
                throw new RankingException(
                        "Line " + cells.line() + " has bytes that are not text in the file's encoding: the file "
                                + "mixes encodings, or is in none of UTF-8, UTF-16 and Windows-1252. "
                                + Phrases.SAVE_AS_CSV,
                        e);
            }
            throw new RankingException("The file cannot be read at line " + cells.line() + ": " + e.getCause(), e);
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
