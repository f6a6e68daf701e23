package org.rankconfidence.cli;

import java.util.List;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Plot;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.ResultTable;
import org.rankconfidence.Setting;
import org.rankconfidence.cli.output.BracketedIntervals;
import org.rankconfidence.cli.output.Format;
import org.rankconfidence.cli.terminal.Terminal;

/** The node Worst-Best Rank CI, on a file. */
final class IntervalsCommand extends RankingCommand {
    private static final String DESCRIPTION = """
            Rank the entities, and give the best and worst rank each may truly have.

            Entities are the things being ranked, such as products or stores. Rankers are whoever ranks or rates \
            them, such as judges, respondents or customers.
            """;
    private static final String FOOTER = """
            Reading the result (rank 1 is best):
              [Best, Worst]  The range of the true rank. All these ranges hold together,
                             at the chosen confidence.
              Individual     The range for one entity that you picked beforehand.
              Tier           A new tier starts at the first entity that is surely behind
                             the leader of the last.
              Top k          Whether the entity is among the best k: Yes, Maybe or No.

            Examples:
              rankci intervals examples/nfl.csv --plot nfl.html
              rankci intervals survey.csv --question Venue --weight wt""";

    IntervalsCommand(Terminal terminal) {
        super(terminal, DESCRIPTION, FOOTER);
        addOptions(
                List.of(
                        Setting.DETAILS,
                        Setting.CRITERION,
                        Setting.METHOD,
                        Setting.CONFIDENCE,
                        Setting.TOP_K,
                        Setting.TIES),
                true);
    }

    @Override
    Answer rank(InputTable table, DataOptions data, RankOptions options) {
        IntervalResult result = RankConfidence.intervals(table, data, options, terminal.caller());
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
