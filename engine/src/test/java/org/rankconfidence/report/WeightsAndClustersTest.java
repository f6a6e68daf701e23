package org.rankconfidence.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rankconfidence.Blanks;
import org.rankconfidence.Caller;
import org.rankconfidence.Criterion;
import org.rankconfidence.EstimateGroup;
import org.rankconfidence.Evidence;
import org.rankconfidence.HeadToHead;
import org.rankconfidence.Judgements;
import org.rankconfidence.Method;
import org.rankconfidence.RankEstimate;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankRange;
import org.rankconfidence.RankerAgreement;
import org.rankconfidence.RankingException;
import org.rankconfidence.SameRows;
import org.rankconfidence.Survey;
import org.rankconfidence.Ties;
import org.rankconfidence.Warning;
import org.rankconfidence.rankings.Design;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Words;

class WeightsAndClustersTest {
    private static final double NONE = Double.NaN;
    private static final RankOptions CPDP = RankOptions.defaults();

    static Stream<Object[]> cases() {
        return IntStream.range(0, 90).mapToObj(seed -> new Object[] {
            seed, CPDP.withCriterion(Criterion.values()[seed % 3]).withMethod(Method.values()[seed / 3 % 2])
        });
    }

    private static void assertSame(List<RankInterval> actual, List<RankInterval> expected) {
        SameRows.assertSameButForCounts(actual, expected, 1e-9);
    }

    private static int[] filled(int size, int value) {
        return IntStream.generate(() -> value).limit(size).toArray();
    }

