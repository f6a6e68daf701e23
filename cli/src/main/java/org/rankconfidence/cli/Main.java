package org.rankconfidence.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.rankconfidence.cli.options.OptionValue;
import org.rankconfidence.cli.simulate.SimulateCommand;
import org.rankconfidence.cli.terminal.StandardOutput;
import org.rankconfidence.cli.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Runs one command, and turns any failure into one line and exit status 2. */
public final class Main {
    private static final int FAILURE = 2;
    private static final List<String> COMMANDS = List.of("intervals", "estimate", "compare", "questions", "simulate");

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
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
            return execute(
                    terminal,
                    commands(terminal, args.length == 0 ? "" : args[0]).parseArgs(args));
        } catch (StandardOutput.ClosedPipeException e) {
            return 0;
        } catch (Exception | Error e) {
            terminal.error(Failure.explain(e));
        }
        return FAILURE;
    }

    /** Reading a command's options takes time, so the others are left out once one is named. */
    static CommandLine commands(Terminal terminal, String named) {
        CommandLine rankci = new CommandLine(Usage.topCommand());
        for (String name : COMMANDS.contains(named) ? List.of(named) : COMMANDS) {
            CommandLine command = new CommandLine(Usage.withHelp(command(terminal, name)));
            OptionValue.register(command);
            rankci.addSubcommand(name, command);
        }
        // A name that starts with @ is a name, not a file of further arguments.
        return rankci.setExpandAtFiles(false);
    }

    private static CommandSpec command(Terminal terminal, String name) {
        return switch (name) {
            case "intervals" -> new IntervalsCommand(terminal).spec();
            case "estimate" -> new EstimateCommand(terminal).spec();
            case "compare" -> new CompareCommand(terminal).spec();
            case "questions" -> new QuestionsCommand(terminal).spec();
            default -> CommandSpec.forAnnotatedObject(new SimulateCommand(terminal));
        };
    }

    private static int execute(Terminal terminal, ParseResult parsed) throws Exception {
        for (CommandLine command : parsed.asCommandLineList()) {
            if (command.isUsageHelpRequested()) {
                terminal.print(command.getUsageMessage(Help.Ansi.OFF));
                return 0;
            }
            if (command.isVersionHelpRequested()) {
                terminal.print(Usage.version());
                return 0;
            }
        }
        if (!parsed.hasSubcommand()) {
            throw new ParameterException(parsed.commandSpec().commandLine(), "A command is missing");
        }
        return (Integer) ((Callable<?>) parsed.subcommand().commandSpec().userObject()).call();
    }
}
