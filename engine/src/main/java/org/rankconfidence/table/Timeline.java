package org.rankconfidence.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.table.Moment.Span;
import org.rankconfidence.work.Words;

/** Names that are evenly spaced periods, in any order and any usual spelling. A few may be missing. */
public final class Timeline {
    private static final int FEWEST_BARE_MONTHS = 3;
    private static final int MOST_WAVE_DIGITS = 9;
    private static final int WEEKS_IN_QUARTER = 13;
    private static final Pattern COUNT = Pattern.compile("[Qq]?\\d{1,3}");
    private static final Pattern WEEK_LETTER = Pattern.compile("^[Ww](?=\\d{1,2}$)");

    private final Spacing spacing;
    private final String noun;
    private final Optional<String> doubt;

    private Timeline(Spacing spacing, String noun, Optional<String> doubt) {
        this.spacing = spacing;
        this.noun = noun;
        this.doubt = doubt;
    }

    /** Empty unless there are two names or more, all are periods, and at most a quarter of their span is missing. */
    public static Optional<Timeline> of(List<String> names) {
        List<PeriodName> periods = parse(names);
        if (periods.size() < 2 || mayBePeople(periods)) {
            return Optional.empty();
        }
        List<Spacing> readings = readings(periods);
        return readings.stream()
                .filter(reading -> 4L * names.size() >= 3 * reading.length())
                .findFirst()
                .map(reading -> new Timeline(
                        reading,
                        reading.span() == Span.COUNTED
                                ? periods.get(0).noun()
                                : reading.span().noun(),
                        doubt(names, periods, reading, readings)));
    }

    /** Whether one cell reads as a date, a week, a month, a quarter or a year. */
    public static boolean isPeriod(String text) {
        PeriodName name = PeriodName.of(text);
        return name.otherWords().isEmpty()
                && name.doubtfulMonth() == 0
                && (name.moment(false).isPresent() || name.moment(true).isPresent());
    }

    /** A cell with the unit that its column's name gives it: under "Week", a 7 is week 7. */
    public static String spelt(Column column, String cell) {
        return column.suggests(Meaning.PERIOD, Meaning.DATE)
                        && COUNT.matcher(cell).matches()
                ? PeriodName.of(column.name())
                        .unit()
                        .map(unit -> unit + " " + cell.replaceFirst("^[Qq]", ""))
                        .orElse(cell)
                : cell;
    }

    /** The names from the earliest on, if they are periods or numbered waves, however they are spaced. */
    public static Optional<List<String>> order(List<String> names) {
        return readings(parse(names)).stream()
                .findFirst()
                .map(Spacing::positions)
                .or(() -> waves(names))
                .map(times -> inOrder(times).stream().map(names::get).toList());
    }

    /** Of the name at this index, in periods from the earliest, which is 0. A missing period leaves a gap. */
    public int position(int index) {
        return spacing.positions().get(index).intValue();
    }

    /** How many periods there are from the first to the last, the missing ones included. */
    public int length() {
        return (int) spacing.length();
    }

    /** "day", "week", "month", "quarter", "half-year", "year" or "period". */
    public String noun() {
        return noun;
    }

    /** A sentence that says how the dates were read, where swapping day and month would change their order. */
    public Optional<String> doubt() {
        return doubt;
    }

    /** Empty unless all name a period and have the same other words. It stops at the first that does not. */
    private static List<PeriodName> parse(List<String> names) {
        List<PeriodName> periods = new ArrayList<>();
        int languages = -1;
        for (String name : names) {
            // A few names such as "W1" may be anything, and more than a quarter's are weeks.
            PeriodName period = PeriodName.of(
                    names.size() > WEEKS_IN_QUARTER ? WEEK_LETTER.matcher(name).replaceFirst("week ") : name);
            periods.add(period);
            languages &= period.languages();
            if (languages == 0
                    || !period.otherWords().equals(periods.get(0).otherWords())
                    || period.moment(false).or(() -> period.moment(true)).isEmpty()) {
                return List.of();
            }
        }
        boolean counted = periods.stream()
                .allMatch(period -> period.doubtfulMonth() > 0
                        && period.doubtfulMonth() == periods.get(0).doubtfulMonth());
        return counted ? List.of() : periods;
    }

