package org.rankconfidence.cli.csv;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.Arrays;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.message.Phrases;
import org.rankconfidence.cli.sheet.Numbers;

/** The cells of the current row, in one array that is used again, so that a number never becomes a string. */
final class Cells extends CsvCallbackHandler<Cells> {
    static final int LONGEST_CELL = 1_000_000;

    private static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final int LONGEST_ROW = (int) Math.min(100_000_000, HEAP / 24);
    private static final int MOST_CELLS = (int) Math.min(10_000_000, HEAP / 400);

    private static final int MOST_WHOLE_DIGITS = 9;

    private char[] chars = new char[1024];
    /** Cell i runs from {@code bounds[i]} to {@code bounds[i + 1]}. */
    private int[] bounds = new int[64];

    /** Each cell's value if it is a short run of digits, else -1. Most are, and copying a cell finds it in passing. */
    private int[] wholes = new int[bounds.length];

    private int size;
    private long line;
    private int multilineCell;
    private boolean startsWithQuote;

    /** The line of the file on which the row starts. */
    long line() {
        return line;
    }

    int size() {
        return size;
    }

    boolean startsWithQuote() {
        return startsWithQuote;
    }

    /** The first cell that holds a line break, or -1. */
    int multilineCell() {
        return multilineCell;
    }

    /** Empty beyond the row's end. */
    String text(int cell) {
        return cell < size ? new String(chars, bounds[cell], bounds[cell + 1] - bounds[cell]) : "";
    }

    double number(int cell, Numbers numbers) {
        if (isEmpty(cell)) {
            return Double.NaN;
        }
        return wholes[cell] >= 0 ? wholes[cell] : numbers.parse(chars, bounds[cell], bounds[cell + 1]);
    }

    boolean isEmpty(int cell) {
        return cell >= size || bounds[cell] == bounds[cell + 1];
    }

    boolean isBlank(int cell) {
        return cell >= size || isWhitespace(bounds[cell], bounds[cell + 1]);
    }

    boolean isBlank() {
        return isWhitespace(0, bounds[size]);
    }

    /** A table that was copied from a chat or a README has a code fence around it, or a rule below its header. */
    boolean isMarkdown(char separator) {
        if (size == 1) {
            return chars[0] == '`' && text(0).strip().matches("```\\w*");
        }
        return separator == '|' && text(1).contains("---") && new String(chars, 0, bounds[size]).matches("[-: ]+");
    }

    boolean endsWith(char last) {
        return bounds[size] > 0 && chars[bounds[size] - 1] == last;
    }

    private boolean isWhitespace(int from, int to) {
        for (int i = from; i < to; i++) {
            if (chars[i] > ' ' && chars[i] != '\u00a0') {
                return false;
            }
        }
        return true;
    }

    @Override
    protected void beginRecord(long startingLineNumber) {
        line = startingLineNumber;
        size = 0;
        multilineCell = -1;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        int start = bounds[size];
        if (size == 0) {
            startsWithQuote = quoted;
        }
        if (start + length > chars.length || size + 2 > bounds.length || length > LONGEST_CELL) {
            grow(start, length);
        }
        char[] row = chars;
        int whole = 0;
        int negativeIfOther = MOST_WHOLE_DIGITS - length;
        for (int i = 0; i < length; i++) {
            char c = buffer[offset + i];
            row[start + i] = c;
            whole = 10 * whole + (c - '0');
            negativeIfOther |= (c - '0') | ('9' - c);
        }
        wholes[size] = whole | (negativeIfOther >> 31);
        if (quoted && negativeIfOther < 0 && multilineCell < 0 && hasLineBreak(start, start + length)) {
            multilineCell = size;
        }
        bounds[++size] = start + length;
    }

    private boolean hasLineBreak(int from, int to) {
        for (int i = from; i < to; i++) {
            if (chars[i] == '\n' || chars[i] == '\r') {
                return true;
            }
        }
        return false;
    }

    private void grow(int used, int length) {
        if (length > LONGEST_CELL) {
            throw cellTooLong();
        }
        if (used + length > LONGEST_ROW) {
            throw rowTooLong(LONGEST_ROW, "characters");
        }
        if (size >= MOST_CELLS) {
            throw rowTooLong(MOST_CELLS, "cells");
        }
        if (used + length > chars.length) {
            chars = Arrays.copyOf(chars, Math.min(LONGEST_ROW, 2 * (used + length)));
        }
        if (size + 2 > bounds.length) {
            bounds = Arrays.copyOf(bounds, Math.min(MOST_CELLS + 1, 2 * bounds.length));
            wholes = Arrays.copyOf(wholes, bounds.length);
        }
    }

    RankingException cellTooLong() {
        return new RankingException("Line " + line + ", cell " + (size + 1) + " is longer than the limit of "
                + Phrases.number(LONGEST_CELL) + " characters. Look there for a quote (\") that is never closed, "
                + "or shorten the cell. The file must have one line for each row.");
    }

    private RankingException rowTooLong(int limit, String unit) {
        return new RankingException("Line " + line + " has more than " + Phrases.number(limit) + " " + unit
                + ", the limit for one row with " + Phrases.number(HEAP >> 20) + " MB of memory. "
                + "Check that the file has one line for each row. If the table really is that wide, "
                + "swap its rows and columns, or give Java more memory, for example with JAVA_OPTS=-Xmx4g.");
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return size;
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        throw new IllegalStateException("Comments are switched off");
    }

    @Override
    protected void setEmpty() {}

    @Override
    protected Cells buildRecord() {
        return this;
    }
}
