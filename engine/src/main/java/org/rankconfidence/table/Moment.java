package org.rankconfidence.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;

/**
 * The period that a name stands for.
 *
 * @param year or {@link #NO_YEAR}
 * @param number within the year: of the day, week, month, quarter or half. 0 for a whole year
 */
record Moment(Span span, int year, int number) {
    static final int NO_YEAR = 0;
    /** Stands in for a year that is not named. It has a 29 February. */
    private static final int LEAP_YEAR = 2000;

    /** How long a period is. */
    enum Span {
        DAY("day", 366),
        WEEK("week", 53),
        MONTH("month", 12),
        QUARTER("quarter", 4),
        HALF("half-year", 2),
        YEAR("year", 1),
        /** A day, week or month that is merely counted, as in "Month 18". */
        COUNTED("period", Integer.MAX_VALUE);

        private final String noun;
        private final int mostInYear;

        Span(String noun, int mostInYear) {
            this.noun = noun;
            this.mostInYear = mostInYear;
        }

        String noun() {
            return noun;
        }

        int mostInYear() {
            return mostInYear;
        }
    }

    static Optional<Moment> of(Span span, int year, int number) {
        return number >= 1 && number <= span.mostInYear
                ? Optional.of(new Moment(span, year, number))
                : Optional.empty();
    }

    static Optional<Moment> ofYear(int year) {
        return Optional.of(new Moment(Span.YEAR, year, 0));
    }

    static Optional<Moment> ofDay(int year, int month, int day) {
        try {
            LocalDate date = LocalDate.of(year == NO_YEAR ? LEAP_YEAR : year, month, day);
            return Optional.of(new Moment(Span.DAY, year, date.getDayOfYear()));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    boolean hasYear() {
        return year != NO_YEAR;
    }

    /** Only of a day. */
    LocalDate date() {
        return LocalDate.ofYearDay(hasYear() ? year : LEAP_YEAR, number);
    }
}
