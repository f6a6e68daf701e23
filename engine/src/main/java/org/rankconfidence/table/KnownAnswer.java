package org.rankconfidence.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.rankconfidence.table.Phrases.Hit;

/**
 * An answer on one of the common scales.
 *
 * @param family what the scale measures; empty for a neutral answer, which fits any
 * @param level higher is better, and 0 is neutral
 */
public record KnownAnswer(String family, int level) {
    /** The family from "terrible" to "outstanding". */
    static final String QUALITY = "quality";
    /** The family from "never" to "always". */
    static final String FREQUENCY = "frequency";
    /** The one graded family that always has two poles. */
    static final String AGREEMENT = "agree";

    private static final int LONGEST = 60;
    private static final int PLAIN = 4;
    private static final int FAIRLY = 3;
    private static final int SLIGHTLY = 1;
    private static final int NOT_AT_ALL = -6;

    public static Optional<KnownAnswer> of(String text) {
        Phrases phrases = Phrases.of(text.length() > LONGEST ? "" : text.toLowerCase(Locale.ROOT));
        if (phrases.is("neutral") || isNeitherNor(phrases)) {
            return Optional.of(new KnownAnswer("", 0));
        }
        Optional<Hit> fixed = phrases.whole("answer");
        if (fixed.isPresent()) {
            String[] detail = fixed.get().topic().detail().split("\\.", -1);
            return Optional.of(new KnownAnswer(detail[0], Integer.parseInt(detail[1])));
        }
        return ofDegree(phrases);
    }

    /** Whether it says that there is no answer, like "Don't know". */
    public static boolean meansNoAnswer(String text) {
        return Meaning.isShort(text) && Phrases.of(text).is("no-answer");
    }

    /** Whether everybody would put these answers in the order of their levels. */
    public static boolean haveOneOrder(Collection<KnownAnswer> answers) {
        Set<Integer> levels = answers.stream().map(KnownAnswer::level).collect(Collectors.toSet());
        boolean graded = answers.stream()
                .anyMatch(answer -> !List.of("", QUALITY, FREQUENCY).contains(answer.family()));
        // Is "quite important" more than "important"? Is "slightly important" more than "neutral"?
        boolean unclear = levels.containsAll(List.of(PLAIN, FAIRLY))
                && answers.stream().noneMatch(answer -> answer.family().equals(AGREEMENT));
        boolean lopsided = levels.containsAll(List.of(0, SLIGHTLY, NOT_AT_ALL)) && !levels.contains(-SLIGHTLY);
        return levels.size() == answers.size() && !(graded && (unclear || lopsided));
    }

    private static boolean isNeitherNor(Phrases phrases) {
        return phrases.at(0, "neither").stream()
                .anyMatch(neither -> phrases.on("nor").stream()
                        .anyMatch(nor -> nor.term().language() == neither.term().language()
                                && nor.from() > neither.to()
                                && nor.to() < phrases.size()));
    }

    /** A quality such as "satisfied", or its opposite, with a degree in the same language. */
    private static Optional<KnownAnswer> ofDegree(Phrases phrases) {
        for (Hit hit : phrases.on("graded")) {
            Optional<KnownAnswer> answer = graded(phrases, hit, false);
            if (answer.isPresent()) {
                return answer;
            }
        }
        List<Hit> opposites = phrases.on("opposite");
        for (int at = 0; at < phrases.size(); at++) {
            opposites.addAll(negatedAt(phrases, at));
        }
        return opposites.stream()
                .flatMap(hit -> graded(phrases, hit, true).stream())
                .findFirst();
    }

    /** The qualities that a word such as "dissatisfied" denies. */
    private static List<Hit> negatedAt(Phrases phrases, int at) {
        List<Hit> negated = new ArrayList<>();
        for (Term prefix : Vocabulary.affixes(Vocabulary.NEGATING)) {
            String start = prefix.words().get(0);
            if (phrases.word(at).startsWith(start)) {
                Phrases.of(phrases.word(at).substring(start.length())).on("graded").stream()
                        .filter(hit -> hit.term().language() == prefix.language())
                        .forEach(hit -> negated.add(new Hit(at, at + 1, hit.term(), hit.topic())));
            }
        }
        return negated;
    }

    private static Optional<KnownAnswer> graded(Phrases phrases, Hit quality, boolean negated) {
        int language = quality.term().language();
        List<Hit> fillers = phrases.on("filler");
        List<String> rest = new ArrayList<>();
        List<String> bare = new ArrayList<>();
        for (int at = 0; at < phrases.size(); at++) {
            int word = at;
            if (!quality.covers(word)) {
                rest.add(phrases.word(word));
                if (fillers.stream()
                        .noneMatch(hit -> hit.covers(word) && hit.term().language() == language)) {
                    bare.add(phrases.word(word));
                }
            }
        }
        // A filler may also be part of a degree.
        int level = bare.isEmpty()
                ? PLAIN
                : degree(rest, language).or(() -> degree(bare, language)).orElse(0);
        String detail = quality.topic().detail();
        String family = detail.isEmpty() ? quality.term().words().get(0) : detail;
        return level == 0 || (negated && level < 0)
                ? Optional.empty()
                : Optional.of(new KnownAnswer(family, negated ? -level : level));
    }

    private static Optional<Integer> degree(List<String> words, int language) {
        return Phrases.of(String.join(" ", words)).on("degree").stream()
                .filter(hit ->
                        hit.to() - hit.from() == words.size() && hit.term().language() == language)
                .map(hit -> Integer.parseInt(hit.topic().detail()))
                .findFirst();
    }
}
