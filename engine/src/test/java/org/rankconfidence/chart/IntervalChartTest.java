package org.rankconfidence.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Layout;
import org.rankconfidence.Method;
import org.rankconfidence.Plot;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankRange;
import org.rankconfidence.TopK;
import org.rankconfidence.Warning;

class IntervalChartTest {
    private static final IntervalGroup EIGHT = MadeUp.group("", MadeUp.names(8));

    @Test
    void marksCoverTheirRanksOnTheAxisAndNoOthers() {
        List<RankInterval> ranked = new ArrayList<>(EIGHT.ranked());
        // An individual interval that sticks out of the simultaneous one, and a shared rank.
        ranked.set(
                4,
                new RankInterval(
                        "Odd", 4, new RankRange(4, 6), new RankRange(2, 7), 4, 1, OptionalInt.of(3), 2, TopK.NO));
        Svg svg = draw(
                DataOptions.defaults(),
                RankOptions.defaults(),
                new IntervalGroup("", EIGHT.rankers(), ranked, List.of()));
        List<Double> ticks = ticks(svg);
        assertThat(ticks).hasSize(8).isSorted();
        assertThat(svg.rows()).hasSize(8);
        for (int row = 0; row < 8; row++) {
            RankInterval entity = ranked.get(row);
            List<Svg> marks = svg.rows().get(row).all("rect");
            assertThat(covered(marks.get(0), ticks)).isEqualTo(entity.simultaneous());
            assertThat(covered(marks.get(1), ticks)).isEqualTo(entity.individual());
            assertThat(covered(marks.get(2), ticks)).isEqualTo(new RankRange(entity.rank(), entity.rank()));
        }
        Svg topLine = svg.with("line", "stroke-dasharray", "4 4").get(1);
        assertThat(topLine.number("x1")).isCloseTo((ticks.get(2) + ticks.get(3)) / 2, within(0.11));
        assertThat(svg.rows().stream()
                        .map(row -> row.all("rect").get(0).number("y"))
                        .toList())
                .isSorted();
        assertThat(svg.with("rect", "fill", "#f0f2f5"))
                .as("bands of tiers 1 and 3")
                .hasSize(2);
    }

    @Test
    void whiskersReachTheStricterRangeOnlyWhereItIsWider() {
        List<RankRange> stricter = new ArrayList<>(
                EIGHT.ranked().stream().map(RankInterval::simultaneous).toList());
        stricter.set(0, new RankRange(1, 1));
        stricter.set(3, new RankRange(1, 8));
        stricter.set(5, new RankRange(4, 7));
        Svg svg = draw(
                DataOptions.defaults(),
                RankOptions.defaults(),
                new IntervalGroup("", EIGHT.rankers(), EIGHT.ranked(), List.of(), EIGHT.evidence(), stricter));
        List<Double> ticks = ticks(svg);
        assertThat(svg.rows())
                .extracting(row -> row.all("line").stream()
                        .filter(cap -> cap.number("x1") == cap.number("x2"))
                        .map(cap -> 1 + Math.round((cap.number("x1") - ticks.get(0)) / (ticks.get(1) - ticks.get(0))))
                        .toList()
                        .toString())
                .containsExactly("[]", "[]", "[]", "[1, 8]", "[]", "[4]", "[]", "[]");
        assertThat(svg.words()).contains("stricter pairwise test");
        assertThat(draw(DataOptions.defaults(), RankOptions.defaults(), EIGHT).words())
                .doesNotContain("stricter");
    }

    @Test
    void thePageGivesAWarningOnce() {
        Warning narrow = new Warning(Warning.Kind.INTERVALS_TOO_NARROW, "These intervals may be too narrow.");
        assertThat(Plot.of(MadeUp.intervals(List.of(EIGHT), narrow, narrow)).html())
                .containsOnlyOnce("too narrow");
    }

