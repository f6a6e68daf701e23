package org.rankconfidence.chart;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Makes users' text fit to show: printable, of bounded length, and no wider than its room. */
final class Labels {
    private static final int LONGEST_NAME = 160;
    private static final int LONGEST_IN_SENTENCE = 60;
    private static final int LONGEST_MESSAGE = 1200;
    private static final String ELLIPSIS = "…";
    private static final char REPLACEMENT = 0xfffd;
    private static final char LEFT_TO_RIGHT_MARK = 0x200e;
    private static final Pattern GRAPHEME = Pattern.compile("\\X");

    private Labels() {}

    static String name(String text) {
        return printable(shortened(text, LONGEST_NAME));
    }

    static String message(String text) {
        return printable(shortened(text, LONGEST_MESSAGE));
    }

    /** A name among other words. The mark keeps a right-to-left name from pulling in the numbers after it. */
    static String inSentence(String text) {
        String name = printable(shortened(text, LONGEST_IN_SENTENCE));
        return Bidi.requiresBidi(name.toCharArray(), 0, name.length()) ? name + LEFT_TO_RIGHT_MARK : name;
    }

    /** Breaks at spaces where it can. The last line allowed takes all the rest, {@linkplain #fit fitted}. */
    static List<String> wrap(String text, TextStyle style, double room, int mostLines) {
        List<String> lines = new ArrayList<>();
        String rest = text.strip();
        while (lines.size() < mostLines - 1 && style.width(rest) > room) {
            int end = lengthThatFits(graphemes(rest), style, room);
            int space = rest.lastIndexOf(' ', end);
            end = space > end / 2 ? space : end;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        if (!rest.isEmpty()) {
            lines.add(fit(rest, style, room));
        }
        return lines;
    }

    /** Cuts from the middle, because long names such as survey questions often differ only at the end. */
    static String fit(String text, TextStyle style, double room) {
        if (style.width(text) <= room) {
            return text;
        }
        List<String> graphemes = graphemes(text);
        double half = (room - style.width(ELLIPSIS)) / 2;
        int from = lengthThatFits(graphemes, style, half);
        Collections.reverse(graphemes);
        return withoutMiddle(text, from, text.length() - lengthThatFits(graphemes, style, half));
    }

    /** The length of the leading graphemes that fit; one is always taken, so that wrapping ends. */
    private static int lengthThatFits(List<String> graphemes, TextStyle style, double room) {
        int length = 0;
        double used = 0;
        for (String grapheme : graphemes) {
            used += style.width(grapheme);
            if (used > room && length > 0) {
                break;
            }
            length += grapheme.length();
        }
        return length;
    }

    private static List<String> graphemes(String text) {
        return new ArrayList<>(
                GRAPHEME.matcher(text).results().map(MatchResult::group).toList());
    }

    private static String shortened(String text, int longest) {
        if (text.codePointCount(0, text.length()) <= longest) {
            return text;
        }
        return withoutMiddle(
                text,
                text.offsetByCodePoints(0, longest * 2 / 3),
                text.offsetByCodePoints(text.length(), 1 - longest / 3));
    }

    /** Leaves out whole words, unless that would cost either end over half of what it keeps. */
    private static String withoutMiddle(String text, int from, int to) {
        int before = text.lastIndexOf(' ', from);
        int after = text.indexOf(' ', to - 1);
        return text.substring(0, before > from / 2 ? before : from).stripTrailing()
                + ELLIPSIS
                + text.substring(after >= 0 && after < (to + text.length()) / 2 ? after : to)
                        .stripLeading();
    }

    /** Replaces what XML forbids, and drops the controls that would reverse the text around a name. */
    private static String printable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        text.codePoints().forEach(character -> {
            if (Character.isWhitespace(character)) {
                shown.append(' ');
            } else if (Character.isISOControl(character)
                    || Character.getType(character) == Character.SURROGATE
                    || character == 0xfffe
                    || character == 0xffff) {
                shown.append(REPLACEMENT);
            } else if (!isDirectionControl(character)) {
                shown.appendCodePoint(character);
            }
        });
        return shown.toString();
    }

    private static boolean isDirectionControl(int character) {
        return (character >= 0x202a && character <= 0x202e) || (character >= 0x2066 && character <= 0x2069);
    }
}
