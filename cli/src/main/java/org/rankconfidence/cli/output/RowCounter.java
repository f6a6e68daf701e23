package org.rankconfidence.cli.output;

import java.util.function.DoubleConsumer;

/** Turns rows handled into progress. */
final class RowCounter {
    private static final int ROWS_PER_REPORT = 4096;

    private final long total;
    private final DoubleConsumer progress;
    private long done;

    RowCounter(long total, DoubleConsumer progress) {
        this.total = total;
        this.progress = progress;
    }

    void count() {
        if (++done % ROWS_PER_REPORT == 0) {
            progress.accept((double) done / total);
        }
    }
}
