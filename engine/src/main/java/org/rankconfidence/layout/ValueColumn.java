package org.rankconfidence.layout;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputRows;
import org.rankconfidence.Setting;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.ValueParser;

/** Reads the values of one column, and keeps what is needed to judge the column once all its rows are seen. */
public final class ValueColumn {
    private static final int MOST_STRAYS_KEPT = 50;
    private static final int LONGEST_STRAY_KEPT = 100;
    private static final long LOWEST_NAN_BITS = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY) + 1;

    private final Source source;
    private final @Nullable Demands demands;
    private final Column column;
    private final int index;
    private final ValueParser parser;
    private final boolean numbersAsGiven;
    private Set<String> strays = Set.of();
    private String firstStrayPlace = "";
    private long strayCount;
    private long count;
    private double sum;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private double code = Double.NaN;
    private String codePlace = "";
    private String inexact = "";

    ValueColumn(Column column, ValueParser parser, Source source, @Nullable Demands demands) {
        this.source = source;
        this.demands = demands;
        this.column = column;
        this.index = column.index();
        this.parser = parser;
        this.numbersAsGiven = parser.takesNumbersAsGiven();
    }

    /** The value in the current row, or NaN if it has none. Text that is neither a value nor a blank is recorded. */
    double read(InputRows rows) {
        double number = cellNumber(rows);
        return Double.isNaN(number) ? readText(rows) : readNumber(number, rows);
    }

    double cellNumber(InputRows rows) {
        return rows.number(index);
    }

    /** The same for a cell that is known to hold this number. NaN is passed on. */
    double readNumber(double number, InputRows rows) {
        return tally(numbersAsGiven || Double.isNaN(number) ? number : ofNumber(number, rows), rows);
    }

    /** The same for a cell that is known to hold no number. */
    double readText(InputRows rows) {
        String text = rows.text(index);
        return text == null ? Double.NaN : tally(ofText(CellText.clean(text), rows), rows);
    }

    private double tally(double value, InputRows rows) {
        if (demands != null) {
            demands.check(value, rows, column);
        }
        if (value < min || value > max) {
            if (value == NonFinishers.MARK) {
                return value;
            }
            widen(value, rows);
        }
        long present = oneUnlessNaN(value);
        count += present;
        sum += Double.longBitsToDouble(Double.doubleToRawLongBits(value) & -present);
        return value;
    }

    /** 1 for a number and 0 for NaN, without a branch. */
    static int oneUnlessNaN(double value) {
        return (int) (((Double.doubleToRawLongBits(value) & Long.MAX_VALUE) - LOWEST_NAN_BITS) >>> 63);
    }

    private double ofText(String text, InputRows rows) {
        double value = parser.ofText(text);
        if (!Double.isNaN(value)) {
            if (source.worths().awaitAllRows()) {
                source.worths().see(value);
            }
        } else if (!text.isEmpty() && !source.nonFinishers().isKnownBlank(text)) {
            return ofOtherText(text, rows);
        }
        return value;
    }

    private double ofOtherText(String text, InputRows rows) {
        if (takesLast() && parser.isLast(text)) {
            return source.nonFinishers().add(text);
        }
        if (parser.isBlank(text)) {
            source.nonFinishers().addBlank(text, parser.isAbsent(text));
        } else {
            addStray(text, rows);
        }
        return Double.NaN;
    }

    private double ofNumber(double number, InputRows rows) {
        double value = parser.ofNumber(number);
        if (Double.isNaN(value) && takesLast() && parser.isLast(number)) {
            return source.nonFinishers().add(CellText.show(number));
        }
        if (Double.isNaN(value) && !parser.isNotRated(number)) {
            addStray(CellText.show(number), rows);
        }
        return value;
    }

    private boolean takesLast() {
        return source.plan().layout().uses(Setting.LAST);
    }

    private void addStray(String text, InputRows rows) {
        if (strayCount++ == 0) {
            firstStrayPlace = rows.place();
            strays = new LinkedHashSet<>();
        }
        if (strays.size() < MOST_STRAYS_KEPT) {
            strays.add(text.substring(0, Math.min(text.length(), LONGEST_STRAY_KEPT)));
        }
    }

    /** Survey codes for "no answer" stay outside the range, so that it shows whether they stand apart. */
    private void widen(double value, InputRows rows) {
        double size = Math.abs(value);
        if (size == 99 || size == 999 || size == 9999 || value == -9 || value == -1) {
            if (Double.isNaN(code) || size > Math.abs(code)) {
                code = value;
                codePlace = rows.place();
            }
            return;
        }
        min = Math.min(min, value);
        max = Math.max(max, value);
        if (size >= CellText.EXACT_LIMIT && inexact.isEmpty()) {
            String text = CellText.clean(rows.text(index));
            if (text.chars().skip(1).allMatch(Character::isDigit) && Double.isFinite(value)) {
                inexact = column.cell(rows.place()) + " holds " + text;
            }
        }
    }

    public Column column() {
        return column;
    }

    public long count() {
        return count;
    }

    public double sum() {
        return sum;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    /** False if it holds nothing but blanks and codes. */
    public boolean hasRange() {
        return min <= max;
    }

    public boolean seemsWhole() {
        return sum == Math.rint(sum) && min == Math.rint(min) && max == Math.rint(max);
    }

    /** Whether the values seem to be consecutive whole numbers, each once. */
    public boolean isRun() {
        return seemsWhole() && max - min + 1 == (double) count && 2 * sum == (min + max) * (double) count;
    }

    public boolean isTwiceItsLargest() {
        return min < max && Math.abs(sum - 2 * max) <= 1e-9 * max;
    }

    /** A value such as 99 or -1 that the column holds, or NaN. */
    public double code() {
        return code;
    }

    public String codePlace() {
        return codePlace;
    }

    /** The start of a sentence about a whole number that has more digits than a double, or empty text. */
    public String inexact() {
        return inexact;
    }

    ValueParser parser() {
        return parser;
    }

    long strayCount() {
        return strayCount;
    }

    /** The first few distinct texts that were neither values nor blanks. */
    Set<String> strays() {
        return strays;
    }

    String firstStrayPlace() {
        return firstStrayPlace;
    }
}
