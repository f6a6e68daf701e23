package org.rankconfidence.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.Plot;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Reading;
import org.rankconfidence.ResultTable;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.cli.options.Option;
import org.rankconfidence.cli.output.Format;
import org.rankconfidence.cli.output.SmallDecimals;
import org.rankconfidence.cli.terminal.Terminal;

/** What the nodes' commands share: a file in; a table, warnings and perhaps a chart out. */
abstract class RankingCommand extends FileCommand {
    /**
     * What a command found.
     *
     * @param evidence as {@link EvidenceText} words it
     */
    record Answer(Printing printing, Reading reading, String evidence, List<Warning> warnings, Supplier<Plot> plot) {}

    /** Writes a result to standard output. */
    interface Printing {
        void print() throws IOException;
    }

    static final String TABLE = "--table";

    private static final Set<Warning.Kind> DOUBTS_OF_THE_READING = EnumSet.of(
            Warning.Kind.WRONG_LAYOUT,
            Warning.Kind.WRONG_DIRECTION,
            Warning.Kind.ASSUMED_DIRECTION,
            Warning.Kind.SUSPECT_COLUMN,
            Warning.Kind.UNUSED_WEIGHT);

    private static final Option PLOT =
            new Option("--plot", "FILE", "Also save the chart, as a .svg, .png or .html file.");
    private static final Option FORMAT =
            new Option("--format", "FORMAT", "text, aligned for reading (default), or csv, at full precision.");

    private Format format = Format.TEXT;

    RankingCommand(Terminal terminal, String description, String footer) {
        super(terminal, description, footer);
    }

    /** Adds the options in the order of the help, after any that the command has added itself. */
    final void addOptions(List<Setting> own, boolean severalGroups) {
        settings.add(List.of(Setting.QUESTION, Setting.ALL_QUESTIONS));
        settings.add(own);
        arguments.add(PLOT);
        arguments.add(FORMAT);
        settings.addReading(severalGroups);
        FileOptions.addTo(arguments);
    }

    abstract Answer rank(InputTable table, DataOptions data, RankOptions options);

    final Format format() {
        return format;
    }

    @Override
    final void run() throws IOException {
        RankOptions options = settings.rank();
        format = arguments.value(FORMAT.name(), Format.class).orElse(Format.TEXT);
        Optional<String> plot = arguments.text(PLOT.name());
        PlotFile plotFile = plot.isEmpty() ? null : new PlotFile(Path.of(plot.get()), input());
        read((table, data, warnings) -> {
            Answer answer = rank(table, Titles.restored(table, data, terminal.caller()), options);
            for (Warning warning : answer.warnings()) {
                if (!table.statesItsReading() || !DOUBTS_OF_THE_READING.contains(warning.kind())) {
                    warnings.add(warning.message());
                }
            }
            try {
                show(answer, plotFile);
            } finally {
                terminal.readAs(readAs(answer, table.part()));
                if (!table.statesItsReading()
                        && !answer.reading().alternatives().isEmpty()) {
                    terminal.also(Titles.offer(answer.reading().alternatives()));
                }
            }
        });
    }

    private void show(Answer answer, @Nullable PlotFile plotFile) throws IOException {
        // The chart comes first, so that it is saved even if the table's reader stops early.
        if (plotFile != null) {
            plotFile.write(answer.plot().get());
        }
        answer.printing().print();
    }

    /** Positions are fine at three decimals, while averages may be rates of rare events. */
    final void print(ResultTable table, boolean holdsAverages) throws IOException {
        terminal.print(format == Format.TEXT && holdsAverages ? new SmallDecimals(table) : table, format);
    }

    private static String readAs(Answer answer, String part) {
        String summary = answer.reading().summary();
        return summary
                + (part.isEmpty() ? "" : "; from " + part)
                + (summary.contains(answer.evidence()) ? "" : "; evidence: " + answer.evidence());
    }
}
