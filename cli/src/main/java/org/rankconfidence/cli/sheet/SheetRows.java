package org.rankconfidence.cli.sheet;

import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.message.Phrases;

/** One pass over the rows below the header, each checked against it. */
final class SheetRows implements InputRows {
    private final Sheet sheet;
    private final Header header;
    private final Footnotes footnotes;
    private final Lines lines;
    private final Numbers numbers;
    private boolean ended;
    private int columnBeingRead;

    SheetRows(Sheet sheet, Header header, DecimalSearch decimals, Footnotes footnotes) {
        this.sheet = sheet;
        this.header = header;
        this.footnotes = footnotes;
        this.lines = sheet.lines();
        this.numbers = new Numbers(number -> decimals.markOf(number).orElseThrow(() -> ambiguous(number)));
        lines.skipTo(header.line());
    }

    @Override
    public boolean next() {
        ended = ended || !lines.next() || (lines.emptyAbove() > 0 && footnotes.startAt(lines));
        if (ended) {
            return false;
        }
        int stray = header.strayCell(lines);
        if (stray >= 0) {
            throw new RankingException(sheet.openingPlace(lines.line()) + " has " + Phrases.quote(lines.text(stray))
                    + " in cell " + (stray + 1) + ", but the header on " + sheet.place(header.line())
                    + " names no column there. Give the column a name; or" + sheet.strayAdvice() + ".");
        }
        lines.check(header);
        return true;
    }

    @Override
    public double number(int column) {
        columnBeingRead = column;
        return lines.number(header.cellOf(column), numbers);
    }

    private RankingException ambiguous(String number) {
        return new RankingException(sheet.openingPlace(lines.line()) + ", column "
                + Phrases.quote(header.columns().get(columnBeingRead).name()) + " has " + Phrases.quote(number)
                + ", and the file does not show whether that is a decimal or a number with a thousands separator. "
                + "Name the file's decimal mark with --decimal point or --decimal comma.");
    }

    @Override
    public @Nullable String text(int column) {
        int cell = header.cellOf(column);
        return lines.isEmpty(cell) ? null : FormulaGuard.remove(lines.text(cell));
    }

    @Override
    public @Nullable String rowId() {
        return null;
    }

    @Override
    public String place() {
        return sheet.place(lines.line());
    }

    @Override
    public double fractionRead() {
        return lines.fractionRead();
    }

    @Override
    public void close() {
        lines.close();
    }
}
