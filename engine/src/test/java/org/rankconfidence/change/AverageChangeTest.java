package org.rankconfidence.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.Best;
import org.rankconfidence.Caller;
import org.rankconfidence.ComparisonGroup;
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Layout;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.RankChange;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Setting;
import org.rankconfidence.Verdict;
import org.rankconfidence.Warning;

/** Comparisons by an average, through the public API. */
class AverageChangeTest {
    private static final RankOptions USUAL = RankOptions.defaults();
    private static final DataOptions REVIEWS = DataOptions.defaults()
            .withLayout(Layout.RATINGS)
            .withGroupColumn("Wave")
            .withEntityColumn("Store")
            .withValueColumn("Rating")
            .withCountColumn("Count")
            .withBest(Best.HIGHEST);
    private static final DataOptions GRID = DataOptions.defaults()
            .withLayout(Layout.RANKER_ROWS)
            .withGroupColumn("Wave")
            .withColumns(List.of("A", "B"))
            .withBest(Best.HIGHEST);

    private final List<List<Object>> rows = new ArrayList<>();

    private void row(Object... cells) {
        rows.add(Arrays.asList(cells));
    }

    /** Values and their counts, in turn. */
    private void reviews(String wave, String store, int... tally) {
        for (int at = 0; at < tally.length; at += 2) {
            row(wave, store, tally[at], tally[at + 1]);
        }
    }

    private ComparisonResult compare(String header, DataOptions data, RankOptions options) {
        return RankConfidence.compare(MemoryTable.of(List.of(header.split(",")), rows), data, options, Caller.SILENT);
    }

    private ComparisonResult compareReviews(RankOptions options) {
        return compare("Wave,Store,Rating,Count", REVIEWS, options);
    }

    private static RankChange change(ComparisonResult result, String entity) {
        return result.groups().get(0).changes().stream()
                .filter(row -> row.entity().equals(entity))
                .findAny()
                .orElseThrow();
    }

    private static List<String> messages(ComparisonResult result, Warning.Kind kind) {
        return result.warnings().stream()
                .filter(warning -> warning.kind() == kind)
                .map(Warning::message)
                .toList();
    }

