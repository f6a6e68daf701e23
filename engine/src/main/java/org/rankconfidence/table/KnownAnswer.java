package org.rankconfidence.table;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An answer on one of the common English scales.
 *
 * @param family what the scale measures; empty for a neutral answer, which fits any
 * @param level higher is better, and 0 is neutral
 */
public record KnownAnswer(String family, int level) {
    private static final int LONGEST = 60;
    private static final int ESSENTIAL = 7;
    private static final int PLAIN = 4;
    private static final int FAIRLY = 3;
    private static final int SLIGHTLY = 1;
    private static final Set<String> QUALITIES = Set.of(("agree satisfied favorable favourable favorably favourably"
                    + " likely important useful helpful interested interesting effective happy confident familiar"
                    + " comfortable relevant valuable appealing like approve support easy positive"
                    + " clear beneficial concerned"
                    + " aware influential attractive safe convenient reliable necessary desirable")
            .split(" "));
    private static final Map<String, String> OPPOSITES =
            Map.of("oppose", "support", "difficult", "easy", "negative", "positive");
    private static final Map<String, Integer> DEGREES = levels(
            -6,
            "not at all",
            "",
            "not",
            "",
            "less|not very|not so|not too|not that|not really",
            "",
            "",
            "slightly|a little",
            "somewhat|tend to|partly|partially",
            "moderately|fairly|quite|mostly|rather",
            "",
            "very|strongly|highly|very much|a lot",
            "extremely|completely|totally|entirely|absolutely|a great deal");
    private static final Map<String, Integer> QUALITY = levels(
            -5,
            "terrible|awful",
            "very poor|very bad",
            "poor|bad",
            "below average",
            "fair",
            "average|ok|okay|satisfactory|acceptable|adequate",
            "above average",
            "good",
            "very good|great",
            "excellent",
            "outstanding");
    private static final Map<String, Integer> FREQUENCY = levels(
            -4,
            "never",
            "almost never|very rarely",
            "rarely|seldom",
            "occasionally",
            "sometimes|about half the time",
            "often|frequently",
            "very often|very frequently|most of the time",
            "almost always",
            "always");
    private static final Pattern NEUTRAL = Pattern.compile("neutral|undecided|indifferent|neither \\w+ n?or \\w+.*");
    private static final Pattern NO_ANSWER =
            Pattern.compile("(i |n ?a )?(don t|dont|do not) know( .*)?|(.* )?n a|n a .*"
                    + "|not applicable|does not apply|no (opinion|answer|response)|prefer not to"
                    + " (say|answer)|can t say");

    public static Optional<KnownAnswer> of(String text) {
        String words = text.length() > LONGEST ? "" : Meaning.words(text.toLowerCase(Locale.ROOT));
        if (NEUTRAL.matcher(words).matches()) {
            return Optional.of(new KnownAnswer("", 0));
        }
        if (words.equals("essential")) {
            return Optional.of(new KnownAnswer("important", ESSENTIAL));
        }
        return Optional.ofNullable(QUALITY.get(words))
                .map(level -> new KnownAnswer("quality", level))
                .or(() -> Optional.ofNullable(FREQUENCY.get(words)).map(level -> new KnownAnswer("frequency", level)))
                .or(() -> ofDegree(List.of(words.split(" "))));
    }

    /** Whether it says that there is no answer, like "Don't know". */
    public static boolean meansNoAnswer(String text) {
        return NO_ANSWER.matcher(Meaning.words(text)).matches();
    }

    /** Whether everybody would put these answers in the order of their levels. */
    public static boolean haveOneOrder(Collection<KnownAnswer> answers) {
        Set<Integer> levels = answers.stream().map(KnownAnswer::level).collect(Collectors.toSet());
        boolean graded = answers.stream().anyMatch(answer -> QUALITIES.contains(answer.family()));
        // Is "quite important" more than "important"? Is "slightly important" more than "neutral"?
        boolean unclear = levels.containsAll(List.of(PLAIN, FAIRLY))
                && answers.stream().noneMatch(answer -> answer.family().equals("agree"));
        boolean lopsided = levels.containsAll(List.of(0, SLIGHTLY, -6)) && !levels.contains(-SLIGHTLY);
        return levels.size() == answers.size() && !(graded && (unclear || lopsided));
    }

    private static Optional<KnownAnswer> ofDegree(List<String> words) {
        for (String word : words) {
            String quality = QUALITIES.contains(word)
                    ? word
                    : OPPOSITES.getOrDefault(word, word.replaceFirst("^(dis|un|in|ir)", ""));
            if (QUALITIES.contains(quality)) {
                String degree =
                        words.stream().filter(other -> !other.equals(word)).collect(Collectors.joining(" "));
                int level = degree.isEmpty() ? PLAIN : DEGREES.getOrDefault(degree, 0);
                boolean negated = !quality.equals(word);
                return level == 0 || (negated && level < 0)
                        ? Optional.empty()
                        : Optional.of(new KnownAnswer(quality, negated ? -level : level));
            }
        }
        return Optional.empty();
    }

    /** Each step lists the spellings of one level, from the lowest up. */
    private static Map<String, Integer> levels(int lowest, String... steps) {
        Map<String, Integer> levels = new HashMap<>();
        for (int step = 0; step < steps.length; step++) {
            for (String spelling : steps[step].split("\\|", -1)) {
                levels.put(spelling, lowest + step);
            }
        }
        levels.remove("");
        return Map.copyOf(levels);
    }
}
