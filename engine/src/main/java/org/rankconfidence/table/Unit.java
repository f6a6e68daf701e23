package org.rankconfidence.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number that is written with a sign of what it measures, such as {@code 40%}, {@code $5} or {@code 8.2 ± 0.3}.
 *
 * @param sign the same for all cells that can be compared
 */
record Unit(String sign, double value) {
    private static final int LONGEST = 40;
    private static final Pattern FORM =
            Pattern.compile("([-+\u2212]?)((?:[A-Z]{0,2}\\p{Sc})?)\\h?([-+\u2212]?\\d[\\d.,]*+)"
                    + "\\h?(%|\\p{Sc}|/\\d+|(?:\u00b1|\\+/-)\\h?[\\d.,]+|\\(\u00b1?\\d[\\d.]*\\)|)");
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}(?:,\\d{3})+(?:\\.\\d+)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\D?\\d+,\\d{1,2}");
    private static final Pattern POINT_GROUPED = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

    /** Empty for a plain number, and where a comma or a point could be read in two ways. */
    static Optional<Unit> of(String text) {
        Matcher form = FORM.matcher(text);
        if (text.length() > LONGEST
                || !form.matches()
                || form.group(2).isEmpty() == form.group(4).isEmpty()) {
            return Optional.empty();
        }
        String after = form.group(4);
        String sign = after.matches("[\u00b1+(].*") ? "\u00b1" : form.group(2) + after;
        String digits = form.group(3);
        boolean writtenInEnglish = form.group(2).equals("$") || form.group(2).equals("\u00a3");
        boolean money = sign.codePoints().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL);
        if (writtenInEnglish && GROUPED.matcher(digits).matches()) {
            digits = digits.replace(",", "");
        } else if (DECIMAL_COMMA.matcher(digits).matches()) {
            digits = digits.replace(',', '.');
        } else if (money && !writtenInEnglish && POINT_GROUPED.matcher(digits).matches()) {
            return Optional.empty();
        }
        double value = CellText.number(form.group(1) + digits);
        return Double.isNaN(value) ? Optional.empty() : Optional.of(new Unit(sign, value));
    }
}
