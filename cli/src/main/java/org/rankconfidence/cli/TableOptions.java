package org.rankconfidence.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EntityNames;
import org.rankconfidence.InputColumn;
import org.rankconfidence.Layout;
import org.rankconfidence.Repeats;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read the table. */
final class TableOptions {
    @Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            description = {
                "What one row of the file is:",
                "automatic       guessed from the table (default)",
                "ranker-columns  an entity; a column per ranker",
                "ranker-rows     a ranker; a column per entity",
                "long            a ranker, an entity and a value",
                "lists           a ranker's entities from best to worst",
                "scores          an entity, a score and its standard error",
                "head-to-head    two entities, and the winner or the scores",
                "maxdiff         a task, with its most and least liked"
            })
    private Layout layout = Layout.AUTOMATIC;

    @Option(
            names = "--best",
            paramLabel = "END",
            description = "Which numbers are good: lowest, as with ranks and times; highest, as with points and stars; "
                    + "or automatic, from the table's own words. The default is automatic, but lowest once --layout "
                    + "names ranker-columns, ranker-rows, long or scores.")
    private @Nullable Best best;

    @Option(
            names = "--question",
            paramLabel = "TEXT",
            description = "In a survey with several questions, a part of the text or code of the one to rank.")
    private @Nullable String question;

    @Option(
            names = "--columns",
            paramLabel = "A,B,...",
            description = "The columns that hold the values or lists: names, or patterns such as \"Q2_*\". By default, "
                    + "all suitable columns with no other role. May be repeated.")
    private List<String> columns = new ArrayList<>();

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

    @Option(
            names = "--names",
            paramLabel = "FORM",
            description = "Where the headers name the entities: short drops the words that they all share, such as "
                    + "the question (default); full keeps them (default with --layout ranker-rows).")
    private @Nullable EntityNames names;

    @Option(
            names = "--repeats",
            paramLabel = "RULE",
            description = "Where one ranker gives one entity several values: refuse (default), or take their mean.")
    private Repeats repeats = DataOptions.defaults().repeats();

    @Mixin
    private RoleOptions roles = new RoleOptions();

    /** What the user left out stays unset, so that the engine may guess it. */
    DataOptions forColumns(List<InputColumn> inFile) {
        DataOptions options = roles.addTo(DataOptions.automatic())
                .withLayout(layout)
                .withQuestion(question)
                .withColumns(ColumnList.split(columns, inFile))
                .withBlanks(blanks)
                .withRepeats(repeats)
                .withScale(scale == null ? List.of() : Arrays.asList(scale.split("\\|", -1)))
                .withNotRated(notRated);
        options = best == null ? options : options.withBest(best);
        return names == null ? options : options.withNames(names);
    }
}
