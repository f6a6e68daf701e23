package org.rankconfidence.cli;

import java.util.List;
import org.rankconfidence.Caller;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Method;
import org.rankconfidence.Plot;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.ResultTable;
import org.rankconfidence.cli.output.BracketedIntervals;
import org.rankconfidence.cli.output.Format;
import org.rankconfidence.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The node Worst-Best Rank CI, on a file. */
@Command(
        name = "intervals",
        description = {
            "Rank the entities, and give the best and worst rank each may truly have.",
            "",
            "Entities are the things being ranked, such as products or players. Rankers are whoever ranks or rates "
                    + "them, such as judges or respondents. Only the order within one ranker counts.",
            ""
        },
        footer = {
            "",
            "Reading the result (rank 1 is best):",
            "  [Best, Worst]  The range of the true rank. All these ranges hold together,",
            "                 at the chosen confidence.",
            "  Individual     The range for one entity that you picked beforehand.",
            "  Tier           A new tier starts at the first entity that is surely behind",
            "                 the leader of the last.",
            "  Top k          Whether the entity is among the best k: Yes, Maybe or No.",
            "",
            "Examples:",
            "  rankci intervals examples/nfl.csv --plot nfl.html",
            "  rankci intervals survey.csv --question Venue --weight wt"
        })
final class IntervalsCommand extends RankingCommand {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "How the ranges are found: worst-best, the paper's method (default), or pairwise, which is "
                    + "safer with few rankers.")
    private Method method = RankOptions.defaults().method();

    @Option(
            names = "--confidence",
            paramLabel = "LEVEL",
            description = "How sure the ranges are, between 0 and 1 (default: ${DEFAULT-VALUE}).")
    private double confidence = RankOptions.defaults().confidence();

    @Option(
            names = "--top",
            paramLabel = "K",
            description = "How many leading places the Top k column asks about (default: ${DEFAULT-VALUE}).")
    private int top = RankOptions.defaults().topK();

    @Mixin
    private CriterionOptions criterion = new CriterionOptions();

    IntervalsCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Answer rank(InputTable table, DataOptions data, Caller caller) {
        IntervalResult result = RankConfidence.intervals(
                table,
                data,
                criterion
                        .options()
                        .withMethod(method)
                        .withConfidence(confidence)
                        .withTopK(top),
                caller);
        ResultTable intervals = format() == Format.TEXT ? new BracketedIntervals(result.table()) : result.table();
        return new Answer(
                intervals,
                List.of(),
                result.reading(),
                EvidenceText.of(result.groups(), IntervalGroup::name, IntervalGroup::evidence),
                result.warnings(),
                () -> Plot.of(result));
    }
}
