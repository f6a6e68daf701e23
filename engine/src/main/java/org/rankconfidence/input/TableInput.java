package org.rankconfidence.input;

import java.util.List;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputColumn;
import org.rankconfidence.InputTable;
import org.rankconfidence.RankingException;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.ScoreSheet;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Warnings;

/** Reads a table in any layout. Groups come in order of name, and an empty table has none. */
public final class TableInput {
    private TableInput() {}

    /** Throws for every fault that shows without the rows. */
    public static void check(List<InputColumn> columns, DataOptions options, Wording wording) {
        new Roles(columns, options, wording).all();
    }

    /** Reads one of the four layouts that hold judgements. */
    public static List<Group<Rankings>> readRankings(
            InputTable table, DataOptions options, Job job, Warnings warnings) {
        Source source = open(table, options, job, warnings);
        return warnIfEmpty(
                switch (options.layout()) {
                    case RANKER_COLUMNS -> new RankerColumnsReader(source).read();
                    case RANKER_ROWS -> new RankerRowsReader(source).read();
                    default -> throw new RankingException("This layout cannot be read yet.");
                },
                source);
    }

    /** Reads scores and their standard errors. */
    public static List<Group<ScoreSheet>> readScores(
            InputTable table, DataOptions options, Job job, Warnings warnings) {
        Source source = open(table, options, job, warnings);
        source.read(rows -> {
            throw new RankingException("This layout cannot be read yet.");
        });
        return warnIfEmpty(List.of(), source);
    }

    private static Source open(InputTable table, DataOptions options, Job job, Warnings warnings) {
        Roles roles = new Roles(table.columns(), options, job.wording());
        return new Source(table, options, roles, new ValueParser(options, job.wording()), job, warnings);
    }

    private static <T> List<T> warnIfEmpty(List<T> groups, Source source) {
        if (groups.isEmpty()) {
            source.warn(Warning.Kind.EMPTY_TABLE, "The table has no rows, so there is nothing to rank.");
        }
        return groups;
    }
}
