package org.rankconfidence.knime.tests;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataCellDataInput;
import org.knime.core.data.DataCellDataOutput;
import org.knime.core.data.DataCellSerializer;
import org.knime.core.data.DataType;
import org.knime.core.data.StringValue;

/**
 * Text that holds up its next reader until an interrupt, so a test can cancel a node in mid-read. It is a cell type
 * of its own, in plugin.xml, because the columnar backend keeps only the values of KNIME's cells and not their classes.
 */
public final class GateCell extends DataCell implements StringValue {
    static final DataType TYPE = DataType.getType(GateCell.class);

    private static final long serialVersionUID = 1L;
    private static final AtomicBoolean CLOSED = new AtomicBoolean();
    private static final Semaphore ARRIVALS = new Semaphore(0);

    private final String text;

    GateCell(String text) {
        this.text = text;
    }

    static void close() {
        CLOSED.set(true);
    }

    static boolean awaitReader() throws InterruptedException {
        return ARRIVALS.tryAcquire(1, TimeUnit.MINUTES);
    }

    @Override
    public String getStringValue() {
        if (CLOSED.getAndSet(false)) {
            ARRIVALS.release();
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        return text;
    }

    @Override
    public String toString() {
        return text;
    }

    @Override
    protected boolean equalsDataCell(DataCell other) {
        return text.equals(((GateCell) other).text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    public static final class Serializer implements DataCellSerializer<GateCell> {
        @Override
        public void serialize(GateCell cell, DataCellDataOutput output) throws IOException {
            output.writeUTF(cell.text);
        }

        @Override
        public GateCell deserialize(DataCellDataInput input) throws IOException {
            return new GateCell(input.readUTF());
        }
    }
}
