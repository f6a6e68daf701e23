package org.rankconfidence.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.Caller;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EstimateGroup;
import org.rankconfidence.EstimateResult;
import org.rankconfidence.HeadToHead;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Judgements;
import org.rankconfidence.Layout;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.Method;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankRange;
import org.rankconfidence.RankingException;
import org.rankconfidence.ResultColumn;
import org.rankconfidence.ResultTable;
import org.rankconfidence.Ties;
import org.rankconfidence.ValueRange;
import org.rankconfidence.Warning;

/** What each criterion makes of each kind of table, and what it refuses. */
class CriteriaTest {
    private static final RankOptions DEFAULTS = RankOptions.defaults();
    private static final DataOptions RATINGS = DataOptions.automatic()
            .withLayout(Layout.RATINGS)
            .withEntityColumn("Store")
            .withValueColumn("Rating")
            .withBest(Best.HIGHEST);

    /** Each row is a store, a rating and how often it was given. */
    private static InputTable ratings(String... rows) {
        List<List<Object>> cells = new ArrayList<>();
        for (String row : rows) {
            String[] parts = row.split(" ", -1);
            for (int copy = 0; copy < Integer.parseInt(parts[2]); copy++) {
                cells.add(List.of(parts[0], Double.valueOf(parts[1]), parts.length > 3 ? parts[3] : "All"));
            }
        }
        return MemoryTable.of(List.of("Store", "Rating", "Region"), cells);
    }

    private static InputTable restaurants() {
        return ratings("A 1 30", "A 2 70", "B 1 80", "B 5 20");
    }

    private static IntervalResult rank(InputTable table, DataOptions data, RankOptions options) {
        return RankConfidence.intervals(table, data, options, Caller.SILENT);
    }

    private static List<String> scores(InputTable table, DataOptions data, Criterion criterion) {
        return rank(table, data, DEFAULTS.withCriterion(criterion)).groups().stream()
                .flatMap(group -> group.ranked().stream())
                .map(row -> row.entity() + " " + row.score())
                .toList();
    }

    private static void assertRefused(InputTable table, DataOptions data, RankOptions options, String... parts) {
        assertThatThrownBy(() -> rank(table, data, options))
                .isInstanceOf(RankingException.class)
                .hasMessageContainingAll(parts);
    }

    @Test
    void theLeaderByAverageNeedNotLeadByPosition() {
        IntervalGroup group = rank(restaurants(), RATINGS, DEFAULTS).groups().get(0);

        assertThat(scores(restaurants(), RATINGS, Criterion.MEAN)).containsExactly("B 1.8", "A 1.7");
        assertThat(group.aids().leadersByPosition()).containsExactly("A");
    }

    @Test
    void theBestAnswersAreThoseOfTheWholeTableAtWhicheverEndIsBest() {
        InputTable table = ratings("A 5 1 N", "A 3 3 N", "B 1 4 N", "A 3 4 S", "B 2 2 S", "B 1 2 S");
        DataOptions regions = RATINGS.withGroupColumn("Region");

        assertThat(scores(table, regions, Criterion.TOP_BOX)).containsExactly("A 0.25", "B 0.0", "A 0.0", "B 0.0");
        // Nobody gave a 4, which does not make 3 one of the best two answers.
        assertThat(scores(table, regions, Criterion.TOP_TWO)).containsExactly("A 0.25", "B 0.0", "A 0.0", "B 0.0");
        assertThat(scores(table, regions.withBest(Best.LOWEST), Criterion.TOP_TWO))
                .containsExactly("B 1.0", "A 0.0", "B 1.0", "A 0.0");
    }