    private static boolean mayBePeople(List<PeriodName> periods) {
        boolean bare = periods.get(0)
                .moment(false)
                .filter(moment -> moment.span() == Span.MONTH && !moment.hasYear())
                .isPresent();
        return bare && (periods.size() < FEWEST_BARE_MONTHS || periods.stream().allMatch(PeriodName::isGivenName));
    }

    /** The ways to read all the names alike, the likeliest first: with the fewest gaps, then with the longest step. */
    private static List<Spacing> readings(List<PeriodName> periods) {
        return Stream.of(false, true)
                .flatMap(otherWay -> read(periods, otherWay).stream())
                .sorted(Comparator.comparingLong(Spacing::length)
                        .thenComparing(reading -> reading.span() == Span.COUNTED)
                        .thenComparing(Spacing::span, Comparator.reverseOrder()))
                .toList();
    }

    private static Optional<Spacing> read(List<PeriodName> periods, boolean otherWay) {
        List<Moment> moments = periods.stream()
                .flatMap(period -> period.moment(otherWay).stream())
                .toList();
        boolean alike = !moments.isEmpty()
                && moments.size() == periods.size()
                && moments.stream()
                        .allMatch(moment -> moment.span() == moments.get(0).span()
                                && moment.hasYear() == moments.get(0).hasYear());
        return alike ? Optional.of(Spacing.of(moments)).filter(Spacing::areDistinct) : Optional.empty();
    }

    private static Optional<String> doubt(
            List<String> names, List<PeriodName> periods, Spacing taken, List<Spacing> readings) {
        if (!periods.get(0).isSwappable()) {
            return Optional.empty();
        }
        List<Integer> order = inOrder(taken.positions());
        if (readings.stream().allMatch(other -> inOrder(other.positions()).equals(order))) {
            return Optional.empty();
        }
        boolean dayFirst = read(periods, false).filter(taken::equals).isPresent();
        return order.stream()
                .filter(at ->
                        !periods.get(at).moment(false).equals(periods.get(at).moment(true)))
                .findFirst()
                .map(at -> "Dates such as " + Words.quote(names.get(at)) + " were read with the "
                        + (dayFirst ? "day" : "month") + " first. With the " + (dayFirst ? "month" : "day")
                        + " first they would be in another order. To be sure, write them as year-month-day.");
    }

    /** The numbers of names such as "Wave 2" and "Q3", which differ in nothing else. */
    private static Optional<List<Long>> waves(List<String> names) {
        List<Long> numbers = new ArrayList<>();
        for (String name : names) {
            String pattern = Heading.pattern(name);
            Phrases phrases = Phrases.of(Meaning.isShort(name) ? name : "");
            int[] at =
                    IntStream.range(0, phrases.size()).filter(phrases::isNumber).toArray();
            if (at.length != 1
                    || !pattern.equalsIgnoreCase(Heading.pattern(names.get(0)))
                    || !(phrases.has("wave") || phrases.has(Meaning.PERIOD.name()))
                    || phrases.end(at[0]) - phrases.start(at[0]) > MOST_WAVE_DIGITS) {
                return Optional.empty();
            }
            numbers.add(Long.parseLong(phrases.written(at[0], at[0] + 1)));
        }
        return numbers.isEmpty() ? Optional.empty() : Optional.of(numbers);
    }

    private static List<Integer> inOrder(List<Long> times) {
        return IntStream.range(0, times.size())
                .boxed()
                .sorted(Comparator.comparing(times::get))
                .toList();
    }
}
