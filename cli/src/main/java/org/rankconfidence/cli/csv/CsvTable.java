package org.rankconfidence.cli.csv;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.rankconfidence.InputColumn;
import org.rankconfidence.InputRows;
import org.rankconfidence.InputTable;

/** A CSV file as the engine's input. Only one row is in memory at a time. */
public final class CsvTable implements InputTable, Closeable {
    private final Source source;
    private final Header header;
    private final Optional<DecimalMark> decimalMark;

    private CsvTable(Bytes bytes, Optional<DecimalMark> decimalMark) throws IOException {
        try {
            this.source = new Source(bytes, Encoding.of(bytes), new Doubts());
            this.header = new Header(source, DialectSearch.bestSample(source));
            this.decimalMark = decimalMark;
        } catch (IOException | RuntimeException e) {
            bytes.close();
            throw e;
        }
    }

    /** Reads as far as the header. Without a decimal mark, the file's own numbers must show which it uses. */
    public static CsvTable of(Path file, Optional<DecimalMark> decimalMark) throws IOException {
        return new CsvTable(Bytes.of(file), decimalMark);
    }

    public static CsvTable of(InputStream pipe, Optional<DecimalMark> decimalMark) throws IOException {
        return new CsvTable(Bytes.of(pipe), decimalMark);
    }

    @Override
    public List<InputColumn> columns() {
        return Collections.unmodifiableList(header.columns());
    }

    @Override
    public InputRows open() {
        return new CsvRows(source, header, decimalMark);
    }

    /** Where the rows read so far may have been misread. */
    public List<String> warnings() {
        return source.doubts().messages();
    }

    @Override
    public void close() throws IOException {
        source.bytes().close();
    }
}
