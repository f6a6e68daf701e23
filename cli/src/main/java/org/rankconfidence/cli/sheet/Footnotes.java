package org.rankconfidence.cli.sheet;

import org.rankconfidence.cli.file.Doubts;
import org.rankconfidence.cli.message.Phrases;

/** Finds the notes that end a sheet: below a gap, lines that each hold one text, of which the first is no bare name. */
final class Footnotes {
    private static final long NOT_SOUGHT = -1;
    private static final long NONE = 0;
    private static final int FEWEST_WORDS = 3;

    private final Sheet sheet;
    private final Header header;
    private final Doubts doubts;
    private long firstLine = NOT_SOUGHT;

    Footnotes(Sheet sheet, Header header, Doubts doubts) {
        this.sheet = sheet;
        this.header = header;
        this.doubts = doubts;
    }

    /** Takes a line below a gap. The rest of the sheet is looked at only if that reads like a note, and only once. */
    boolean startAt(Lines row) {
        if (header.columns().size() < 2 || !readsLikeANote(row)) {
            return false;
        }
        if (firstLine == NOT_SOUGHT) {
            firstLine = seek();
        }
        if (row.line() == firstLine) {
            doubts.add(
                    Doubts.Kind.FOOTNOTES,
                    "The text below the table, from " + Phrases.quote(loneText(row)) + " on " + sheet.place(firstLine)
                            + " on, was skipped as a note. If it belongs to the table, delete the empty "
                            + sheet.lineName() + " above it.");
        }
        return row.line() == firstLine;
    }

    private long seek() {
        long first = NONE;
        try (Lines lines = sheet.lines()) {
            lines.skipTo(header.line());
            // Some files have an empty line after every row.
            long usualGap = Long.MAX_VALUE;
            while (lines.next()) {
                if (loneText(lines).isEmpty()) {
                    first = NONE;
                } else if (first == NONE && lines.emptyAbove() > usualGap && readsLikeANote(lines)) {
                    first = lines.line();
                }
                usualGap = Math.min(usualGap, lines.emptyAbove());
            }
        }
        return first;
    }

    private static boolean readsLikeANote(Lines row) {
        String text = loneText(row);
        return text.contains(":") || text.startsWith("*") || text.split(" ", FEWEST_WORDS).length == FEWEST_WORDS;
    }

    /** A line's only text, or a label such as "Source:" before one more. Empty for any other line. */
    private static String loneText(Lines row) {
        String text = "";
        int filled = 0;
        for (int cell = 0; cell < row.size(); cell++) {
            if (!row.isBlank(cell)) {
                text = filled++ == 0 ? row.text(cell).strip() : text;
                if (filled > (text.endsWith(":") ? 2 : 1)) {
                    return "";
                }
            }
        }
        return Numbers.isNumber(text) ? "" : text;
    }
}
