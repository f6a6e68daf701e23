package org.rankconfidence.cli.excel;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.file.Doubts;
import org.rankconfidence.cli.sheet.DecimalMark;
import org.rankconfidence.cli.sheet.Lines;
import org.rankconfidence.cli.sheet.Sheet;
import org.rankconfidence.work.Words;

/** One sheet of a workbook. */
final class Worksheet implements Sheet {
    private final org.dhatim.fastexcel.reader.Sheet sheet;
    private final ZipFile parts;
    private final Doubts doubts;
    private @Nullable Outline outline;

    Worksheet(org.dhatim.fastexcel.reader.Sheet sheet, ZipFile parts, Doubts doubts) {
        this.sheet = sheet;
        this.parts = parts;
        this.doubts = doubts;
    }

    boolean isBlank() {
        try (Lines lines = lines()) {
            return !lines.next();
        } catch (RankingException e) {
            // A fault matters only in the sheet that is read, where it is met again.
            return false;
        }
    }

    Stream<Row> rows() {
        try {
            return sheet.openStream();
        } catch (IOException | RuntimeException e) {
            throw Workbook.damaged(e);
        }
    }

    Outline outline() {
        if (outline == null) {
            try {
                outline = Outline.of(parts, sheet.getId());
            } catch (IOException | XMLStreamException | RuntimeException e) {
                throw Workbook.damaged(e);
            }
            doubt(outline);
        }
        return outline;
    }

    private void doubt(Outline found) {
        if (found.hiddenRows() > 0) {
            doubts.add(
                    Doubts.Kind.HIDDEN_ROWS,
                    "The sheet has " + Words.count(found.hiddenRows(), "row that is", "rows that are")
                            + " hidden or filtered out. Such rows were read like the others: delete them to leave "
                            + "them out.");
        }
        if (!found.uncalculated().isEmpty()) {
            doubts.add(
                    Doubts.Kind.UNCALCULATED,
                    "The workbook stores no result for formulas such as the one in cell " + found.uncalculated()
                            + ", so they count as blank or 0. Open it in a spreadsheet, recalculate it and save it.");
        }
    }

    @Override
    public Lines lines() {
        return new WorksheetLines(this);
    }

    @Override
    public String lineName() {
        return "row";
    }

    /** For numbers that are stored as text. */
    @Override
    public Optional<DecimalMark> usualMark() {
        return Optional.empty();
    }

    @Override
    public boolean keepsBlankEnds() {
        return false;
    }

    @Override
    public String strayAdvice() {
        return " clear the cell";
    }

    @Override
    public String part() {
        return "sheet " + Words.quote(sheet.getName());
    }
}
