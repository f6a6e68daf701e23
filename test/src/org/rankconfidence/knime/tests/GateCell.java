package org.rankconfidence.knime.tests;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.data.collection.BlobSupportDataCellList;
import org.knime.core.data.collection.ListCell;
import org.knime.core.data.def.StringCell;

/** The list A, B. It holds up its next reader until an interrupt, so a test can cancel a node in mid-read. */
final class GateCell extends ListCell {
    private static final long serialVersionUID = 1L;
    private static final AtomicBoolean CLOSED = new AtomicBoolean();
    private static final Semaphore ARRIVALS = new Semaphore(0);

    GateCell() {
        super(BlobSupportDataCellList.create(List.of(new StringCell("A"), new StringCell("B"))));
    }

    static void close() {
        CLOSED.set(true);
    }

    static boolean awaitReader() throws InterruptedException {
        return ARRIVALS.tryAcquire(1, TimeUnit.MINUTES);
    }

    @Override
    public Stream<DataCell> stream() {
        if (CLOSED.getAndSet(false)) {
            ARRIVALS.release();
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        return super.stream();
    }
}
