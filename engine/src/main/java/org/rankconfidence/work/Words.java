package org.rankconfidence.work;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.rankconfidence.Evidence;

/** Small pieces of message text. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_LISTED = 5;

    private Words() {}

    /** A user's text in quotes, on one line, and cut short if it is long. */
    public static String quote(String text) {
        String shown = text.codePointCount(0, text.length()) > LONGEST_QUOTE
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..."
                : text;
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < shown.length(); i++) {
            quoted.append(Character.isISOControl(shown.charAt(i)) ? ' ' : shown.charAt(i));
        }
        return quoted.append('"').toString();
    }

    /** For example {@code "A", "B" and "C"}. A long list ends in "and 7 more". */
    public static String list(List<String> texts) {
        return list(texts, MOST_LISTED);
    }

    /** The same where more texts, or fewer, are worth showing. */
    public static String list(List<String> texts, int most) {
        List<String> shown =
                new ArrayList<>(texts.stream().limit(most).map(Words::quote).toList());
        if (texts.size() > most) {
            shown.add(number(texts.size() - most) + " more");
        }
        return join(shown, "and");
    }

    /** For example "A, B or C". */
    public static String join(List<String> parts, String conjunction) {
        int last = parts.size() - 1;
        return last < 1
                ? String.join("", parts)
                : String.join(", ", parts.subList(0, last)) + " " + conjunction + " " + parts.get(last);
    }

    /** A whole number with commas, in any locale. */
    public static String number(long value) {
        StringBuilder digits = new StringBuilder(Long.toString(value));
        for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** For example "1 entity" or "1,200 entities". */
    public static String count(long value, String one, String many) {
        return number(value) + " " + (value == 1 ? one : many);
    }

    /** For example "1 ranker" or "1,261 games". */
    public static String count(long value, Evidence.Counted counted) {
        return switch (counted) {
            case RANKERS -> count(value, "ranker", "rankers");
            case GAMES -> count(value, "game", "games");
            case TASKS -> count(value, "task", "tasks");
            case RATINGS -> count(value, "rating", "ratings");
            case TRIALS -> count(value, "trial", "trials");
            case RESPONDENTS -> count(value, "respondent", "respondents");
            case VOTES -> count(value, "vote", "votes");
            case VALUES -> count(value, "value", "values");
            case PERIODS -> count(value, "period", "periods");
            case MEASURES -> count(value, "measure", "measures");
        };
    }

    /** For example "rankers" or "games". */
    public static String many(Evidence.Counted counted) {
        return count(2, counted).substring("2 ".length());
    }

    /** For example "5,836 rankers, worth about 5,200" or "200 rankers in 40 clusters". */
    public static String evidence(Evidence evidence) {
        String text = count(evidence.count(), evidence.counted());
        if (evidence.clusters().isPresent()) {
            text += " in " + count(evidence.clusters().getAsInt(), "cluster", "clusters");
        }
        if (evidence.worth().isPresent()) {
            BigDecimal rounded =
                    BigDecimal.valueOf(evidence.worth().getAsDouble()).round(new MathContext(2));
            long worth = Math.round(rounded.doubleValue());
            text += ", worth about "
                    + (evidence.counted() == Evidence.Counted.PERIODS
                            ? count(worth, "independent one", "independent ones")
                            : number(worth));
        }
        return text;
    }

    /** For example "95%" or "99.9%". */
    public static String percent(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }
}
