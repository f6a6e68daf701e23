package org.rankconfidence.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.options.Mistake;
import org.rankconfidence.cli.options.Option;
import org.rankconfidence.cli.options.OptionValue;
import org.rankconfidence.cli.simulate.SimulateCommand;
import org.rankconfidence.cli.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** All that picocli does: the help, the version, {@code simulate}, and the answer to an unknown command or option. */
final class Usage {
    private static final int WIDTH = 88;

    private Usage() {}

    static int run(Terminal terminal, String... args) throws Exception {
        try {
            // A name that starts with @ is a name, not a file of further arguments.
            return execute(terminal, commands(terminal).setExpandAtFiles(false).parseArgs(args));
        } catch (ParameterException mistake) {
            CommandSpec command = mistake.getCommandLine().getCommandSpec();
            throw refusal(problem(mistake, command), command.qualifiedName());
        }
    }

    static RankingException refusal(String problem, String command) {
        return new RankingException(problem + " See \"" + command + " --help\".");
    }

    private static int execute(Terminal terminal, ParseResult parsed) throws Exception {
        for (CommandLine command : parsed.asCommandLineList()) {
            if (command.isUsageHelpRequested()) {
                terminal.print(command.getUsageMessage(Help.Ansi.OFF));
                return 0;
            }
            if (command.isVersionHelpRequested()) {
                terminal.print(version());
                return 0;
            }
        }
        if (parsed.hasSubcommand() && parsed.subcommand().commandSpec().userObject() instanceof Callable<?> command) {
            return (Integer) command.call();
        }
        throw new ParameterException(parsed.commandSpec().commandLine(), "A command is missing");
    }

    private static CommandLine commands(Terminal terminal) {
        CommandLine rankci = new CommandLine(withHelp(CommandSpec.create().name("rankci")));
        rankci.getCommandSpec()
                .usageMessage()
                .description(
                        "Finds who ranks where, and how sure that is, from reviews, rates, surveys or results.", "")
                .commandListHeading("%nCommands:%n")
                .footer("", "Try:  rankci intervals examples/made-up-reviews.csv", "      rankci intervals --help");
        for (String name : FileCommand.NAMES) {
            rankci.addSubcommand(name, withHelp(described(FileCommand.named(name, terminal))));
        }
        CommandLine simulate = new CommandLine(withHelp(CommandSpec.forAnnotatedObject(new SimulateCommand(terminal))));
        for (OptionSpec option : simulate.getCommandSpec().options()) {
            for (Class<?> type : option.auxiliaryTypes()) {
                if (type.isEnum() || OptionValue.isNumber(type)) {
                    convert(simulate, type);
                }
            }
        }
        return rankci.addSubcommand("simulate", simulate);
    }

    @SuppressWarnings("unchecked") // The value is of the type that was asked for.
    private static <T> void convert(CommandLine command, Class<T> type) {
        command.registerConverter(type, text -> {
            try {
                return (T) OptionValue.of(text, type);
            } catch (Mistake mistake) {
                throw new TypeConversionException(mistake.getMessage());
            }
        });
    }

    private static CommandSpec described(FileCommand command) {
        CommandSpec spec = CommandSpec.create();
        spec.usageMessage().description(command.description.split("\n", -1)).footer("", command.footer);
        spec.addPositional(PositionalParamSpec.builder()
                .index("0")
                .arity("1")
                .required(true)
                .paramLabel("FILE")
                .description("A CSV, Excel (.xlsx) or PrefLib file, or - for standard input. What the options leave "
                        + "open is guessed.")
                .build());
        for (Option option : command.arguments.options()) {
            OptionSpec.Builder described = OptionSpec.builder(option.name()).description(option.help());
            spec.addOption(
                    (option.isFlag() ? described : described.type(String.class).paramLabel(option.label())).build());
        }
        return spec;
    }

    private static CommandSpec withHelp(CommandSpec command) {
        command.usageMessage()
                .width(WIDTH)
                .longOptionsMaxWidth(21)
                .abbreviateSynopsis(true)
                .sortOptions(false);
        command.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        return command.addOption(OptionSpec.builder("--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
    }

    private static String version() throws IOException {
        Properties build = new Properties();
        try (InputStream in = Objects.requireNonNull(Usage.class.getResourceAsStream("build.properties"))) {
            build.load(in);
        }
        return "rankci " + build.getProperty("version") + '\n';
    }

    private static String problem(ParameterException mistake, CommandSpec command) {
        String commands = command.subcommands().isEmpty()
                ? ""
                : " Start with one of "
                        + String.join(", ", command.subcommands().keySet()) + ".";
        if (!(mistake instanceof UnmatchedArgumentException unmatched)) {
            return mistake.getMessage() + "." + commands;
        }
        String argument = '"' + unmatched.getUnmatched().get(0) + '"';
        if (!commands.isEmpty()) {
            return argument + " is not a command." + commands;
        }
        if (!unmatched.getUnmatched().get(0).startsWith("-")) {
            return argument + " is one argument too many. Put quotes around a name that holds spaces.";
        }
        List<String> similar = unmatched.getSuggestions();
        return argument + " is not an option of " + command.name() + "."
                + (similar.isEmpty() ? "" : " Did you mean " + similar.get(0) + "?");
    }
}
