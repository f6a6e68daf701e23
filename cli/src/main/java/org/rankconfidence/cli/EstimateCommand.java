package org.rankconfidence.cli;

import java.util.List;
import java.util.Optional;
import org.rankconfidence.Caller;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EstimateGroup;
import org.rankconfidence.EstimateResult;
import org.rankconfidence.InputTable;
import org.rankconfidence.Plot;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.ResultTable;
import org.rankconfidence.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The node Pairwise Rank Estimator, on a file. */
@Command(
        name = "estimate",
        description = {
            "Give the consensus ranking, head-to-head records or ranker agreement.",
            "",
            "Entities are the things being ranked, and rankers are whoever ranks or rates them. A lower Score is "
                    + "better. The chart is a heat map of who beats whom. The layout scores is for intervals only.",
            ""
        },
        footer = {
            "",
            "Examples:",
            "  rankci estimate examples/nfl.csv --table rankers",
            "  rankci estimate examples/nfl.csv --table pairs --format csv > pairs.csv"
        })
final class EstimateCommand extends RankingCommand {
    enum Table {
        RANKING,
        PAIRS,
        RANKERS
    }

    @Option(
            names = "--table",
            paramLabel = "TABLE",
            description = {
                "Which table to print:",
                "ranking  each entity's rank and score (default)",
                "pairs    each entity's record against each other",
                "rankers  how closely each ranker follows the consensus"
            })
    private Table chosen = Table.RANKING;

    @Mixin
    private CriterionOptions criterion = new CriterionOptions();

    EstimateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Answer rank(InputTable table, DataOptions data, Caller caller) {
        EstimateResult result = RankConfidence.estimate(table, data, criterion.options(), caller);
        ResultTable output =
                switch (chosen) {
                    case RANKING -> result.ranking();
                    case PAIRS -> result.pairs();
                    case RANKERS -> result.rankers();
                };
        return new Answer(
                output,
                List.of(),
                result.reading(),
                EvidenceText.of(result.groups(), EstimateGroup::name, group -> Optional.of(group.evidence())),
                result.warnings(),
                () -> Plot.of(result));
    }
}
