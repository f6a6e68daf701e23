package org.rankconfidence.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rankconfidence.chart.MadeUpAverages.DATA;
import static org.rankconfidence.chart.MadeUpAverages.NPS;
import static org.rankconfidence.chart.MadeUpAverages.RATE;
import static org.rankconfidence.chart.MadeUpAverages.STARS;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Best;
import org.rankconfidence.Caller;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Evidence;
import org.rankconfidence.GroupContext;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Layout;
import org.rankconfidence.Measure;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.Plot;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Setting;

class AveragesChartTest {
    private static final List<String> NAMES = List.of("Leeds", "York", "Bath", "Hull");
    private static final IntervalGroup STORES = STARS.group(List.of(), NAMES);

    @Test
    void scoresAreToldInTheUsersUnitsAndNobodyIsARanker() {
        assertThat(Svg.of(Plot.of(STARS.result(NAMES))).words())
                .contains("Leeds (4.3 stars from 212 ratings) is 1st or 2nd", "1 Leeds 4.3 ± 0.3 212 1–2");
        assertThat(Svg.of(Plot.of(RATE.result(NAMES))).words())
                .contains("Leeds (2.1% of 8,400) is", "1 Leeds 2.1% ± 0.3 8,400 1–2");
        assertThat(Svg.of(Plot.of(NPS.result(NAMES))).words())
                .contains("Leeds (NPS +37 from 95 respondents) is", "Ranked by Net Promoter Score (NPS)");
        for (MadeUpAverages kind : List.of(STARS, RATE, NPS)) {
            assertThat(Plot.of(kind.result(NAMES)).html()).doesNotContain("ranker", "lower is better");
        }
    }

    @Test
    void aScoreAndItsMarginLieWhereTheAxisSays() {
        Svg svg = Svg.of(Plot.of(STARS.result(NAMES)));
        double three = tick(svg, "3.0");
        double perStar = tick(svg, "4.0") - three;
        Svg leader = svg.rows().get(0);
        Svg margin = leader.with("line", "stroke-width", "1.5").get(0);
        assertThat(margin.number("x1")).isCloseTo(three + 1.01 * perStar, within(0.3));
        assertThat(margin.number("x2")).isCloseTo(three + 1.61 * perStar, within(0.3));
        assertThat(leader.all("rect").get(0).number("x") + 3.5).isCloseTo(three + 1.31 * perStar, within(0.3));
    }

    @Test
    void aCountBeyondAnIntIsToldInFull() {
        MadeUpAverages huge =
                new MadeUpAverages(RATE.measure(), Criterion.MEAN, RATE.counted(), 0.02, 0.003, 3_000_000_000L);
        assertThat(Svg.of(Plot.of(huge.result(NAMES))).words())
                .contains("2.0% of 3,000,000,000", "from 12,000,000,000 trials");
    }

    @Test
    void lettersStandBesideEachRank() {
        IntervalGroup group =
                MadeUpAverages.with(STORES, List.of("a", "abc", "abcdf", "f"), List.of(), OptionalDouble.empty());
        Svg svg = Svg.of(Plot.of(STARS.result(DATA, group)));
        assertThat(svg.rows()).extracting(row -> row.texts("text").get(6)).containsExactly("a", "abc", "a–d f", "f");
        assertThat(svg.words()).contains("share a letter are too close to call");
        assertThat(Svg.of(Plot.of(STARS.result(NAMES))).words()).doesNotContainIgnoringCase("letter");
    }

    @Test
    void aLeadOnFewValuesNamesTheSaferEntity() {
        List<List<Object>> rows =
                List.of(List.of("Lucky", 3, 3), List.of("Solid", 950, 1000), List.of("Poor", 500, 1000));
        DataOptions data = DATA.withLayout(Layout.TALLY)
                .withEntityColumn("Name")
                .withColumn(Setting.SUCCESSES, "Won")
                .withColumn(Setting.TRIALS, "Tried")
                .withBest(Best.HIGHEST);
        IntervalResult result = RankConfidence.intervals(
                MemoryTable.of(List.of("Name", "Won", "Tried"), rows), data, RankOptions.defaults(), Caller.SILENT);
        assertThat(Plot.of(result).sentences().get(0))
                .contains("far fewer trials than Solid (95% of 1,000)," + " which is the safer bet: 1st or 2nd.");
        assertThat(summary(STORES)).doesNotContain("far fewer");
    }

