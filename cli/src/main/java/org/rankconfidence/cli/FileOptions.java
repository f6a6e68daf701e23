package org.rankconfidence.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.cli.csv.DialectSearch;
import org.rankconfidence.cli.file.Bytes;
import org.rankconfidence.cli.file.Doubts;
import org.rankconfidence.cli.file.Encoding;
import org.rankconfidence.cli.file.FileTable;
import org.rankconfidence.cli.file.OtherFormats;
import org.rankconfidence.cli.file.Text;
import org.rankconfidence.cli.sheet.DecimalMark;
import org.rankconfidence.cli.sheet.SheetTable;
import picocli.CommandLine.Option;

/** The options that say how a file holds its table. Its content decides the format, whatever its name. */
final class FileOptions {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of a text file, such as windows-1251 or shift_jis. UTF-8, UTF-16 and "
                    + "Windows-1252 are detected.")
    private @Nullable Charset encoding;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma. Needed only if the file does not show what a number like 1,234 means.")
    private @Nullable DecimalMark decimalMark;

    /** Reads as far as the header. */
    FileTable open(Bytes bytes, Doubts doubts) throws IOException {
        Text text = new Text(bytes, Encoding.of(bytes, Optional.ofNullable(encoding)), doubts);
        OtherFormats.refuseMarkup(text.start());
        return new SheetTable(DialectSearch.bestSample(text), Optional.ofNullable(decimalMark), doubts);
    }
}
