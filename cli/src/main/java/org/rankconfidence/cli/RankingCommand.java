package org.rankconfidence.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
import org.rankconfidence.cli.output.TerminalText;
import org.rankconfidence.cli.terminal.Terminal;

/** What the nodes' commands share: a file in; a table, warnings and perhaps a chart out. */
abstract class RankingCommand extends FileCommand {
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

    static final String TABLE = "--table";

    private static final Option PLOT =
            new Option("--plot", "FILE", "Also save the chart, as a .svg, .png or .html file.");
    private static final Option FORMAT =
            new Option("--format", "FORMAT", "text, aligned for reading (default), or csv, at full precision.");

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
        return arguments.value(FORMAT.name(), Format.class).orElse(Format.TEXT);
    }

    @Override
    public final Integer call() throws IOException {
        RankOptions options = settings.rank();
        Format format = format();
        Optional<String> plot = arguments.text(PLOT.name());
        PlotFile plotFile = plot.isEmpty() ? null : new PlotFile(Path.of(plot.get()), input());
        return read((table, data, warnings) -> {
            Answer answer = rank(table, Titles.restored(table, data, terminal.caller()), options);
            for (Warning warning : answer.warnings()) {
                warnings.add(warning.message());
            }
            try {
                show(answer, format, plotFile);
            } finally {
                terminal.readAs(readAs(answer, table.part()));
                if (!answer.reading().alternatives().isEmpty()) {
                    terminal.also(Titles.offer(answer.reading().alternatives()));
                }
            }
        });
    }

    private void show(Answer answer, Format format, @Nullable PlotFile plotFile) throws IOException {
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