    @Test
    void theAverageBesideANetPromoterScoreIsOfTheAnswers() {
        InputTable table = ratings("A 10 2", "A 8 1", "A 6 1", "B 7 3", "B 0 1");

        List<RankInterval> rows = rank(
                        table, RATINGS, DEFAULTS.withCriterion(Criterion.NPS).withDetails(true))
                .groups()
                .get(0)
                .ranked();

        assertThat(rows).extracting(RankInterval::score).containsExactly(25.0, -25.0);
        assertThat(rows).extracting(row -> row.average().orElseThrow()).containsExactly(8.5, 5.25);
    }

    @Test
    void refusesCriteriaThatHaveNoMeaningForTheTable() {
        assertRefused(restaurants(), RATINGS, DEFAULTS.withCriterion(Criterion.NPS), "0 to 10");
        assertRefused(restaurants(), RATINGS, DEFAULTS.withCriterion(Criterion.CTPDP), "values of its own", "Average");
        assertRefused(restaurants(), RATINGS, DEFAULTS.withCriterion(Criterion.STRENGTH), "values of its own");
        assertRefused(
                restaurants(), RATINGS, DEFAULTS.withCriterion(Criterion.CPDP).withTies(Ties.PUBLISHED), "ties");
        assertRefused(ratings("A 0 3", "B 1 3"), RATINGS, DEFAULTS.withCriterion(Criterion.TOP_TWO), "top box");
        InputTable lists = MemoryTable.of(List.of("Order"), List.of(List.of("A;B;C"), List.of("B;A;C")));
        for (DataOptions data :
                List.of(DataOptions.automatic(), DataOptions.defaults().withLayout(Layout.LISTS))) {
            assertRefused(lists, data, DEFAULTS.withCriterion(Criterion.MEAN), "Average position");
        }
    }

    @Test
    void anAverageRefusesBlanksRankedLast() {
        Judgements table = Judgements.of(new double[] {1, 2, Double.NaN}, new double[] {2, 3, 4});

        assertRefused(
                table.table(),
                table.data().withBlanks(Blanks.LAST),
                DEFAULTS.withCriterion(Criterion.MEAN),
                "no value");
    }

