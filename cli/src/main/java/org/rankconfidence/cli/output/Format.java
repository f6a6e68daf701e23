package org.rankconfidence.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.function.DoubleConsumer;
import org.rankconfidence.ResultTable;

/** How a table is written. */
public enum Format {
    /** Aligned and rounded, for reading. */
    TEXT,
    /** At full precision, for other programs. */
    CSV;

    /** Tells {@code progress} now and then what share is written. */
    public void write(ResultTable table, Writer out, DoubleConsumer progress) throws IOException {
        if (this == TEXT) {
            TextOutput.write(table, out, progress);
        } else {
            CsvOutput.write(table, out, progress);
        }
    }
}
