package org.rankconfidence.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rankconfidence.DataOptions;
import org.rankconfidence.cli.file.Bytes;
import org.rankconfidence.cli.file.Doubts;
import org.rankconfidence.cli.file.FileTable;
import org.rankconfidence.cli.options.Arguments;
import org.rankconfidence.cli.options.EngineOptions;
import org.rankconfidence.cli.terminal.Terminal;

/** A command that reads a table from a file. */
abstract class FileCommand {
    /** What a command does with its table. */
    interface Work {
        void on(FileTable table, DataOptions data, List<String> warnings) throws IOException;
    }

    static final List<String> NAMES = List.of("intervals", "estimate", "compare", "questions");

    final Terminal terminal;
    final String description;
    final String footer;
    final Arguments arguments = new Arguments();
    final EngineOptions settings = new EngineOptions(arguments);

    /** The description and the footer are those of the help. */
    FileCommand(Terminal terminal, String description, String footer) {
        this.terminal = terminal;
        this.description = description;
        this.footer = footer;
    }

    static FileCommand named(String name, Terminal terminal) {
        return switch (name) {
            case "intervals" -> new IntervalsCommand(terminal);
            case "estimate" -> new EstimateCommand(terminal);
            case "compare" -> new CompareCommand(terminal);
            default -> new QuestionsCommand(terminal);
        };
    }

    /** Runs once the arguments are parsed, and hold one file. */
    abstract void run() throws IOException;

    final InputFile input() {
        return new InputFile(Path.of(arguments.operands().get(0)));
    }

    final void read(Work work) throws IOException {
        // A mistake in an option is found before the file is opened, which may mean a wait for input.
        settings.data(List.of());
        FileOptions fileOptions = FileOptions.of(arguments);
        Doubts doubts = new Doubts();
        List<String> warnings = new ArrayList<>();
        try (Bytes bytes = input().open(terminal.in())) {
            FileTable table = fileOptions.open(bytes, doubts);
            work.on(table, table.complete(settings.data(table.columns())), warnings);
        } finally {
            // Below the table, a warning cannot scroll out of sight. Above an error, it often explains it.
            doubts.messages().forEach(terminal::warn);
            warnings.forEach(terminal::warn);
        }
    }
}
