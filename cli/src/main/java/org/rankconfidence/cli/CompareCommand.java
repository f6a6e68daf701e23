package org.rankconfidence.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Caller;
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.Plot;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.cli.output.Format;
import org.rankconfidence.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The node Rank Comparison, on a file. */
@Command(
        name = "compare",
        description = {
            "Say which entities really moved between waves, segments or variants.",
            "",
            "Name the column that tells them apart with --group. Each group is compared with the baseline. People "
                    + "who answered in both are paired by their ranker or cluster name, which makes the test sharper.",
            ""
        },
        footer = {
            "",
            "Reading the result:",
            "  Change     Places gained on average, so a positive change is a rise. Its",
            "             Low and High hold together for all of a group's entities.",
            "  Verdict    Higher, Lower, or No clear change: the data cannot tell, which",
            "             does not show that nothing changed.",
            "An entity can change rank with no clear change of its own, because others",
            "moved, and can change clearly yet keep its rank.",
            "",
            "Example:",
            "  rankci compare survey.csv --group Wave --baseline Spring --plot moves.png"
        })
final class CompareCommand extends RankingCommand {
    @Option(
            names = "--baseline",
            paramLabel = "VALUE",
            description = "The group that the others are compared with (default: the first by name).")
    private @Nullable String baseline;

    @Option(
            names = "--confidence",
            paramLabel = "LEVEL",
            description = "How sure the verdicts are, between 0 and 1 (default: ${DEFAULT-VALUE}).")
    private double confidence = RankOptions.defaults().confidence();

    CompareCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Answer rank(InputTable table, DataOptions data, Caller caller) {
        RankOptions options = RankOptions.defaults().withBaseline(baseline).withConfidence(confidence);
        ComparisonResult result = RankConfidence.compare(table, data, options, caller);
        return new Answer(
                result.table(),
                format() == Format.TEXT ? Plot.of(result).sentences() : List.of(),
                result.reading(),
                EvidenceText.of(result),
                result.warnings(),
                () -> Plot.of(result));
    }
}
