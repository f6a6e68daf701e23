package org.rankconfidence.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.chart.MadeUpChanges.change;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.ComparisonGroup;
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.Evidence;
import org.rankconfidence.Plot;
import org.rankconfidence.RankChange;

class SlopeChartTest {
    private static final ComparisonResult THREE = MadeUpChanges.comparison(
            change("Quality", 1, 1, -0.7, 0.4), change("Price", 3, 2, 1.2, 0.5), change("Speed", 2, 3, -0.3, 0.5));

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 13, 32, 33, 400})
    void aRankHasOneLevelOnBothSidesAndEveryNameItsOwnRow(int entities) {
        for (long seed = 0; seed < 10; seed++) {
            ComparisonResult result = MadeUpChanges.shuffled(1, MadeUp.names(entities), seed);
            Map<String, RankChange> changes = new HashMap<>();
            result.groups().get(0).changes().forEach(change -> changes.put(change.entity(), change));
            Map<Integer, Double> levels = new TreeMap<>();
            Set<List<Double>> places = new HashSet<>();
            List<Svg> rows = Svg.of(Plot.of(result)).rows();
            assertThat(rows).hasSizeBetween(entities <= 32 ? entities : 16, 32);
            for (Svg row : rows) {
                RankChange change = changes.get(row.element().getAttribute("data-entity"));
                Svg line = row.all("line").get(0);
                assertThat(levels.computeIfAbsent(change.baselineRank(), rank -> line.number("y1")))
                        .isEqualTo(line.number("y1"));
                assertThat(levels.computeIfAbsent(change.rank(), rank -> line.number("y2")))
                        .isEqualTo(line.number("y2"));
                assertThat(row.texts("text"))
                        .containsExactly(
                                Phrases.ordinal(change.baselineRank()),
                                change.entity(),
                                Phrases.ordinal(change.rank()),
                                change.entity());
                assertThat(row.all("text")).allMatch(text -> places.add(List.of(text.number("x"), text.number("y"))));
            }
            assertThat(List.copyOf(levels.values())).isSorted().doesNotHaveDuplicates();
        }
    }

    @Test
    void verdictsAreToldApartWithoutColour() {
        List<Svg> rows = Svg.of(Plot.of(THREE)).rows();
        assertThat(rows.get(0).all("polygon")).hasSize(2).noneMatch(SlopeChartTest::pointsUp);
        assertThat(rows.get(1).all("polygon")).hasSize(2).allMatch(SlopeChartTest::pointsUp);
        assertThat(rows.get(2).all("polygon")).isEmpty();
        assertThat(rows)
                .extracting(row -> row.with("text", "font-weight", "bold").size())
                .containsExactly(4, 4, 0);
        assertThat(rows)
                .extracting(row -> row.all("line").get(0).number("stroke-width"))
                .containsExactly(3.0, 3.0, 1.2);
    }

    @Test
    void thePageAddsEachChangeWithItsInterval() {
        assertThat(Plot.of(THREE).html())
                .containsSubsequence(">−0.70<", ">−1.10 to −0.30<", ">Fell clearly<")
                .containsSubsequence(">+1.20<", ">+0.70 to +1.70<", ">Rose clearly<")
                .containsSubsequence(">−0.30<", ">−0.80 to +0.20<", ">No clear change<")
                .contains("95 rankers are in both groups", "No clear change: the data cannot tell");
        assertThat(Svg.of(Plot.of(THREE)).words())
                .containsSubsequence("Spring", "120 rankers", "Autumn", "110 rankers");
    }

    @Test
    void aClearChangeFarDownIsShownBeforeTheLeaders() {
        Svg svg = Svg.of(Plot.of(unmoved(200, 199)));
        assertThat(svg.rows()).hasSize(32).last().matches(row -> row.words().contains("200th Item 200"));
        assertThat(svg.words())
                .contains("Showing 32 of 200 entities", "168 are left out.")
                .doesNotContain("Of those");
        assertThat(Svg.of(Plot.of(unmoved(200, 100))).words()).contains("Of those, 68 changed clearly.");
    }

    @Test
    void sixtyEntitiesAreAboutAsTallAsTheIntervalChartOfThem() {
        List<String> names = MadeUp.names(60);
        assertThat(Svg.of(Plot.of(MadeUpChanges.shuffled(1, names, 1))).number("height"))
                .isLessThan(1.1
                        * Svg.of(Plot.of(MadeUpAverages.STARS.result(names))).number("height"));
    }

    @Test
    void longEvidenceIsNeverCut() {
        Evidence evidence =
                new Evidence(58_360, Evidence.Counted.RANKERS, OptionalInt.of(1400), OptionalDouble.of(1200));
        ComparisonGroup group = new ComparisonGroup(
                "Autumn", evidence, evidence, 0, THREE.groups().get(0).changes(), List.of());
        assertThat(Svg.of(Plot.of(MadeUpChanges.comparison(List.of(group, group))))
                        .texts("text"))
                .filteredOn("58,360 rankers in 1,400 clusters, worth about 1,200"::equals)
                .hasSize(4);
    }

    @Test
    void emptyComparisonsAreDrawn() {
        Plot nothingShared = Plot.of(MadeUpChanges.comparison());
        assertThat(Svg.of(nothingShared).words()).contains("too few entities in common");
        assertThat(nothingShared.html()).contains("too few entities in common");
        assertThat(Svg.of(Plot.of(MadeUpChanges.comparison(List.of()))).words()).contains("There is nothing to rank.");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 60})
    void thePageStaysSmall(int groups) {
        String html =
                Plot.of(MadeUpChanges.shuffled(groups, MadeUp.names(700), 1)).html();
        assertThat(html.contains(" of 700 entities")).isTrue();
        assertThat(html.getBytes(StandardCharsets.UTF_8).length).isLessThan(2_500_000);
    }

    /** Every rank stays, and the entities after so many fall clearly. */
    private static ComparisonResult unmoved(int entities, int unclear) {
        return MadeUpChanges.comparison(IntStream.rangeClosed(1, entities)
                .mapToObj(rank -> change("Item " + rank, rank, rank, rank > unclear ? -1 : 0, 0.5))
                .toArray(RankChange[]::new));
    }

    private static boolean pointsUp(Svg triangle) {
        String[] corners = triangle.element().getAttribute("points").split("[ ,]");
        return Double.parseDouble(corners[1]) < Double.parseDouble(corners[3]);
    }
}
