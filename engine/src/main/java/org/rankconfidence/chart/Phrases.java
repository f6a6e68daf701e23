package org.rankconfidence.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rankconfidence.RankRange;
import org.rankconfidence.work.Words;

/** Names and numbers as a reader would say them. */
final class Phrases {
    static final int MOST_NAMED = 4;

    private static final List<String> SMALL_NUMBERS =
            List.of("none", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine");

    private Phrases() {}

    /** For example "A, B or C". A long list ends in "and 7 others". */
    static String names(List<String> names, String conjunction) {
        int named = names.size() > MOST_NAMED ? MOST_NAMED - 1 : names.size();
        List<String> parts =
                new ArrayList<>(names.stream().limit(named).map(Phrases::name).toList());
        if (named < names.size()) {
            parts.add(Words.number(names.size() - named) + " others");
        }
        return Words.join(parts, conjunction);
    }

    /** In quotes where it could be taken for a part of the sentence: a number, a phrase or a list. */
    private static String name(String name) {
        String shown = Labels.inSentence(name);
        boolean plain = shown.codePoints().anyMatch(Character::isLetter)
                && shown.chars().filter(character -> character == ' ').count() < 3
                && Stream.of(",", " and ", " or ").noneMatch(shown::contains);
        return plain ? shown : "“" + shown + "”";
    }

    static String spelled(int count) {
        return count < SMALL_NUMBERS.size() ? SMALL_NUMBERS.get(count) : Words.number(count);
    }

    static String ordinal(int rank) {
        int last = rank / 10 % 10 == 1 ? 0 : rank % 10;
        return Words.number(rank)
                + switch (last) {
                    case 1 -> "st";
                    case 2 -> "nd";
                    case 3 -> "rd";
                    default -> "th";
                };
    }

    /** "1st", "1st or 2nd", or "between 1st and 6th". */
    static String places(RankRange range) {
        return switch (range.width()) {
            case 0 -> ordinal(range.best());
            case 1 -> ordinal(range.best()) + " or " + ordinal(range.worst());
            default -> "between " + ordinal(range.best()) + " and " + ordinal(range.worst());
        };
    }

    /** A whole percentage without its sign. Only an exact 0 or 1 is shown as 0 or 100. */
    static String percentage(double share) {
        // Halves go to the even number, so that the two cells of a pair add up to 100.
        long rounded = (long) Math.rint(Math.round(share * 1e12) / 1e10);
        if (rounded == 0 && share > 0) {
            return "<1";
        }
        return rounded == 100 && share < 1 ? ">99" : Long.toString(rounded);
    }

    /** For example "Score 1.308, standard error 0.2". */
    static String score(double score, double standardError) {
        return "Score " + decimal(score) + ", standard error " + decimal(standardError);
    }

    /** A change with its sign. It gets the digits that keep it from reading as 0, on which a verdict turns. */
    static String signed(double value) {
        double size = Math.abs(value);
        if (size < 1e-9) {
            return "0";
        }
        BigDecimal exact = BigDecimal.valueOf(size);
        BigDecimal rounded = size < 0.005
                ? exact.round(new MathContext(1))
                : exact.setScale(size < 10 ? 2 : size < 100 ? 1 : 0, RoundingMode.HALF_UP);
        return (value < 0 ? "−" : "+") + rounded.toPlainString();
    }

    /** Three decimals, or three digits of a number that is smaller than that can show. */
    static String decimal(double value) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1e15 || (value != 0 && Math.abs(value) < 1e-9)) {
            return Double.toString(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        int wholeDigits = Math.max(0, exact.precision() - exact.scale());
        return exact.round(new MathContext(wholeDigits + 3))
                .stripTrailingZeros()
                .toPlainString();
    }
}
