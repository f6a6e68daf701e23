package org.rankconfidence.cli.excel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a cell shows. For a formula, that is the result which the workbook stores.
 *
 * @param number NaN for text, dates and times
 * @param stored whether the workbook holds it as a number, a date or a time, and not as text
 */
record Value(String text, double number, boolean stored) {
    static final Value EMPTY = new Value("", Double.NaN, false);

    /** Excel shows and compares this many digits, so 0.1 + 0.2 ties with 0.3. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final int LONGEST_PLAIN_SCALE = 30;
    private static final int LONGEST_NUMBER = 400;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** The format writes control characters as in _x000D_. */
    static Value ofText(String text) {
        String plain = text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
        return new Value(plain, Double.NaN, false);
    }

    static Value ofTime(String text) {
        return new Value(text, Double.NaN, true);
    }

    /** A number that cannot be parsed has only its text. */
    static Value ofNumber(String digits) {
        if (digits.isEmpty() || digits.length() > LONGEST_NUMBER) {
            return ofText(digits);
        }
        try {
            BigDecimal number = new BigDecimal(digits.strip());
            BigDecimal shown = number.scale() > 0 ? number.round(DIGITS).stripTrailingZeros() : number;
            String text = Math.abs(shown.scale()) > LONGEST_PLAIN_SCALE ? shown.toString() : shown.toPlainString();
            return new Value(text, shown.doubleValue(), true);
        } catch (NumberFormatException e) {
            return ofText(digits);
        }
    }

    boolean isNumber() {
        return !Double.isNaN(number);
    }
}
