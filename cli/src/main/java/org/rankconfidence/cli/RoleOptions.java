package org.rankconfidence.cli;

import org.jspecify.annotations.Nullable;
import org.rankconfidence.DataOptions;
import picocli.CommandLine.Option;

/** The options that each name one column. */
final class RoleOptions {
    private static final String COLUMN = "COLUMN";

    @Option(names = "--entity", paramLabel = COLUMN, description = "The column that names the things being ranked.")
    private @Nullable String entity;

    @Option(names = "--ranker", paramLabel = COLUMN, description = "The column that names who ranks them.")
    private @Nullable String ranker;

    @Option(
            names = "--value",
            paramLabel = COLUMN,
            description = "The column of values (layout long) or of scores (layout scores).")
    private @Nullable String value;

    @Option(names = "--se", paramLabel = COLUMN, description = "The column of standard errors (layout scores).")
    private @Nullable String standardError;

    @Option(
            names = "--group",
            paramLabel = COLUMN,
            description = "The column of groups, such as years or regions. Each gets a ranking of its own.")
    private @Nullable String group;

    @Option(
            names = "--count",
            paramLabel = COLUMN,
            description = "The column that says how many people gave the same answer. A ballot with a count of 12 "
                    + "stands for 12 voters, and is 12 times the evidence.")
    private @Nullable String count;

    @Option(
            names = "--weight",
            paramLabel = COLUMN,
            description = "The column of survey weights. A respondent with a weight of 2 has twice the say of one "
                    + "with 1, but is still one person's evidence.")
    private @Nullable String weight;

    @Option(
            names = "--cluster",
            paramLabel = COLUMN,
            description = "The column that says which rankers belong together and may think alike. 200 jurors in 40 "
                    + "juries are then 40 independent voices, not 200.")
    private @Nullable String cluster;

    @Option(
            names = "--first",
            paramLabel = COLUMN,
            description = "Head-to-head: the column of one side, such as the home team. With neither a winner nor "
                    + "scores, this side won.")
    private @Nullable String first;

    @Option(names = "--second", paramLabel = COLUMN, description = "Head-to-head: the column of the other side.")
    private @Nullable String second;

    @Option(
            names = "--winner",
            paramLabel = COLUMN,
            description = "Head-to-head: the column that says who won, by a name, left or right, first or second, "
                    + "1 or 2, or tie.")
    private @Nullable String winner;

    @Option(names = "--first-score", paramLabel = COLUMN, description = "Head-to-head: the first side's score.")
    private @Nullable String firstScore;

    @Option(names = "--second-score", paramLabel = COLUMN, description = "Head-to-head: the second side's score.")
    private @Nullable String secondScore;

    @Option(
            names = "--most",
            paramLabel = COLUMN,
            description = "MaxDiff: the column that names the most liked entity, or marks it with a 1.")
    private @Nullable String most;

    @Option(names = "--least", paramLabel = COLUMN, description = "MaxDiff: the same for the least liked entity.")
    private @Nullable String least;

    @Option(
            names = "--task",
            paramLabel = COLUMN,
            description = "MaxDiff with a row for each shown entity: the column that tells a respondent's tasks apart.")
    private @Nullable String task;

    DataOptions addTo(DataOptions options) {
        return options.withEntityColumn(entity)
                .withRankerColumn(ranker)
                .withValueColumn(value)
                .withStandardErrorColumn(standardError)
                .withGroupColumn(group)
                .withCountColumn(count)
                .withWeightColumn(weight)
                .withClusterColumn(cluster)
                .withFirstColumn(first)
                .withSecondColumn(second)
                .withWinnerColumn(winner)
                .withFirstScoreColumn(firstScore)
                .withSecondScoreColumn(secondScore)
                .withMostColumn(most)
                .withLeastColumn(least)
                .withTaskColumn(task);
    }
}
