package org.rankconfidence.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.rankconfidence.EstimateGroup;
import org.rankconfidence.HeadToHead;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Judgements;
import org.rankconfidence.Method;
import org.rankconfidence.Plot;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankRange;
import org.rankconfidence.Setting;
import org.rankconfidence.TopK;
import org.rankconfidence.Warning;

/** Builds the tutorial's claims from the engine's results, and finds them in its text. */
class TutorialTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));
    private static final Judgements NFL = Judgements.example("nfl");
    private static final IntervalResult DEFAULT = NFL.intervals(RankOptions.defaults());
    private static final IntervalResult PAIRWISE =
            NFL.intervals(RankOptions.defaults().withMethod(Method.PAIRWISE));

    private final String tutorial;

    TutorialTest() throws IOException {
        tutorial = Files.readString(ROOT.resolve("docs/tutorial.md"));
    }

    @Test
    void theTable() throws IOException {
        says(
                "%d experts ranked %d NFL",
                DEFAULT.groups().get(0).rankers().orElseThrow(), ranked(DEFAULT).size());
        for (String line : Files.readAllLines(ROOT.resolve("examples/nfl.csv")).subList(0, 4)) {
            says("| %s | … |", String.join(" | ", Arrays.asList(line.split(",")).subList(0, 5)));
        }
    }

    @Test
    void scoresAndRanges() {
        says("Luck scores %.2f", player("Luck").score());
        says(
                "Rodgers scores %.2f and Peyton Manning %.2f",
                player("Rodgers").score(), player("Peyton").score());
        says("Luck is %s.", Phrases.places(player("Luck").simultaneous()));
        says("Sanchez is ranked %s, but could be anywhere from %s.", rank("Sanchez"), range("Sanchez"));
        for (String name : List.of("Brady", "Romo", "Brees")) {
            says(
                    "ranked %s, %s and %s, but each could be anywhere from %s.",
                    rank("Brady"), rank("Romo"), rank("Brees"), range(name));
        }
        says("Brady (%s) is ahead of Wilson (%s)", range("Brady"), range("Wilson"));
        says("about Manning, he is %s.", Phrases.places(player("Peyton").individual()));
    }

    @Test
    void topAndTiers() {
        assertThat(with(TopK.YES)).containsExactly("Andrew Luck", "Aaron Rodgers");
        says(
                "`Yes` for Luck and Rodgers, `Maybe` for the %s whose",
                Phrases.spelled(with(TopK.MAYBE).size()));
        says("`No` for the other %d.", with(TopK.NO).size());
        says("so he starts tier %d", player("Peyton").tier());
        says(
                "Rodgers is in tier %d, yet Manning could be ahead",
                player("Rodgers").tier());
        assertThat(player("Peyton").simultaneous().best())
                .isLessThan(player("Rodgers").simultaneous().worst());
    }

    @Test
    void theWarningAndItsFix() {
        assertThat(DEFAULT.warnings()).extracting(Warning::kind).containsExactly(Warning.Kind.INTERVALS_TOO_NARROW);
        assertThat(PAIRWISE.warnings()).isEmpty();
        says("set *%s* to *%s*", Setting.METHOD.label(), Method.PAIRWISE.label());
        says("Rodgers is now `%s`", ranked(PAIRWISE).get(1).topK().label());
        says(
                "> %s",
                Sentences.about(ranked(PAIRWISE), PAIRWISE.options(), MadeUp.WHOLE_NAMES, Optional.empty())
                        .get(1));
        for (Setting setting : List.of(Setting.TOP_K, Setting.LAYOUT, Setting.BEST, Setting.BLANKS)) {
            says("*%s*", setting.label());
        }
    }

    @Test
    void headToHeads() {
        EstimateGroup group = NFL.estimate(RankOptions.defaults()).groups().get(0);
        HeadToHead first = group.headToHead(0, 1);
        says(
                "%d of the %d experts put Luck ahead of Rodgers, which is %.0f%%",
                first.wins(),
                first.wins() + first.losses(),
                100 * first.winProbability().orElseThrow());
        says(
                "much closer, at %.0f%%",
                100 * group.headToHead(1, 2).winProbability().orElseThrow());
    }

    @Test
    void thePicturesAreCurrent() throws IOException {
        PngTest.assumeFonts();
        isCurrent("nfl-intervals.png", Plot.of(DEFAULT), Palette.PALE_BAR, 0.003);
        isCurrent("nfl-pairwise.png", Plot.of(PAIRWISE), Palette.PALE_BAR, 0.003);
        isCurrent("nfl-head-to-head.png", Plot.of(NFL.estimate(RankOptions.defaults())), Palette.heat(0), 0.05);
    }

    /** Fonts differ between machines, so this compares where one colour lies, with slack for edges and text. */
    static void isCurrent(String name, Plot plot, int colour, double slack) throws IOException {
        BufferedImage saved =
                ImageIO.read(ROOT.resolve("docs/images").resolve(name).toFile());
        BufferedImage drawn = PngTest.read(plot);
        int width = Math.min(saved.getWidth(), drawn.getWidth());
        int height = Math.min(saved.getHeight(), drawn.getHeight());
        BitSet moved = PngTest.where(drawn, colour, width, height);
        int coloured = moved.cardinality();
        moved.xor(PngTest.where(saved, colour, width, height));
        assertThat(moved.cardinality())
                .as("%s is out of date; docs/charts.md says how to draw it", name)
                .isLessThan((int) (slack * coloured));
    }

    private void says(String format, Object... values) {
        String claim = String.format(Locale.ROOT, format, values);
        assertThat(tutorial.contains(claim)).as("The tutorial says: %s", claim).isTrue();
    }

    private static List<RankInterval> ranked(IntervalResult result) {
        return result.groups().get(0).ranked();
    }

    private static RankInterval player(String name) {
        return ranked(DEFAULT).stream()
                .filter(row -> row.entity().contains(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> with(TopK top) {
        return ranked(DEFAULT).stream()
                .filter(row -> row.topK() == top)
                .map(RankInterval::entity)
                .toList();
    }

    private static String rank(String name) {
        return Phrases.ordinal(player(name).rank());
    }

    private static String range(String name) {
        RankRange range = player(name).simultaneous();
        return Phrases.ordinal(range.best()) + " to " + Phrases.ordinal(range.worst());
    }
}
