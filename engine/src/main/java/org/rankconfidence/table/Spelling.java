package org.rankconfidence.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts text into words as the vocabulary spells them: in lower case, without accents, and with 0 for every number. So
 * "RespondentID", "respondent_id" and "Respondent ID" are the same two words.
 */
final class Spelling {
    static final String NUMBER = "0";

    /** Signs that count as words. */
    private static final String SIGNS = "#%\u2713\u2714\u2611\u2705\u2717\u2718\u2610\u274c\u2605\u2b50\u00b1";

    private static final char FIRST_ACCENTED = '\u00e0';
    /** The plain letters for U+00E0 to U+00FF, which spare most tables the start-up cost of a normalizer. */
    private static final String UNACCENTED = "aaaaaa\u00e6ceeeeiiii\u00f0nooooo\u00f7ouuuuy\u00fey";

    /** A word, and where it stands in the text. */
    record Word(String key, int start, int end) {}

    private Spelling() {}

    static List<Word> words(String text) {
        List<Word> words = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            int end = at + 1;
            if (Character.isDigit(c)) {
                while (end < text.length() && Character.isDigit(text.charAt(end))) {
                    end++;
                }
                words.add(new Word(NUMBER, at, end));
            } else if (Character.isLetter(c)) {
                while (end < text.length() && continuesWord(text.charAt(end - 1), text.charAt(end))) {
                    end++;
                }
                words.add(new Word(key(text, at, end), at, end));
            } else if (c != ' ' && SIGNS.indexOf(c) >= 0) {
                words.add(new Word(String.valueOf(c), at, end));
            }
            at = end;
        }
        return words;
    }

    private static boolean continuesWord(char before, char c) {
        if (Character.isLetter(c)) {
            return !(Character.isUpperCase(c) && Character.isLowerCase(before));
        }
        // "N°" is typed with a degree sign as often as with an ordinal one.
        return (c == '\u00b0' && (before == 'n' || before == 'N'))
                || Character.getType(c) == Character.NON_SPACING_MARK;
    }

    private static String key(String text, int from, int to) {
        StringBuilder key = new StringBuilder(to - from);
        for (int at = from; at < to; at++) {
            char c = Character.toLowerCase(text.charAt(at));
            if (c < '\u0080') {
                key.append(c);
            } else {
                key.append(plain(c));
            }
        }
        return key.toString();
    }

    private static String plain(char c) {
        if (c >= FIRST_ACCENTED && c < FIRST_ACCENTED + UNACCENTED.length()) {
            return String.valueOf(UNACCENTED.charAt(c - FIRST_ACCENTED));
        }
        return switch (c) {
            case '\u00df' -> "ss";
            case '\u0153' -> "oe";
            case '\u00aa' -> "a";
            case '\u00b0', '\u00ba' -> "o";
            default -> {
                if (Character.getType(c) == Character.NON_SPACING_MARK) {
                    yield "";
                }
                boolean latin = c <= '\u024f' || (c >= '\u1e00' && c <= '\u1eff');
                yield latin
                        ? Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD)
                                .substring(0, 1)
                        : String.valueOf(c);
            }
        };
    }
}