    @Test
    void theCaptionSaysHowTheRankingWasMade() {
        DataOptions data = DataOptions.defaults().withBest(Best.HIGHEST).withBlanks(Blanks.LAST);
        RankOptions options = RankOptions.defaults()
                .withCriterion(Criterion.CTPDP)
                .withMethod(Method.PAIRWISE)
                .withConfidence(0.9);
        assertThat(draw(data, options, EIGHT).words())
                .contains("Ranked by head-to-head wins (CTPDP), from 12 rankers; the highest value is best; blanks"
                        + " mean ranked last. Intervals by pairwise differences at 90% confidence.")
                .doesNotContain("95%");
    }

    @Test
    void theCaptionGivesTheDirectionOfScalesAndLists() {
        DataOptions highest = DataOptions.defaults().withBest(Best.HIGHEST);
        assertThat(draw(highest.withScale(List.of("Good", "Bad")), RankOptions.defaults(), EIGHT)
                        .words())
                .contains("“Good” is the best answer");
        assertThat(draw(highest.withLayout(Layout.LISTS), RankOptions.defaults(), EIGHT)
                        .words())
                .contains("the first in a list is best");
    }

    @Test
    void givenScoresHaveNoRankersCriterionOrBlanks() {
        IntervalGroup group = new IntervalGroup("", OptionalInt.empty(), EIGHT.ranked(), List.of());
        assertThat(draw(DataOptions.defaults().withLayout(Layout.SCORES), RankOptions.defaults(), group)
                        .words())
                .contains("Ranked by the given scores and standard errors; the lowest score is best.")
                .doesNotContain("ranker", "CPDP", "blanks");
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 9, Integer.MAX_VALUE})
    void aTopThatHoldsEveryoneHasNoLine(int topK) {
        Svg svg = draw(DataOptions.defaults(), RankOptions.defaults().withTopK(topK), EIGHT);
        assertThat(svg.with("line", "stroke-dasharray", "4 4")).isEmpty();
        assertThat(svg.words()).doesNotContain("top");
    }

    @Test
    void theNarrowWarningShowsAmongAnyNumberOfOthers() {
        Warning[] warnings = new Warning[9];
        Arrays.setAll(warnings, i -> new Warning(Warning.Kind.UNMET_PAIRS, i + " never met."));
        warnings[8] = new Warning(Warning.Kind.INTERVALS_TOO_NARROW, "Switch the method.");
        assertThat(Svg.of(Plot.of(MadeUp.intervals(List.of(EIGHT), warnings))).words())
                .contains(
                        "Some ranges may be too narrow",
                        "Warning: Switch the method.",
                        "3 more warnings are not shown");
        assertThat(Svg.of(Plot.of(MadeUp.intervals(List.of(EIGHT)))).words()).doesNotContainIgnoringCase("warning");
    }

    @Test
    void unratedEntitiesAreNamedAndHaveNoRow() {
        IntervalGroup group = new IntervalGroup("", EIGHT.rankers(), EIGHT.ranked(), List.of("Kvass", "Mead"));
        Svg svg = draw(DataOptions.defaults(), RankOptions.defaults(), group);
        assertThat(svg.rows()).hasSize(8);
        assertThat(svg.words()).contains("Rated by nobody, and so not ranked: Kvass and Mead.");
        Warning warning = new Warning(Warning.Kind.UNRATED_ENTITIES, "There is no value for Kvass and Mead.");
        assertThat(Plot.of(MadeUp.intervals(List.of(group), warning)).html()).containsOnlyOnce("Kvass");
    }

    private static Svg draw(DataOptions data, RankOptions options, IntervalGroup group) {
        return Svg.of(Plot.of(new IntervalResult(data, options, List.of(group), List.of())));
    }

    private static List<Double> ticks(Svg svg) {
        return svg.with("line", "stroke", "#d9dee5").stream()
                .filter(line -> line.number("x1") == line.number("x2"))
                .map(line -> line.number("x1"))
                .toList();
    }

    private static RankRange covered(Svg mark, List<Double> ticks) {
        return new RankRange(
                1 + (int) ticks.stream().filter(x -> x < mark.number("x")).count(),
                (int) ticks.stream().filter(x -> x < mark.right()).count());
    }
}
