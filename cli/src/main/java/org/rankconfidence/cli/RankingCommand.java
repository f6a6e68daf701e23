package org.rankconfidence.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Caller;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.Plot;
import org.rankconfidence.Reading;
import org.rankconfidence.ResultTable;
import org.rankconfidence.Warning;
import org.rankconfidence.cli.file.Bytes;
import org.rankconfidence.cli.file.Doubts;
import org.rankconfidence.cli.file.FileTable;
import org.rankconfidence.cli.output.Format;
import org.rankconfidence.cli.output.TerminalText;
import org.rankconfidence.cli.terminal.Terminal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands on a file share: a file in; a table, warnings and perhaps a chart out. */
abstract class RankingCommand implements Callable<Integer> {
    /**
     * What a command found.
     *
     * @param sentences to follow the table
     * @param evidence as {@link EvidenceText} words it
     */
    record Answer(
            ResultTable table,
            List<String> sentences,
            Reading reading,
            String evidence,
            List<Warning> warnings,
            Supplier<Plot> plot) {}

    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE",
            description = "A CSV, Excel (.xlsx) or PrefLib file, or - for standard input. What the options "
                    + "leave open is guessed, and the line \"read as:\" says how.")
    private Path file = Path.of("-");

    @Mixin
    private TableOptions tableOptions = new TableOptions();

    @Mixin
    private FileOptions fileOptions = new FileOptions();

    @Option(names = "--plot", paramLabel = "FILE", description = "Also save the chart, as a .svg, .png or .html file.")
    private @Nullable Path plot;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, aligned for reading (default), or csv, at full precision.")
    private Format format = Format.TEXT;

    RankingCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    abstract Answer rank(InputTable table, DataOptions data, Caller caller);

    final Format format() {
        return format;
    }

    @Override
    public final Integer call() throws IOException {
        InputFile input = new InputFile(file);
        PlotFile plotFile = plot == null ? null : new PlotFile(plot, input);
        Doubts doubts = new Doubts();
        List<Warning> warnings = List.of();
        try (Bytes bytes = input.open(terminal.in())) {
            FileTable table = fileOptions.open(bytes, doubts);
            Answer answer = rank(table, table.complete(tableOptions.forColumns(table.columns())), terminal.caller());
            warnings = answer.warnings();
            try {
                show(answer, plotFile);
            } finally {
                terminal.readAs(readAs(answer, table.part()));
            }
        } finally {
            // Below the table, a warning cannot scroll out of sight. Above an error, it often explains it.
            doubts.messages().forEach(terminal::warn);
            warnings.forEach(warning -> terminal.warn(warning.message()));
        }
        return 0;
    }

    private void show(Answer answer, @Nullable PlotFile plotFile) throws IOException {
        // The chart comes first, so that it is saved even if the table's reader stops early.
        if (plotFile != null) {
            plotFile.write(answer.plot().get());
        }
        terminal.print(answer.table(), format);
        for (String sentence : answer.sentences()) {
            terminal.print('\n' + TerminalText.harmless(sentence) + '\n');
        }
    }

    private static String readAs(Answer answer, String part) {
        String summary = answer.reading().summary();
        return summary
                + (part.isEmpty() ? "" : "; from " + part)
                + (summary.contains(answer.evidence()) ? "" : "; evidence: " + answer.evidence());
    }
}
