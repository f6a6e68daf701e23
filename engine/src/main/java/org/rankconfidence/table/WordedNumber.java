package org.rankconfidence.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * An answer that states its own number, such as {@code 1st choice}, {@code Ranked #1} or {@code 5 - Great}.
 *
 * @param label its words, in lower case
 * @param place whether the number is a place, of which the first is best
 */
public record WordedNumber(int value, String label, boolean place) {
    private static final int LONGEST = 120;
    private static final List<String> ORDINALS =
            List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth");
    private static final String NOUN = "(?:choice|preference|pick|place|rank(?:ed|ing)?|priority|favou?rite|position"
            + "|wahl|wunsch|platz|rang|priorität|choix|vœu|voeu|classement|opci[oó]n|lugar|puesto|clasificaci[oó]n"
            + "|opção|escolha|scelta|keuze|voorkeur|preferencia|préférence|präferenz|pilihan|peringkat)";
    private static final String SUFFIX = "(?:st|nd|rd|th|er|ère|re|ème|eme|e(?= )|ste|de|\\.?[º°ª]|位|순위|위|名|希望)";
    private static final Pattern ORDINAL =
            Pattern.compile("(?:" + NOUN + " |第)?(\\d{1,4}) ?(?:" + SUFFIX + "(?!\\p{L})|\\.? " + NOUN + "\\b)(\\D*)");
    private static final Pattern NUMBERED = Pattern.compile("(?:" + NOUN + "[ _]?[#:]? ?|#)(\\d{1,4})(\\W\\D*|)");
    private static final Pattern SPELT =
            Pattern.compile("(" + String.join("|", ORDINALS) + ")((?: " + NOUN + "| most| best)\\D*|)");
    private static final Pattern LEADING =
            Pattern.compile("[(\\[]?([-+]?\\d{1,3})(?:[)\\]]? ?[-\u2013\u2014=:.)\\]（(] ?| )\\(?(\\p{L}\\D+)");
    private static final Pattern TRAILING =
            Pattern.compile("(\\p{L}\\D+?)(?: ?[(\\[]([-+]?\\d{1,3})[)\\]]|(?: ?[=:] ?| - | |)(\\d{1,2}))");
    private static final Pattern PLACE_IN_NAME = Pattern.compile("(?:.* )?(?:(\\d{1,4})" + SUFFIX + "(?: " + NOUN
            + ".*)?|(" + String.join("|", ORDINALS) + ")(?: " + NOUN + ".*)?|" + NOUN + " ?#? ?(\\d{1,4})|(\\d{1,4}) "
            + NOUN + ")");

    public static Optional<WordedNumber> of(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String folded = CellText.fold(text);
        for (Pattern form : List.of(ORDINAL, NUMBERED, SPELT)) {
            Matcher place = form.matcher(folded);
            if (place.matches()) {
                return Optional.of(new WordedNumber(number(place.group(1)), place.group(2), true));
            }
        }
        Matcher parts = LEADING.matcher(folded);
        if (parts.matches()) {
            return Optional.of(new WordedNumber(number(parts.group(1)), parts.group(2), false));
        }
        parts = TRAILING.matcher(folded);
        // "Room 4" is a name. Only brackets, or words of praise or blame, make the number an answer.
        if (parts.matches()
                && (parts.group(2) != null || KnownAnswer.of(parts.group(1)).isPresent())) {
            String digits = parts.group(2) != null ? parts.group(2) : parts.group(3);
            return Optional.of(new WordedNumber(number(digits), parts.group(1), false));
        }
        return Optional.empty();
    }

    /** The place that a column named like "2nd choice" or "Venues [Rank 2]" stands for, or 0. */
    public static int placeOf(Column column) {
        for (String name : List.of(column.title().part().item(), column.name())) {
            Matcher place = PLACE_IN_NAME.matcher(Meaning.words(name));
            if (place.matches()) {
                return IntStream.rangeClosed(1, place.groupCount())
                        .filter(group -> place.group(group) != null)
                        .map(group -> number(place.group(group)))
                        .sum();
            }
            Optional<WordedNumber> worded = of(name).filter(WordedNumber::place);
            if (worded.isPresent()) {
                return worded.get().value();
            }
        }
        return 0;
    }

    private static int number(String text) {
        return ORDINALS.contains(text) ? ORDINALS.indexOf(text) + 1 : Integer.parseInt(text);
    }
}