    private static List<String> messages(Survey survey, RankOptions options, Warning.Kind kind) {
        List<Warning> warnings = new ArrayList<>();
        survey.intervals(options, warnings);
        return warnings.stream()
                .filter(warning -> warning.kind() == kind)
                .map(Warning::message)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void equalWeightsAndClustersOfOneGiveThePlainResults(int seed, RankOptions given) {
        // With weights, CTPDP has another test.
        RankOptions options = given.criterion() == Criterion.CTPDP ? given.withCriterion(Criterion.CPDP) : given;
        Survey survey = Survey.random(seed);
        Judgements table = survey.table();
        double[] equal = DoubleStream.generate(() -> 0.3).limit(table.rankers()).toArray();
        int[] ones = filled(table.rankers(), 1);
        int[] alone = IntStream.range(0, table.rankers())
                .map(l -> table.rankers() - 1 - l)
                .toArray();

        assertSame(
                new Survey(table, survey.blanks(), survey.counts(), equal, null).ranked(options),
                new Survey(table, survey.blanks(), survey.counts(), null, null).ranked(options));
        assertSame(
                new Survey(table, survey.blanks(), ones, seed % 4 < 2 ? equal : null, alone).ranked(options),
                new Survey(table, survey.blanks(), ones, null, null).ranked(options));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void scalingAllWeightsChangesNothing(int seed, RankOptions options) {
        Survey survey = Survey.random(
                new Random(seed), Judgements.random(seed), Blanks.values()[seed / 6 % 2], seed / 12 % 2 * 2, 4);
        for (double scale : new double[] {1e-300, 7, 1e300}) {
            double[] scaled = Arrays.stream(survey.weights())
                    .map(weight -> weight * scale)
                    .toArray();

            assertSame(
                    new Survey(survey.table(), survey.blanks(), survey.counts(), scaled, survey.clusters())
                            .ranked(options),
                    survey.ranked(options));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void copyingEveryRankerWithinItsClusterChangesNothing(int seed, RankOptions given) {
        // Strength's quarter of a drawn game weighs less beside more games.
        RankOptions options = given.criterion() == Criterion.STRENGTH ? given.withCriterion(Criterion.CPDP) : given;
        Survey once = Survey.random(new Random(seed), Judgements.random(seed), Blanks.values()[seed / 6 % 2], 2, 3);
        int rankers = once.table().rankers();
        Survey thrice = new Survey(
                once.table().repeated(filled(rankers, 3)),
                once.blanks(),
                IntStream.range(0, 3 * rankers).map(l -> once.counts()[l / 3]).toArray(),
                IntStream.range(0, 3 * rankers)
                        .mapToDouble(l -> once.weights()[l / 3])
                        .toArray(),
                IntStream.range(0, 3 * rankers).map(l -> once.clusters()[l / 3]).toArray());

        assertSame(thrice.ranked(options), once.ranked(options));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void weightsOfAnySpreadGiveFiniteResults(int seed, RankOptions options) {
        Survey survey = Survey.random(seed);
        double[] weights = new Random(seed)
                .doubles(survey.counts().length, -300, 300)
                .map(power -> Math.pow(10, power))
                .toArray();

        assertThat(new Survey(survey.table(), survey.blanks(), survey.counts(), weights, survey.clusters())
                        .ranked(options))
                .allSatisfy(row -> {
                    assertThat(row.score()).isBetween(1 - 1e-9, survey.table().entities() + 1e-9);
                    assertThat(row.standardError()).isFinite();
                });
    }

    @Test
    void theTooNarrowWarningCountsEffectiveUnits() {
        Set<Boolean> seen = new HashSet<>();
        for (int seed = 0; seed < 120; seed++) {
            Survey survey = Survey.random(seed);
            Survey.Formulas formulas = survey.formulas();
            List<RankInterval> claimed = survey.ranked(CPDP);
            List<RankInterval> supported = survey.ranked(CPDP.withMethod(Method.PAIRWISE));
            boolean thin = IntStream.range(0, claimed.size())
                    .anyMatch(i -> IntStream.range(0, i).anyMatch(k -> formulas.effectiveUnits(i, k) < 30));
            boolean narrower = IntStream.range(0, claimed.size())
                    .anyMatch(i -> claimed.get(i).simultaneous().best()
                                    > supported.get(i).simultaneous().best()
                            || claimed.get(i).simultaneous().worst()
                                    < supported.get(i).simultaneous().worst());
            seen.add(thin && narrower);

            assertThat(messages(survey, CPDP, Warning.Kind.INTERVALS_TOO_NARROW))
                    .hasSize(thin && narrower ? 1 : 0);
        }
        assertThat(seen).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource
    void fiveJuriesSettleNothingHoweverManyJurorsAgree(Criterion criterion) {
        Judgements table = Judgements.of(new double[3][200]).map((i, l) -> i);
        Survey juries = new Survey(
                table,
                Blanks.SKIP,
                filled(200, 1),
                null,
                IntStream.range(0, 200).map(l -> l % 5).toArray());
        RankOptions pairwise = CPDP.withCriterion(criterion).withMethod(Method.PAIRWISE);

        assertThat(juries.ranked(pairwise)).allMatch(row -> row.simultaneous().equals(new RankRange(1, 3)));
        assertThat(messages(juries, pairwise, Warning.Kind.TOO_FEW_RANKERS))
                .singleElement()
                .asString()
                .contains("at least 6 clusters", "With 5");
        assertThat(messages(juries, pairwise, Warning.Kind.DOMINANT_UNIT)).isEmpty();
        assertThat(juries.intervals(pairwise, new ArrayList<>()).evidence().map(Words::evidence))
                .hasValue("200 rankers in 5 clusters");
    }

    @Test
    void aUnitWithOverAFifthOfTheWeightIsNamed() {
        Judgements table = Judgements.of(new double[3][9]).map((i, l) -> (i + l) % 3);
        double[] weights = {1, 1, 1, 1, 1, 1, 1, 2.5, 1};
        int[] clusters = {0, 1, 2, 3, 4, 5, 6, 2, 2};

        assertThat(messages(
                        new Survey(table, Blanks.SKIP, filled(9, 1), weights, null), CPDP, Warning.Kind.DOMINANT_UNIT))
                .singleElement()
                .asString()
                .contains("The ranker \"R7\" holds 24%", "about 8 rankers");
        assertThat(messages(
                        new Survey(table, Blanks.SKIP, filled(9, 1), null, clusters), CPDP, Warning.Kind.DOMINANT_UNIT))
                .singleElement()
                .asString()
                .contains("The cluster \"C2\" holds 33%");
        assertThat(messages(
                        new Survey(table, Blanks.SKIP, filled(9, 2), weights, null), CPDP, Warning.Kind.DOMINANT_UNIT))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void progressIsReportedAndCancellingStopsTheWork(Criterion criterion) {
        Random random = new Random(5);
        Group<Rankings> group = new Group<>(
                "",
                Survey.random(random, Judgements.random(random, 60, 300, 0.4, true), Blanks.SKIP, 2, 4)
                        .rankings());
        List<Double> reported = new ArrayList<>();
        Job job = Job.of(new Caller() {
            @Override
            public void progress(double fraction, String phase) {
                reported.add(fraction);
            }

            @Override
            public boolean isCancelled() {
                return reported.size() >= 5;
            }
        });

        assertThatThrownBy(() -> IntervalAnalysis.of(group, CPDP.withCriterion(criterion), warning -> {}, job))
                .isInstanceOf(CancellationException.class);
        assertThat(reported).hasSize(5).isSorted().allMatch(fraction -> fraction < 1);
    }

    @Test
    void publishedTiesAreRefused() {
        assertThatThrownBy(() -> Survey.random(1).ranked(CPDP.withTies(Ties.PUBLISHED)))
                .isInstanceOf(RankingException.class)
                .hasMessageContainingAll("weights", "Count half");
    }

    @Test
    void pairsCountRankersButTheirProbabilityIsWeighted() {
        Judgements table = Judgements.of(new double[] {1, 2, 1}, new double[] {2, 1, 1});
        Survey survey = new Survey(table, Blanks.SKIP, new int[] {1, 2, 1}, new double[] {6, 1, 2}, null);
        EstimateGroup group = estimate(survey.rankings());

        HeadToHead pair = group.headToHead(0, 1);
        assertThat(List.of(pair.wins(), pair.losses(), pair.ties())).containsExactly(1, 2, 1);
        assertThat(pair.winProbability()).hasValueCloseTo(0.7, within(1e-12));
        assertThat(group.ranked().get(0).winRate()).hasValueCloseTo(0.7, within(1e-12));
        assertThat(group.ranked().get(0).rankers()).isEqualTo(4);
    }

    @Test
    void aPersonsGamesAreOneRanker() {
        // The consensus is E0, E1, E2. The first person agrees with it in two games of three.
        Judgements games = Judgements.of(
                new double[] {1, 1, NONE, 2, 1}, new double[] {2, 2, 1, NONE, NONE}, new double[] {NONE, NONE, 2, 1, 2
                });
        int[] people = {0, 1, 0, 0, 1};
        EstimateGroup group = estimate(games.rankings(
                Blanks.SKIP,
                new int[] {1, 1, 1, 1, 2},
                new Design(null, people, List.of("A", "B"), people, true, Evidence.Counted.GAMES)));

        assertThat(group.rankers()).isEqualTo(2);
        assertThat(group.ranked()).extracting(RankEstimate::rankers).containsOnly(2);
        assertThat(group.agreements())
                .containsExactly(
                        new RankerAgreement("R0", 3, OptionalDouble.of(2), OptionalDouble.of(1 / 3.0)),
                        new RankerAgreement("R1", 3, OptionalDouble.of(0), OptionalDouble.of(1)));
    }

    private static EstimateGroup estimate(Rankings rankings) {
        return Consensus.of(new Group<>("", rankings), CPDP, warning -> {}, Job.of(Caller.SILENT));
    }
}
