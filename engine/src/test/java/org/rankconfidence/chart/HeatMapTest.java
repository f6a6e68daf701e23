package org.rankconfidence.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Plot;

class HeatMapTest {
    private final Svg svg = Svg.of(Plot.of(MadeUp.estimate(1, List.of("A", "B", "C"))));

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
