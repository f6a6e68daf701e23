package org.rankconfidence.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The two sides of a comparison, as column names and a winner column speak of them. */
public final class Sides {
    private static final Set<List<String>> NUMBERED = Set.of(List.of("1", "2"), List.of("0", "1"));
    private static final Set<String> TIE_SIGNS = Set.of("=", "1/2-1/2", "1\u20442-1\u20442");
    private static final Pattern SCORE_LINE = Pattern.compile("(\\d{1,4}) ?[-:\u2013] ?(\\d{1,4})");
    private static final Pattern DIGIT_BREAK = Pattern.compile(" |(?<=\\d)(?=\\D)|(?<=\\D)(?=\\d)");

    private final Map<String, Winner> codes = new HashMap<>();

    private final boolean namesLoser;
    private final boolean againstOpponent;
    /** The side that "yes" stands for, where the winner column is a flag. */
    private @Nullable Winner flagged;

    /** How a comparison ended. */
    public enum Winner {
        FIRST,
        SECOND,
        TIE
    }

    /** Takes the winner column, if there is one, whose name may make it a flag: "home_win" is 1 where home won. */
    public Sides(Column first, Column second, @Nullable Column winner) {
        codes.put("1", Winner.FIRST);
        codes.put("2", Winner.SECOND);
        this.namesLoser = winner != null && winner.suggests(Meaning.LOSER, Meaning.LEAST);
        this.againstOpponent = isOpponent(second);
        if (againstOpponent && winner != null && Phrases.of(winner.words()).is("won")) {
            readAsFlag(true);
        }
        // The columns' own words outrank their order: "left" may be the second column.
        difference(first, second).ifPresent(words -> {
            if (words.get(0).charAt(0) != words.get(1).charAt(0)) {
                codes.put(words.get(0).substring(0, 1), Winner.FIRST);
                codes.put(words.get(1).substring(0, 1), Winner.SECOND);
            }
            codes.put(words.get(0), Winner.FIRST);
            codes.put(words.get(1), Winner.SECOND);
            List<String> own =
                    winner == null ? List.of() : List.of(winner.words().split(" "));
            if (own.contains(words.get(0)) != own.contains(words.get(1))) {
                readAsFlag(own.contains(words.get(0)));
            }
        });
        codes.put(Meaning.wordsOfAnyLength(first.name()), Winner.FIRST);
        codes.put(Meaning.wordsOfAnyLength(second.name()), Winner.SECOND);
    }

    private void readAsFlag(boolean ofFirst) {
        flagged = ofFirst ? Winner.FIRST : Winner.SECOND;
        codes.put("1", flagged);
        codes.put("0", other(flagged));
        codes.put("0.5", Winner.TIE);
        codes.remove("2");
    }

    /** Who won, given the side that the winner column picks. A column named "Loser" picks the other. */
    public Winner winnerBy(Winner picked) {
        return !namesLoser || picked == Winner.TIE ? picked : other(picked);
    }

    private static Winner other(Winner side) {
        return side == Winner.FIRST ? Winner.SECOND : Winner.FIRST;
    }

    /** Whether a row tells of a game from the view of the other column's side. */
    public static boolean isOpponent(Column column) {
        return column.suggests(Meaning.OPPONENT);
    }

    /** What a winner cell says, where it is not an entity's name. */
    public Optional<Winner> decode(String text) {
        String folded = CellText.fold(text);
        Matcher score = SCORE_LINE.matcher(folded);
        if (score.matches()) {
            int lead = Integer.parseInt(score.group(1)) - Integer.parseInt(score.group(2));
            return Optional.of(lead > 0 ? Winner.FIRST : lead < 0 ? Winner.SECOND : Winner.TIE);
        }
        double number = CellText.number(text);
        return Optional.ofNullable(
                        codes.get(Double.isNaN(number) ? Meaning.wordsOfAnyLength(text) : CellText.show(number)))
                .or(() -> TIE_SIGNS.contains(folded) ? Optional.of(Winner.TIE) : inWords(folded));
    }

    private Optional<Winner> inWords(String text) {
        Phrases phrases = Phrases.of(Meaning.isShort(text) ? text : "");
        if (phrases.is("tie")) {
            return Optional.of(Winner.TIE);
        }
        double flag = Flag.ofWord(text);
        if (flagged != null && !Double.isNaN(flag)) {
            return Optional.of(flag == 1 ? flagged : other(flagged));
        }
        if (phrases.is("first-side") || phrases.is("won")) {
            return Optional.of(Winner.FIRST);
        }
        // "L" is as likely to be "left", unless the row speaks of an opponent.
        boolean lost = againstOpponent ? phrases.is("lost") : phrases.isPlainly("lost");
        return lost || phrases.is("second-side") ? Optional.of(Winner.SECOND) : Optional.empty();
    }

    private static boolean isPair(List<String> words) {
        return NUMBERED.contains(words) || Phrases.of(String.join(" ", words)).is("sides");
    }

    /** Whether they are named like the first and the second of a pair, as "home_score" and "away_score" are. */
    public static boolean arePaired(Column first, Column second) {
        return difference(first, second).filter(Sides::isPair).isPresent()
                || (isOpponent(second) && first.suggests(Meaning.ENTITY, Meaning.NAME));
    }

    /** Whether two columns are told apart by the same words as the sides are, in any language. */
    public static boolean follow(List<Column> sides, Column first, Column second) {
        return difference(first, second)
                .filter(words -> difference(sides.get(0), sides.get(1)).equals(Optional.of(words)))
                .isPresent();
    }

    /** The one word in which two names differ; or the one letter, as in "FTHG" and "FTAG". */
    private static Optional<List<String>> difference(Column first, Column second) {
        String one = Meaning.words(first.name());
        String other = Meaning.words(second.name());
        Optional<List<String>> words = difference(DIGIT_BREAK.split(one), DIGIT_BREAK.split(other));
        boolean abbreviated =
                first.name().length() <= 4 && words.filter(Sides::isPair).isEmpty();
        return abbreviated ? difference(one.split(""), other.split("")).or(() -> words) : words;
    }

    private static Optional<List<String>> difference(String[] one, String[] other) {
        if (one.length != other.length) {
            return Optional.empty();
        }
        int[] places = IntStream.range(0, one.length)
                .filter(at -> !one[at].equals(other[at]))
                .toArray();
        return places.length == 1 && !one[places[0]].isEmpty() && !other[places[0]].isEmpty()
                ? Optional.of(List.of(one[places[0]], other[places[0]]))
                : Optional.empty();
    }
}
