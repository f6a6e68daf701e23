package org.rankconfidence.cli.excel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/**
 * What a cell shows. For a formula, that is the result which the workbook stores.
 *
 * @param number NaN for text and dates
 */
record Value(String text, double number) {
    static final Value EMPTY = new Value("", Double.NaN);

    /** Excel shows and compares this many digits, so 0.1 + 0.2 ties with 0.3. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final int LONGEST_PLAIN_SCALE = 30;
    private static final double SECONDS_A_DAY = 86_400;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    static Value of(@Nullable Cell cell, CellFormats formats) {
        Object value = cell == null ? null : cell.getValue();
        if (cell != null && value instanceof BigDecimal number) {
            return switch (formats.kindOf(cell)) {
                case NUMBER -> plain(number);
                case DATE -> date(cell, number);
                case TIME_OF_DAY -> new Value(clock(number.doubleValue() % 1), Double.NaN);
                case DURATION -> new Value(clock(number.doubleValue()), plain(number).number);
            };
        }
        if (value instanceof Boolean truth) {
            return new Value(truth ? "TRUE" : "FALSE", Double.NaN);
        }
        // A number that cannot be parsed has only its raw text.
        String text = cell == null || cell.getRawValue() == null ? "" : cell.getRawValue();
        return text.isEmpty() ? EMPTY : new Value(unescaped(text), Double.NaN);
    }

    boolean isNumber() {
        return !Double.isNaN(number);
    }

    private static Value plain(BigDecimal number) {
        BigDecimal shown = number.scale() > 0 ? number.round(DIGITS).stripTrailingZeros() : number;
        String text = Math.abs(shown.scale()) > LONGEST_PLAIN_SCALE ? shown.toString() : shown.toPlainString();
        return new Value(text, shown.doubleValue());
    }

    /** In this form, dates that name groups sort by time. */
    private static Value date(Cell cell, BigDecimal number) {
        try {
            LocalDateTime moment = cell.asDate();
            LocalTime time = moment.toLocalTime();
            String clock = time.equals(LocalTime.MIDNIGHT) ? "" : " " + clock(number.doubleValue() % 1);
            return new Value(moment.toLocalDate() + clock, Double.NaN);
        } catch (DateTimeException e) {
            return plain(number);
        }
    }

    private static String clock(double days) {
        long millis = Math.round(Math.abs(days) * SECONDS_A_DAY * 1000);
        long seconds = millis / 1000;
        return String.format(
                        Locale.ROOT,
                        "%s%02d:%02d:%02d",
                        days < 0 ? "-" : "",
                        seconds / 3600,
                        seconds / 60 % 60,
                        seconds % 60)
                + (millis % 1000 == 0 ? "" : String.format(Locale.ROOT, ".%03d", millis % 1000));
    }

    /** The format writes control characters as in _x000D_. */
    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }
}
