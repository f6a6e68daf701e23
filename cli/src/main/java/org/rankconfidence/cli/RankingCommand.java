package org.rankconfidence.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
import org.rankconfidence.cli.terminal.Terminal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands on a file share: a file in; a table, warnings and perhaps a chart out. */
abstract class RankingCommand implements Callable<Integer> {
    /** What a command found. */
    record Answer(ResultTable table, Reading reading, List<Warning> warnings, Supplier<Plot> plot) {}

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A CSV file with a header row, or - for standard input.")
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
        List<String> warnings = new ArrayList<>();
        try {
            Answer answer = rank(input, warnings);
            answer.warnings().forEach(warning -> warnings.add(warning.message()));
            show(answer, plotFile);
        } finally {
            // Below the table, a warning cannot scroll out of sight. Above an error, it often explains it.
            warnings.forEach(terminal::warn);
        }
        return 0;
    }

    private Answer rank(InputFile input, List<String> warnings) throws IOException {
        Doubts doubts = new Doubts();
        try (Bytes bytes = input.open(terminal.in())) {
            FileTable table = fileOptions.open(bytes, doubts);
            return rank(table, tableOptions.forColumns(table.columns()), terminal.caller());
        } finally {
            warnings.addAll(doubts.messages());
        }
    }

    private void show(Answer answer, @Nullable PlotFile plotFile) throws IOException {
        try {
            // The chart comes first, so that it is saved even if the table's reader stops early.
            if (plotFile != null) {
                plotFile.write(answer.plot().get());
            }
            terminal.print(answer.table(), format);
        } finally {
            terminal.readAs(answer.reading().summary());
        }
    }
}
