package org.rankconfidence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every {@code console} block of the README and the manual, and follows their links. */
class ManualTest {
    private static final Pattern BLOCK =
            Pattern.compile("```console\\n\\$ \\./rankci (.*?)\\n(.*?)```", Pattern.DOTALL);
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]+)(#[^)]*)?\\)");

    @TempDir
    Path scratch;

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Checkout.ROOT.resolve("docs"))) {
            return Stream.concat(
                    Stream.of(Checkout.ROOT.resolve("README.md")),
                    docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList()
                    .stream();
        }
    }

    static Stream<Object[]> commands() throws IOException {
        List<Object[]> commands = new ArrayList<>();
        for (Path page : pages().toList()) {
            Matcher block = BLOCK.matcher(Files.readString(page));
            while (block.find()) {
                commands.add(new Object[] {page.getFileName(), block.group(1), block.group(2)});
            }
        }
        assertThat(commands).extracting(command -> command[0].toString()).contains("README.md", "tutorial.md");
        return commands.stream();
    }

    /** A block shows standard output, then standard error. A line of three dots stands for any lines. */
    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("commands")
    void aCommandPrintsWhatThePageShows(Path page, String command, String shown) {
        List<String> args = new ArrayList<>();
        for (Matcher word = WORD.matcher(command); word.find(); ) {
            String text = word.group(3) != null
                    ? word.group(3)
                    : word.group().substring(1, word.group().length() - 1);
            boolean isPlot = !args.isEmpty() && args.get(args.size() - 1).equals("--plot");
            args.add(
                    isPlot
                            ? scratch.resolve(Path.of(text).getFileName()).toString()
                            : text.startsWith("examples/")
                                    ? Checkout.ROOT.resolve(text).toString()
                                    : text);
        }

        Run run = Run.of(args.toArray(String[]::new));

        assertThat(run.out() + run.err())
                .as(page.toString())
                .matches(shown.lines()
                        .map(line -> line.equals("...") ? "(?:.*\\n)*" : Pattern.quote(line + "\n"))
                        .collect(Collectors.joining()));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToFiles(Path page) throws IOException {
        assertThat(LINK.matcher(Files.readString(page)).results().map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }
}
