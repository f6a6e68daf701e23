package org.rankconfidence.cli.excel;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;

/** Dates as text such as 2031-04-01, which sorts by time, and times as text such as 26:05:00, which can be ranked. */
final class Times {
    private static final double NANOS_A_DAY = 86_400e9;
    private static final long NANOS_A_SECOND = 1_000_000_000;

    /** A clock that shows only the time of a larger number of days hides a date, and no length. */
    private static final double LONGEST_UNMARKED_DAYS = 1000;

    /** That of 31 December 9999. */
    private static final double LAST_DAY = 2_958_465;

    /** Excel counts a 29 February 1900, which never was. */
    private static final int FALSE_LEAP_DAY = 60;

    private Times() {}

    /** A number of days that is too large for its format stays a number. */
    static Value ofDays(Value number, CellFormats.Kind kind, boolean from1904) {
        double days = number.number();
        if (kind == CellFormats.Kind.DATE && days >= 1 && days < LAST_DAY + 1) {
            LocalDate start =
                    from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < FALSE_LEAP_DAY ? 31 : 30);
            return moment(start.atStartOfDay().plus(Math.round(days * NANOS_A_DAY / 1e6), ChronoUnit.MILLIS));
        }
        if (!(Math.abs(days) < LAST_DAY + 1) || (kind == CellFormats.Kind.DATE && days < 0)) {
            return number;
        }
        if (kind == CellFormats.Kind.CLOCK && days > LONGEST_UNMARKED_DAYS) {
            return length(Duration.ofMillis(Math.round(days % 1 * NANOS_A_DAY / 1e6)));
        }
        return length(Duration.of(Math.round(days * NANOS_A_DAY / 1e3), ChronoUnit.MICROS));
    }

    /** A cell of type "d", which holds a date, a time, both, or a length, as ISO 8601 writes them. */
    static Value ofIso(String text, CellFormats.Kind kind) {
        String plain = text.strip().replaceFirst("^T|Z$|(?<=:\\d\\d(\\.\\d{1,9})?)[-+]\\d\\d:\\d\\d$", "");
        try {
            if (plain.contains("P")) {
                return length(Duration.parse(plain));
            }
            if (!plain.contains(":")) {
                return moment(LocalDate.parse(plain).atStartOfDay());
            }
            boolean dated = plain.contains("T");
            if (dated && (kind == CellFormats.Kind.DATE || kind == CellFormats.Kind.NUMBER)) {
                return moment(LocalDateTime.parse(plain));
            }
            return length(Duration.ofNanos(
                    LocalTime.parse(plain.substring(plain.indexOf('T') + 1)).toNanoOfDay()));
        } catch (DateTimeException e) {
            return Value.ofText(text);
        }
    }

    private static Value moment(LocalDateTime moment) {
        long nanos = moment.toLocalTime().toNanoOfDay();
        return Value.ofTime(moment.toLocalDate() + (nanos == 0 ? "" : " " + clock(Duration.ofNanos(nanos))));
    }

    private static Value length(Duration length) {
        return Value.ofTime((length.isNegative() ? "-" : "") + clock(length.abs()));
    }

    /** Always with hours, since 1:05 could be either hours or minutes. */
    private static String clock(Duration length) {
        String fraction = Long.toString(NANOS_A_SECOND + length.toNanosPart()).substring(1);
        return twoDigits(length.toHours())
                + ':'
                + twoDigits(length.toMinutesPart())
                + ':'
                + twoDigits(length.toSecondsPart())
                + (length.toNanosPart() == 0 ? "" : '.' + fraction.replaceFirst("0+$", ""));
    }

    private static String twoDigits(long number) {
        return (number < 10 ? "0" : "") + number;
    }
}
