package org.rankconfidence.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README or a page of the manual, and the parts of it that can be checked. */
record ManualPage(Path file, String text) {
    /** A command, and the output that the page shows of it. A line of three dots stands for any lines. */
    record Command(String line, String shown) {
        @Override
        public String toString() {
            return line;
        }
    }

    static List<ManualPage> all() {
        try (Stream<Path> docs = Files.list(Checkout.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Checkout.ROOT.resolve("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .map(ManualPage::of)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ManualPage of(Path file) {
        try {
            return new ManualPage(file, Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Those of {@code console} blocks. */
    List<Command> commands() {
        return find("(?s)```console\\n\\$ \\./rankci (.*?)\\n(.*?)```")
                .map(block -> new Command(block.group(1), block.group(2)))
                .toList();
    }

    /** Indented commands, which show no output. */
    List<String> bareCommands() {
        return firstGroups("(?m)^    (?:JAVA_OPTS=\\S+ )?\\./rankci (.*)");
    }

    /** The targets of links and pictures within the project. */
    List<String> links() {
        return firstGroups("(?:]\\(|src=\")([^)\":]+)[)\"]");
    }

    /** As GitHub makes them from the headings. */
    List<String> anchors() {
        return firstGroups("(?m)^#+ (.*)").stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    List<String> quotations() {
        return firstGroups("(?m)^> (.*)");
    }

    /** The rest of the page. */
    ManualPage after(String words) {
        return new ManualPage(file, text.substring(text.indexOf(words)));
    }

    /** The tables as lines of CSV, without a last column of dots. */
    List<List<String>> tables() {
        return firstGroups("(?m)((?:^\\|.*\\n)+)").stream()
                .map(table -> table.lines()
                        .filter(line -> !line.startsWith("|---"))
                        .map(line -> line.replaceAll("^\\| |( \\| …)? \\|$", "").replace(" | ", ","))
                        .toList())
                .toList();
    }

    private List<String> firstGroups(String pattern) {
        return find(pattern).map(match -> match.group(1)).toList();
    }

    private Stream<MatchResult> find(String pattern) {
        return Pattern.compile(pattern).matcher(text).results();
    }

    @Override
    public String toString() {
        return file.getFileName().toString();
    }
}
