package org.rankconfidence.input;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputColumn;
import org.rankconfidence.InputTable;
import org.rankconfidence.Layout;
import org.rankconfidence.Reading;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.ScoreSheet;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Warnings;
import org.rankconfidence.work.Words;

/** Reads a table in any layout. Groups come in order of name, and an empty table has none. */
public final class TableInput {
    /** A column's name and tallies, and its entries in the maps that check the names. */
    private static final long BYTES_PER_COLUMN = 500;

    private TableInput() {}

    /** Throws for every fault that shows without the rows. */
    public static void check(List<InputColumn> columns, DataOptions options, Wording wording) {
        LayoutRoles.resolve(columns, options, wording);
        ValueParser.of(options, wording);
    }

    public static Input read(InputTable table, DataOptions options, Job job, Warnings warnings) {
        Reading reading = preview(table, options, job);
        return options.layout() == Layout.SCORES
                ? new Input(reading, List.of(), readScores(table, options, job, warnings))
                : new Input(reading, readRankings(table, options, job, warnings), List.of());
    }

    /** How the table would be read. */
    public static Reading preview(InputTable table, DataOptions options, Job job) {
        return new Reading(options, Map.of(), List.of(), options.layout().label());
    }

    /** Reads one of the four layouts that hold judgements. */
    public static List<Group<Rankings>> readRankings(
            InputTable table, DataOptions options, Job job, Warnings warnings) {
        return read(table, options, job, warnings, source -> switch (options.layout()) {
            case RANKER_COLUMNS -> new RankerColumnsReader(source).read();
            case RANKER_ROWS -> new RankerRowsReader(source).read();
            case LONG -> new LongReader(source).read();
            case LISTS -> new ListsReader(source).read();
            default -> throw new IllegalArgumentException("No reader of rankings takes " + options.layout());
        });
    }

    /** Reads scores and their standard errors. */
    public static List<Group<ScoreSheet>> readScores(
            InputTable table, DataOptions options, Job job, Warnings warnings) {
        return read(table, options, job, warnings, source -> new ScoresReader(source).read());
    }

    private static <T> List<T> read(
            InputTable table, DataOptions options, Job job, Warnings warnings, Function<Source, List<T>> reader) {
        List<InputColumn> columns = table.columns();
        long columnBytes = BYTES_PER_COLUMN * columns.size();
        job.memory()
                .reserve(
                        columnBytes,
                        "Reading " + Words.count(columns.size(), "column", "columns")
                                + (options.layout() == Layout.RANKER_COLUMNS
                                        ? ", which takes far more than a row for each ranker would,"
                                        : ""));
        Roles roles = LayoutRoles.resolve(columns, options, job.wording());
        Source source = new Source(table, options, roles, ValueParser.of(options, job.wording()), job, warnings);
        List<T> groups = roles.all().isEmpty() ? List.of() : reader.apply(source);
        if (groups.isEmpty()) {
            source.warn(Warning.Kind.EMPTY_TABLE, "The table is empty, so there is nothing to rank.");
        }
        job.memory().release(columnBytes);
        job.progress(1);
        return groups;
    }
}
