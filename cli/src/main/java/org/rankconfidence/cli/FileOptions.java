package org.rankconfidence.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Optional;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.csv.DialectSearch;
import org.rankconfidence.cli.excel.Workbook;
import org.rankconfidence.cli.file.Bytes;
import org.rankconfidence.cli.file.Doubts;
import org.rankconfidence.cli.file.Encoding;
import org.rankconfidence.cli.file.FileTable;
import org.rankconfidence.cli.file.OtherFormats;
import org.rankconfidence.cli.file.Text;
import org.rankconfidence.cli.options.Arguments;
import org.rankconfidence.cli.options.Option;
import org.rankconfidence.cli.preflib.PrefLibTable;
import org.rankconfidence.cli.sheet.DecimalMark;
import org.rankconfidence.cli.sheet.SheetTable;

/** The options that say how a file holds its table. Its content decides the format, whatever its name. */
record FileOptions(Optional<String> sheet, Optional<Charset> encoding, Optional<DecimalMark> mark) {
    private static final String ZIP_START = "PK\3\4";

    private static final Option SHEET = new Option(
            "--sheet",
            "NAME",
            "The sheet of a workbook, by its name or its number from 1 (default: the first that holds a table).");
    private static final Option ENCODING = new Option(
            "--encoding",
            "NAME",
            "The encoding of a text file, such as windows-1251 or shift_jis. UTF-8, UTF-16 and Windows-1252 are "
                    + "detected.");
    private static final Option DECIMAL = new Option(
            "--decimal",
            "MARK",
            "point or comma. Needed only if the file does not show what a number like 1,234 means.");

    static void addTo(Arguments arguments) {
        arguments.add(SHEET);
        arguments.add(ENCODING);
        arguments.add(DECIMAL);
    }

    static FileOptions of(Arguments arguments) {
        return new FileOptions(
                arguments.text(SHEET.name()),
                arguments.value(ENCODING.name(), Charset.class),
                arguments.value(DECIMAL.name(), DecimalMark.class));
    }

    /** Reads as far as the header. */
    FileTable open(Bytes bytes, Doubts doubts) throws IOException {
        if (bytes.start().startsWith(ZIP_START)) {
            return new SheetTable(Workbook.sample(bytes, sheet, doubts), mark, doubts);
        }
        Text text = new Text(bytes, Encoding.of(bytes, encoding), doubts);
        String start = text.start();
        OtherFormats.refuseMarkup(start);
        if (sheet.isPresent()) {
            throw new RankingException("The file is text, not a workbook, so it has no sheets. Leave out --sheet.");
        }
        return PrefLibTable.opens(start)
                ? new PrefLibTable(text)
                : new SheetTable(DialectSearch.bestSample(text, start), mark, doubts);
    }
}
