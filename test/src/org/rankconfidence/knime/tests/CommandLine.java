package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command line of this checkout, in a process of its own. */
final class CommandLine {
    private CommandLine() {}

    record Run(int status, Path output, String messages) {}

    /** Runs {@code rankci intervals}, and returns the CSV file that it printed. */
    static Path intervals(Path scratch, Path input, String... options) throws IOException, InterruptedException {
        Run run = run(scratch, input, options);
        assertEquals(0, run.status(), run.messages());
        return run.output();
    }

    /** The same, where it may refuse the table. */
    static Run run(Path scratch, Path input, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("cli.classpath"),
                "org.rankconfidence.cli.Main",
                "intervals",
                input.toString(),
                "--format=csv"));
        command.addAll(List.of(options));
        Path output = scratch.resolve("intervals.csv");
        Path messages = scratch.resolve("messages.txt");
        int status = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(messages.toFile())
                .start()
                .waitFor();
        return new Run(status, output, Files.readString(messages));
    }
}
