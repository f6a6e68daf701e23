package org.rankconfidence.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The help that all commands share, and the words for a command line that cannot be understood. */
final class Usage {
    private static final int WIDTH = 88;

    private Usage() {}

    static CommandSpec topCommand() {
        CommandSpec rankci = withHelp(CommandSpec.create().name("rankci"));
        rankci.usageMessage()
                .description("Finds who ranks where, and how sure that is, from a table of rankings or ratings.", "")
                .commandListHeading("%nCommands:%n")
                .footer("", "Try:  rankci intervals examples/nfl.csv", "      rankci intervals --help");
        return rankci;
    }

    static CommandSpec withHelp(CommandSpec command) {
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

    static String version() throws IOException {
        Properties build = new Properties();
        try (InputStream in = Objects.requireNonNull(Usage.class.getResourceAsStream("build.properties"))) {
            build.load(in);
        }
        return "rankci " + build.getProperty("version") + '\n';
    }

    static String explain(ParameterException mistake) {
        CommandSpec command = mistake.getCommandLine().getCommandSpec();
        return problem(mistake, command) + " See \"" + command.qualifiedName() + " --help\".";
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
        if (!unmatched.isUnknownOption()) {
            return argument + " is one argument too many. Put quotes around a name that holds spaces.";
        }
        List<String> similar = unmatched.getSuggestions();
        return argument + " is not an option of " + command.name() + "."
                + (similar.isEmpty() ? "" : " Did you mean " + similar.get(0) + "?");
    }
}
