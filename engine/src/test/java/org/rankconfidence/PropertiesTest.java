package org.rankconfidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.interval.WorstBest;
import org.rankconfidence.work.Job;

class PropertiesTest {
    static Stream<Object[]> cases() {
        return IntStream.range(0, 160)
                .mapToObj(seed -> new Object[] {seed, Criterion.values()[seed % 3], Method.values()[seed / 3 % 2]});
    }

    private static RankOptions options(Criterion criterion, Method method) {
        return RankOptions.defaults().withCriterion(criterion).withMethod(method);
    }

    private static void assertSame(List<RankInterval> actual, List<RankInterval> expected) {
        SameRows.assertSame(actual, expected, 1e-12);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theOrderOfRowsAndColumnsNeverMatters(int seed, Criterion criterion, Method method) {
        Judgements table = Judgements.random(seed);
        List<Integer> rows = shuffled(table.entities(), seed);
        List<Integer> columns = shuffled(table.rankers(), seed);
        Judgements moved = new Judgements(
                rows.stream().map(table.names()::get).toList(),
                table.map((i, l) -> table.values()[rows.get(i)][columns.get(l)]).values());

        assertSame(moved.ranked(options(criterion, method)), table.ranked(options(criterion, method)));
    }

    private static List<Integer> shuffled(int size, int seed) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        return order;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void negatingAndFlippingTheDirectionChangesNothing(int seed, Criterion criterion, Method method) {
        Judgements table = Judgements.random(seed);
        InputTable negated = table.map((i, l) -> -table.values()[i][l]).table();

        IntervalResult flipped = RankConfidence.intervals(
                negated, table.data().withBest(Best.HIGHEST), options(criterion, method), Caller.SILENT);

        assertSame(flipped.groups().get(0).ranked(), table.ranked(options(criterion, method)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void anIncreasingTransformOfOneRankerChangesNothing(int seed, Criterion criterion, Method method) {
        Judgements table = Judgements.random(seed);
        Judgements stretched = table.map(
                (i, l) -> l == seed % table.rankers() ? Math.exp(table.values()[i][l]) : table.values()[i][l]);

        assertSame(stretched.ranked(options(criterion, method)), table.ranked(options(criterion, method)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void rankersWithFewerThanTwoValuesChangeNoInterval(int seed, Criterion criterion, Method method) {
        Judgements table = Judgements.random(seed);
        int rankers = table.rankers();
        Judgements padded = Judgements.of(new double[table.entities()][rankers + 70])
                .map((i, l) -> l < rankers ? table.values()[i][l] : l % (table.entities() + 1) == i ? 1 : Double.NaN);

        assertThat(padded.ranked(options(criterion, method)))
                .usingRecursiveComparison()
                .comparingOnlyFields("entity", "rank", "simultaneous", "individual", "tier")
                .isEqualTo(table.ranked(options(criterion, method)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyIntervalHoldsItsOwnRank(int seed, Criterion criterion, Method method) {
        Judgements table = Judgements.random(seed);
        for (double confidence : new double[] {1e-9, 0.2, 0.5, 0.95, 1 - 1e-16}) {
            assertThat(table.ranked(options(criterion, method).withConfidence(confidence)))
                    .allSatisfy(row -> {
                        for (RankRange range : List.of(row.simultaneous(), row.individual())) {
                            assertThat(row.rank()).isBetween(range.best(), range.worst());
                            assertThat(List.of(range.best(), range.worst()))
                                    .allMatch(rank -> rank >= 1 && rank <= table.entities());
                        }
                    });
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CPDP", "CTPDP", "STRENGTH", "MEAN", "TOP_BOX"})
    void simultaneousWorstBestNeverNarrowsAsConfidenceRises(Criterion criterion) {
        for (int seed = 0; seed < 60; seed++) {
            Judgements table = Judgements.random(seed);
            RankOptions options = options(criterion, Method.WORST_BEST);
            List<RankInterval> before = table.ranked(options.withConfidence(0.01));
            for (double confidence : new double[] {0.5, 0.8, 0.95, 0.99}) {
                List<RankInterval> after = table.ranked(options.withConfidence(confidence));
                for (int row = 0; row < after.size(); row++) {
                    assertThat(after.get(row).simultaneous().best())
                            .isLessThanOrEqualTo(before.get(row).simultaneous().best());
                    assertThat(after.get(row).simultaneous().worst())
                            .isGreaterThanOrEqualTo(
                                    before.get(row).simultaneous().worst());
                }
                before = after;
            }
        }
    }

    @Test
    void reversingWhichEndIsBestKeepsCpdpStandardErrors() {
        Random random = new Random(9);
        for (int trial = 0; trial < 60; trial++) {
            Judgements table =
                    Judgements.random(random, 2 + random.nextInt(12), 2 + random.nextInt(60), 0.4, trial % 2 == 0);
            Map<String, Double> reversed =
                    table.map((i, l) -> -table.values()[i][l]).ranked(RankOptions.defaults()).stream()
                            .collect(Collectors.toMap(RankInterval::entity, RankInterval::standardError));

            assertThat(table.ranked(RankOptions.defaults()))
                    .allSatisfy(row ->
                            assertThat(row.standardError()).isCloseTo(reversed.get(row.entity()), within(1e-10)));
        }
    }

    @Test
    void cpdpIsTheMeanRankOnCompleteData() {
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            Judgements table =
                    Judgements.random(random, 2 + random.nextInt(15), 1 + random.nextInt(20), 0, trial % 2 == 0);
            for (RankInterval row : table.ranked(RankOptions.defaults())) {
                double mean = IntStream.range(0, table.rankers())
                        .mapToDouble(l -> new NaturalRanking()
                                .rank(Arrays.stream(table.values())
                                        .mapToDouble(values -> values[l] + 0.0)
                                        .toArray())[table.names().indexOf(row.entity())])
                        .average()
                        .orElseThrow();
                assertThat(row.score()).isCloseTo(mean, within(1e-12));
            }
        }
    }

    @Test
    void individualWorstBestDoesNotDependOnTheNumberOfThreads() {
        Scores scores = Scores.given(
                new Random(1).doubles(900).toArray(),
                new Random(2).doubles(900, 0, 0.01).toArray());
        WorstBest method = new WorstBest(scores, 0.05);

        assertThat(method.individual(Job.of(on(4)))).isEqualTo(method.individual(Job.of(on(1))));
    }

    private static Caller on(int threads) {
        return new Caller() {
            @Override
            public int threads() {
                return threads;
            }
        };
    }

    @ParameterizedTest
    @CsvSource({"150, 2500, 0.2", "300, 40, 0.1", "200, 3000, 0.95", "100, 1500, 0"})
    void resultsDoNotDependOnTheNumberOfThreads(int entities, int rankers, double blankShare) {
        Judgements table = Judgements.random(new Random(2), entities, rankers, blankShare, true);
        InputTable input = table.table();
        for (Criterion criterion : List.of(Criterion.CPDP, Criterion.CTPDP, Criterion.STRENGTH, Criterion.MEAN)) {
            List<IntervalResult> results = Stream.of(1, 5)
                    .map(threads -> RankConfidence.intervals(
                            input, table.data(), options(criterion, Method.PAIRWISE), on(threads)))
                    .toList();

            assertThat(results.get(1).groups()).isEqualTo(results.get(0).groups());
        }
    }
}
