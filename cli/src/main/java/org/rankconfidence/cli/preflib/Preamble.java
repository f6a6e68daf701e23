package org.rankconfidence.cli.preflib;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.message.Phrases;

/** What a PrefLib file says above its orders: in lines like "# KEY: value", or by position in the older style. */
final class Preamble {
    private static final Pattern NEW_START = Pattern.compile(
            "\\A\\s*+#.*?^#\\s*(?:NUMBER ALTERNATIVES|ALTERNATIVE NAME \\d+)\\s*:", Pattern.DOTALL | Pattern.MULTILINE);
    private static final Pattern OLD_START = Pattern.compile("\\s*+\\d++\\s++[01] *,[^\r\n]*+\\s++[12] *,");
    private static final Pattern NEW_ENTRY = Pattern.compile("#\\s*([A-Z ]+?) ?(\\d{1,9})?\\s*:(.*)", Pattern.DOTALL);
    private static final Pattern OLD_NAME = Pattern.compile("(\\d{1,9}) *,(.*)", Pattern.DOTALL);
    private static final Pattern OLD_TOTALS = Pattern.compile("\\d+ *, *(\\d{1,18}) *, *\\d+");
    private static final List<String> OTHER_TYPES = List.of("cat", "wmd", "tog", "mjg", "wmg", "pwg");

    private final Map<Integer, String> names = new LinkedHashMap<>();
    private long alternatives = -1;
    private long voters = -1;
    private String type;
    private long lastLine;

    /** The ending of the file's name is the only sign of its type in the older style. */
    Preamble(TextLines lines, String ending) {
        type = ending;
        String first = lines.next();
        if (first.startsWith("#")) {
            for (String line = first; line.startsWith("#"); line = lines.next()) {
                readEntry(line, lines);
                lastLine = lines.number();
            }
            refuseOtherTypes();
        } else {
            refuseOtherTypes();
            readOldStyle(first, lines);
        }
        if (names.isEmpty() || (alternatives >= 0 && alternatives != names.size())) {
            throw new RankingException(
                    "The PrefLib file names " + Phrases.count(names.size(), "alternative", "alternatives")
                            + (alternatives < 0 ? "" : ", but says that it has " + Phrases.number(alternatives))
                            + ". Give each a line such as \"# ALTERNATIVE NAME 1: Tea\".");
        }
    }

    static boolean opens(String start) {
        return NEW_START.matcher(start).lookingAt() || OLD_START.matcher(start).lookingAt();
    }

    /** By the numbers that stand for them in the orders. */
    Map<Integer, String> names() {
        return Collections.unmodifiableMap(names);
    }

    /** What the counts should add up to, or -1. */
    long voters() {
        return voters;
    }

    boolean promisesCompleteOrders() {
        return type.equals("soc") || type.equals("toc");
    }

    long lastLine() {
        return lastLine;
    }

    private void readEntry(String line, TextLines lines) {
        Matcher entry = NEW_ENTRY.matcher(line);
        if (entry.matches()) {
            String value = entry.group(3).strip();
            switch (entry.group(1)) {
                case "DATA TYPE" -> type = value.toLowerCase(Locale.ROOT);
                case "NUMBER ALTERNATIVES" -> alternatives = whole(value, lines);
                case "NUMBER VOTERS" -> voters = whole(value, lines);
                case "ALTERNATIVE NAME" -> addName(String.valueOf(entry.group(2)), value, lines);
                default -> {}
            }
        }
    }

    private void readOldStyle(String first, TextLines lines) {
        alternatives = whole(first, lines);
        while (names.size() < alternatives) {
            Matcher name = expect(OLD_NAME, "an alternative's number and name", lines);
            addName(name.group(1), name.group(2).strip(), lines);
        }
        voters = Long.parseLong(expect(OLD_TOTALS, "the numbers of voters, votes and orders", lines)
                .group(1));
        lastLine = lines.number();
    }

    private Matcher expect(Pattern form, String what, TextLines lines) {
        String line = lines.next();
        Matcher matcher = form.matcher(line);
        if (!matcher.matches()) {
            throw lines.fault("has " + Phrases.quote(line) + " in place of " + what + ". Check that the file lists its "
                    + Phrases.number(alternatives) + " alternatives, and then a line such as \"24,24,18\".");
        }
        return matcher;
    }

    private void addName(String number, String name, TextLines lines) {
        if (names.putIfAbsent((int) whole(number, lines), name) != null) {
            throw lines.fault("names alternative " + number + " again. Give each a number of its own.");
        }
    }

    private void refuseOtherTypes() {
        if (OTHER_TYPES.contains(type)) {
            throw new RankingException("The PrefLib file is of type " + type + ", which holds no voters' orders. "
                    + "Use a file of type soc, soi, toc or toi.");
        }
    }

    private static long whole(String text, TextLines lines) {
        if (!text.matches("\\d{1,18}")) {
            throw lines.fault("has " + Phrases.quote(text) + " where a whole number belongs. Correct it.");
        }
        return Long.parseLong(text);
    }
}
