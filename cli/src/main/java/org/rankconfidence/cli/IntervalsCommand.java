package org.rankconfidence.cli;

import java.io.IOException;
import java.util.List;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Layout;
import org.rankconfidence.Plot;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Setting;
import org.rankconfidence.cli.options.Option;
import org.rankconfidence.cli.output.BracketedIntervals;
import org.rankconfidence.cli.output.Format;
import org.rankconfidence.cli.output.LabelledLines;
import org.rankconfidence.cli.terminal.Terminal;

/** The node Worst-Best Rank CI, on a file. */
final class IntervalsCommand extends RankingCommand {
    enum Table {
        INTERVALS,
        DIFFERENCES,
        SUMMARY
    }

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
              Letters        Entities that share a letter are too close to call.

            Examples:
              rankci intervals examples/nfl.csv --plot nfl.html
              rankci intervals survey.csv --question Venue --weight wt""";
    private static final String TABLES = """
            Which table to print:
            intervals    each entity's range of ranks (default)
            differences  for each pair, whether one is surely ahead
            summary      each group's leader, and the result in words""";

    IntervalsCommand(Terminal terminal) {
        super(terminal, DESCRIPTION, FOOTER);
        arguments.add(new Option(TABLE, "TABLE", TABLES));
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
        Table chosen = arguments.value(TABLE, Table.class).orElse(Table.INTERVALS);
        IntervalResult result = RankConfidence.intervals(table, data, options, terminal.caller());
        return new Answer(
                () -> print(result, chosen),
                result.reading(),
                EvidenceText.of(result.groups(), IntervalGroup::name, IntervalGroup::evidence),
                result.warnings(),
                () -> Plot.of(result));
    }

    private void print(IntervalResult result, Table chosen) throws IOException {
        boolean forReading = format() == Format.TEXT;
        boolean averages = result.data().layout() == Layout.SCORES;
        for (IntervalGroup group : result.groups()) {
            averages |= group.context().criterion().isAverage();
        }
        if (chosen == Table.INTERVALS) {
            print(forReading ? new BracketedIntervals(result.table()) : result.table(), averages);
        } else if (chosen == Table.DIFFERENCES) {
            print(result.differences(), averages);
        } else if (forReading) {
            terminal.print(LabelledLines.of(result.summary()));
        } else {
            print(result.summary(), false);
        }
    }
}