    @Test
    void anotherLeaderByPositionIsNamed() {
        assertThat(summary(MadeUpAverages.with(STORES, List.of(), List.of("York"), OptionalDouble.empty())))
                .contains("Leeds is first by this average, but York is first by average position");
        assertThat(summary(MadeUpAverages.with(STORES, List.of(), List.of("Leeds", "York"), OptionalDouble.empty())))
                .doesNotContain("position");
    }

    @Test
    void theSummarySaysWhatTheIntervalsAreFor() {
        assertThat(summary(counting(Evidence.Counted.MEASURES)))
                .contains("how much the order depends on the choice of measures");
        assertThat(summary(counting(Evidence.Counted.PERIODS))).contains("for the long-run order");
        assertThat(summary(MadeUpAverages.with(STORES, List.of(), List.of(), OptionalDouble.of(0.641))))
                .contains("the first side wins 64% of games; the ranks are for neutral ground");
        assertThat(summary(STORES)).doesNotContain("measures", "long-run", "first side");
    }

    @Test
    void entitiesWithTooFewValuesAreNamed() {
        GroupContext context = new GroupContext(
                List.of(), STARS.reading(), Criterion.MEAN, List.of(), List.of(new GroupContext.Unranked("Ely", 2)));
        assertThat(Svg.of(Plot.of(STARS.result(DATA.withMinRankers(10), STORES.withContext(context))))
                        .words())
                .contains("Not ranked, with fewer than 10 ratings: Ely.");
    }

    @Test
    void eachQuestionAndGroupHasAPanelInItsOwnTerms() {
        Plot plot = Plot.of(STARS.result(
                DATA.withGroupColumns(List.of("Region", "Year")).withAllQuestions(true),
                STARS.group(List.of("North", "2024", "Stores by Rating"), NAMES),
                NPS.group(List.of("North", "2024", "Stores by <b>"), NAMES)));
        assertThat(Svg.of(plot).words())
                .contains("Stores by Rating · Region: North, Year: 2024", "4.3 stars", "Ranked by average value")
                .contains("Stores by <b> · Region", "NPS +37", "Read as: by Likely.", "Ranked by Net Promoter");
        assertThat(plot.html()).contains("Stores by &lt;b&gt;").doesNotContain("<b>");
    }

    @Test
    void theKeyTakesOneLine() {
        assertThat(Svg.of(Plot.of(STARS.result(NAMES))).all("text"))
                .filteredOn(text -> text.element().getTextContent().matches("Score and margin|End of the top 3"))
                .extracting(text -> text.number("y"))
                .hasSize(2)
                .satisfies(heights -> assertThat(heights.get(0)).isEqualTo(heights.get(1)));
    }

    @Test
    void aSingleTierIsNeitherDrawnNorExplained() {
        assertThat(Svg.of(Plot.of(STARS.result(NAMES.subList(0, 2)))).words()).doesNotContainIgnoringCase("tier");
        assertThat(Svg.of(Plot.of(STARS.result(MadeUp.names(20)))).words()).contains("Tier", "A tier starts");
    }

    @Test
    void sixtyEntitiesFitASlide() {
        Svg svg = Svg.of(Plot.of(STARS.result(MadeUp.names(60))));
        assertThat(svg.rows()).hasSize(60);
        assertThat(svg.number("width") / svg.number("height")).isBetween(4 / 3.0, 2.0);
    }

    private static IntervalGroup counting(Evidence.Counted counted) {
        return new MadeUpAverages(Measure.ORDER, Criterion.CPDP, counted, 1, 0.5, 9).group(List.of(), NAMES);
    }

    private static String summary(IntervalGroup group) {
        return Plot.of(STARS.result(DATA, group)).sentences().get(0);
    }

    private static double tick(Svg svg, String label) {
        return svg.all("text").stream()
                .filter(text -> text.element().getTextContent().equals(label))
                .findFirst()
                .orElseThrow()
                .number("x");
    }
}
