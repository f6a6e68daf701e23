package org.rankconfidence.cli;

import java.util.List;
import java.util.Optional;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EstimateGroup;
import org.rankconfidence.EstimateResult;
import org.rankconfidence.InputTable;
import org.rankconfidence.Plot;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.ResultTable;
import org.rankconfidence.Setting;
import org.rankconfidence.cli.options.Option;
import org.rankconfidence.cli.terminal.Terminal;

/** The node Pairwise Rank Estimator, on a file. */
final class EstimateCommand extends RankingCommand {
    enum Table {
        RANKING,
        PAIRS,
        RANKERS
    }

    private static final String DESCRIPTION = """
            Give the consensus ranking, head-to-head records or ranker agreement.

            Entities are the things being ranked, and rankers are whoever ranks or rates them. Score is an average in \
            the table's own units, or else a position, where lower is better. The chart is a heat map of who beats \
            whom. The layout scores is for intervals only.
            """;
    private static final String FOOTER = """
            Examples:
              rankci estimate examples/nfl.csv --table rankers
              rankci estimate examples/nfl.csv --table pairs --format csv > pairs.csv""";
    private static final String TABLES = """
            Which table to print:
            ranking  each entity's rank and score (default)
            pairs    each entity's record against each other
            rankers  how closely each ranker follows the consensus""";

    EstimateCommand(Terminal terminal) {
        super(terminal, DESCRIPTION, FOOTER);
        arguments.add(new Option(TABLE, "TABLE", TABLES));
        addOptions(List.of(Setting.CRITERION, Setting.TIES), true);
    }

    @Override
    Answer rank(InputTable table, DataOptions data, RankOptions options) {
        Table chosen = arguments.value(TABLE, Table.class).orElse(Table.RANKING);
        EstimateResult result = RankConfidence.estimate(table, data, options, terminal.caller());
        ResultTable output =
                switch (chosen) {
                    case RANKING -> result.ranking();
                    case PAIRS -> result.pairs();
                    case RANKERS -> result.rankers();
                };
        boolean averages = result.groups().stream()
                .anyMatch(group -> group.context().criterion().isAverage());
        return new Answer(
                () -> print(output, averages),
                result.reading(),
                EvidenceText.of(result.groups(), EstimateGroup::name, group -> Optional.of(group.evidence())),
                result.warnings(),
                () -> Plot.of(result));
    }
}
