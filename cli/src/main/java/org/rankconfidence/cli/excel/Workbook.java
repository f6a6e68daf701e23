package org.rankconfidence.cli.excel;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.file.Bytes;
import org.rankconfidence.cli.file.Doubts;
import org.rankconfidence.cli.file.OtherFormats;
import org.rankconfidence.cli.sheet.Sample;
import org.rankconfidence.work.Words;

/** Opens a workbook and picks its sheet. */
public final class Workbook {
    private static final int SHEETS_LISTED = 20;

    private final List<Sheet> sheets;
    private final ZipFile parts;
    private final Doubts doubts;

    private Workbook(List<Sheet> sheets, ZipFile parts, Doubts doubts) {
        this.sheets = sheets;
        this.parts = parts;
        this.doubts = doubts;
    }

    /** The start of the chosen sheet, or else of the first that is visible and holds a table. */
    public static Sample sample(Bytes bytes, Optional<String> chosen, Doubts doubts) throws IOException {
        File file = bytes.asFile().toFile();
        Workbook workbook;
        try {
            ZipFile parts = bytes.closeWith(new ZipFile(file));
            refuseOtherArchives(parts);
            boolean hasFormats = parts.stream().anyMatch(part -> part.getName().endsWith("styles.xml"));
            ReadableWorkbook book = bytes.closeWith(new ReadableWorkbook(file, new ReadingOptions(hasFormats, true)));
            workbook = new Workbook(book.getSheets().toList(), parts, doubts);
        } catch (RankingException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
        return chosen.isPresent() ? workbook.sample(workbook.find(chosen.get())) : workbook.firstTable();
    }

    private static void refuseOtherArchives(ZipFile parts) {
        if (parts.getEntry("content.xml") != null) {
            throw OtherFormats.refusal("is an OpenDocument file (.ods)");
        }
        if (parts.getEntry("xl/workbook.bin") != null) {
            throw OtherFormats.refusal("is a binary workbook (.xlsb)");
        }
        if (parts.stream().noneMatch(part -> part.getName().regionMatches(true, 0, "xl/", 0, 3))) {
            throw new RankingException("The file is a zip archive, but no Excel workbook. Unpack it first; or, if "
                    + "it is another program's document, export its table as .xlsx or CSV.");
        }
    }

    static RankingException damaged(Exception cause) {
        return new RankingException(
                "The workbook is damaged, cut short, or in a form of .xlsx that cannot be read, such as \"Strict Open "
                        + "XML\". Open it in a spreadsheet and save it again as an Excel workbook or as \"CSV UTF-8\".",
                cause);
    }

    private Sheet find(String typed) {
        for (Sheet sheet : sheets) {
            // Excel allows no two names that differ only in case.
            if (sheet.getName().strip().equalsIgnoreCase(typed.strip())) {
                return sheet;
            }
        }
        List<Sheet> visible = visible();
        for (int tab = 0; tab < visible.size(); tab++) {
            if (typed.equals(Integer.toString(tab + 1))) {
                return visible.get(tab);
            }
        }
        throw new RankingException("--sheet " + Words.quote(typed) + " is not in the workbook, which has "
                + Words.list(sheets.stream().map(Sheet::getName).toList(), SHEETS_LISTED) + ".");
    }

    private Sample firstTable() {
        List<Sheet> filled = new ArrayList<>(visible());
        filled.removeIf(sheet -> worksheet(sheet).isBlank());
        if (filled.isEmpty()) {
            throw new RankingException("The workbook has no visible sheet that holds anything. It needs a row of "
                    + "column names, and then the rows to rank. A hidden sheet can be named with --sheet.");
        }
        Sheet read = filled.stream()
                .filter(sheet -> !sample(sheet).holdsOnlyNotes())
                .findFirst()
                .orElse(filled.get(0));
        filled.remove(read);
        if (!filled.isEmpty()) {
            doubts.add(
                    Doubts.Kind.OTHER_SHEETS,
                    "Only the sheet " + Words.quote(read.getName()) + " was read. The workbook also has "
                            + Words.list(filled.stream().map(Sheet::getName).toList(), SHEETS_LISTED)
                            + ". Choose a sheet with --sheet.");
        }
        return sample(read);
    }

    private List<Sheet> visible() {
        return sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
    }

    private Sample sample(Sheet sheet) {
        return new Sample(worksheet(sheet));
    }

    private Worksheet worksheet(Sheet sheet) {
        return new Worksheet(sheet, parts, doubts);
    }
}
