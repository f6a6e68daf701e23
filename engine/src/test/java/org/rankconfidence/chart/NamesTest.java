package org.rankconfidence.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Plot;
import org.rankconfidence.Warning;

class NamesTest {
    @Test
    void markupInNamesStaysText() {
        for (Plot plot : List.of(
                Plot.of(MadeUp.intervals(1, MadeUp.AWKWARD_NAMES)),
                Plot.of(MadeUp.estimate(1, MadeUp.AWKWARD_NAMES)))) {
            Svg svg = Svg.of(plot);
            assertThat(svg.all("*"))
                    .extracting(part -> part.element().getTagName())
                    .isSubsetOf("title", "desc", "g", "rect", "line", "text");
            assertThat(svg.rows())
                    .extracting(row -> row.element().getAttribute("data-entity"))
                    .isEqualTo(MadeUp.AWKWARD_NAMES);
            assertThat(svg.texts("text")).contains("<script>alert(1)</script>", "A&B", "=SUM(1)", "Zoë", "東京");
        }
    }

    @Test
    void markupInASlopeChartStaysText() {
        Svg svg = Svg.of(Plot.of(MadeUpChanges.shuffled(1, MadeUp.AWKWARD_NAMES, 1)));
        assertThat(svg.all("*"))
                .extracting(part -> part.element().getTagName())
                .isSubsetOf("title", "desc", "g", "rect", "line", "polygon", "text");
        assertThat(svg.rows())
                .extracting(row -> row.element().getAttribute("data-entity"))
                .containsExactlyInAnyOrderElementsOf(MadeUp.AWKWARD_NAMES);
    }

    @Test
    void everyChartDropsTheTextThatAllNamesShareAndSaysSo() {
        List<String> names =
                List.of("Order the venues [Harbour]", "Order the venues [Meadow]", "Order the venues [Summit]");
        for (Plot plot : List.of(
                Plot.of(MadeUp.intervals(2, names)),
                Plot.of(MadeUp.estimate(2, names)),
                Plot.of(MadeUpChanges.shuffled(2, names, 1)))) {
            Svg svg = Svg.of(plot);
            assertThat(svg.texts("text")).contains("Harbour", "Meadow", "Summit");
            assertThat(svg.words()).containsOnlyOnce("Order the venues").contains("” stands for “Order the venues [");
            assertThat(svg.texts("title")).anyMatch(details -> details.startsWith(names.get(1)));
        }
    }

    @Test
    void charactersThatXmlForbidsAreReplacedWhereverTheyOccur() {
        String broken = "a\0b" + (char) 0x1b + (char) 0xd800 + "c" + (char) 0xffff + "\nd";
        List<String> names = List.of(broken, "e", "f");
        Plot plot = Plot.of(MadeUp.intervals(
                List.of(MadeUp.group(broken, names), MadeUp.group("g", names)),
                new Warning(Warning.Kind.UNMET_PAIRS, broken)));
        assertThat(Svg.of(plot).texts("text")).contains("a�b��c� d", "Warning: a�b��c� d");
    }

    @Test
    void longNamesKeepTheEndsThatTellThemApart() {
        List<Svg> rows = Svg.of(Plot.of(MadeUp.intervals(1, MadeUp.LONG_NAMES))).rows();
        assertThat(rows.get(0).words()).contains("How satisfied", "…", "by phone");
        assertThat(rows.get(1).words()).contains("How satisfied", "…", "by chat");
    }

    @Test
    void wrappingLosesNothingAndSplitsNoCharacter() {
        List<String> pieces = List.of("a", "W", " ", "東", "😀", "e" + (char) 0x301, "ж", "word ");
        Random random = new Random(5);
        for (int trial = 0; trial < 200; trial++) {
            String text = random.ints(1 + random.nextInt(120), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            double room = 60 + random.nextInt(300);
            List<String> lines = Labels.wrap(text, TextStyle.NAME, room, Integer.MAX_VALUE);
            assertThat(String.join("", lines).replace(" ", "")).isEqualTo(text.replace(" ", ""));
            assertThat(lines).noneMatch(line -> Character.isLowSurrogate(line.charAt(0)) || line.charAt(0) == 0x301);
            assertThat(Labels.wrap(text, TextStyle.NAME, room, 2))
                    .hasSizeLessThan(3)
                    .allMatch(line -> TextStyle.NAME.width(line) <= room + 1e-9);
        }
    }
}
