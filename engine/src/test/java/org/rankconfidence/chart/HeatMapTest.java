package org.rankconfidence.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Best;
import org.rankconfidence.Caller;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Layout;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.Plot;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;

class HeatMapTest {
    private final Svg svg = Svg.of(Plot.of(MadeUp.estimate(1, List.of("A", "B", "C"))));

    @Test
    void separateSamplesHaveChancesAndNoRecords() {
        Plot plot = estimate(
                DataOptions.automatic()
                        .withLayout(Layout.RATINGS)
                        .withEntityColumn("Store")
                        .withValueColumn("Score")
                        .withBest(Best.HIGHEST),
                List.of("Store", "Score"),
                List.of(
                        List.of("A", 5),
                        List.of("A", 3),
                        List.of("B", 3),
                        List.of("B", 1),
                        List.of("B", 1),
                        List.of("B", 1)));
        assertThat(Svg.of(plot).rows().get(0).texts("text")).containsExactly("1", "A", "94");
        assertThat(plot.html())
                .contains("random draws", "Each entity here has 2 to 4 ")
                .doesNotContain("ranker", " wins");
    }

    @Test
    void scoresStandInWhereThereAreNoPairs() {
        Plot plot = estimate(
                DataOptions.automatic()
                        .withLayout(Layout.CHOICES)
                        .withEntityColumn("Dish")
                        .withCountColumn("Votes"),
                List.of("Dish", "Votes"),
                List.of(List.of("Soup", 25), List.of("Curry", 75)));
        assertThat(Svg.of(plot).words())
                .contains("Who ranks where in this data", "75% of 100 votes", "1 Curry 75% 100 2 Soup 25% 100")
                .doesNotContain("head to head", "cell");
    }

    private static Plot estimate(DataOptions data, List<String> header, List<List<Object>> rows) {
        return Plot.of(
                RankConfidence.estimate(MemoryTable.of(header, rows), data, RankOptions.defaults(), Caller.SILENT));
    }

    @Test
    void aCellIsTheShareThatItsRowWon() {
        assertThat(svg.rows().get(1).texts("text")).containsExactly("2", "B", "25", "75");
        assertThat(svg.rows().get(1).texts("title"))
                .contains("B against C\nWin probability 75%\n8 wins, 2 losses, 2 ties");
        assertThat(svg.words()).contains("Each share here rests on 12 rankers.");
    }

    @Test
    void anUnmetPairHasNoFigureAndIsStruckThrough() {
        Svg row = svg.rows().get(0);
        assertThat(row.texts("text")).containsExactly("1", "A", "75");
        assertThat(row.texts("title")).contains("A against C\nNobody compared the two");
        assertThat(row.all("line")).hasSize(1);
        assertThat(svg.rows().get(1).all("line")).isEmpty();
    }

    @Test
    void theScaleDarkensSteadilyAndItsFiguresStandOut() {
        double previous = luminance(Palette.PAPER);
        for (int percent = 0; percent <= 100; percent += 2) {
            double cell = luminance(Palette.heat(percent / 100.0));
            double figure = luminance(Palette.onHeat(percent / 100.0));
            assertThat(cell).isLessThan(previous);
            assertThat((Math.max(cell, figure) + 0.05) / (Math.min(cell, figure) + 0.05))
                    .as("WCAG contrast at %d%%", percent)
                    .isGreaterThan(4.5);
            previous = cell;
        }
    }

    private static double luminance(int colour) {
        return 0.2126 * linear(colour >> 16) + 0.7152 * linear(colour >> 8) + 0.0722 * linear(colour);
    }

    private static double linear(int channel) {
        double value = (channel & 0xff) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
