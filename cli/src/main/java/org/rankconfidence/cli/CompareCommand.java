package org.rankconfidence.cli;

import java.io.IOException;
import java.util.List;
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.Plot;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Setting;
import org.rankconfidence.cli.output.Format;
import org.rankconfidence.cli.output.TerminalText;
import org.rankconfidence.cli.terminal.Terminal;

/** The node Rank Comparison, on a file. */
final class CompareCommand extends RankingCommand {
    private static final String DESCRIPTION = """
            Say which entities really moved between waves, segments or variants.

            Name the column that tells them apart with --group. Each group is compared with the baseline, by average \
            position (cpdp) or by an average (mean, top-box, top-two, nps). People who answered in both are paired by \
            their ranker or cluster name, which makes the test sharper.
            """;
    private static final String FOOTER = """
            Reading the result:
              Change     Places gained on average, or the change in the average. Its Low
                         and High hold together for all of a group's entities.
              Verdict    Higher, Lower, or No clear change: the data cannot tell, which
                         does not show that nothing changed.
            An entity can change rank with no clear change of its own, because others
            moved, and can change clearly yet keep its rank.

            Example:
              rankci compare survey.csv --group Wave --baseline Spring --plot moves.png""";

    CompareCommand(Terminal terminal) {
        super(terminal, DESCRIPTION, FOOTER);
        addOptions(List.of(Setting.BASELINE, Setting.CRITERION, Setting.CONFIDENCE), false);
    }

    @Override
    Answer rank(InputTable table, DataOptions data, RankOptions options) {
        ComparisonResult result = RankConfidence.compare(table, data, options, terminal.caller());
        return new Answer(
                () -> print(result),
                result.reading(),
                EvidenceText.of(result),
                result.warnings(),
                () -> Plot.of(result));
    }

    private void print(ComparisonResult result) throws IOException {
        print(
                result.table(),
                result.groups().stream().anyMatch(group -> group.criterion().isAverage()));
        if (format() == Format.TEXT) {
            for (String sentence : Plot.of(result).sentences()) {
                terminal.print('\n' + TerminalText.harmless(sentence) + '\n');
            }
        }
    }
}
