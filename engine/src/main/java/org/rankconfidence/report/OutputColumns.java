package org.rankconfidence.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Output;
import org.rankconfidence.RankOptions;
import org.rankconfidence.ResultColumn;

/** The names and types of the output columns. */
public final class OutputColumns {
    private OutputColumns() {}

    public static List<ResultColumn> of(Output output, DataOptions data, RankOptions options) {
        List<ResultColumn> fixed = new ArrayList<>();
        if (data.allQuestions()) {
            fixed.add(text("Question"));
        }
        fixed.addAll(own(output));
        if (output == Output.INTERVALS && options.details()) {
            fixed.addAll(List.of(decimal("Average"), text("Letters")));
        }
        Set<String> taken = new HashSet<>();
        fixed.forEach(column -> taken.add(column.name()));
        List<ResultColumn> columns = new ArrayList<>();
        for (String group : data.groupColumns()) {
            String name = group;
            while (!taken.add(name)) {
                name += " (Group)";
            }
            columns.add(text(name));
        }
        columns.addAll(fixed);
        return List.copyOf(columns);
    }

    private static List<ResultColumn> own(Output output) {
        return switch (output) {
            case RANKING ->
                List.of(
                        text("Entity"),
                        integer("Rank"),
                        decimal("Score"),
                        decimal("Standard Error"),
                        decimal("Win Rate"),
                        integer("Rankers"));
            case PAIRS ->
                List.of(
                        text("Entity"),
                        text("Opponent"),
                        integer("Wins"),
                        integer("Losses"),
                        integer("Ties"),
                        decimal("Win Probability"));
            case RANKERS ->
                List.of(text("Ranker"), integer("Entities"), decimal("Squared Error"), decimal("Kendall Tau"));
            case INTERVALS ->
                List.of(
                        text("Entity"),
                        integer("Rank"),
                        integer("Best Rank"),
                        integer("Worst Rank"),
                        integer("Best Rank (Individual)"),
                        integer("Worst Rank (Individual)"),
                        decimal("Score"),
                        decimal("Standard Error"),
                        integer("Rankers"),
                        integer("Tier"),
                        text("Top k"));
            case CHANGES ->
                List.of(
                        text("Entity"),
                        integer("Baseline Rank"),
                        integer("Rank"),
                        decimal("Baseline Score"),
                        decimal("Score"),
                        decimal("Change"),
                        decimal("Change Low"),
                        decimal("Change High"),
                        text("Verdict"));
            case DIFFERENCES -> List.of(text("Entity"), text("Opponent"), decimal("Difference"), text("Verdict"));
            case SUMMARY ->
                List.of(
                        integer("Entities"),
                        integer("Rankers"),
                        text("Leader"),
                        text("Leader Is Sure"),
                        decimal("Kendall W"),
                        text("Summary"),
                        text("Read As"),
                        text("Warnings"));
        };
    }

    private static ResultColumn text(String name) {
        return new ResultColumn(name, ResultColumn.Type.TEXT);
    }

    private static ResultColumn integer(String name) {
        return new ResultColumn(name, ResultColumn.Type.INTEGER);
    }

    private static ResultColumn decimal(String name) {
        return new ResultColumn(name, ResultColumn.Type.DECIMAL);
    }
}
