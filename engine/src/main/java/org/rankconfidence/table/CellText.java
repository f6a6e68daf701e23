package org.rankconfidence.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.RankingException;
import org.rankconfidence.work.Words;

/** What a cell's text can stand for: a blank, a number or a name. */
public final class CellText {
    /** No name or value is longer. It bounds the work and memory that one cell can cost. */
    public static final int LONGEST = 1_000;

    /** From here on, a double no longer holds every whole number. */
    public static final double EXACT_LIMIT = 0x1p53;

    private static final char MINUS_SIGN = '\u2212';
    private static final char FIRST_NON_ASCII = '\u0080';
    private static final char FIRST_COMBINING_MARK = '\u0300';
    private static final int LONGEST_BLANK = 4;
    private static final int MOST_EXACT_DIGITS = 15;
    private static final Set<String> BLANKS =
            Set.of("", "na", "n/a", "#n/a", "nan", "-", "\u2013", "\u2014", "?", "null", "\\n", "..");
    private static final Set<String> INFINITIES = Set.of("inf", "infinity", "\u221e");
    private static final Pattern DECIMAL = Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
    private static final Pattern DRESSED_NUMBER = Pattern.compile(
            "[-+#=(\\p{Sc}\\h]{0,3}\\p{Nd}[\\p{Nd},.'\\h]*+(?:[%=*)\\p{Sc}]|/\\d+|\\p{L}{1,7})?", Pattern.DOTALL);

    private static final Pattern DATE = Pattern.compile(
            "\\d{4}[-/.\u5e74] ?\\d{1,2}[-/.\u6708] ?\\d{1,2}|\\d{1,2}[-/.](?:\\d{1,2}|\\p{L}{3})[-/.]\\d{2,4}\\b");

    private CellText() {}

    /**
     * Without the spaces around it, non-breaking and zero-width ones included, and with its accents composed, so
     * that one name has one spelling. A missing cell is empty.
     */
    public static String clean(@Nullable String text) {
        if (text == null) {
            return "";
        }
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        String bare = text.substring(from, to);
        return isBelow(FIRST_COMBINING_MARK, bare) ? bare : Normalizer.normalize(bare, Normalizer.Form.NFC);
    }

    /** The same for all spellings that differ only in letter case, spacing, or how a letter is encoded. */
    public static String fold(String text) {
        StringBuilder folded = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            if (!isSpace(text.charAt(i))) {
                folded.append(text.charAt(i));
            } else if (i > 0 && !isSpace(text.charAt(i - 1))) {
                folded.append(' ');
            }
        }
        String spaced = folded.toString();
        return (isBelow(FIRST_NON_ASCII, spaced) ? spaced : Normalizer.normalize(spaced, Normalizer.Form.NFKC))
                .toLowerCase(Locale.ROOT);
    }

    /** The same for text that a user typed, whose apostrophes and quotes may be of another style than the table's. */
    public static String foldTyped(String text) {
        return fold(clean(text)).replaceAll("[\u2018\u2019\u02bc`\u00b4]", "'").replaceAll("[\u201c\u201d]", "\"");
    }

    /** Takes the start of a sentence about where the name stands. */
    public static void refuseIfTooLong(String name, Supplier<String> where) {
        if (name.length() > LONGEST) {
            throw new RankingException(where.get() + " holds a name of " + Words.number(name.length())
                    + " characters, " + Words.quote(name) + ". The limit is " + Words.number(LONGEST)
                    + ". Shorten it, or choose another column.");
        }
    }

    /** Whether clean text starts like a date. */
    public static boolean isDate(String text) {
        return !text.isEmpty()
                && Character.isDigit(text.charAt(0))
                && DATE.matcher(text).lookingAt();
    }

    /** Whether clean text is one of the usual ways to write "no value". */
    public static boolean isBlank(String text) {
        return text.length() <= LONGEST_BLANK && BLANKS.contains(text.toLowerCase(Locale.ROOT));
    }

    /** The number that clean text spells, or NaN. Java's own spellings, such as {@code 1d} and hex, are not numbers. */
    public static double number(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Double.NaN;
        }
        char first = text.charAt(0);
        if (first == '-' || first == MINUS_SIGN) {
            return -unsigned(text.substring(1));
        }
        return unsigned(first == '+' ? text.substring(1) : text);
    }

    /** Whether text that is no number was meant as one, like {@code 1,5}, {@code 40%}, {@code 2nd} or {@code $3}. */
    public static boolean resemblesNumber(String text) {
        return !text.isEmpty()
                && text.length() <= 2 * MOST_EXACT_DIGITS
                && !Character.isLetter(text.charAt(0))
                && DRESSED_NUMBER.matcher(text).matches();
    }

    /** A number as a user would write it. */
    public static String show(double value) {
        return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    }

    private static double unsigned(String text) {
        long whole = 0;
        int digits = 0;
        while (digits < text.length() && text.charAt(digits) >= '0' && text.charAt(digits) <= '9') {
            whole = 10 * whole + text.charAt(digits++) - '0';
        }
        if (digits == 0 && !text.startsWith(".")) {
            return INFINITIES.contains(text.toLowerCase(Locale.ROOT)) ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        if (digits == text.length() && digits <= MOST_EXACT_DIGITS) {
            return (double) whole;
        }
        return DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    private static boolean isBelow(char limit, String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= limit) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
    }
}
