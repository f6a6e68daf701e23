package org.rankconfidence.cli.csv;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.file.Decoder;
import org.rankconfidence.cli.file.Text;
import org.rankconfidence.cli.message.Phrases;

/** Turns a text into batches of the rows that hold anything, with FastCSV's failures put into words. */
final class Parser extends CsvCallbackHandler<Parser> {
    private final Text source;
    private final Decoder text;
    private final Dialect dialect;
    private final Iterator<Parser> parser;
    private Cells cells = new Cells();

    Parser(Text source, Dialect dialect) {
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
                .build(this, text)
                .iterator();
    }

    /**
     * The next rows, up to about a number of characters.
     *
     * @param failure what follows them, if that is a line that cannot be read
     */
    record Batch(
            Cells cells,
            double fractionRead,
            boolean last,
            @Nullable RuntimeException failure) {}

    Batch fill(Cells into, int characters) {
        cells = into;
        cells.clear();
        try {
            boolean more = nextRow();
            while (more && cells.length() < characters) {
                more = nextRow();
            }
            return new Batch(cells, text.fractionRead(), !more, null);
        } catch (RuntimeException e) {
            return new Batch(cells, text.fractionRead(), true, e);
        }
    }

    private boolean nextRow() {
        for (long emptyAbove = 0; parseRow(); emptyAbove++) {
            if (cells.endsWith(Decoder.END_MARK) && text.isAtEnd()) {
                refuseOpenQuote();
                return false;
            }
            if (!cells.isBlank()
                    && !(dialect.declared() && cells.line() == 1)
                    && !cells.isMarkdown(dialect.separator())) {
                cells.keepRow(emptyAbove);
                return true;
            }
        }
        return false;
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

    @Override
    protected void beginRecord(long startingLineNumber) {
        cells.beginRow(startingLineNumber);
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        cells.add(buffer, offset, length, quoted);
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return cells.size();
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        throw new IllegalStateException("Comments are switched off");
    }

    @Override
    protected void setEmpty() {}

    @Override
    protected Parser buildRecord() {
        return this;
    }
}
