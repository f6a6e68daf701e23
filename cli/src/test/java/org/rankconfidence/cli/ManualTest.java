package org.rankconfidence.cli;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rankconfidence.cli.ManualPage.Command;

/** Holds the README and the manual to the product: their commands, output, pictures, quotations and links. */
class ManualTest {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
    private static final Path IMAGES = Checkout.ROOT.resolve("docs/images");

    /** In pixels, more than half the width of a letter's stroke. */
    private static final int STROKE = 4;

    @TempDir
    Path scratch;

    static List<ManualPage> pages() {
        return ManualPage.all();
    }

    static Stream<Command> commands() {
        return pages().stream().flatMap(page -> page.commands().stream());
    }

    static Stream<String> bareCommands() {
        return pages().stream().flatMap(page -> page.bareCommands().stream());
    }

    static Stream<String> drawings() {
        return commands()
                .map(Command::line)
                .filter(line -> line.endsWith(".png"))
                .distinct();
    }

    /** A block shows standard output, then standard error. */
    @ParameterizedTest
    @MethodSource("commands")
    void aCommandPrintsWhatThePageShows(Command command) {
        Run run = run(withoutFonts(command.line()), "");
        assertThat(run.result() + run.err())
                .matches(command.shown()
                        .lines()
                        .map(line -> line.equals("...") ? "(?:.*\\n)*" : Pattern.quote(line + "\n"))
                        .collect(Collectors.joining()));
    }

    /** The simulation study takes too long in full, so this shows only that its commands are accepted. */
    @ParameterizedTest
    @MethodSource("bareCommands")
    void aCommandWithoutOutputRuns(String line) {
        String output = "";
        for (String command : withoutFonts(line).split(" \\| \\./rankci ", -1)) {
            output = run(command.replaceAll("--samples \\d+", "--samples 1"), output)
                    .result();
        }
        assertThat(output.lines()).hasSizeGreaterThan(1);
    }

    @ParameterizedTest
    @MethodSource("drawings")
    void aPictureIsWhatItsCommandDraws(String line) throws IOException {
        Run run = run(line, "");
        assumeFalse(run.err().contains("no usable fonts") && System.getenv("REQUIRE_BROWSER") == null);
        assertThat(run.result()).isNotEmpty();
        String name = line.substring(line.lastIndexOf(' ') + 1);
        if (System.getProperty("manual.redraw") != null) {
            Files.copy(scratch.resolve(name), IMAGES.resolve(name), REPLACE_EXISTING);
        }
        BufferedImage saved = ImageIO.read(IMAGES.resolve(name).toFile());
        BufferedImage drawn = ImageIO.read(scratch.resolve(name).toFile());
        String advice = name + " is out of date; docs/charts.md says how to draw it";
        assertThat(List.of(saved.getWidth(), saved.getHeight()))
                .as(advice)
                .containsExactly(drawn.getWidth(), drawn.getHeight());
        assertThat(changedAreas(saved, drawn)).as(advice).isLessThan(20);
    }

    @Test
    void everyPictureIsShownAndEveryChartHasItsCommand() throws IOException {
        List<String> links =
                pages().stream().flatMap(page -> page.links().stream()).toList();
        List<String> drawings = drawings().toList();
        try (Stream<Path> images = Files.list(IMAGES)) {
            assertThat(images.map(image -> image.getFileName().toString()))
                    .allMatch(name -> links.stream().anyMatch(link -> link.endsWith("images/" + name)), "shown")
                    .filteredOn(name -> !name.matches("simulation-.*|.*-(dialog|view)\\.png"))
                    .isNotEmpty()
                    .allMatch(name -> drawings.stream().anyMatch(line -> line.endsWith(" " + name)), "drawn");
        }
    }

    @ParameterizedTest
    @CsvSource({"tutorial.md, 1", "examples.md, 7"})
    void tablesAndQuotationsComeFromTheExamples(String name, int tables) throws IOException {
        ManualPage page = ManualPage.of(Checkout.ROOT.resolve("docs").resolve(name));
        List<List<String>> files = new ArrayList<>();
        for (String link : page.links()) {
            if (link.endsWith(".csv")) {
                files.add(Files.readAllLines(page.file().resolveSibling(link)));
            }
        }
        assertThat(page.tables())
                .filteredOn(table -> files.stream().anyMatch(file -> startsWith(file, table)))
                .hasSize(tables);
        assertThat(page.quotations())
                .isNotEmpty()
                .allMatch(quotation -> page.after(quotation).commands().stream()
                        .anyMatch(command -> summary(command).contains(quotation)));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToFilesAndHeadings(ManualPage page) {
        for (String link : page.links()) {
            String[] parts = link.split("#", -1);
            Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
            assertThat(target).exists();
            if (parts.length > 1) {
                assertThat(ManualPage.of(target).anchors()).as(link).contains(parts[1]);
            }
        }
    }

    private String summary(Command command) {
        return run(command.line().replaceAll(" --(plot|table) \\S+", "") + " --table summary", "")
                .result();
    }

    private Run run(String line, String input) {
        List<String> args = new ArrayList<>();
        for (Matcher word = WORD.matcher(line); word.find(); ) {
            String text = word.group(1) != null ? word.group(1) : word.group(2);
            boolean isPlot = !args.isEmpty() && args.get(args.size() - 1).equals("--plot");
            args.add(
                    isPlot || text.startsWith("examples/")
                            ? (isPlot ? scratch : Checkout.ROOT).resolve(text).toString()
                            : text);
        }
        return Run.withInput(input, args.toArray(String[]::new));
    }

    private static String withoutFonts(String line) {
        return line.replace(".png", ".svg");
    }

    private static boolean startsWith(List<String> file, List<String> table) {
        for (int row = 0; row < table.size(); row++) {
            if (!(file.get(row) + ",").startsWith(table.get(row) + ",")) {
                return false;
            }
        }
        return true;
    }

    /** Fonts differ between machines, so only places that are flat in both pictures count: bars, bands and cells. */
    private static int changedAreas(BufferedImage saved, BufferedImage drawn) {
        int changed = 0;
        for (int y = STROKE; y < saved.getHeight() - STROKE; y++) {
            for (int x = STROKE; x < saved.getWidth() - STROKE; x += STROKE) {
                if (saved.getRGB(x, y) != drawn.getRGB(x, y) && isFlat(saved, x, y) && isFlat(drawn, x, y)) {
                    changed++;
                }
            }
        }
        return changed;
    }

    private static boolean isFlat(BufferedImage image, int x, int y) {
        int colour = image.getRGB(x, y);
        for (int step = -STROKE; step <= STROKE; step++) {
            if (image.getRGB(x + step, y + step) != colour || image.getRGB(x + step, y - step) != colour) {
                return false;
            }
        }
        return true;
    }
}
