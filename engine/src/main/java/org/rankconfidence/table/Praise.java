package org.rankconfidence.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rankconfidence.Best;
import org.rankconfidence.ValueRange;
import org.rankconfidence.table.Anchors.Anchor;
import org.rankconfidence.table.Phrases.Hit;

/** What a table's own words say about which end of its numbers is best. */
public final class Praise {
    private static final int MOST_WORDS_IN_NAME = 6;
    /** Between the two halves of "higher scores are better". */
    private static final int MOST_WORDS_BETWEEN = 1;
    /** Between "give" and "points". */
    private static final int MOST_WORDS_BEFORE_POINTS = 6;

    /**
     * A direction, and the words that show it.
     *
     * @param firm whether the words state it, as "5 = excellent" does, and do not merely suggest it, as "Score" does
     */
    public record Clue(Best best, String words, boolean firm) {}

    private Praise() {}

    /** From words such as "1 = poor, 5 = excellent" or "higher is better", in a column's name or question. */
    public static Optional<Clue> statedIn(String text) {
        Phrases phrases = Phrases.of(text);
        return stated(phrases, text, "higher", "\u2191", Best.HIGHEST)
                .or(() -> stated(phrases, text, "lower", "\u2193", Best.LOWEST))
                .or(() -> Anchors.direction(Anchors.in(text)))
                .or(() -> worstFirst(phrases)
                        .or(() -> span(phrases, "give", MOST_WORDS_BEFORE_POINTS, "points"))
                        .map(words -> new Clue(Best.HIGHEST, words, false)));
    }

    private static Optional<Clue> stated(Phrases phrases, String text, String list, String arrow, Best best) {
        return span(phrases, list, MOST_WORDS_BETWEEN, "is-better")
                .or(() -> Optional.of(arrow).filter(text::contains))
                .map(words -> new Clue(best, words, true));
    }

    public static boolean putsWorstFirst(String question) {
        return worstFirst(Phrases.of(question)).isPresent();
    }

    private static Optional<String> worstFirst(Phrases phrases) {
        return span(phrases, "from-worst", MOST_WORDS_BETWEEN, "to-best");
    }

    /** The words from a term of one list to a term of another, with at most so many between. */
    private static Optional<String> span(Phrases phrases, String first, int between, String second) {
        List<Hit> ends = phrases.on(second);
        for (Hit start : phrases.on(first)) {
            for (Hit end : ends) {
                if (end.from() >= start.to() && end.from() - start.to() <= between) {
                    return Optional.of(phrases.written(start.from(), end.to()));
                }
            }
        }
        return Optional.empty();
    }

    /**
     * A hint from a question's wording: "Rate how much you like" has the highest best, and "Please rank" the lowest.
     * What {@link #statedIn} finds outweighs it.
     */
    public static Optional<Clue> askedIn(String question) {
        Phrases phrases = Phrases.of(question);
        List<Hit> ranks = phrases.on("asks-rank");
        if (!ranks.isEmpty()) {
            // "Rank each on a scale" may mean either.
            return phrases.has("asks-rating") || worstFirst(phrases).isPresent()
                    ? Optional.empty()
                    : Optional.of(hint(phrases, ranks.get(0), Best.LOWEST));
        }
        return phrases.has("asks-blame")
                ? Optional.empty()
                : phrases.on("asks-praise").stream().findFirst().map(hit -> hint(phrases, hit, Best.HIGHEST));
    }

    private static Clue hint(Phrases phrases, Hit hit, Best best) {
        return new Clue(best, phrases.written(hit.from(), hit.to()), false);
    }

    /** The ends of a scale, from "(0-10)", "1 = poor, 5 = excellent" or "out of 5", which starts at 0. */
    public static Optional<ValueRange> statedRange(String name) {
        return StatedRange.in(name);
    }

