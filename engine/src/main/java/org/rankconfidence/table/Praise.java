package org.rankconfidence.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rankconfidence.Best;

/** What a table's own words say about which end of its numbers is best. */
public final class Praise {
    private static final Pattern BLAME = anyOf("worst|least|less|poor|poorly|bad|low|lowest|not|no|none|never|last"
            + "|terrible|awful|hate|minor|weak|bottom|(dis|un)(agree|satisf|important|likely|favou?r|like|happy)\\w*"
            + "|nicht|schlecht\\w*|unwichtig\\w*|unzufrieden|wenigsten|pas|moins|pire|mauvais\\w*|peor|menos|nada|malo"
            + "|pior|não|ruim|tidak|buruk|niet|minst|slecht");
    private static final Pattern PRAISE = anyOf("best|most|excellent|great|good|favou?rite|top|high|highest|first"
            + "|love|major|strong|outstanding|perfect|agree|satisfied|important|likely|preferred|always|extremely"
            + "|beste\\w*|gut|wichtig\\w*|zufrieden|meilleur\\w*|plus|préféré\\w*|mejor|más|excelente|melhor|mais"
            + "|ótimo|baik|setuju|penting|puas|meest|goed");
    private static final Pattern MORE_IS_GOOD =
            anyOf("\\w?scores?|ratings?|points|pts|stars|accuracy|acc|f0|auc|precision"
                    + "|recall|bleu|rouge|votes|wins|goals|satisfaction|liking|punkte|puntos|pontos|puntuación");
    private static final Pattern LESS_IS_GOOD =
            anyOf("rank|rnk|ranks|ranking|place|position|rang|platz|time|seconds|secs?"
                    + "|ms|minutes|runtime|latency|errors?|loss|cost|price|rmse|mse|mae|wer"
                    + "|perplexity|penalty|strokes");
    private static final Pattern STATED = Pattern.compile(
            "(?i)\\b(?:(higher|larger|more)|lower|smaller|less)(?: \\w+)? (?:is|are|=) better|(\u2191)|\u2193");
    private static final Pattern NUMBER = Pattern.compile("(?<![\\p{L}\\d_.])\\d{1,3}(?![\\p{L}\\d_]|\\.\\d)");
    private static final Pattern LABEL_AFTER =
            Pattern.compile("(?i)[\"'\u201d)]?\\s*(=|is\\b|being\\b|means\\b|meaning\\b"
                    + "|indicates\\b|represents\\b|as\\b|for\\b|[:(\u2013-])\\s*([^\\d,;.()\\[\\]]+)");
    private static final Pattern LABEL_BEFORE = Pattern.compile("([^\\d,;.:()\\[\\]=]+)(?:\\(|=\\s*)$");
    private static final Pattern RANGE_START = Pattern.compile("\\d\\s*(?:[-\u2013]|to|bis|à|a)\\s*$");
    private static final Pattern BARE_LABEL = Pattern.compile("\\s+(?:the )?(\\p{L}+)");
    private static final Pattern WORST_FIRST =
            Pattern.compile("(?i)\\b(worst|least|lowest)( \\w+)? to (the )?(best|most|highest)\\b");
    private static final Pattern GIVES_POINTS =
            Pattern.compile("(?i)\\b(give|allocate|assign|distribute|award)\\b.{0,30}?\\bpoints\\b");
    /** Words that turn "score" and its like round. */
    private static final Pattern REVERSING =
            anyOf("risk|pain|brier|golf|handicap|severity|conceded|against|allowed|lost");
    /** Beside any other word, "time" and its like may mean anything: "Cost savings", "Rate the place". */
    private static final Pattern HARMLESS =
            anyOf("0|s|in|per|mean|avg|average|total|final|overall|run|response|lap|finish|race"
                    + "|execution|training|elapsed|wall|cpu|test|val|validation|log|absolute|squared|unit|usd|eur");

    private static final int MOST_WORDS_IN_NAME = 5;

    /**
     * A direction, and the words that show it.
     *
     * @param firm whether the words state it, as "5 = excellent" does, and do not merely suggest it, as "Score" does
     */
    public record Clue(Best best, String words, boolean firm) {}

    /** A bare one has no "=" or the like between its number and its words. */
    private record Anchor(int number, int praise, String words, boolean bare) {
        Anchor(int number, int praise, String words) {
            this(number, praise, words, false);
        }
    }

    private Praise() {}

    /** From words such as "1 = poor, 5 = excellent" or "higher is better", in a column's name or question. */
    public static Optional<Clue> statedIn(String text) {
        Matcher stated = STATED.matcher(text);
        if (stated.find()) {
            boolean highest = stated.group(1) != null || stated.group(2) != null;
            return Optional.of(new Clue(highest ? Best.HIGHEST : Best.LOWEST, stated.group(), true));
        }
        return fromAnchors(NUMBER.matcher(text)
                        .results()
                        .flatMap(number -> anchorAt(text, number).stream())
                        .toList())
                .or(() -> Stream.of(WORST_FIRST, GIVES_POINTS)
                        .flatMap(hint -> hint.matcher(text).results())
                        .findFirst()
                        .map(hint -> new Clue(Best.HIGHEST, hint.group(), false)));
    }

    public static boolean putsWorstFirst(String question) {
        return WORST_FIRST.matcher(question).find();
    }

