package org.rankconfidence.layout;

import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Choice;
import org.rankconfidence.InputRows;
import org.rankconfidence.Measure;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.guess.Shape;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Table;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Warnings;
import org.rankconfidence.work.Words;

/** The table that is being read by one plan, with all that a reader needs. */
public final class Source {
    private static final Shape.Sheet PLAIN_SHEET = new Shape.Sheet(Set.of(), "", Set.of());

    private final Table table;
    private final Plan plan;
    private final Wanted wanted;
    private final Job job;
    private final Warnings warnings;
    private final int fewest;
    private final Worths worths;
    private final NonFinishers nonFinishers = new NonFinishers();
    private final PeriodNames periodNames = new PeriodNames();

    public Source(Table table, Plan plan, Wanted wanted, Job job, Warnings warnings) {
        this.table = table;
        this.plan = plan;
        this.wanted = wanted;
        this.job = job;
        this.warnings = warnings;
        this.fewest = Math.max(1, plan.options().minRankers());
        this.worths = new Worths(table, plan);
    }

    public Table table() {
        return table;
    }

    public Plan plan() {
        return plan;
    }

    public Wanted wanted() {
        return wanted;
    }

    public Job job() {
        return job;
    }

    public Warnings warnings() {
        return warnings;
    }

    PeriodNames periodNames() {
        return periodNames;
    }

    Worths worths() {
        return worths;
    }

    public NonFinishers nonFinishers() {
        return nonFinishers;
    }

    /** Whether the values themselves are kept, and not just their order within each ranker. */
    boolean keepsValues() {
        return plan.layout().holdsSeparateSamples() || (wanted.criterion().isAverage() && hasAverages());
    }

    boolean hasAverages() {
        Measure.Kind kind = plan.measure().kind();
        return kind != Measure.Kind.ORDER
                && kind != Measure.Kind.MIXED
                && sheet().reversed().isEmpty();
    }

    /** How many rankers an entity needs for a rank. */
    int fewest() {
        return fewest;
    }

    Shape.Sheet sheet() {
        return plan.shape() instanceof Shape.Sheet sheet ? sheet : PLAIN_SHEET;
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

    /** The plain number that a cell holds or spells, or NaN. */
    static double number(InputRows rows, Column column) {
        double number = rows.number(column.index());
        return Double.isNaN(number) ? CellText.number(CellText.clean(rows.text(column.index()))) : number;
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
