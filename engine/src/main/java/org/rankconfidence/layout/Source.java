package org.rankconfidence.layout;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Choice;
import org.rankconfidence.InputRows;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Table;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Warnings;
import org.rankconfidence.work.Words;

/** The table that is being read, with all that a reader needs. */
public record Source(Table table, Plan plan, Job job, Warnings warnings) {
    void read(Consumer<InputRows> visitor) {
        table.rows().scan(job, rows -> {
            visitor.accept(rows);
            return true;
        });
    }

    /** Visits rows until the visitor returns false. It can be cancelled, but shows no progress. */
    void look(Predicate<InputRows> visitor) {
        table.rows().scan(job.nested(), visitor);
    }

    /** The name in a cell; or empty text, also where there is no such column. */
    static String name(InputRows rows, @Nullable Column column) {
        if (column == null) {
            return "";
        }
        String name = CellText.clean(rows.text(column.index()));
        if (name.length() > CellText.LONGEST) {
            CellText.refuseIfTooLong(name, () -> column.cell(rows.place()));
        }
        return name;
    }

    /** For example {@code Column "N", row 2, holds "many"}. */
    static String found(InputRows rows, Column column) {
        String text = CellText.clean(rows.text(column.index()));
        return column.cell(rows.place()) + (text.isEmpty() ? " is blank" : " holds " + Words.quote(text));
    }

    public String setting(Setting setting) {
        return job.wording().name(setting);
    }

    public String choose(Choice choice) {
        return job.wording().choose(choice);
    }

    void reserve(long bytes) {
        job.memory().reserve(bytes, "Reading the table");
    }

    void release(long bytes) {
        job.memory().release(bytes);
    }

    public void warn(Warning.Kind kind, String message) {
        warnings.add(new Warning(kind, message));
    }

    public void warn(String group, Warning.Kind kind, String message) {
        warnings.add(group, new Warning(kind, message));
    }

    public void warn(String group, String topic, Warning.Kind kind, String message) {
        warnings.add(group, topic, new Warning(kind, message));
    }
}