    /** The guard of a mean of ratings from 1 to 5. */
    private static double guard(double[] values) {
        double mean = StatUtils.mean(values);
        double sameness = IntStream.rangeClosed(1, 5)
                        .mapToDouble(star -> Math.pow(
                                Arrays.stream(values)
                                        .filter(value -> value == star)
                                        .count(),
                                2))
                        .sum()
                / values.length
                / values.length;
        return 3 * Math.pow(sameness * Math.max(mean - 1, 5 - mean) / values.length, 2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theIntervalIsTheTextbooksWithTheGuards(boolean paired) {
        Random random = new Random(4);
        double[] before = random.ints(40, 1, 6).asDoubleStream().toArray();
        double[] after = Arrays.stream(before)
                .map(old -> Math.min(5, old + random.nextInt(2)))
                .toArray();
        for (int person = 0; person < 40; person++) {
            row("1", "p" + person, before[person], 1 + person % 5);
            row("2", (paired ? "p" : "q") + person, after[person], 1 + person % 5);
        }
        double variance = paired
                ? StatUtils.varianceDifference(after, before, StatUtils.meanDifference(after, before))
                : StatUtils.variance(before) + StatUtils.variance(after);
        double half = new TDistribution(39).inverseCumulativeProbability(1 - 0.05 / 4)
                * Math.sqrt(variance / 40 + guard(before) + guard(after));

        RankChange change = change(
                compare("Wave,Person,A,B", GRID.withRankerColumn("Person"), USUAL.withCriterion(Criterion.MEAN)), "A");

        assertThat(change.change()).isCloseTo(StatUtils.meanDifference(after, before), within(1e-12));
        assertThat(change.high() - change.change()).isCloseTo(half, within(1e-8));
        assertThat(change.change() - change.low()).isCloseTo(half, within(1e-8));
    }

    @Test
    void reviewsAreComparedByTheMeanAndTheVerdictSpeaksOfTheValue() {
        reviews("1", "A", 5, 100, 1, 100);
        reviews("2", "A", 5, 180, 1, 20);
        reviews("1", "B", 5, 150, 1, 50);
        reviews("2", "B", 5, 150, 1, 50);
        ComparisonResult highest = compareReviews(USUAL);
        ComparisonResult lowest = compare("Wave,Store,Rating,Count", REVIEWS.withBest(Best.LOWEST), USUAL);

        assertThat(highest.options().criterion()).isEqualTo(Criterion.MEAN);
        assertThat(List.of(change(highest, "A"), change(lowest, "A")))
                .extracting(RankChange::baselineRank, RankChange::rank, RankChange::score, RankChange::verdict)
                .containsExactly(tuple(2, 1, 4.6, Verdict.HIGHER), tuple(1, 2, 4.6, Verdict.HIGHER));
        assertThat(change(highest, "B").verdict()).isEqualTo(Verdict.NO_CLEAR_CHANGE);
        assertThat(compareReviews(USUAL.withCriterion(Criterion.STRENGTH)).groups())
                .isEqualTo(compareReviews(USUAL.withCriterion(Criterion.CPDP)).groups());
    }

    @Test
    void sharesAndPromotersAreInTheirOwnUnitsOnOneScaleForAllGroups() {
        reviews("1", "A", 9, 50, 7, 20, 0, 30);
        reviews("2", "A", 10, 40, 9, 40, 0, 20);
        reviews("1", "B", 8, 100);
        reviews("2", "B", 8, 100);

        assertThat(change(compareReviews(USUAL.withCriterion(Criterion.NPS)), "A")
                        .change())
                .isCloseTo(40, within(1e-9));
        assertThat(change(compareReviews(USUAL.withCriterion(Criterion.TOP_BOX)), "A")
                        .change())
                .isCloseTo(0.4, within(1e-9));
        assertThat(change(compareReviews(USUAL.withCriterion(Criterion.TOP_TWO)), "A")
                        .change())
                .isCloseTo(0.3, within(1e-9));
    }

    @Test
    void tooFewValuesLeaveTheLimitsBlank() {
        reviews("1", "A", 1, 5);
        reviews("2", "A", 5, 500);
        reviews("1", "B", 3, 50);
        reviews("2", "B", 3, 50);
        ComparisonResult result = compareReviews(USUAL);

        assertThat(result.table().iterator().next().cells()).endsWith(4.0, null, null, "No clear change");
        assertThat(messages(result, Warning.Kind.TOO_FEW_RANKERS))
                .singleElement()
                .asString()
                .contains("\"A\"");
    }

    @Test
    void aSmallGroupWithoutADefectIsNotSurelyBetter() {
        reviews("1", "A", 0, 14);
        reviews("1", "B", 0, 14);
        reviews("2", "A", 0, 9000, 1, 1000);
        reviews("2", "B", 0, 10_000);

        for (Criterion criterion : List.of(Criterion.MEAN, Criterion.CPDP)) {
            assertThat(change(compareReviews(USUAL.withCriterion(criterion)), "A")
                            .verdict())
                    .isEqualTo(Verdict.NO_CLEAR_CHANGE);
        }
    }

    @Test
    void oneCommonEntityHasAnAverageButNoPosition() {
        reviews("1", "A", 1, 50, 2, 50);
        reviews("2", "A", 4, 50, 5, 50);
        reviews("1", "Old", 3, 9);
        reviews("2", "New", 3, 9);

        assertThat(change(compareReviews(USUAL), "A").verdict()).isEqualTo(Verdict.HIGHER);
        assertThat(compareReviews(USUAL.withCriterion(Criterion.CPDP)).table()).isEmpty();
    }

    @Test
    void aRiseAgainstTheOthersWithAFallingAverageIsWarnedOf() {
        for (int person = 0; person < 40; person++) {
            row("1", 7 + person % 2, 9 + person % 2);
            row("2", 5 + person % 2, 1 + person % 2);
            row("3", 7 + person % 2 - (person == 0 ? 1 : 0), 1 + person % 2);
        }
        ComparisonResult result = compare("Wave,A,B", GRID, USUAL);

        assertThat(result.groups()).allMatch(group -> group.changes().get(0).verdict() == Verdict.HIGHER);
        assertThat(messages(result, Warning.Kind.AVERAGE_DISAGREES))
                .singleElement()
                .asString()
                .contains("Group \"2\": \"A\" rose against the others", "worse, from 7.5 to 5.5")
                .doesNotContain("\"3\"");
    }

    @Test
    void statedScoresAreIndependent() {
        row("1", "A", 10, 3);
        row("1", "B", 20, 3);
        row("2", "A", 30, 4);
        row("2", "B", 21, 4);
        DataOptions data = DataOptions.defaults()
                .withLayout(Layout.SCORES)
                .withGroupColumn("Wave")
                .withEntityColumn("Town")
                .withValueColumn("Rent")
                .withStandardErrorColumn("SE")
                .withBest(Best.HIGHEST);

        RankChange change = change(compare("Wave,Town,Rent,SE", data, USUAL), "A");

        assertThat(List.of(change.baselineRank(), change.rank())).containsExactly(2, 1);
        assertThat(change.low()).isCloseTo(20 - 5 * 2.2414027, within(1e-6));
    }

    @Test
    void conversionsAndChoicesAreShares() {
        row("1", "A", 50, 1000);
        row("1", "B", 60, 1000);
        row("2", "A", 120, 1000);
        row("2", "B", 65, 1000);
        DataOptions named = DataOptions.defaults().withGroupColumn("Wave").withEntityColumn("Page");
        DataOptions tally = named.withLayout(Layout.TALLY)
                .withColumn(Setting.SUCCESSES, "Sales")
                .withColumn(Setting.TRIALS, "Visits");
        ComparisonGroup rates =
                compare("Wave,Page,Sales,Visits", tally, USUAL).groups().get(0);
        ComparisonResult votes = compare(
                "Wave,Page,Sales,Visits", named.withLayout(Layout.CHOICES).withCountColumn("Sales"), USUAL);

        assertThat(rates.changes())
                .extracting(RankChange::score, RankChange::verdict)
                .containsExactly(tuple(0.12, Verdict.HIGHER), tuple(0.065, Verdict.NO_CLEAR_CHANGE));
        assertThat(change(votes, "A").change()).isCloseTo(120.0 / 185 - 50.0 / 110, within(1e-12));
    }

    @Test
    void theDefaultBaselineIsNeverBlankAndAnEarlierOneIsNamed() {
        for (String wave : List.of("", "Mar 2024", "Apr 2024")) {
            reviews(wave, "A", 1, 9, 5, 9);
            reviews(wave, "B", 1, 9, 5, 9);
        }
        ComparisonResult byName = compareReviews(USUAL);
        ComparisonResult earliest = compareReviews(USUAL.withEarliestBaseline(true));
        ComparisonResult chosen =
                compareReviews(USUAL.withEarliestBaseline(true).withBaseline("(blank)"));

        assertThat(List.of(byName, earliest, chosen))
                .extracting(
                        ComparisonResult::baseline,
                        result -> messages(result, Warning.Kind.BASELINE_NOT_EARLIEST)
                                .size())
                .containsExactly(tuple("Apr 2024", 1), tuple("Mar 2024", 0), tuple("(blank)", 0));
        assertThatThrownBy(() -> compare(
                        "Wave,Store,Rating,Count",
                        REVIEWS.withGroupColumns(List.of("Wave", "Count")).withCountColumn(null),
                        USUAL))
                .hasMessageContaining("one group column");
    }
}
