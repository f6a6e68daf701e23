package org.rankconfidence.cli.csv;

import java.util.Arrays;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.message.Phrases;
import org.rankconfidence.cli.sheet.Numbers;

/**
 * A batch of rows in one array that is used again, so that a number never becomes a string. The current row is the one
 * that is being added, or later the one that is being read.
 */
final class Cells {
    static final int LONGEST_CELL = 1_000_000;

    private static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final int LONGEST_ROW = (int) Math.min(100_000_000, HEAP / 24);
    private static final int MOST_CELLS = (int) Math.min(10_000_000, HEAP / 400);

    private static final int MOST_WHOLE_DIGITS = 9;
    private static final int FACTS_PER_ROW = 4;

    private char[] chars = new char[1024];
    /** Cell i of the batch runs from {@code bounds[i]} to {@code bounds[i + 1]}. */
    private int[] bounds = new int[64];

    /** Each cell's value if it is a short run of digits, else -1. Most are, and copying a cell finds it in passing. */
    private int[] wholes = new int[bounds.length];

    /** For each row that is kept: its line, the empty lines above, its size, and its first quote and line break. */
    private long[] facts = new long[16 * FACTS_PER_ROW];

    private int factsKept;
    private int factsRead;
    private int cellsKept;

    private int first;
    private int size;
    private long line;
    private long emptyAbove;
    private int multilineCell;
    private boolean startsWithQuote;

    void clear() {
        factsKept = 0;
        factsRead = 0;
        cellsKept = 0;
    }

    /** About how many characters the rows that are kept had in the file. */
    int length() {
        return bounds[cellsKept] + cellsKept;
    }

    /** Forgets the last row, unless that was kept. */
    void beginRow(long startingLine) {
        line = startingLine;
        first = cellsKept;
        size = 0;
        multilineCell = -1;
    }

    void keepRow(long emptyLinesAbove) {
        if (factsKept == facts.length) {
            facts = Arrays.copyOf(facts, 2 * facts.length);
        }
        facts[factsKept] = line;
        facts[factsKept + 1] = emptyLinesAbove;
        facts[factsKept + 2] = size;
        facts[factsKept + 3] = 2L * multilineCell + (startsWithQuote ? 1 : 0);
        factsKept += FACTS_PER_ROW;
        cellsKept += size;
    }

    /** Moves through the rows that were kept. */
    boolean nextRow() {
        if (factsRead == factsKept) {
            return false;
        }
        first = factsRead == 0 ? 0 : first + size;
        line = facts[factsRead];
        emptyAbove = facts[factsRead + 1];
        size = (int) facts[factsRead + 2];
        multilineCell = (int) (facts[factsRead + 3] >> 1);
        startsWithQuote = (facts[factsRead + 3] & 1) != 0;
        factsRead += FACTS_PER_ROW;
        return true;
    }

    long emptyAbove() {
        return emptyAbove;
    }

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
        return cell < size ? new String(chars, start(cell), start(cell + 1) - start(cell)) : "";
    }

    double number(int cell, Numbers numbers) {
        if (isEmpty(cell)) {
            return Double.NaN;
        }
        int whole = wholes[first + cell];
        return whole >= 0 ? whole : numbers.parse(chars, start(cell), start(cell + 1));
    }

    boolean isEmpty(int cell) {
        return cell >= size || start(cell) == start(cell + 1);
    }

    boolean isBlank(int cell) {
        return cell >= size || isWhitespace(start(cell), start(cell + 1));
    }

    boolean isBlank() {
        return isWhitespace(start(0), start(size));
    }

    /** A table that was copied from a chat or a README has a code fence around it, or a rule below its header. */
    boolean isMarkdown(char separator) {
        if (size == 1) {
            return chars[start(0)] == '`' && text(0).strip().matches("```\\w*");
        }
        return separator == '|'
                && text(1).contains("---")
                && new String(chars, start(0), start(size) - start(0)).matches("[-: ]+");
    }

    boolean endsWith(char last) {
        return start(size) > start(0) && chars[start(size) - 1] == last;
    }

    private int start(int cell) {
        return bounds[first + cell];
    }

    private boolean isWhitespace(int from, int to) {
        for (int i = from; i < to; i++) {
            if (chars[i] > ' ' && chars[i] != '\u00a0') {
                return false;
            }
        }
        return true;
    }

    void add(char[] buffer, int offset, int length, boolean quoted) {
        int at = first + size;
        int start = bounds[at];
        if (size == 0) {
            startsWithQuote = quoted;
        }
        if (start + length > chars.length || at + 2 > bounds.length || length > LONGEST_CELL) {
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
        wholes[at] = whole | (negativeIfOther >> 31);
        if (quoted && negativeIfOther < 0 && multilineCell < 0 && hasLineBreak(start, start + length)) {
            multilineCell = size;
        }
        bounds[at + 1] = start + length;
        size++;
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
        if (used - start(0) + length > LONGEST_ROW) {
            throw rowTooLong(LONGEST_ROW, "characters");
        }
        if (size >= MOST_CELLS) {
            throw rowTooLong(MOST_CELLS, "cells");
        }
        if (used + length > chars.length) {
            chars = Arrays.copyOf(chars, Math.min(start(0) + LONGEST_ROW, 2 * (used + length)));
        }
        if (first + size + 2 > bounds.length) {
            bounds = Arrays.copyOf(bounds, Math.min(first + MOST_CELLS + 1, 2 * bounds.length));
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
}
