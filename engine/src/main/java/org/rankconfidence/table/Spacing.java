package org.rankconfidence.table;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.rankconfidence.table.Moment.Span;

/**
 * Where some periods lie in time.
 *
 * @param positions from 0, in the longest step that reaches them all
 */
record Spacing(List<Long> positions, Span span) {
    private static final int DAYS_IN_WEEK = 7;
    private static final int WORKING_DAYS = 5;
    private static final int WEEKS_IN_YEAR = 52;
    /** A weekend and a holiday can move a month's first or last working day this far. */
    private static final int MOST_DAYS_MOVED = 4;
    /** Day 0 is a Thursday. */
    private static final int DAYS_SINCE_MONDAY = 3;

    /** Takes periods of one span, which all have a year or all have none. */
    static Spacing of(List<Moment> moments) {
        Span span = moments.get(0).span();
        if (span == Span.DAY && moments.get(0).hasYear()) {
            return ofDates(moments.stream().map(Moment::date).toList());
        }
        if (span == Span.COUNTED) {
            // A year has as many accounting periods as the longest that is seen.
            int most = moments.stream().mapToInt(Moment::number).max().orElseThrow();
            return stepped(runningOn(moments, most), span);
        }
        if (!moments.get(0).hasYear()) {
            return stepped(aroundTheYear(moments), span);
        }
        return stepped(
                span == Span.WEEK
                        ? runningOn(moments, WEEKS_IN_YEAR)
                        : each(moments, moment -> (long) moment.year() * span.mostInYear() + moment.number()),
                span);
    }

    /** Counts on across years, each of which is longer than usual only where its periods show it. */
    private static long[] runningOn(List<Moment> moments, int usual) {
        TreeMap<Integer, Integer> lengths = new TreeMap<>();
        moments.forEach(moment -> lengths.merge(moment.year(), Math.max(usual, moment.number()), Math::max));
        Map<Integer, Long> starts = new TreeMap<>();
        long start = 0;
        for (int year = lengths.firstKey(); year <= lengths.lastKey(); year++) {
            starts.put(year, start);
            start += lengths.getOrDefault(year, usual);
        }
        return each(moments, moment -> starts.getOrDefault(moment.year(), 0L) + moment.number());
    }

    /** Without years, periods start after their longest gap: November, December, January. */
    private static long[] aroundTheYear(List<Moment> moments) {
        Span span = moments.get(0).span();
        int leapDay = LocalDate.of(2000, 2, 29).getDayOfYear();
        boolean common = span == Span.DAY && moments.stream().noneMatch(moment -> moment.number() == leapDay);
        long[] numbers = each(moments, moment -> moment.number() - (common && moment.number() > leapDay ? 1L : 0L));
        long[] sorted = LongStream.of(numbers).sorted().toArray();
        long last = sorted[sorted.length - 1];
        long cycle = span == Span.WEEK ? Math.max(WEEKS_IN_YEAR, last) : span.mostInYear() - (common ? 1 : 0);
        long first = sorted[0];
        // A period that is missing in the middle of a whole year does not move its start.
        long longest = 2 * (sorted[0] + cycle - last);
        for (int at = 1; at < sorted.length; at++) {
            if (sorted[at] - sorted[at - 1] > longest) {
                longest = sorted[at] - sorted[at - 1];
                first = sorted[at];
            }
        }
        long start = first;
        return LongStream.of(numbers)
                .map(number -> Math.floorMod(number - start, cycle))
                .toArray();
    }

    private static Spacing ofDates(List<LocalDate> dates) {
        long[] months = each(dates, date -> (long) date.getYear() * Span.MONTH.mostInYear() + date.getMonthValue());
        boolean sameDay = spread(dates, LocalDate::getDayOfMonth) <= MOST_DAYS_MOVED
                || spread(dates, date -> date.lengthOfMonth() - date.getDayOfMonth()) <= MOST_DAYS_MOVED;
        if (sameDay && areDistinct(months)) {
            return stepped(months, Span.MONTH);
        }
        Map<DayOfWeek, Integer> weekdays = new EnumMap<>(DayOfWeek.class);
        dates.forEach(date -> weekdays.merge(date.getDayOfWeek(), 1, Integer::sum));
        long[] weeks = each(dates, Spacing::week);
        // A holiday may move a week's date by a day.
        if (areDistinct(weeks) && weekdays.values().stream().anyMatch(count -> 4 * count >= 3 * dates.size())) {
            return stepped(weeks, Span.WEEK);
        }
        Spacing days = stepped(each(dates, LocalDate::toEpochDay), Span.DAY);
        if (weekdays.size() < WORKING_DAYS || days.length() == dates.size()) {
            return days;
        }
        // A day of the week that never occurs is a day off, and leaves no gap.
        List<DayOfWeek> open = List.copyOf(weekdays.keySet());
        return stepped(each(dates, date -> week(date) * open.size() + open.indexOf(date.getDayOfWeek())), Span.DAY);
    }

    private static long week(LocalDate date) {
        return Math.floorDiv(date.toEpochDay() + DAYS_SINCE_MONDAY, DAYS_IN_WEEK);
    }

    private static Spacing stepped(long[] times, Span span) {
        long first = LongStream.of(times).min().orElseThrow();
        long step = Math.max(1, LongStream.of(times).map(time -> time - first).reduce(0, ArithmeticUtils::gcd));
        Span named = span;
        if (span == Span.DAY && step % DAYS_IN_WEEK == 0) {
            named = Span.WEEK;
        } else if (span == Span.MONTH || span == Span.QUARTER || span == Span.HALF) {
            for (Span longer : List.of(Span.QUARTER, Span.HALF, Span.YEAR)) {
                named = step * longer.mostInYear() % span.mostInYear() == 0 ? longer : named;
            }
        }
        return new Spacing(
                LongStream.of(times).map(time -> (time - first) / step).boxed().toList(), named);
    }

    /** From the first to the last, gaps included. */
    long length() {
        return positions.stream().mapToLong(Long::longValue).max().orElseThrow() + 1;
    }

    boolean areDistinct() {
        return areDistinct(each(positions, Long::longValue));
    }

    private static boolean areDistinct(long[] times) {
        return LongStream.of(times).distinct().count() == times.length;
    }

    private static int spread(List<LocalDate> dates, ToIntFunction<LocalDate> feature) {
        return dates.stream().mapToInt(feature).max().orElseThrow()
                - dates.stream().mapToInt(feature).min().orElseThrow();
    }

    private static <T> long[] each(List<T> items, ToLongFunction<T> time) {
        return items.stream().mapToLong(time).toArray();
    }
}