    @Test
    void aQuestionThatTheCriterionCannotRankDoesNotStopTheOthers() {
        List<List<Object>> rows = new ArrayList<>();
        for (int row = 0; row < 120; row++) {
            rows.add(List.of(List.of("Ash", "Birch", "Cedar").get(row % 3), 1 + row % 5, 1 + row / 7 % 2));
        }
        InputTable table = MemoryTable.of(List.of("Store", "Food rating", "Staff rating"), rows);

        IntervalResult result =
                rank(table, DataOptions.automatic().withAllQuestions(true), DEFAULTS.withCriterion(Criterion.TOP_TWO));

        assertThat(result.groups()).extracting(IntervalGroup::name).containsExactly("Store by Food rating");
        assertThat(result.warnings())
                .filteredOn(warning -> warning.kind() == Warning.Kind.QUESTION_NOT_RANKED)
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("Staff rating", "top box"));
    }

    @Test
    void refusesOptionsOutOfRange() {
        DataOptions any = DataOptions.automatic();

        assertRefused(restaurants(), any.withMinRankers(0), DEFAULTS, "Fewest rankers", "is 0");
        assertRefused(restaurants(), any.withStatedConfidence(90.0), DEFAULTS, "Confidence of the table", "0.95");
        assertRefused(restaurants(), any.withRange(new ValueRange(5, 1)), DEFAULTS, "Ends of the scale", "5.0 to 1.0");
        assertRefused(restaurants(), any.withAdvantage(true), DEFAULTS.withCriterion(Criterion.CPDP), "Strength");
    }

    @Test
    void fewRatingsGetTheTooNarrowWarningInTheirOwnWords() {
        IntervalResult result = rank(ratings("A 5 5", "B 1 200"), RATINGS, DEFAULTS);

        assertThat(result.warnings())
                .filteredOn(warning -> warning.kind() == Warning.Kind.INTERVALS_TOO_NARROW)
                .singleElement()
                .satisfies(warning ->
                        assertThat(warning.message()).contains("30 ratings").doesNotContain("ranker"));
        assertThat(result.groups().get(0).stricter()).containsOnly(new RankRange(1, 2));
    }

    @Test
    void theEstimatorsPairsSetARandomValueAgainstARandomValue() {
        EstimateResult result = RankConfidence.estimate(restaurants(), RATINGS, DEFAULTS, Caller.SILENT);
        EstimateGroup group = result.groups().get(0);

        assertEquals(0.32, group.headToHead(0, 1).winProbability().orElseThrow(), 1e-12);
        assertEquals(0.68, group.ranked().get(1).winRate().orElseThrow(), 1e-12);
        assertThat(result.rankers()).isEmpty();
        assertThat(result).isEqualTo(RankConfidence.estimate(restaurants(), RATINGS, DEFAULTS, Caller.SILENT));
    }

    @Test
    void choicesHaveNoPairs() {
        InputTable poll = MemoryTable.of(List.of("Option", "Votes"), List.of(List.of("A", 7), List.of("B", 3)));
        DataOptions data = DataOptions.automatic()
                .withLayout(Layout.CHOICES)
                .withEntityColumn("Option")
                .withCountColumn("Votes");

        EstimateResult result = RankConfidence.estimate(poll, data, DEFAULTS, Caller.SILENT);

        assertThat(result.pairs()).isEmpty();
        assertThat(result.groups().get(0).ranked().get(0).winRate()).isEmpty();
    }

    @Test
    void aMeanOfRankersValuesKeepsTheirHeadToHeadsAndTheirConcordance() {
        Judgements table = Judgements.of(new double[] {1, 1, 9}, new double[] {2, 2, 2}, new double[] {4, 5, 6});
        RankOptions mean = DEFAULTS.withCriterion(Criterion.MEAN);

        IntervalGroup group = table.intervals(mean).groups().get(0);

        assertThat(group.ranked()).extracting(RankInterval::entity).containsExactly("E1", "E0", "E2");
        assertThat(group.aids().leadersByPosition()).containsExactly("E0", "E1");
        for (IntervalGroup any :
                List.of(group, table.intervals(DEFAULTS).groups().get(0))) {
            assertEquals(1.0 / 3, any.aids().kendallW().orElseThrow(), 1e-12);
        }
        assertThat(table.estimate(mean).groups().get(0).headToHead(0, 1))
                .isEqualTo(new HeadToHead(1, 2, 0, OptionalDouble.of(1.0 / 3)));
    }

    @Test
    void statedScoresWarnOfAnErrorOfZeroAndAreTestedInPairsUnlessTheyAreTheEstimators() {
        InputTable stated = MemoryTable.of(
                List.of("Entity", "Score", "Standard Error"),
                List.of(List.of("A", 1.0, 0.0), List.of("B", 4.0, 1.0), List.of("C", 5.0, 1.0)));
        DataOptions scores = DataOptions.defaults().withLayout(Layout.SCORES).withBest(Best.LOWEST);
        RankOptions pairwise = DEFAULTS.withMethod(Method.PAIRWISE);

        IntervalResult result = rank(stated, scores, pairwise);

        assertThat(result.groups().get(0).ranked())
                .extracting(RankInterval::simultaneous)
                .containsExactly(new RankRange(1, 1), new RankRange(2, 3), new RankRange(2, 3));
        assertThat(result.warnings()).extracting(Warning::kind).containsExactly(Warning.Kind.ZERO_STANDARD_ERROR);
        List<List<Object>> rows = new ArrayList<>();
        ResultTable ranking = Judgements.example("nfl").estimate(DEFAULTS).ranking();
        ranking.forEach(row -> rows.add(row.cells()));
        List<String> names = ranking.columns().stream().map(ResultColumn::name).toList();
        assertRefused(MemoryTable.of(names, rows), scores, pairwise, "independent", "Worst-Best");
    }
}
