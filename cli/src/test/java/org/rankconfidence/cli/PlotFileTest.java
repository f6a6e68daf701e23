package org.rankconfidence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.cli.Checkout.NFL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlotFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"intervals", "estimate"})
    void theEndingChoosesTheFormatAndTheTableIsStillPrinted(String command) throws IOException {
        for (String name : new String[] {"chart.svg", "chart.PNG", "chart.html"}) {
            assertThat(Run.of(command, NFL, "--plot=" + folder.resolve(name))).isEqualTo(Run.of(command, NFL));
        }

        assertThat(Files.readString(folder.resolve("chart.svg")))
                .contains("<svg", "Andrew Luck")
                .doesNotContain("<html");
        assertThat(Files.readString(folder.resolve("chart.html"))).contains("<html", "Andrew Luck");
        assertThat(ImageIO.read(folder.resolve("chart.PNG").toFile()).getWidth())
                .isGreaterThan(300);
    }

    @ParameterizedTest
    @CsvSource({"chart.pdf, must end in .svg", "svg, must end in .svg", "absent/chart.svg, does not exist", "., folder"
    })
    void aBadPathIsRefusedBeforeTheInputIsRead(String name, String reason) {
        assertThat(Run.of("intervals", "absent.csv", "--plot=" + folder.resolve(name))
                        .refusal())
                .contains("--plot", reason);
    }

    @Test
    void theInputIsNeverOverwritten() throws IOException {
        Path input = Files.copy(Path.of(NFL), folder.resolve("table.html"));
        Path link = Files.createLink(folder.resolve("link.svg"), input);

        for (Path plot : new Path[] {input, link}) {
            assertThat(Run.of("intervals", input.toString(), "--plot=" + plot).refusal())
                    .contains("is the input file");
        }
        assertThat(input).hasSameBinaryContentAs(Path.of(NFL));
    }

    @Test
    void badInputLeavesAnEarlierChartAlone() throws IOException {
        Path chart = Files.writeString(folder.resolve("chart.svg"), "earlier");

        Run.withInput("Item,A\nTea,1\n", "intervals", "-", "--plot=" + chart).refusal();

        assertThat(chart).hasContent("earlier");
    }
}
