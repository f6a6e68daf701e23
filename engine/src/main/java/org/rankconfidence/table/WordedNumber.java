package org.rankconfidence.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rankconfidence.table.Phrases.Hit;

/**
 * An answer that states its own number, such as {@code 1st choice}, {@code Ranked #1} or {@code 5 - Great}.
 *
 * @param label its words, in lower case
 * @param place whether the number is a place, of which the first is best
 */
public record WordedNumber(int value, String label, boolean place) {
    private static final int LONGEST = 120;
    private static final int MOST_DIGITS = 4;
    private static final String NOUN = "place";
    private static final String ORDINAL = "ordinal";
    private static final Pattern ONE_NUMBER = Pattern.compile("(\\D*)(\\d{1,4})(\\D*)");
    private static final Pattern ORDINAL_SIGN = Pattern.compile(" ?\\.?\u00b0");
    private static final Pattern BEFORE_NUMBER = Pattern.compile("[ _]?[#:]? ?");
    private static final Pattern LEADING =
            Pattern.compile("[(\\[]?([-+]?\\d{1,3})(?:[)\\]]? ?[-\u2013\u2014=:.)\\]（(] ?| )\\(?(\\p{L}\\D+)");
    private static final Pattern TRAILING =
            Pattern.compile("(\\p{L}\\D+?)(?: ?[(\\[]([-+]?\\d{1,3})[)\\]]|(?: ?[=:] ?| - | |)(\\d{1,2}))");

    public static Optional<WordedNumber> of(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        // Folding would turn the ordinal signs into letters.
        String folded = CellText.fold(text.replace('\u00ba', '\u00b0').replace('\u00aa', '\u00b0'));
        Matcher numbered = ONE_NUMBER.matcher(folded);
        Optional<WordedNumber> place = numbered.matches()
                ? place(numbered.group(1), Integer.parseInt(numbered.group(2)), numbered.group(3))
                : spelt(folded);
        if (place.isPresent()) {
            return place;
        }
        Matcher parts = LEADING.matcher(folded);
        if (parts.matches()) {
            return Optional.of(new WordedNumber(Integer.parseInt(parts.group(1)), parts.group(2), false));
        }
        parts = TRAILING.matcher(folded);
        // "Room 4" is a name. Only brackets, or words of praise or blame, make the number an answer.
        if (parts.matches()
                && (parts.group(2) != null || KnownAnswer.of(parts.group(1)).isPresent())) {
            String digits = parts.group(2) != null ? parts.group(2) : parts.group(3);
            return Optional.of(new WordedNumber(Integer.parseInt(digits), parts.group(1), false));
        }
        return Optional.empty();
    }

    /** Like "2nd choice", "2. Wahl", "Rank 2" and "#2". */
    private static Optional<WordedNumber> place(String before, int number, String after) {
        Phrases start = Phrases.of(before.replace('#', ' '));
        boolean named = start.is(NOUN)
                && BEFORE_NUMBER
                        .matcher(before.substring(start.end(start.size() - 1)))
                        .matches();
        if (before.isEmpty() || named || start.is("ordinal-start")) {
            int end = endOfOrdinal(after);
            if (end > 0) {
                return Optional.of(new WordedNumber(number, after.substring(end), true));
            }
        }
        return (named || before.equals("#")) && (after.isEmpty() || !Character.isLetter(after.charAt(0)))
                ? Optional.of(new WordedNumber(number, after, true))
                : Optional.empty();
    }

    /** How much of the text after a number makes it a place, or 0. */
    private static int endOfOrdinal(String after) {
        Matcher sign = ORDINAL_SIGN.matcher(after);
        if (sign.lookingAt()) {
            // "20°C" is no place.
            return sign.end() == after.length() || after.charAt(sign.end()) == ' ' ? sign.end() : 0;
        }
        Phrases rest = Phrases.of(after);
        if (rest.size() == 0) {
            return 0;
        }
        String gap = after.substring(0, rest.start(0));
        return rest.at(0, "ordinal-end")
                .filter(ending -> gap.isEmpty() || (gap.equals(" ") && !ending.isWeak()))
                .or(() -> rest.at(0, NOUN).filter(noun -> gap.equals(" ") || gap.equals(". ")))
                .map(hit -> rest.end(hit.to() - 1))
                .orElse(0);
    }

    /** Like "Second" and "Second choice". */
    private static Optional<WordedNumber> spelt(String text) {
        Phrases phrases = Phrases.of(text);
        return phrases.at(0, ORDINAL)
                .filter(hit -> hit.to() == phrases.size()
                        || phrases.at(hit.to(), NOUN).isPresent()
                        || phrases.at(hit.to(), "superlative").isPresent())
                .filter(hit -> text.chars().noneMatch(Character::isDigit))
                .map(hit -> new WordedNumber(number(hit), text.substring(phrases.end(hit.to() - 1)), true));
    }

    /** The place that a column named like "2nd choice" or "Venues [Rank 2]" stands for, or 0. */
    public static int placeOf(Column column) {
        for (String name : List.of(column.title().part().item(), column.name())) {
            // A voting machine adds each column's own number in brackets.
            String bare = name.endsWith(")") ? name.replaceFirst("(?<=\\d) \\(\\d+\\)$", "") : name;
            Phrases phrases = Phrases.of(Meaning.words(bare).replace('#', ' '));
            for (int at = phrases.size() - 1; at >= 0; at--) {
                int place = phrases.isNumber(at) ? numberedPlace(phrases, at) : speltPlace(phrases, at);
                if (place > 0) {
                    return place;
                }
            }
            // "Premier" alone is more likely a name.
            Optional<WordedNumber> worded = of(name).filter(WordedNumber::place);
            if (worded.isPresent() && !phrases.is(ORDINAL)) {
                return worded.get().value();
            }
        }
        return 0;
    }

    private static int numberedPlace(Phrases name, int at) {
        int last = name.size() - 1;
        boolean ordinal = name.at(at + 1, "ordinal-end").isPresent()
                && name.end(at) == name.start(at + 1)
                && (at == 0 || name.end(at - 1) < name.start(at))
                && (at + 1 == last || name.at(at + 2, NOUN).isPresent());
        boolean afterNoun = at == last && name.on(NOUN).stream().anyMatch(noun -> noun.to() == at);
        boolean beforeNoun =
                name.at(at + 1, NOUN).filter(noun -> noun.to() > last).isPresent()
                        && (at == 0 || name.end(at - 1) < name.start(at));
        String digits = name.written(at, at + 1);
        return (ordinal || afterNoun || beforeNoun) && digits.length() <= MOST_DIGITS ? Integer.parseInt(digits) : 0;
    }

    private static int speltPlace(Phrases name, int at) {
        return name.at(at, ORDINAL)
                .filter(hit -> hit.to() == name.size()
                        ? name.at(at, "ordinal-alone").isPresent()
                        : name.at(hit.to(), NOUN).isPresent())
                .map(WordedNumber::number)
                .orElse(0);
    }

    private static int number(Hit ordinal) {
        return Integer.parseInt(ordinal.topic().detail());
    }
}