    /** From answers such as "5 - Great" or "1st choice". */
    public static Optional<Clue> ofAnswers(Collection<String> answers) {
        List<Anchor> anchors = new ArrayList<>();
        for (String answer : answers) {
            WordedNumber worded = WordedNumber.of(answer).orElse(null);
            if (worded != null && worded.place()) {
                return Optional.of(new Clue(Best.LOWEST, answer, true));
            }
            if (worded != null && !KnownAnswer.meansNoAnswer(worded.label())) {
                int praise = KnownAnswer.of(worded.label())
                        .map(known -> Integer.signum(known.level()))
                        .orElseGet(() -> worded.label().startsWith("star") ? worded.value() - 1 : of(worded.label()));
                anchors.add(new Anchor(worded.value(), praise, answer));
            }
        }
        return fromAnchors(anchors);
    }

    /** From a short name such as "Score" or "Time (s)". */
    public static Optional<Clue> suggestedBy(String name) {
        String words = Meaning.words(Heading.pattern(name));
        boolean more = MORE_IS_GOOD.matcher(words).find();
        if (more == LESS_IS_GOOD.matcher(words).find() || words.split(" ", -1).length > MOST_WORDS_IN_NAME) {
            return Optional.empty();
        }
        String rest = LESS_IS_GOOD
                .matcher(HARMLESS.matcher(words.replace("error rate", "error")).replaceAll(""))
                .replaceAll("")
                .strip();
        if (more ? REVERSING.matcher(words).find() : !rest.isEmpty() && !Meaning.RANKER.fits(rest)) {
            return Optional.empty();
        }
        boolean firm = Meaning.HIGH_IS_GOOD.fits(words) || Meaning.LOW_IS_GOOD.fits(words);
        return Optional.of(new Clue(more ? Best.HIGHEST : Best.LOWEST, name, firm));
    }

    /** Whether a question asks for an order, and not for any number of ticks. */
    public static boolean asksForOrder(String question) {
        return anyOf("rank\\w*|order\\w*|sort\\w*|priorit\\w*|prefer\\w*|top|choices?|ballot|vote|orden\\w*|class\\w*"
                        + "|\\w*reihenfolge|ordn\\w*|rang\\w*")
                .matcher(Meaning.wordsOfAnyLength(question))
                .find();
    }

    private static Optional<Anchor> anchorAt(String text, MatchResult number) {
        String before = text.substring(Math.max(0, number.start() - 60), number.start());
        if (before.matches("(?is).*\\btop\\s*")) {
            return Optional.empty();
        }
        int value = Integer.parseInt(number.group());
        Matcher after = LABEL_AFTER.matcher(text).region(number.end(), text.length());
        boolean labelFollows = after.lookingAt();
        boolean stated = labelFollows && after.group(1).matches("(?i)=|is|being|mean.*|indicates|represents");
        Matcher label = LABEL_BEFORE.matcher(before);
        if (!stated && label.find() && (before.strip().endsWith("=") || text.startsWith(")", number.end()))) {
            String words = label.group(1)
                    .replaceFirst("(?s).*\\b(?:from|to|and)\\b", "")
                    .strip();
            return Optional.of(new Anchor(value, of(words), words + " = " + value));
        }
        // In "from 1 to 5 (most important first)" the words are not about the 5.
        if (labelFollows && (stated || !RANGE_START.matcher(before).find())) {
            String words = after.group(2)
                    .replaceFirst("(?s)\\b(?:to|and)\\s*$|[-\u2013\\s]+$", "")
                    .strip();
            return Optional.of(new Anchor(value, of(words), value + " = " + words));
        }
        Matcher bare = BARE_LABEL.matcher(text).region(number.end(), text.length());
        return bare.lookingAt() && of(bare.group(1)) != 0
                ? Optional.of(new Anchor(
                        value,
                        of(bare.group(1)),
                        value + " " + bare.group(1),
                        !before.matches("(?is).*\\b(with|where)\\s*")))
                : Optional.empty();
    }

    private static Optional<Clue> fromAnchors(List<Anchor> all) {
        List<Anchor> anchors = all.stream()
                .filter(anchor -> anchor.praise() != 0)
                .sorted(Comparator.comparingInt(Anchor::number))
                .toList();
        if (anchors.isEmpty()) {
            return Optional.empty();
        }
        Anchor low = anchors.get(0);
        Anchor high = anchors.get(anchors.size() - 1);
        if (low.number() != high.number() && low.praise() * high.praise() < 0) {
            return Optional.of(new Clue(
                    high.praise() > 0 ? Best.HIGHEST : Best.LOWEST, (high.praise() > 0 ? high : low).words(), true));
        }
        // Words of one kind show the direction only if they keep to one end.
        boolean atBottom = low.number() <= 1 && all.stream().allMatch(other -> other.number() >= low.number());
        boolean atTop = high.number() > 2 && all.stream().allMatch(other -> other.number() <= high.number());
        if (atBottom == atTop || low.praise() * high.praise() < 0) {
            return Optional.empty();
        }
        Anchor end = atTop ? high : low;
        // Blame alone may be a turn of phrase: "1 being the one you would not want to lose".
        return end.bare()
                ? Optional.empty()
                : Optional.of(new Clue(
                        (end.praise() > 0) == atTop ? Best.HIGHEST : Best.LOWEST, end.words(), end.praise() > 0));
    }

    /** Blame outweighs praise, as in "least important". */
    private static int of(String text) {
        String words = Meaning.wordsOfAnyLength(text);
        return BLAME.matcher(words).find() ? -1 : PRAISE.matcher(words).find() ? 1 : 0;
    }

    private static Pattern anyOf(String words) {
        return Pattern.compile("(?<![^ ])(?:" + words + ")(?![^ ])", Pattern.UNICODE_CHARACTER_CLASS);
    }
}
