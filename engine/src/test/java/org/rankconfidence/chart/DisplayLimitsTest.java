package org.rankconfidence.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rankconfidence.Plot;
import org.rankconfidence.Warning;

class DisplayLimitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            intervals | 1     | 300  | 60 | Showing the top 60 of 300 entities; 240 are left out.
            intervals | 1     | 61   | 60 | Showing the top 60 of 61 entities; 1 is left out.
            intervals | 3     | 31   | 90 | Showing the top 30 of 31 entities
            intervals | 10000 | 10   | 60 | Showing the first 6 of 10,000 groups, in order of name; 9,994 are left out.
            estimate  | 1     | 5000 | 30 | Showing the top 30 of 5,000 entities; 4,970 are left out.
            estimate  | 5     | 20   | 56 | Showing the first 4 of 5 groups
            """)
    void thePictureSaysWhatItLeavesOut(String kind, int groups, int entities, int rows, String note) {
        Svg svg = Svg.of(plot(kind, groups, MadeUp.names(entities)));
        assertThat(svg.rows()).hasSize(rows);
        assertThat(svg.words()).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            intervals | 1     | 5000 | Showing the top 1,000 of 5,000 entities; 4,000 are left out.
            intervals | 10000 | 5000 | Showing the first 100 of 10,000 groups
            intervals | 100   | 30   | Showing the top 20 of 30 entities
            estimate  | 1     | 5000 | Showing the top 40 of 5,000 entities
            estimate  | 10000 | 5000 | Showing the first 50 of 10,000 groups
            """)
    void thePageStaysSmallAndSaysWhatItLeavesOut(String kind, int groups, int entities, String note) {
        String html = plot(kind, groups, MadeUp.names(entities)).html();
        assertThat(html.contains(note)).as(note).isTrue();
        assertThat(html.getBytes(StandardCharsets.UTF_8).length).isLessThan(2_500_000);
    }

    @Test
    void nothingIsSaidToBeLeftOutWhenAllIsShown() {
        assertThat(Svg.of(plot("intervals", 6, MadeUp.names(16))).words()).doesNotContain("left out");
        assertThat(plot("intervals", 1, MadeUp.names(300)).html()).doesNotContain("left out");
    }

    @ParameterizedTest
    @CsvSource({"intervals", "estimate"})
    void aHugeNameDoesNotSwellThePage(String kind) {
        assertThat(plot(kind, 1, List.of("x".repeat(1_000_000), "y", "z"))
                        .html()
                        .length())
                .isLessThan(30_000);
    }

    @Test
    void anEmptyResultSaysWhy() {
        Plot plot =
                Plot.of(MadeUp.intervals(List.of(), new Warning(Warning.Kind.EMPTY_TABLE, "The table has no rows.")));
        assertThat(Svg.of(plot).words()).contains("There is nothing to rank.", "The table has no rows.");
        assertThat(plot.html()).contains("There is nothing to rank.", "The table has no rows.");
        assertThat(Svg.of(plot("estimate", 0, List.of())).words()).contains("There is nothing to rank.");
    }

    private static Plot plot(String kind, int groups, List<String> names) {
        return kind.equals("intervals")
                ? Plot.of(MadeUp.intervals(groups, names))
                : Plot.of(MadeUp.estimate(groups, names));
    }
}
