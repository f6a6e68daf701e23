package org.rankconfidence.table;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads times such as {@code 1:02.3}, {@code 1:05:00}, {@code PT1M23S} and {@code 1h 5m} as seconds. */
final class Durations {
    private static final String MINUTES_FIRST = "m:ss";
    private static final String HOURS_FIRST = "h:mm";
    private static final int LONGEST = 40;
    private static final int SIXTY = 60;
    private static final int HOURS_IN_DAY = 24;
    /** A spreadsheet's time is a moment on its day zero, which some readers write out. */
    private static final Pattern CLOCK =
            Pattern.compile("(1899-12-3[01][T ])?(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d))?(?:[.,](\\d{1,9}))?");

    private static final Pattern ISO = Pattern.compile("P(?:\\d+D)?T[\\d.HMS]+");
    private static final Pattern PART = Pattern.compile("\\G(\\d{1,6}(?:[.,]\\d{1,9})?) ?(\\p{L}+)\\.?,? ?");

    private Durations() {}

    static boolean isOne(String text) {
        return !Double.isNaN(seconds(text, MINUTES_FIRST));
    }

    /** "100m", "24h" and "80s" are as likely to be names, so a column of durations needs a fuller one. */
    static boolean isPlainlyOne(String text) {
        return isOne(text)
                && (!Character.isDigit(text.charAt(0))
                        || PART.matcher(text).results().count() != 1);
    }

    /**
     * How to read two parts. A runner's {@code 59:30} beside {@code 1:02:10} is minutes and seconds. But a time cell
     * drops seconds that are zero, so {@code 00:02} beside {@code 00:01:23} is hours and minutes.
     */
    static String formOf(Collection<String> texts) {
        List<String> open = texts.stream()
                .filter(text -> isOne(text) && seconds(text, MINUTES_FIRST) != seconds(text, HOURS_FIRST))
                .toList();
        double settled = median(texts.stream()
                .filter(text -> seconds(text, MINUTES_FIRST) == seconds(text, HOURS_FIRST))
                .toList());
        if (open.isEmpty()) {
            // Rows beyond the sample may still drop their seconds.
            boolean padded = texts.stream().filter(Durations::isOne).allMatch(text -> text.indexOf(':', 3) == 5);
            return padded ? HOURS_FIRST : MINUTES_FIRST;
        }
        boolean clock = open.stream().allMatch(text -> seconds(text, MINUTES_FIRST) < HOURS_IN_DAY * SIXTY);
        return clock && settled > median(open) * Math.sqrt(SIXTY) ? HOURS_FIRST : MINUTES_FIRST;
    }

    private static double median(List<String> texts) {
        double[] sorted = texts.stream()
                .mapToDouble(text -> seconds(text, MINUTES_FIRST))
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    /** NaN for any other clean text. Takes the result of {@link #formOf}. */
    static double seconds(String text, String form) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Double.NaN;
        }
        if (!Character.isDigit(text.charAt(0))) {
            return text.charAt(0) == 'P' && ISO.matcher(text).matches() ? ofIso(text) : Double.NaN;
        }
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            return ofParts(text);
        }
        long whole = SIXTY * Long.parseLong(clock.group(2)) + Long.parseLong(clock.group(3));
        if (clock.group(4) != null) {
            whole = SIXTY * whole + Long.parseLong(clock.group(4));
        } else if (clock.group(5) == null && (clock.group(1) != null || form.equals(HOURS_FIRST))) {
            whole *= SIXTY;
        }
        // Through text, so that 1:02.3 is the very number 62.3.
        return clock.group(5) == null ? (double) whole : Double.parseDouble(whole + "." + clock.group(5));
    }

    private static double ofIso(String text) {
        try {
            Duration duration = Duration.parse(text);
            return duration.getNano() == 0 ? (double) duration.getSeconds() : duration.toNanos() / 1e9;
        } catch (DateTimeParseException | ArithmeticException e) {
            return Double.NaN;
        }
    }

    private static double ofParts(String text) {
        Matcher part = PART.matcher(text);
        double seconds = 0;
        double previous = Double.POSITIVE_INFINITY;
        int end = 0;
        while (part.find()) {
            double unit = Phrases.of(part.group(2))
                    .whole("seconds")
                    .map(hit -> Double.parseDouble(hit.topic().detail()))
                    .orElse(Double.NaN);
            if (!(unit < previous)) {
                return Double.NaN;
            }
            seconds += unit * Double.parseDouble(part.group(1).replace(',', '.'));
            previous = unit;
            end = part.end();
        }
        return end == text.length() ? Math.rint(seconds * 1e9) / 1e9 : Double.NaN;
    }
}
