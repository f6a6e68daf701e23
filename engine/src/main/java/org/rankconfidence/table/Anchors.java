package org.rankconfidence.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rankconfidence.Best;
import org.rankconfidence.table.Phrases.Hit;
import org.rankconfidence.table.Praise.Clue;

/** Finds the numbers that a question explains, as in "1 = poor, 5 = excellent". */
final class Anchors {
    /** How many characters on each side of a number are read. */
    private static final int REACH = 60;

    private static final int LONGEST_LABEL = 300;
    private static final Pattern NUMBER = Pattern.compile("(?<![\\p{L}\\d_.])\\d{1,3}(?![\\p{L}\\d_]|\\.\\d)");
    private static final Pattern AFTER_NUMBER = Pattern.compile("[\"'\u201d)]?\\s*([=:(\u2013-]?)");
    private static final Pattern LABEL = Pattern.compile("\\s*([^\\d,;.()\\[\\]]+)");
    private static final Pattern LABEL_BEFORE = Pattern.compile("([^\\d,;.:()\\[\\]=]+)(?:\\(|=\\s*)$");
    private static final Pattern RANGE_START = Pattern.compile("\\d\\s*(?:[-\u2013]|(\\p{L}+(?: \\p{L}+)?))\\s*$");
    private static final Pattern LOOSE_END = Pattern.compile("[-\u2013\\s]+$");

    /**
     * A number and its words.
     *
     * @param praise above 0 for praise, below for blame
     * @param bare whether no "=" or the like stands between the number and its words
     */
    record Anchor(int number, int praise, String words, boolean bare) {
        Anchor(int number, int praise, String words) {
            this(number, praise, words, false);
        }
    }

    private Anchors() {}

    static List<Anchor> in(String text) {
        return NUMBER.matcher(text)
                .results()
                .flatMap(number -> at(text, number).stream())
                .toList();
    }

    private static Optional<Anchor> at(String text, MatchResult number) {
        String before = text.substring(Math.max(0, number.start() - REACH), number.start());
        String after = text.substring(number.end(), Math.min(text.length(), number.end() + LONGEST_LABEL));
        if (endsWith(before, "top")) {
            return Optional.empty();
        }
        int value = Integer.parseInt(number.group());
        Matcher sign = AFTER_NUMBER.matcher(after);
        String rest = sign.lookingAt() ? after.substring(sign.end()) : after;
        Phrases next = Phrases.of(rest);
        Optional<Hit> verb = next.at(0, "means").filter(hit -> sign.group(1).isEmpty() && next.start(0) == 0);
        Matcher label = LABEL.matcher(
                rest.substring(verb.map(hit -> next.end(hit.to() - 1)).orElse(0)));
        boolean labelFollows = (verb.isPresent() || !sign.group(1).isEmpty()) && label.lookingAt();
        boolean stated = labelFollows
                && (sign.group(1).equals("=")
                        || verb.filter(hit -> !hit.isWeak()).isPresent());
        Matcher earlier = LABEL_BEFORE.matcher(before);
        if (!stated && earlier.find() && (before.strip().endsWith("=") || after.startsWith(")"))) {
            String words = afterLastLink(earlier.group(1));
            return Optional.of(new Anchor(value, praise(words), words + " = " + value));
        }
        // In "from 1 to 5 (most important first)" the words are not about the 5.
        if (labelFollows && (stated || !endsRangeStart(before))) {
            String words = withoutLinkAtEnd(label.group(1));
            return Optional.of(new Anchor(value, praise(words), value + " = " + words));
        }
        return bare(value, before, after);
    }

    /** As in "1 worst". */
    private static Optional<Anchor> bare(int value, String before, String after) {
        Phrases next = Phrases.of(after);
        int at = next.at(0, "article").map(Hit::to).orElse(0);
        if (at >= next.size() || !after.substring(0, next.start(0)).isBlank()) {
            return Optional.empty();
        }
        String word = next.written(at, at + 1);
        return praise(word) == 0
                ? Optional.empty()
                : Optional.of(new Anchor(value, praise(word), value + " " + word, !endsWith(before, "where")));
    }

    private static boolean endsWith(String text, String list) {
        Phrases phrases = Phrases.of(text);
        return phrases.atEnd(list).isPresent()
                && text.substring(phrases.end(phrases.size() - 1)).isBlank();
    }

    private static boolean endsRangeStart(String before) {
        Matcher start = RANGE_START.matcher(before);
        return start.find()
                && (start.group(1) == null || Phrases.of(start.group(1)).is("up-to"));
    }

    private static String afterLastLink(String text) {
        Phrases phrases = Phrases.of(text);
        int from = phrases.on("link").stream()
                .filter(link -> !link.isWeak() && link.to() < phrases.size())
                .mapToInt(link -> phrases.end(link.to() - 1))
                .max()
                .orElse(0);
        return text.substring(from).strip();
    }

    private static String withoutLinkAtEnd(String text) {
        Phrases phrases = Phrases.of(text);
        int to = phrases.atEnd("link").map(link -> phrases.start(link.from())).orElse(text.length());
        return LOOSE_END.matcher(text.substring(0, to)).replaceFirst("").strip();
    }

    static Optional<Clue> direction(List<Anchor> all) {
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

    /** 1, -1 or 0. Blame outweighs praise, as in "least important", unless it is part of a longer term of praise. */
    static int praise(String text) {
        Phrases phrases = Phrases.of(text);
        List<Hit> praise = phrases.on("praise");
        boolean blame =
                phrases.on("blame").stream().anyMatch(hit -> praise.stream().noneMatch(hit::isInside));
        return blame ? -1 : praise.isEmpty() ? 0 : 1;
    }
}
