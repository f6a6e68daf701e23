package org.rankconfidence.input;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.rankconfidence.Best;
import org.rankconfidence.Choice;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputRows;
import org.rankconfidence.InputTable;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Warnings;
import org.rankconfidence.work.Words;

/** The table that is being read, with all that a layout needs to read it. */
record Source(InputTable table, DataOptions options, Roles roles, ValueParser parser, Job job, Warnings warnings) {
    private static final int CELLS_BETWEEN_REPORTS = 8_192;
    private static final int MOST_ROWS_BETWEEN_REPORTS = 256;

    /** Visits every row, and returns whether there was one. */
    boolean read(Consumer<InputRows> visitor) {
        return scan(job, rows -> {
            visitor.accept(rows);
            return true;
        });
    }

    /** Visits rows until the visitor returns false. It can be cancelled, but shows no progress. */
    void look(Predicate<InputRows> visitor) {
        scan(job.nested(), visitor);
    }

    private boolean scan(Job part, Predicate<InputRows> visitor) {
        int step = Math.min(
                MOST_ROWS_BETWEEN_REPORTS, CELLS_BETWEEN_REPORTS / (roles.all().size() + 1) + 1);
        boolean any = false;
        try (InputRows rows = table.open()) {
            int untilReport = 1;
            while (rows.next()) {
                any = true;
                if (--untilReport == 0) {
                    untilReport = step;
                    part.progress(rows.fractionRead());
                }
                if (!visitor.test(rows)) {
                    break;
                }
            }
        }
        return any;
    }

    /** The name in a cell, or empty text. */
    String name(InputRows rows, Column column) {
        String name = CellText.clean(rows.text(column.index()));
        if (name.length() > CellText.LONGEST) {
            throw tooLong(name, cell(rows, column));
        }
        return name;
    }

    static RankingException tooLong(String name, String where) {
        return new RankingException(where + " holds a name of " + Words.number(name.length()) + " characters, "
                + Words.quote(name) + ". The limit is " + Words.number(CellText.LONGEST)
                + ". Shorten it, or choose another column.");
    }

    /** The start of a sentence about a cell. */
    static String cell(InputRows rows, Column column) {
        return cell(rows.place(), column);
    }

    static String cell(String place, Column column) {
        return "Column " + column.label() + ", " + place + ",";
    }

    /** Whether higher values are better. A scale's positions run from best to worst, whatever the options say. */
    boolean highestIsBest() {
        return options.best() == Best.HIGHEST && !parser.hasScale();
    }

    String setting(Setting setting) {
        return job.wording().name(setting);
    }

    String choose(Choice choice) {
        return job.wording().choose(choice);
    }

    void reserve(long bytes) {
        job.memory().reserve(bytes, "Reading the table");
    }

    void release(long bytes) {
        job.memory().release(bytes);
    }

    void warn(Warning.Kind kind, String message) {
        warnings.add(new Warning(kind, message));
    }

    void warn(String group, Warning.Kind kind, String message) {
        warnings.add(group, new Warning(kind, message));
    }

    void warn(String group, String topic, Warning.Kind kind, String message) {
        warnings.add(group, topic, new Warning(kind, message));
    }
}
