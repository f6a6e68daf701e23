package org.rankconfidence.cli.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Small pieces of the command line's own messages. */
public final class Phrases {
    private static final int LONGEST_QUOTE = 60;

    private Phrases() {}

    /** A user's text in quotes, on one line, and cut short if it is long. */
    public static String quote(String text) {
        String shown = text.codePointCount(0, text.length()) > LONGEST_QUOTE
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..."
                : text;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }

    /** For example {@code "A", "B" and "C"}, or {@code "A", "B" and 7 more}. */
    public static String list(List<String> texts, int most) {
        List<String> shown =
                new ArrayList<>(texts.stream().limit(most).map(Phrases::quote).toList());
        if (texts.size() > most) {
            shown.add(number(texts.size() - most) + " more");
        }
        int last = shown.size() - 1;
        return last < 1
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
    }

    public static String number(long value) {
        return String.format(Locale.US, "%,d", value);
    }

    /** For example "1 row" or "1,200 rows". */
    public static String count(long value, String one, String many) {
        return number(value) + " " + (value == 1 ? one : many);
    }
}
