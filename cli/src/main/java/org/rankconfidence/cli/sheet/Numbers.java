package org.rankconfidence.cli.sheet;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers with a decimal point or a decimal comma. Any other cell gives NaN, and is left to the engine. */
public final class Numbers {
    /** Up to this many digits, and the power of ten that divides them, are exact doubles. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final int LONGEST_NUMBER = 400;
    private static final Pattern WITH_POINT = pattern("\\.", ",");
    private static final Pattern WITH_COMMA = pattern(",", ".");

    private final Function<String, DecimalMark> settle;
    private @Nullable DecimalMark pointMeans;
    private @Nullable DecimalMark commaMeans;

    /** The function is asked for the file's decimal mark at the first number like 1.234, and the first like 1,234. */
    Numbers(Function<String, DecimalMark> settle) {
        this.settle = settle;
    }

    private static Pattern pattern(String decimal, String thousands) {
        String grouped = "[1-9]\\d{0,2}(?:[" + thousands + " \u00a0\u202f'\u2019]\\d{3})+";
        return Pattern.compile(
                "[-+\u2212]?(?:\\d+|" + grouped + "|(?=" + decimal + "\\d))(?:" + decimal + "\\d+)?(?:[eE][-+]?\\d+)?");
    }

    static boolean isNumber(String text) {
        if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
            return false;
        }
        return isDigits(text) || fits(text, DecimalMark.POINT) || fits(text, DecimalMark.COMMA);
    }

    static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    /** The decimal mark that a text proves, as 1,5 and 1.234.567 prove the comma; null if it proves none. */
    static @Nullable DecimalMark proof(String text) {
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return null;
        }
        boolean point = fits(text, DecimalMark.POINT);
        if (point == fits(text, DecimalMark.COMMA)) {
            return null;
        }
        return point ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    private static boolean fits(String text, DecimalMark mark) {
        return text.length() <= LONGEST_NUMBER
                && (mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA)
                        .matcher(text)
                        .matches();
    }

    public double parse(char[] chars, int from, int to) {
        int first = from < to && chars[from] == '-' ? from + 1 : from;
        long digits = 0;
        int mark = -1;
        for (int i = first; i < to; i++) {
            char c = chars[i];
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
            } else if ((c == '.' || c == ',') && mark < 0 && i + 1 < to) {
                mark = i;
            } else {
                return i == from && Character.isLetter(c) ? Double.NaN : parse(new String(chars, from, to - from));
            }
        }
        if (first == to) {
            return Double.NaN;
        }
        if (to - first > EXACT_DIGITS) {
            return mark < 0 || chars[mark] == '.'
                    ? JavaDoubleParser.parseDouble(chars, from, to - from)
                    : JavaDoubleParser.parseDouble(new String(chars, from, to - from).replace(',', '.'));
        }
        double value = (double) digits;
        if (mark >= 0) {
            boolean mayGroup = to - mark == 4 && mark > first && mark - first <= 3 && chars[first] != '0';
            if (!mayGroup || isDecimal(chars, from, to, mark)) {
                value /= POWERS_OF_TEN[to - mark - 1];
            }
        }
        return first > from ? -value : value;
    }

    private boolean isDecimal(char[] chars, int from, int to, int mark) {
        DecimalMark known = chars[mark] == '.' ? pointMeans : commaMeans;
        DecimalMark decimal = known != null ? known : settled(new String(chars, from, to - from));
        return (decimal == DecimalMark.POINT) == (chars[mark] == '.');
    }

    private DecimalMark settled(String text) {
        if (text.indexOf('.') >= 0) {
            pointMeans = pointMeans != null ? pointMeans : settle.apply(text);
            return pointMeans;
        }
        commaMeans = commaMeans != null ? commaMeans : settle.apply(text);
        return commaMeans;
    }

    /** Spaces, signs, exponents and thousands. */
    private double parse(String cell) {
        String text = narrow(cell.strip());
        DecimalMark mark = proof(text);
        if (mark == null) {
            if (!fits(text, DecimalMark.POINT)) {
                return Double.NaN;
            }
            mark = text.indexOf('.') < 0 && text.indexOf(',') < 0 ? DecimalMark.POINT : unproven(text);
        }
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == (mark == DecimalMark.POINT ? '.' : ',')) {
                plain.append('.');
            } else if (c == '-' || c == '\u2212') {
                plain.append('-');
            } else if (Character.isLetterOrDigit(c)) {
                plain.append(c);
            }
        }
        return Double.parseDouble(plain.toString());
    }

    /** East Asian keyboards type digits, points and signs in a wide form. */
    private static String narrow(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] >= '\uff0d' && chars[i] <= '\uff19') {
                chars[i] = (char) (chars[i] - '\uff10' + '0');
            }
        }
        return new String(chars);
    }

    /** Nobody groups the digits before an exponent. */
    private DecimalMark unproven(String text) {
        if (text.indexOf('e') >= 0 || text.indexOf('E') >= 0) {
            return text.indexOf('.') >= 0 ? DecimalMark.POINT : DecimalMark.COMMA;
        }
        return settled(text);
    }
}
