package org.rankconfidence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.cli.Checkout.NFL;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.Choice;
import org.rankconfidence.Criterion;
import org.rankconfidence.EntityNames;
import org.rankconfidence.Layout;
import org.rankconfidence.Method;
import org.rankconfidence.Repeats;
import org.rankconfidence.Setting;
import org.rankconfidence.Ties;
import org.rankconfidence.cli.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class OptionsTest {
    private static CommandLine command(String name) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false, false);
        return Main.commands(terminal, name).getSubcommands().get(name);
    }

    private static List<String> options(String command) {
        return command(command).getCommandSpec().options().stream()
                .map(OptionSpec::longestName)
                .toList();
    }

    static Stream<Choice> choices() {
        return Stream.<Choice[]>of(
                        Layout.values(),
                        Best.values(),
                        Blanks.values(),
                        Criterion.values(),
                        EntityNames.values(),
                        Repeats.values(),
                        Ties.values(),
                        Method.values())
                .flatMap(Arrays::stream);
    }

    @Test
    void everySettingIsAnOptionUnderTheNameThatMessagesUse() {
        for (Setting setting : EnumSet.complementOf(EnumSet.of(Setting.BASELINE))) {
            assertThat(options("intervals")).contains(setting.option());
            assertThat(options("estimate").contains(setting.option()))
                    .as(setting.option())
                    .isEqualTo(!List.of(Setting.METHOD, Setting.CONFIDENCE, Setting.TOP_K)
                            .contains(setting));
        }
        Set<Setting> ofComparing =
                EnumSet.complementOf(EnumSet.of(Setting.CRITERION, Setting.TIES, Setting.METHOD, Setting.TOP_K));
        assertThat(options("compare"))
                .containsAll(ofComparing.stream().map(Setting::option).toList());
    }

    @Test
    void theFirstReleasesOptionsAreStillThere() {
        String shared = "--layout --entity --ranker --value --se --count --group --columns --best --blank --scale "
                + "--not-rated --decimal --criterion --ties --plot --format --help --version";

        assertThat(options("intervals")).contains((shared + " --method --confidence --top").split(" "));
        assertThat(options("estimate")).contains((shared + " --table").split(" "));
    }

    @ParameterizedTest
    @MethodSource("choices")
    void everyChoiceIsReadByItsKeywordAndNamedInTheHelp(Choice choice) {
        String name = choice.setting().option();
        OptionSpec option = command("intervals")
                .getParent()
                .parseArgs("intervals", NFL, name, choice.keyword())
                .subcommand()
                .matchedOption(name);

        assertThat(option.<Choice>getValue()).isEqualTo(choice);
        assertThat(String.join(" ", option.description())).contains(choice.keyword());
    }

    @ParameterizedTest
    @ValueSource(strings = {"intervals", "estimate", "compare"})
    void theHelpAndTheManualNameEveryOption(String command) throws IOException {
        assertThat(Run.of("--help").result()).contains(command);
        assertThat(Run.of(command, "--help").result()).contains(options(command));
        assertThat(Files.readString(Checkout.ROOT.resolve("docs/command-line.md")))
                .contains(options(command));
    }

    @Test
    void versionIsThatOfTheBuild() {
        assertThat(Run.of("--version").result()).matches("rankci \\d+\\.\\d+\\.\\d+(-SNAPSHOT)?\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                | Start with one of intervals, estimate
            rank NFL                          | "rank" is not a command
            intervals                         | FILE
            intervals NFL more.csv            | "more.csv" is one argument too many
            intervals NFL --layuot long       | Did you mean --layout?
            intervals NFL --layout wide       | "wide" is not one of ranker-columns, ranker-rows, long, lists, scores
            intervals NFL --encoding ansi     | "ansi" is not an encoding such as utf-8
            intervals NFL --format xml        | "xml" is not one of text, csv
            intervals NFL --confidence 95%    | "95%" is not a number such as 0.95
            intervals NFL --confidence 95     | --confidence
            intervals NFL --confidence NaN    | --confidence
            intervals NFL --top 1.5           | "1.5" is not a whole number
            intervals NFL --top 0             | --top
            intervals NFL --entity Nobody     | "Nobody"
            intervals NFL --group             | --group
            estimate NFL --method pairwise    | "--method" is not an option of estimate
            estimate NFL --layout scores      | scores
            intervals absent.csv              | There is no file "absent.csv"
            intervals .                       | is a folder
            intervals -                       | The file is empty
            """)
    void aMistakeGetsOneLineThatNamesIt(String line, String message) {
        String[] args = Arrays.stream(line.split(" "))
                .filter(arg -> !arg.isEmpty())
                .map(arg -> arg.equals("NFL") ? NFL : arg)
                .toArray(String[]::new);

        assertThat(Run.of(args).refusal()).contains(message);
    }
}
