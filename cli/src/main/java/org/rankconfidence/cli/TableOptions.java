package org.rankconfidence.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputColumn;
import org.rankconfidence.Layout;
import picocli.CommandLine.Option;

/** The options that say how to read the table. */
final class TableOptions {
    @Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            description = {
                "What one row of the file is:",
                "ranker-columns  an entity; a column per ranker (default)",
                "ranker-rows     a ranker; a column per entity",
                "long            a ranker, an entity and a value",
                "lists           a ranker's entities from best to worst",
                "scores          an entity, a score and its standard error"
            })
    private Layout layout = DataOptions.defaults().layout();

    @Option(names = "--entity", paramLabel = "COLUMN", description = "The column that names the things being ranked.")
    private @Nullable String entity;

    @Option(names = "--ranker", paramLabel = "COLUMN", description = "The column that names who ranks them.")
    private @Nullable String ranker;

    @Option(
            names = "--value",
            paramLabel = "COLUMN",
            description = "The column of values (layout long) or of scores (layout scores).")
    private @Nullable String value;

    @Option(names = "--se", paramLabel = "COLUMN", description = "The column of standard errors (layout scores).")
    private @Nullable String standardError;

    @Option(
            names = "--count",
            paramLabel = "COLUMN",
            description = "The column that says how many rankers a row stands for (layouts ranker-rows and lists).")
    private @Nullable String count;

    @Option(
            names = "--group",
            paramLabel = "COLUMN",
            description = "Make a separate ranking for each value in this column, such as each year or region.")
    private @Nullable String group;

    @Option(
            names = "--columns",
            paramLabel = "A,B,...",
            description = "The columns that hold the values or lists. By default, all suitable columns with no other "
                    + "role. Names may contain commas, and the option may be repeated.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--best",
            paramLabel = "END",
            description = "Which numbers are good: lowest, as with ranks and times (default), or highest, as with "
                    + "points and stars.")
    private Best best = DataOptions.defaults().best();

    @Option(
            names = "--blank",
            paramLabel = "MEANING",
            description = "What a blank means: skip, for not rated (default), or last, for behind everything that the "
                    + "ranker placed, as on a top-three ballot.")
    private Blanks blanks = DataOptions.defaults().blanks();

    @Option(
            names = "--scale",
            paramLabel = "A|B|...",
            description = "Text answers from best to worst, such as \"Good|Fair|Poor\".")
    private @Nullable String scale;

    @Option(
            names = "--not-rated",
            paramLabel = "VALUE",
            description = "A value that means blank, such as 0 or \"No opinion\". May be repeated.")
    private List<String> notRated = new ArrayList<>();

    DataOptions forColumns(List<InputColumn> inFile) {
        return DataOptions.defaults()
                .withLayout(layout)
                .withEntityColumn(entity)
                .withRankerColumn(ranker)
                .withValueColumn(value)
                .withStandardErrorColumn(standardError)
                .withCountColumn(count)
                .withGroupColumn(group)
                .withColumns(ColumnList.split(columns, inFile))
                .withBest(best)
                .withBlanks(blanks)
                .withScale(scale == null ? List.of() : Arrays.asList(scale.split("\\|", -1)))
                .withNotRated(notRated);
    }
}
