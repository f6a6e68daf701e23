package org.rankconfidence.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.csv.DialectSearch;
import org.rankconfidence.cli.excel.Workbook;
import org.rankconfidence.cli.file.Bytes;
import org.rankconfidence.cli.file.Doubts;
import org.rankconfidence.cli.file.Encoding;
import org.rankconfidence.cli.file.FileTable;
import org.rankconfidence.cli.file.OtherFormats;
import org.rankconfidence.cli.file.Text;
import org.rankconfidence.cli.preflib.PrefLibTable;
import org.rankconfidence.cli.sheet.DecimalMark;
import org.rankconfidence.cli.sheet.SheetTable;
import picocli.CommandLine.Option;

/** The options that say how a file holds its table. Its content decides the format, whatever its name. */
final class FileOptions {
    private static final String ZIP_START = "PK\3\4";

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet of a workbook, by its name or its number from 1 (default: the first).")
    private @Nullable String sheet;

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
        Optional<DecimalMark> mark = Optional.ofNullable(decimalMark);
        if (bytes.start().startsWith(ZIP_START)) {
            return new SheetTable(Workbook.sample(bytes, Optional.ofNullable(sheet), doubts), mark, doubts);
        }
        Text text = new Text(bytes, Encoding.of(bytes, Optional.ofNullable(encoding)), doubts);
        String start = text.start();
        OtherFormats.refuseMarkup(start);
        if (sheet != null) {
            throw new RankingException("The file is text, not a workbook, so it has no sheets. Leave out --sheet.");
        }
        return PrefLibTable.opens(start)
                ? new PrefLibTable(text)
                : new SheetTable(DialectSearch.bestSample(text, start), mark, doubts);
    }
}
