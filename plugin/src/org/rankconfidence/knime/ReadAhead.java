package org.rankconfidence.knime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataRow;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.util.ThreadUtils;

/** A table's rows. KNIME takes longer to decode a row than the engine to use it, so another thread decodes the next. */
final class ReadAhead implements AutoCloseable {
    /** Some milliseconds of work: enough to be worth a thread, and short enough to wait for after a cancel. */
    private static final int CELLS_PER_BATCH = 1 << 17;

    private static final int MOST_ROWS_PER_BATCH = 1 << 13;

    private final CloseableRowIterator source;
    private final int rowsPerBatch;
    private Iterator<DataRow> batch = Collections.emptyIterator();
    private @Nullable CompletableFuture<List<DataRow>> nextBatch;

    ReadAhead(BufferedDataTable table) {
        int width = Math.max(1, table.getSpec().getNumColumns());
        this.rowsPerBatch = Math.max(1, Math.min(MOST_ROWS_PER_BATCH, CELLS_PER_BATCH / width));
        this.source = table.iterator();
    }

    /** The next row, or null after the last. */
    @Nullable
    DataRow next() {
        if (!batch.hasNext()) {
            List<DataRow> rows = nextBatch == null ? read() : await(nextBatch);
            nextBatch = rows.size() < rowsPerBatch ? null : CompletableFuture.supplyAsync(this::read, ReadAhead::start);
            batch = rows.iterator();
        }
        return batch.hasNext() ? batch.next() : null;
    }

    @Override
    public void close() {
        if (nextBatch != null) {
            // Nobody wants these rows or their errors, but the source must not close under the thread.
            nextBatch.exceptionally(error -> List.of()).join();
        }
        source.close();
    }

    private List<DataRow> read() {
        List<DataRow> rows = new ArrayList<>();
        while (rows.size() < rowsPerBatch && source.hasNext()) {
            rows.add(source.next());
        }
        return rows;
    }

    private static void start(Runnable task) {
        ThreadUtils.threadWithContext(task, "Rank Confidence table reader").start();
    }

    private static List<DataRow> await(CompletableFuture<List<DataRow>> rows) {
        try {
            return rows.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
