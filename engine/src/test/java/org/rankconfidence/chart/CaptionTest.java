package org.rankconfidence.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EstimateResult;
import org.rankconfidence.Evidence;
import org.rankconfidence.Evidence.Counted;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Layout;
import org.rankconfidence.Plot;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Reading;

class CaptionTest {
    private static final List<String> NAMES = MadeUp.names(4);
    private static final DataOptions DATA = DataOptions.defaults();
    private static final RankOptions OPTIONS = RankOptions.defaults();

    @Test
    void everyChartAndPageSaysHowTheTableWasRead() {
        Reading reading = new Reading(DATA, Map.of(), List.of(), "highest is best; left out: <b>");
        ComparisonResult changes = MadeUpChanges.shuffled(1, NAMES, 1);
        for (Plot plot : List.of(
                Plot.of(new IntervalResult(
                        DATA, OPTIONS, MadeUp.intervals(1, NAMES).groups(), List.of(), reading)),
                Plot.of(new EstimateResult(
                        DATA, OPTIONS, MadeUp.estimate(1, NAMES).groups(), List.of(), reading)),
                Plot.of(new ComparisonResult(
                        changes.data(), OPTIONS, "Spring", changes.groups(), List.of(), reading)))) {
            assertThat(Svg.of(plot).words())
                    .containsOnlyOnce("Read as: highest is best; left out: <b>.")
                    .doesNotContain("lowest");
            assertThat(plot.html()).containsOnlyOnce("Read as: highest is best; left out: &lt;b&gt;.");
        }
        assertThat(Plot.of(MadeUp.intervals(1, NAMES)).html()).doesNotContain("Read as");
    }

    @Test
    void theEvidenceIsInTheCaptionOrEachHeading() {
        Evidence weighted = new Evidence(5836, Counted.RANKERS, OptionalInt.empty(), OptionalDouble.of(5213));
        Evidence clustered = new Evidence(200, Counted.RANKERS, OptionalInt.of(40), OptionalDouble.empty());
        assertThat(Svg.of(intervals(DATA, OPTIONS, weighted)).words())
                .contains("from 5,836 rankers, worth about 5,200");
        assertThat(Svg.of(intervals(DATA.withGroupColumn("Year"), OPTIONS, clustered))
                        .words())
                .contains("Year: 2020 (4 entities, 200 rankers in 40 clusters)");
    }

    @Test
    void gamesAreNotCalledRankers() {
        DataOptions games = DATA.withLayout(Layout.HEAD_TO_HEAD);
        RankOptions strength = OPTIONS.withCriterion(Criterion.STRENGTH);
        Evidence evidence = new Evidence(1261, Counted.GAMES, OptionalInt.empty(), OptionalDouble.empty());
        assertThat(intervals(games, strength, evidence).html())
                .contains("strength (Bradley–Terry)", "from 1,261 games", "In 12 games", "vary with other games")
                .doesNotContain("ranker", "blanks", "value is best");
        assertThat(Svg.of(heatMap(games, strength)).words())
                .contains("% of games that the row won", "rests on 12 games", "The two never met", "what was observed");
    }

    @Test
    void maxDiffSpeaksOfTasks() {
        assertThat(Svg.of(heatMap(DATA.withLayout(Layout.MAXDIFF), OPTIONS)).words())
                .contains("% of tasks", "the tasks that showed both", "its most liked first", "Never shown together")
                .doesNotContain("blanks", "value is best");
    }

    private static Plot heatMap(DataOptions data, RankOptions options) {
        return Plot.of(
                new EstimateResult(data, options, MadeUp.estimate(1, NAMES).groups(), List.of()));
    }

    private static Plot intervals(DataOptions data, RankOptions options, Evidence evidence) {
        IntervalGroup group = new IntervalGroup(
                "2020",
                OptionalInt.of(evidence.rankers()),
                MadeUp.group("", NAMES).ranked(),
                List.of(),
                Optional.of(evidence),
                List.of());
        return Plot.of(new IntervalResult(data, options, List.of(group), List.of()));
    }
}
