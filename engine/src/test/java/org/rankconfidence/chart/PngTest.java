package org.rankconfidence.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.rankconfidence.Plot;
import org.rankconfidence.RankingException;

class PngTest {
    @TempDir
    Path folder;

    /** Draws every form in a Java of its own, which has not been told that it is headless. */
    public static void main(String[] arguments) {
        Plot plot = Plot.of(MadeUp.intervals(1, MadeUp.AWKWARD_NAMES));
        System.out.println(
                "svg " + plot.svg().hashCode() + ", page " + plot.html().hashCode());
        try {
            System.out.println(new String(plot.png(), 1, 3, StandardCharsets.US_ASCII) + " drawn");
        } catch (RankingException e) {
            System.out.println(e.getMessage());
        }
    }

    @Test
    void thePngIsTheSvgAtTwiceItsSize() throws IOException {
        assumeFonts();
        Plot plot = Plot.of(MadeUp.intervals(1, MadeUp.names(8)));
        BufferedImage image = read(plot);
        Svg svg = Svg.of(plot);
        assertThat(image.getWidth()).isEqualTo((int) (2 * svg.number("width")));
        assertThat(image.getHeight()).isEqualTo((int) (2 * svg.number("height")));
        double paleArea = svg.with("rect", "fill", "#a9cbe8").stream()
                .mapToDouble(bar -> 4 * bar.number("width") * bar.number("height"))
                .sum();
        assertThat((double) pixels(image, Palette.PALE_BAR)).isBetween(0.8 * paleArea, paleArea);
        assertThat(pixels(image, Palette.INK)).as("text").isGreaterThan(5000);
    }

    @Test
    void awkwardResultsAreDrawn() throws IOException {
        assumeFonts();
        assertThat(pixels(read(Plot.of(MadeUp.estimate(2, MadeUp.LONG_NAMES))), Palette.heat(0.75)))
                .isPositive();
        assertThat(pixels(read(Plot.of(MadeUp.intervals(List.of()))), Palette.INK))
                .isPositive();
    }

    @Test
    void aCharacterWithNoFontAddsANote() throws IOException {
        assumeFonts();
        String unassigned = Character.toString(0x50000);
        Plot plot = Plot.of(MadeUp.intervals(1, List.of("A" + unassigned, "B", "C")));
        assertThat((double) read(plot).getHeight())
                .isGreaterThan(2 * Svg.of(plot).number("height"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void needsNoDisplay() throws Exception {
        assumeFonts();
        assertThat(runAlone(Map.of())).contains("PNG drawn");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutFontsOnlyThePngIsRefused() throws Exception {
        Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
        Plot plot = Plot.of(MadeUp.intervals(1, MadeUp.AWKWARD_NAMES));
        String output = runAlone(Map.of("FONTCONFIG_FILE", noFonts.toString()));
        assertThat(output)
                .contains(
                        "svg " + plot.svg().hashCode() + ", page " + plot.html().hashCode());
        assumeTrue(!output.contains("PNG drawn"), "This Java brings fonts of its own");
        assertThat(output).contains("Java finds no usable fonts", "fontconfig", "use the SVG");
    }

    private String runAlone(Map<String, String> environment) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.home=" + folder,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                PngTest.class.getName());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        builder.environment().putAll(environment);
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    static void assumeFonts() {
        try {
            new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics().drawString("a", 0, 0);
        } catch (RuntimeException | InternalError | LinkageError e) {
            Browser.missing("Java finds no fonts on this machine: " + e);
        }
    }

    static BufferedImage read(Plot plot) throws IOException {
        return ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(plot.png())));
    }

    /** Where an image has a colour, by pixel in rows of the given width. It reads the bytes, as getRGB is slow. */
    static BitSet where(BufferedImage image, int colour, int width, int height) {
        assertThat(image.getType()).isEqualTo(BufferedImage.TYPE_3BYTE_BGR);
        byte[] bytes = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        BitSet found = new BitSet();
        for (int y = 0; y < height; y++) {
            for (int x = 0, at = 3 * y * image.getWidth(); x < width; x++, at += 3) {
                if (((bytes[at + 2] & 0xff) << 16 | (bytes[at + 1] & 0xff) << 8 | (bytes[at] & 0xff)) == colour) {
                    found.set(y * width + x);
                }
            }
        }
        return found;
    }

    private static long pixels(BufferedImage image, int colour) {
        return where(image, colour, image.getWidth(), image.getHeight()).cardinality();
    }
}
