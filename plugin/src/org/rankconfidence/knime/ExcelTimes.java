package org.rankconfidence.knime;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataType;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.node.BufferedDataTable;

/**
 * Lengths of time as KNIME's Excel Reader garbles them. One of a day or more becomes a date in 1900. In a column that
 * also holds shorter ones, or a word such as DNF, all become text, in which four minutes are "00:04".
 */
final class ExcelTimes {
    private static final Pattern CLOCK = Pattern.compile("([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d(\\.\\d{1,9})?)?");
    private static final Pattern DATE = Pattern.compile("(1899-12-31|1900-\\d\\d-\\d\\d)(T" + CLOCK + ")?");
    private static final LocalDateTime ZERO = LocalDate.of(1899, 12, 31).atStartOfDay();

    /** Excel counts a 29 February 1900, which there never was. */
    private static final LocalDateTime AFTER_LEAP_DAY = LocalDate.of(1900, 3, 1).atStartOfDay();

    private static final int ROWS_TO_RULE_OUT = 20;
    private static final int MOST_ROWS = 50_000;

    private final int column;
    private int others;
    private int otherDates;
    private int days;
    private final Mean withSeconds = new Mean();
    private final Mean withoutSeconds = new Mean();

    private ExcelTimes(int column) {
        this.column = column;
    }

    /** The columns that hold such times. Any other column is ruled out within the first rows. */
    static BitSet columns(BufferedDataTable table) {
        List<ExcelTimes> candidates = new ArrayList<>();
        for (int column = 0; column < table.getSpec().getNumColumns(); column++) {
            DataType type = table.getSpec().getColumnSpec(column).getType();
            if (type.equals(StringCell.TYPE)
                    || type.isCompatible(LocalDateValue.class)
                    || type.isCompatible(LocalDateTimeValue.class)) {
                candidates.add(new ExcelTimes(column));
            }
        }
        try (var rows = table.iterator()) {
            for (int index = 1; index <= MOST_ROWS && !candidates.isEmpty() && rows.hasNext(); index++) {
                DataRow row = rows.next();
                candidates.forEach(candidate -> candidate.add(row.getCell(candidate.column)));
                if (index % ROWS_TO_RULE_OUT == 0) {
                    candidates.removeIf(candidate -> !candidate.holdsTimes());
                }
            }
        }
        var found = new BitSet();
        candidates.stream().filter(ExcelTimes::isGarbled).forEach(candidate -> found.set(candidate.column));
        return found;
    }

    /** A cell of such a column as an ISO duration, or as it is if it is no time. */
    static String repair(String text) {
        return parse(text).map(Duration::toString).orElse(text);
    }

    private static Optional<Duration> parse(String text) {
        if (CLOCK.matcher(text).matches()) {
            return Optional.of(Duration.ofNanos(LocalTime.parse(text).toNanoOfDay()));
        }
        if (!DATE.matcher(text).matches()) {
            return Optional.empty();
        }
        try {
            LocalDateTime end = LocalDateTime.parse(text.contains("T") ? text : text + "T00:00");
            return Optional.of(Duration.between(ZERO, end).plusDays(end.isBefore(AFTER_LEAP_DAY) ? 0 : 1));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private void add(DataCell cell) {
        if (cell.isMissing()) {
            return;
        }
        String text = Cells.name(cell);
        Optional<Duration> time = parse(text);
        if (time.isEmpty()) {
            others++;
            otherDates += text.length() >= "1901-01-01".length() && text.charAt(4) == '-' ? 1 : 0;
        } else if (text.charAt(2) != ':') {
            days++;
        } else {
            (text.length() > "00:00".length() ? withSeconds : withoutSeconds).add(time.get());
        }
    }

    /** A date outside 1900 shows that those within it are dates too. */
    private boolean holdsTimes() {
        return otherDates == 0 && days + withSeconds.count + withoutSeconds.count > others;
    }

    /** People write 59:30 beside 01:02:10 too. There, minutes come closer to the long form than hours do. */
    private boolean isGarbled() {
        boolean hoursFit = withSeconds.count > 0
                && withoutSeconds.count > 0
                && withoutSeconds.logSeconds() - withSeconds.logSeconds() < Math.log(60) / 2;
        return holdsTimes() && (days > 0 || hoursFit);
    }

    private static final class Mean {
        int count;
        private double sum;

        void add(Duration time) {
            count++;
            sum += Math.log1p(time.toMillis() / 1e3);
        }

        double logSeconds() {
            return sum / count;
        }
    }
}
