package org.rankconfidence.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.rankconfidence.DataOptions;
import org.rankconfidence.cli.file.Bytes;
import org.rankconfidence.cli.file.Doubts;
import org.rankconfidence.cli.file.FileTable;
import org.rankconfidence.cli.options.Arguments;
import org.rankconfidence.cli.options.EngineOptions;
import org.rankconfidence.cli.terminal.Terminal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A command that reads a table from a file. */
abstract class FileCommand implements Callable<Integer> {
    /** What a command does with its table. */
    interface Work {
        void on(FileTable table, DataOptions data, List<String> warnings) throws IOException;
    }

    final Terminal terminal;
    final Arguments arguments;
    final EngineOptions settings;

    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
    private final PositionalParamSpec file = PositionalParamSpec.builder()
            .index("0")
            .arity("1")
            .required(true)
            .type(String.class)
            .paramLabel("FILE")
            .description("A CSV, Excel (.xlsx) or PrefLib file, or - for standard input. What the options leave open "
                    + "is guessed.")
            .build();

    FileCommand(Terminal terminal, String description, String footer) {
        this.terminal = terminal;
        this.arguments = new Arguments(spec);
        this.settings = new EngineOptions(arguments);
        spec.addPositional(file)
                .usageMessage()
                .description(description.split("\n", -1))
                .footer("", footer);
    }

    final CommandSpec spec() {
        return spec;
    }

    final InputFile input() {
        return new InputFile(Path.of(file.<String>getValue()));
    }

    final Integer read(Work work) throws IOException {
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
        return 0;
    }
}
