package org.rankconfidence.cli.csv;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.cli.file.Doubts;
import org.rankconfidence.cli.file.Text;
import org.rankconfidence.cli.message.Phrases;
import org.rankconfidence.cli.sheet.Header;
import org.rankconfidence.cli.sheet.Lines;
import org.rankconfidence.cli.sheet.Numbers;

/** One pass over a CSV file. Past its first pages, a second thread parses each batch while the last is read. */
final class CsvLines implements Lines {
    private static final int FIRST_BATCH = 1 << 10;
    private static final int LARGEST_BATCH = 1 << 17;

    private final Text source;
    private final Dialect dialect;
    private final Parser parser;
    private Cells cells = new Cells();
    private Parser.Batch batch = new Parser.Batch(cells, 0, false, null);
    private int batchSize = FIRST_BATCH;
    private @Nullable CompletableFuture<Parser.Batch> ahead;

    CsvLines(Text source, Dialect dialect) {
        this.source = source;
        this.dialect = dialect;
        this.parser = new Parser(source, dialect);
    }

    @Override
    public boolean next() {
        return cells.nextRow() || nextBatch();
    }

    private boolean nextBatch() {
        while (!batch.last()) {
            Cells spare = ahead == null ? new Cells() : cells;
            batch = ahead == null ? parser.fill(cells, batchSize) : ahead.join();
            cells = batch.cells();
            if (batchSize < LARGEST_BATCH) {
                batchSize *= 2;
            } else if (!batch.last()) {
                ahead = CompletableFuture.supplyAsync(() -> parser.fill(spare, LARGEST_BATCH), Worker.THREAD);
            }
            if (cells.nextRow()) {
                return true;
            }
        }
        if (batch.failure() != null) {
            throw batch.failure();
        }
        return false;
    }

    /** A pass that stops early leaves its last batch unread, so this thread must not keep the program alive. */
    private static final class Worker {
        static final Executor THREAD = Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, "rankci-parser");
            thread.setDaemon(true);
            return thread;
        });
    }

    @Override
    public long line() {
        return cells.line();
    }

    @Override
    public long emptyAbove() {
        return cells.emptyAbove();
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
        return batch.fractionRead();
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
}
