package org.rankconfidence.cli.preflib;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.file.Doubts;
import org.rankconfidence.cli.file.Text;
import org.rankconfidence.cli.message.Phrases;

/** One pass over lines like "12: 3,{1,4},2": twelve voters put 3 first, then 1 and 4 level, then 2. */
final class Orders implements InputRows {
    private static final int MOST_DIGITS = 15;

    private final TextLines lines;
    private final Doubts doubts;
    private final Preamble preamble;
    private final Map<Integer, Integer> columnOfAlternative;

    /** 0 for an alternative that the order leaves out. */
    private final int[] places;

    private String line = "";
    private int at;
    private int placed;
    private long count;
    private double voters;

    Orders(Text text, Preamble preamble, Map<Integer, Integer> columnOfAlternative) {
        this.lines = new TextLines(text);
        this.doubts = text.doubts();
        this.preamble = preamble;
        this.columnOfAlternative = columnOfAlternative;
        this.places = new int[columnOfAlternative.size()];
    }

    @Override
    public boolean next() {
        do {
            line = lines.next();
        } while (!line.isEmpty() && (lines.number() <= preamble.lastLine() || line.startsWith("#")));
        if (line.isEmpty()) {
            doubtTotal();
            return false;
        }
        readOrder();
        voters += (double) count;
        if (placed < places.length && preamble.promisesCompleteOrders()) {
            doubts.add(
                    Doubts.Kind.SHORT_ROW,
                    "Line " + lines.number() + " places only " + placed + " of the " + places.length + " alternatives, "
                            + "though the file's type says that orders are complete. The others were read as blank.");
        }
        return true;
    }

    private void readOrder() {
        Arrays.fill(places, 0);
        at = 0;
        placed = 0;
        count = whole();
        if (!skip(':') && !skip(',') && at < line.length()) {
            throw malformed();
        }
        while (at < line.length()) {
            int place = placed + 1;
            if (!skip('{')) {
                put(whole(), place);
            } else if (!skip('}')) {
                do {
                    put(whole(), place);
                } while (skip(','));
                require('}');
            }
            if (at < line.length()) {
                require(',');
            }
        }
    }

    private void put(long alternative, int place) {
        Integer column = alternative > Integer.MAX_VALUE ? null : columnOfAlternative.get((int) alternative);
        if (column == null) {
            throw lines.fault("places alternative " + alternative + ", which the top of the file does not name. "
                    + "Correct the number, or add its name.");
        }
        if (places[column] == 0) {
            places[column] = place;
            placed++;
        } else {
            doubts.add(
                    Doubts.Kind.REPEATED_ENTRY,
                    "Line " + lines.number() + " places alternative " + alternative
                            + " twice. The first mention counts.");
        }
    }

    private long whole() {
        skipSpaces();
        int from = at;
        while (at < line.length() && line.charAt(at) >= '0' && line.charAt(at) <= '9') {
            at++;
        }
        if (at == from || at - from > MOST_DIGITS) {
            throw malformed();
        }
        return Long.parseLong(line, from, at, 10);
    }

    private boolean skip(char sign) {
        skipSpaces();
        boolean found = at < line.length() && line.charAt(at) == sign;
        at += found ? 1 : 0;
        return found;
    }

    private void require(char sign) {
        if (!skip(sign)) {
            throw malformed();
        }
    }

    private void skipSpaces() {
        while (at < line.length() && line.charAt(at) <= ' ') {
            at++;
        }
    }

    private RankingException malformed() {
        return lines.fault("has " + Phrases.quote(line) + ", which cannot be read from character " + (at + 1)
                + " on. Write a count and then alternatives' numbers, with ties in braces: \"12: 3,{1,4},2\".");
    }

    private void doubtTotal() {
        if (preamble.voters() >= 0 && (long) voters != preamble.voters()) {
            doubts.add(
                    Doubts.Kind.WRONG_TOTAL,
                    "The file says that it has " + Phrases.count(preamble.voters(), "voter", "voters")
                            + ", but its orders add up to " + Phrases.number((long) voters)
                            + ". Check that it is whole.");
        }
    }

    @Override
    public double number(int column) {
        if (column == places.length) {
            return (double) count;
        }
        return places[column] == 0 ? Double.NaN : places[column];
    }

    @Override
    public @Nullable String text(int column) {
        double number = number(column);
        return Double.isNaN(number) ? null : Long.toString((long) number);
    }

    @Override
    public @Nullable String rowId() {
        return null;
    }

    @Override
    public String place() {
        return "line " + lines.number();
    }

    @Override
    public double fractionRead() {
        return lines.fractionRead();
    }

    /** The file stays open for the next pass. */
    @Override
    public void close() {}
}
