package org.rankconfidence.work;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Drops the question that a form repeats in every name, as in {@code Order the venues [Harbour]}. Shared words count as
 * a question where a separator sets them off, or where they are many. A few shared words without a separator, as in
 * {@code North America} and {@code South America}, are part of the names.
 */
public final class SharedWords {
    private static final int WORDS_OF_A_QUESTION = 4;
    private static final String DASH = "\\h[-–—|]+\\h";
    // A colon inside a time or an address separates nothing.
    private static final Pattern ENDS_QUESTION = Pattern.compile("[?？]/?|[\\[【_：\\n]|:\\h|(?<!\\d):(?!/)|" + DASH);
    private static final Pattern STARTS_QUESTION = Pattern.compile("[\\[\\]【】_：\\n]|:\\h|\\h\\(|" + DASH);
    private static final Pattern SPACE = Pattern.compile("[\\h\\v]");
    private static final Pattern LOOSE_START = Pattern.compile("^(?:[\\h\\v:]|[-–—|]+\\h)+");
    private static final List<String> BRACKETS = List.of("[]", "()", "【】", "“”");

    private SharedWords() {}

    /**
     * The names in the same order, without the question. They stay whole where cutting would leave an empty name, a
     * bare number or two equal names.
     */
    public static List<String> shorten(List<String> names) {
        if (names.size() < 2) {
            return names;
        }
        List<String> separated = cutAtSeparators(names);
        // Before a remark such as "(1 = poor)", even one shared word belongs to the question.
        boolean remarked = !separated.equals(names)
                && IntStream.range(0, names.size()).allMatch(at -> names.get(at).startsWith(separated.get(at)));
        List<String> shortest = cutAtWords(separated, remarked ? 1 : WORDS_OF_A_QUESTION);
        return usable(shortest, names) ? shortest : usable(separated, names) ? separated : names;
    }

    private static List<String> cutAtSeparators(List<String> names) {
        return cut(names, afterLast(ENDS_QUESTION, sharedStart(names)), fromFirst(STARTS_QUESTION, sharedEnd(names)));
    }

    private static List<String> cutAtWords(List<String> names, int fewestWords) {
        String start = sharedStart(names);
        String end = sharedEnd(names);
        boolean asks = end.endsWith("?");
        int front = afterLast(SPACE, start);
        int back = Math.max(fromFirst(SPACE, end), asks ? 1 : 0);
        int shared = words(start.substring(0, front)) + words(end.substring(end.length() - back));
        if (shared < (asks ? Math.min(2, fewestWords) : fewestWords)) {
            return names;
        }
        List<String> rest = cut(names, front, back);
        if (front > 0 && rest.stream().anyMatch(name -> isNumber(name) || isLetter(name))) {
            // In "How do you like sample 2", the last shared word belongs to the name.
            return cut(names, afterLast(SPACE, start.substring(0, front).stripTrailing()), back);
        }
        return rest;
    }

    private static List<String> cut(List<String> names, int front, int back) {
        if (front + back == 0) {
            return names;
        }
        List<String> rest =
                names.stream().map(name -> middle(name, front, back)).toList();
        for (String pair : BRACKETS) {
            if (rest.stream().allMatch(name -> isEnclosed(name, pair))) {
                return cut(rest, 1, 1);
            }
        }
        return rest;
    }

    private static String middle(String name, int front, int back) {
        if (front + back >= name.length()) {
            return "";
        }
        String before = name.substring(0, front);
        String after = name.substring(name.length() - back);
        String rest = LOOSE_START
                .matcher(name.substring(front, name.length() - back))
                .replaceFirst("")
                .strip();
        for (String pair : BRACKETS) {
            // A bracket whose partner was cut goes too. In the middle of the name, it gets its partner back.
            String open = pair.substring(0, 1);
            String close = pair.substring(1);
            if (before.lastIndexOf(open) > before.lastIndexOf(close) && closesUnopened(rest, open, close)) {
                rest = rest.indexOf(close) == rest.length() - 1 ? rest.substring(0, rest.length() - 1) : open + rest;
            }
            if (closesUnopened(after, open, close) && rest.lastIndexOf(open) > rest.lastIndexOf(close)) {
                rest = rest.lastIndexOf(open) == 0 ? rest.substring(1) : rest + close;
            }
        }
        return rest.strip();
    }

    private static boolean closesUnopened(String text, String open, String close) {
        int closed = text.indexOf(close);
        return closed >= 0 && text.lastIndexOf(open, closed) < 0;
    }

    private static boolean isEnclosed(String name, String pair) {
        int depth = 0;
        for (int at = 0; at < name.length(); at++) {
            depth += name.charAt(at) == pair.charAt(0) ? 1 : name.charAt(at) == pair.charAt(1) ? -1 : 0;
            if (depth <= 0) {
                return at > 0 && at == name.length() - 1;
            }
        }
        return false;
    }

    private static boolean usable(List<String> rest, List<String> names) {
        // Single letters can be the answers to a real question, but "model_a" says more than "a".
        boolean codes = rest.stream().allMatch(SharedWords::isLetter)
                && names.stream().anyMatch(name -> words(name) <= WORDS_OF_A_QUESTION && !name.endsWith("]"));
        return !codes
                && rest.stream().noneMatch(name -> name.isEmpty() || isNumber(name))
                && rest.stream().distinct().count() == rest.size();
    }

    private static boolean isNumber(String name) {
        return name.codePoints().anyMatch(Character::isDigit)
                && name.codePoints().noneMatch(Character::isLetter);
    }

    private static boolean isLetter(String name) {
        return name.length() == 1 && !Character.isIdeographic(name.charAt(0));
    }

    private static int words(String text) {
        return (int) SPACE.splitAsStream(text)
                .filter(word -> word.codePoints().anyMatch(Character::isLetter))
                .count();
    }

    /** The length of the text up to the end of the last match, or 0. */
    private static int afterLast(Pattern pattern, String text) {
        return pattern.matcher(text).results().mapToInt(MatchResult::end).max().orElse(0);
    }

    /** The length of the text from the first match on, or 0. */
    private static int fromFirst(Pattern pattern, String text) {
        return text.length()
                - pattern.matcher(text)
                        .results()
                        .mapToInt(MatchResult::start)
                        .findFirst()
                        .orElse(text.length());
    }

    private static String sharedStart(List<String> names) {
        String first = names.get(0);
        int length = first.length();
        for (String name : names) {
            int same = 0;
            while (same < Math.min(length, name.length()) && name.charAt(same) == first.charAt(same)) {
                same++;
            }
            length = same;
        }
        return first.substring(0, length);
    }

    private static String sharedEnd(List<String> names) {
        return reversed(sharedStart(names.stream().map(SharedWords::reversed).toList()));
    }

    private static String reversed(String text) {
        return new StringBuilder(text).reverse().toString();
    }
}
