package org.rankconfidence.cli;

import java.util.ArrayList;
import java.util.List;
import org.rankconfidence.cli.options.Mistake;
import org.rankconfidence.cli.terminal.StandardOutput;
import org.rankconfidence.cli.terminal.Terminal;

/** Runs one command, and turns any failure into one line and exit status 2. */
public final class Main {
    private static final int FAILURE = 2;

    private Main() {}

    public static void main(String[] args) {
        new HeadStart().start();
        System.setProperty("java.awt.headless", "true");
        // Java 17 cannot tell which streams are screens, so the launcher says.
        String screens = System.getProperty("rankci.screens", "");
        Terminal terminal = new Terminal(
                System.in, new StandardOutput(), System.err, screens.contains("out"), screens.contains("err"));
        reportUncaught(terminal);
        System.exit(run(terminal, args));
    }

    /** Any thread may be the one that finds the heap full. The others would wait for it, or go on without its work. */
    static void reportUncaught(Terminal terminal) {
        Failure.prepare();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            try {
                terminal.error(Failure.explain(failure));
            } finally {
                Runtime.getRuntime().halt(FAILURE);
            }
        });
    }

    static int run(Terminal terminal, String... args) {
        try {
            return args.length > 0 && FileCommand.NAMES.contains(args[0])
                    ? runOnFile(terminal, args[0], List.of(args).subList(1, args.length))
                    : Usage.run(terminal, args);
        } catch (StandardOutput.ClosedPipeException e) {
            return 0;
        } catch (Exception | Error e) {
            terminal.error(Failure.explain(e));
        }
        return FAILURE;
    }

    private static int runOnFile(Terminal terminal, String name, List<String> words) throws Exception {
        FileCommand command = FileCommand.named(name, terminal);
        try {
            command.arguments.parse(words);
            List<String> operands = command.arguments.operands();
            if (command.arguments.unknown().isEmpty() && operands.size() == 1) {
                command.run();
                return 0;
            }
            // What is left asks for the help or the version, or is a mistake that picocli puts into words.
            List<String> rest = new ArrayList<>(List.of(name));
            rest.addAll(command.arguments.unknown());
            rest.addAll(command.arguments.unknown().isEmpty() ? operands : List.of("FILE"));
            return Usage.run(terminal, rest.toArray(String[]::new));
        } catch (Mistake mistake) {
            throw Usage.refusal(mistake.getMessage() + ".", "rankci " + name);
        }
    }
}
