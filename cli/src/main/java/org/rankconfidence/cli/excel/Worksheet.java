package org.rankconfidence.cli.excel;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.file.Doubts;
import org.rankconfidence.cli.message.Phrases;
import org.rankconfidence.cli.sheet.DecimalMark;
import org.rankconfidence.cli.sheet.Lines;
import org.rankconfidence.cli.sheet.Sheet;

/** One sheet of a workbook. */
final class Worksheet implements Sheet {
    private final String name;
    private final Supplier<Xml> content;
    private final CellReader cells;
    private final Doubts doubts;
    private @Nullable Outline outline;

    Worksheet(String name, Supplier<Xml> content, CellReader cells, Doubts doubts) {
        this.name = name;
        this.content = content;
        this.cells = cells;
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

    Outline outline() {
        if (outline == null) {
            try (Xml sheet = content.get()) {
                outline = Outline.of(sheet);
            } catch (IllegalArgumentException e) {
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
                    "The sheet has " + Phrases.count(found.hiddenRows(), "row that is", "rows that are")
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
        return new WorksheetLines(this, content.get(), cells);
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
        return "sheet " + Phrases.quote(name);
    }
}
