package org.rankconfidence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.Setting.ALL_QUESTIONS;
import static org.rankconfidence.Setting.BASELINE;
import static org.rankconfidence.Setting.CONFIDENCE;
import static org.rankconfidence.Setting.CRITERION;
import static org.rankconfidence.Setting.DETAILS;
import static org.rankconfidence.Setting.METHOD;
import static org.rankconfidence.Setting.QUESTION;
import static org.rankconfidence.Setting.TIES;
import static org.rankconfidence.Setting.TOP_K;
import static org.rankconfidence.cli.Checkout.NFL;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.Setting;
import org.rankconfidence.cli.options.Option;
import org.rankconfidence.cli.terminal.Terminal;

class OptionsTest {
    private static List<String> options(String command) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false, false);
        return FileCommand.named(command, terminal).arguments.options().stream()
                .map(Option::name)
                .toList();
    }

    @Test
    void everySettingIsAnOptionOfTheCommandsThatUseIt() {
        Map<String, Set<Setting>> unused = Map.of(
                "intervals", Set.of(BASELINE),
                "estimate", Set.of(BASELINE, METHOD, CONFIDENCE, TOP_K, DETAILS),
                "compare", Set.of(TIES, METHOD, TOP_K, DETAILS),
                "questions",
                        Set.of(BASELINE, METHOD, CONFIDENCE, TOP_K, DETAILS, TIES, CRITERION, QUESTION, ALL_QUESTIONS));

        unused.forEach((command, settings) -> assertThat(Stream.of(Setting.values())
                        .filter(setting -> !options(command).contains(setting.option())))
                .as(command)
                .containsExactlyInAnyOrderElementsOf(settings));
    }

    @Test
    void theFirstReleasesOptionsAreStillThere() {
        String shared = "--layout --entity --ranker --value --se --count --group --columns --best --blank --scale "
                + "--not-rated --decimal --criterion --ties --plot --format";

        assertThat(options("intervals")).contains((shared + " --method --confidence --top").split(" "));
        assertThat(options("estimate")).contains((shared + " --table").split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"intervals", "estimate", "compare", "questions"})
    void theHelpAndTheManualNameEveryOption(String command) throws IOException {
        assertThat(Run.of("--help").result()).contains(command);
        assertThat(Run.of(command, "--help").result()).contains(options(command));
        assertThat(Files.readString(Checkout.ROOT.resolve("docs/command-line.md")))
                .contains(options(command));
    }

    @Test
    void versionIsThatOfTheBuild() {
        assertThat(Run.of("--version").result()).matches("rankci \\d+\\.\\d+\\.\\d+(-SNAPSHOT)?\n");
        assertThat(Run.of("estimate", "--version")).isEqualTo(Run.of("--version"));
    }

    @Test
    void theHelpWinsOverTheOtherArguments() {
        assertThat(Run.of("intervals", NFL, "--top=2", "-h").result()).startsWith("Usage: rankci intervals");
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
            intervals NFL --group --top 2     | --group needs a value
            intervals NFL --top 1 --top 2     | --top is given twice
            intervals NFL --range 1-5         | "1-5" is not two numbers with a comma
            intervals NFL --table pairs       | "pairs" is not one of intervals, differences, summary
            compare NFL --group A --group B   | --group is given twice
            intervals NFL --details=no        | --details takes no value
            intervals NFL -x                  | "-x" is not an option of intervals
            intervals -- --top                | There is no file "--top"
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
