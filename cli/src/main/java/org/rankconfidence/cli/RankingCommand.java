package org.rankconfidence.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Caller;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.Layout;
import org.rankconfidence.Plot;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.ResultTable;
import org.rankconfidence.Ties;
import org.rankconfidence.Warning;
import org.rankconfidence.cli.csv.CsvTable;
import org.rankconfidence.cli.csv.DecimalMark;
import org.rankconfidence.cli.output.Format;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code intervals} and {@code estimate} share: a file in; a table, warnings and perhaps a chart out. */
abstract class RankingCommand implements Callable<Integer> {
    /** What a command found. */
    record Answer(ResultTable table, List<Warning> warnings, Supplier<Plot> plot) {}

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A CSV file with a header row, or - for standard input.")
    private Path file = Path.of("-");

    @Mixin
    private TableOptions tableOptions = new TableOptions();

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma. Needed only if the file does not show what a number like 1,234 means.")
    private @Nullable DecimalMark decimalMark;

    @Option(
            names = "--criterion",
            paramLabel = "NAME",
            description = "What to rank by: cpdp, the average position (default), or ctpdp, head-to-head wins.")
    private Criterion criterion = RankOptions.defaults().criterion();

    @Option(
            names = "--ties",
            paramLabel = "RULE",
            description = "How a tie counts: half a loss for each (half, the default), or a loss for both, as in the "
                    + "paper's script (published).")
    private Ties ties = RankOptions.defaults().ties();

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

    abstract Answer rank(InputTable table, DataOptions data, RankOptions options, Caller caller);

    final Format format() {
        return format;
    }

    @Override
    public final Integer call() throws IOException {
        InputFile input = new InputFile(file);
        PlotFile plotFile = plot == null ? null : new PlotFile(plot, input);
        Answer answer = rank(input);
        try {
            // The chart comes first, so that it is saved even if the table's reader stops early.
            if (plotFile != null) {
                plotFile.write(answer.plot().get());
            }
            terminal.print(answer.table(), format);
        } finally {
            // Below the table, a warning cannot scroll out of sight.
            answer.warnings().forEach(warning -> terminal.warn(warning.message()));
        }
        return 0;
    }

    private Answer rank(InputFile input) throws IOException {
        try (CsvTable table = input.open(terminal.in(), Optional.ofNullable(decimalMark))) {
            try {
                DataOptions data = tableOptions.forColumns(table.columns());
                if (table.columns().size() == 1 && data.layout() != Layout.LISTS) {
                    throw new RankingException("The file has only one column. Separate its columns with commas, "
                            + "semicolons or tabs; or, if each line lists entities from best to worst, "
                            + "use --layout lists.");
                }
                RankOptions options =
                        RankOptions.defaults().withCriterion(criterion).withTies(ties);
                return rank(table, data, options, terminal.caller());
            } finally {
                // A doubt about the file often explains the engine's error.
                table.warnings().forEach(terminal::warn);
            }
        }
    }
}
