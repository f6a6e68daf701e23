package org.rankconfidence.table;

import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rankconfidence.ValueRange;
import org.rankconfidence.table.Anchors.Anchor;

/** Finds the ends of a scale in a column's name. */
final class StatedRange {
    private static final int LONGEST_SHORT_SCALE = 11;
    private static final Pattern SPAN = Pattern.compile("(?<![\\p{L}\\d.,/-])([-\u2212]?\\d{1,3})"
            + "\\s*(?:[-\u2013\u2014\u2026]|\\.{2,3}|(\\p{L}+(?: \\p{L}+)?))\\s*\\+?(\\d{1,3})(?![\\d/-]|[.,]\\d)");
    private static final Pattern OVER = Pattern.compile("(?<!\\d)/ ?(\\d{1,3})[)\\]]?$");

    private StatedRange() {}

    static Optional<ValueRange> in(String name) {
        Phrases phrases = Phrases.of(name);
        return spanned(name, phrases).or(() -> anchored(name)).or(() -> topped(name, phrases));
    }

    /** "Children 0-5" states no scale, so a span needs brackets or a word such as "scale". */
    private static Optional<ValueRange> spanned(String name, Phrases phrases) {
        Matcher span = SPAN.matcher(name);
        while (span.find()) {
            boolean linked = span.group(2) == null || Phrases.of(span.group(2)).is("up-to");
            boolean bracketed = span.start() > 0
                    && span.end() < name.length()
                    && "([".indexOf(name.charAt(span.start() - 1)) >= 0
                    && ")],;".indexOf(name.charAt(span.end())) >= 0;
            Optional<ValueRange> range = scale(CellText.number(span.group(1)), CellText.number(span.group(3)));
            if (linked && range.isPresent() && (bracketed || phrases.has("scale"))) {
                return range;
            }
        }
        return Optional.empty();
    }

    private static Optional<ValueRange> anchored(String name) {
        IntSummaryStatistics numbers = Anchors.in(name).stream()
                .filter(anchor -> anchor.praise() != 0)
                .mapToInt(Anchor::number)
                .summaryStatistics();
        return numbers.getCount() < 2 ? Optional.empty() : scale(numbers.getMin(), numbers.getMax());
    }

    private static Optional<ValueRange> topped(String name, Phrases phrases) {
        Matcher over = OVER.matcher(name);
        if (over.find()) {
            return scale(0, CellText.number(over.group(1)));
        }
        // "Question 2 out of 5" counts.
        return phrases.on("out-of").stream()
                .filter(hit -> phrases.isNumber(hit.to()) && !phrases.isNumber(hit.from() - 1))
                .filter(hit -> !hit.isWeak() || phrases.has("scale"))
                .flatMap(hit -> scale(0, CellText.number(phrases.written(hit.to(), hit.to() + 1))).stream())
                .findFirst();
    }

    private static Optional<ValueRange> scale(double low, double high) {
        boolean usual = (low == 0 || low == 1 || low == -high)
                && high - low >= 2
                && (high <= LONGEST_SHORT_SCALE || high % 5 == 0);
        return usual ? Optional.of(new ValueRange(low, high)) : Optional.empty();
    }
}