    /** From answers such as "5 - Great" or "1st choice", or from "Pass" and "Fail". */
    public static Optional<Clue> ofAnswers(Collection<String> answers) {
        if (Flag.areOutcomes(answers)) {
            return answers.stream()
                    .filter(answer -> Flag.ofOutcome(answer) == 1)
                    .findFirst()
                    .map(good -> new Clue(Best.HIGHEST, good, true));
        }
        List<Anchor> anchors = new ArrayList<>();
        for (String answer : answers) {
            WordedNumber worded = WordedNumber.of(answer).orElse(null);
            if (worded != null && worded.place()) {
                return Optional.of(new Clue(Best.LOWEST, answer, true));
            }
            if (worded != null && !KnownAnswer.meansNoAnswer(worded.label())) {
                int praise = KnownAnswer.of(worded.label())
                        .map(known -> Integer.signum(known.level()))
                        .orElseGet(() -> Phrases.of(worded.label())
                                        .at(0, Meaning.STARS.name())
                                        .isPresent()
                                ? worded.value() - 1
                                : Anchors.praise(worded.label()));
                anchors.add(new Anchor(worded.value(), praise, answer));
            }
        }
        return Anchors.direction(anchors);
    }

    /** From a name of a few words, such as "Quality score" or "Lead time (days)". Empty where it may mean either. */
    public static Optional<Clue> suggestedBy(String name) {
        Phrases whole = Phrases.of(Meaning.isShort(name) ? name : "");
        // "Cost per click" is a cost.
        Phrases phrases = whole.on("per").stream()
                .filter(per -> per.from() > 0)
                .findFirst()
                .map(per -> Phrases.of(whole.written(0, per.from())))
                .orElse(whole);
        if (Meaning.words(name).split(" ", -1).length > MOST_WORDS_IN_NAME) {
            return Optional.empty();
        }
        boolean firm = whole.is(Meaning.HIGH_IS_GOOD.name()) || whole.is(Meaning.LOW_IS_GOOD.name());
        return direction(phrases).map(best -> new Clue(best, name, firm));
    }

    private static Optional<Best> direction(Phrases name) {
        // The longer term counts: "on time" is no time.
        List<Hit> all = Stream.of("more", "less", "unsure")
                .flatMap(list -> name.on(list).stream())
                .toList();
        List<Hit> terms = all.stream()
                .filter(hit -> all.stream().noneMatch(hit::isInside))
                .toList();
        boolean more = terms.stream().anyMatch(hit -> hit.isOn("more"));
        boolean less = terms.stream().anyMatch(hit -> hit.isOn("less"));
        if (terms.stream().anyMatch(hit -> hit.isOn("unsure"))) {
            return Optional.empty();
        }
        if (name.has("saving")) {
            return more ? Optional.empty() : Optional.of(Best.HIGHEST);
        }
        if (more == less) {
            // "Sales rank" is a rank.
            return more && name.atEnd("rank").isPresent() ? Optional.of(Best.LOWEST) : Optional.empty();
        }
        boolean sure = terms.stream().anyMatch(hit -> !hit.isWeak()) || restIsHarmless(name, terms);
        return sure ? Optional.of(more ? Best.HIGHEST : Best.LOWEST) : Optional.empty();
    }

    /** Beside any other word, "time" and its like may mean anything: "Time Warner", "Rate the place". */
    private static boolean restIsHarmless(Phrases name, List<Hit> terms) {
        List<Hit> known = new ArrayList<>(terms);
        known.addAll(name.on("harmless"));
        known.addAll(name.on(Meaning.RANKER.name()));
        for (int at = 0; at < name.size(); at++) {
            int word = at;
            if (known.stream().noneMatch(hit -> hit.covers(word))) {
                return false;
            }
        }
        return true;
    }

    /** Whether a question asks for an order, and not for any number of ticks. */
    public static boolean asksForOrder(String question) {
        return Meaning.ORDERING.occursIn(question);
    }
}
