package org.rankconfidence.average;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rankconfidence.Best;
import org.rankconfidence.Caller;
import org.rankconfidence.Criterion;
import org.rankconfidence.Evidence;
import org.rankconfidence.RankingException;
import org.rankconfidence.average.RandomSamples.Form;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.rankings.Origin;
import org.rankconfidence.rankings.Samples;
import org.rankconfidence.rankings.SamplesBuilder;
import org.rankconfidence.work.Job;

class SampleScoresTest {
    private static final int SEEDS = 64;
    private static final double CLOSE = 1e-11;
    private static final Origin HIGHEST = Origin.plain(Best.HIGHEST, Evidence.Counted.RATINGS);

    private final Job job = Job.of(Caller.SILENT);

    private static PlainSamples plain(RandomSamples data, Criterion criterion) {
        boolean positions = criterion == Criterion.CPDP;
        return new PlainSamples(
                positions && data.best() == Best.HIGHEST ? PlainSamples.negated(data.plain()) : data.plain(),
                data.entities(),
                positions);
    }

    @ParameterizedTest
    @CsvSource({"VALUES, MEAN", "RANKERS, MEAN", "CHOICES, MEAN", "VALUES, CPDP"})
    void matchesThePlainFormulasWithWeightsClustersAndCounts(Form form, Criterion criterion) {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomSamples data = RandomSamples.of(form, 2 + seed % 5, seed);
            PlainSamples plain = plain(data, criterion);
            SampleScores found = SampleScores.of(data.samples(), criterion, job);
            Scores scores = found.scores(job);
            double[][] differences = found.differenceVariances(job);
            int sign = criterion == Criterion.MEAN && data.best() == Best.HIGHEST ? -1 : 1;
            for (int i = 0; i < data.entities(); i++) {
                String where = "seed " + seed + ", entity " + i;
                assertEquals(plain.scores[i], found.shown(i), CLOSE, where);
                assertEquals(sign * plain.scores[i], scores.score(i), CLOSE, where);
                assertEquals(plain.covariance(i, i), scores.variance(i), CLOSE, where);
                assertEquals(1 / plain.concentrations[i], found.support().effective(i), CLOSE, where);
                assertEquals(plain.units(i), found.support().units(i), where);
                for (int j = 0; j < i; j++) {
                    double expected = plain.covariance(i, i) + plain.covariance(j, j) - 2 * plain.covariance(i, j);
                    assertEquals(expected, differences[i][j], CLOSE, where);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"VALUES, MEAN", "RANKERS, MEAN", "CHOICES, MEAN", "VALUES, CPDP"})
    void pairsTheClustersOfTwoWaves(Form form, Criterion criterion) {
        for (int seed = 2; seed < 16; seed += 4) {
            RandomSamples before = RandomSamples.of(form, 3, seed);
            RandomSamples after = RandomSamples.of(form, 3, seed + 33);
            Samples first = before.samples();
            Samples second = after.samples();
            List<String> names = IntStream.range(0, first.units().count())
                    .mapToObj(first.units()::name)
                    .toList();
            int[] partners = IntStream.range(0, second.units().count())
                    .map(unit -> second.units().name(unit) == null
                            ? -1
                            : names.indexOf(second.units().name(unit)))
                    .toArray();

            double[] found = SampleScores.of(second, criterion, job)
                    .squaredDifferences(SampleScores.of(first, criterion, job), partners, job);

            PlainSamples one = plain(before, criterion);
            PlainSamples other = plain(after, criterion);
            for (int i = 0; i < 3; i++) {
                double expected = one.covariance(i, i) - one.guards[i] + other.covariance(i, i) - other.guards[i];
                for (int cluster = 0;
                        cluster < Math.min(8, Math.min(one.pulls[i].length, other.pulls[i].length));
                        cluster++) {
                    expected -= 2 * one.pulls[i][cluster] * other.pulls[i][cluster];
                }
                assertEquals(expected, found[i], CLOSE);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"VALUES, MEAN", "RANKERS, MEAN", "CHOICES, MEAN", "VALUES, CPDP"})
    void neitherTheOrderOfRowsNorCountsInPlaceOfRowsMatter(Form form, Criterion criterion) {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomSamples data = RandomSamples.of(form, 4, seed);
            List<RandomSamples.Row> rows = new ArrayList<>(data.repeated().rows());
            Collections.shuffle(rows, new Random(seed));

            assertMoved(data, data.with(rows), criterion, 1, 0, CLOSE);
            assertThat(data.with(rows).samples().counts())
                    .isEqualTo(data.samples().counts());
        }
    }

    @Test
    void aMeanFollowsShiftAndScaleAndAPositionIgnoresThem() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomSamples data = RandomSamples.of(Form.VALUES, 4, seed);

            assertMoved(data, data.map(x -> 250 * x - 7), Criterion.MEAN, 250, -7, 1e-9);
            assertMoved(data, data.map(x -> 1e-12 * x), Criterion.MEAN, 1e-12, 0, 1e-23);
            assertMoved(data, data.map(Math::exp), Criterion.CPDP, 1, 0, CLOSE);
        }
    }

    @Test
    void valuesNearABillionKeepTheirPrecision() {
        for (int seed = 0; seed < 8; seed++) {
            RandomSamples data = RandomSamples.of(Form.RANKERS, 4, seed);

            assertMoved(data, data.map(x -> x + 1e9), Criterion.MEAN, 1, 1e9, 1e-13);
        }
    }

    private void assertMoved(
            RandomSamples data, RandomSamples moved, Criterion criterion, double scale, double shift, double within) {
        SampleScores before = SampleScores.of(data.samples(), criterion, job);
        SampleScores after = SampleScores.of(moved.samples(), criterion, job);
        for (int i = 0; i < data.entities(); i++) {
            assertEquals(scale * before.shown(i) + shift, after.shown(i), within + Math.ulp(shift));
            assertEquals(
                    scale * before.scores(job).standardError(i),
                    after.scores(job).standardError(i),
                    within);
            assertEquals(before.scores(job).rank(i), after.scores(job).rank(i));
        }
    }

    @Test
    void aRandomValueBeatsAnotherAsOftenAsTheFormulaSays() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomSamples data = RandomSamples.of(Form.VALUES, 2, seed);

            assertEquals(plain(data, Criterion.CPDP).lossShare(1, 0), Standings.winShare(data.samples(), 0, 1), CLOSE);
        }
    }

    @Test
    void noDefectInFourteenIsNoCertaintyAndBillionsAreNeverExpanded() {
        SamplesBuilder builder = new SamplesBuilder(job.memory());
        builder.add(0, 0, 14, 1, SamplesBuilder.ALONE);
        builder.add(1, 0, 9_000_000_000L, 1, SamplesBuilder.ALONE);
        builder.add(1, 1, 1_000_000_000L, 1, SamplesBuilder.ALONE);
        Samples samples = builder.build(List.of("A", "B"), 1, HIGHEST);

        Scores scores = SampleScores.of(samples, Criterion.MEAN, job).scores(job);

        assertEquals(0.124, scores.standardError(0), 5e-4);
        assertEquals(3e-6, scores.standardError(1), 1e-14);
        assertThat(samples.evidence().count()).isEqualTo(10_000_000_014L);
    }

    @Test
    void amountsTooManyForATableOfChancesGiveTheTextbookErrorOfAPosition() {
        int size = 600_000;
        Samples samples = amounts(2, size);

        Scores scores = SampleScores.of(samples, Criterion.CPDP, job).scores(job);

        // The Mann–Whitney share between like samples has the variance (1/m + 1/n) / 12.
        assertEquals(Math.sqrt(1.0 / (6 * size)), scores.standardError(0), 1e-6);
        assertEquals(1 + Standings.winShare(samples, 1, 0), scores.score(0), 1e-10);
    }

    @Test
    void positionsThatWouldTakeTooLongAreRefusedAtOnce() {
        Samples samples = amounts(5_000, 40);

        assertThatThrownBy(() -> SampleScores.check(samples, Criterion.CPDP, false, job))
                .isInstanceOf(RankingException.class)
                .hasMessageContainingAll("200,000 ratings of 5,000 entities", "Average value");
        SampleScores.check(samples, Criterion.MEAN, true, job);
    }

    private Samples amounts(int entities, int each) {
        SamplesBuilder builder = new SamplesBuilder(job.memory());
        Random random = new Random(1);
        for (int value = 0; value < entities * each; value++) {
            builder.add(value % entities, random.nextDouble(), 1, 1, SamplesBuilder.ALONE);
        }
        return builder.build(
                IntStream.range(0, entities).mapToObj(entity -> "E" + entity).toList(), 1, HIGHEST);
    }

    @Test
    void valuesWhoseSquaresOverflowAreRefused() {
        Samples samples =
                RandomSamples.of(Form.VALUES, 3, 0).map(x -> x * 1e200).samples();

        assertThatThrownBy(() -> SampleScores.check(samples, Criterion.MEAN, false, job))
                .hasMessageContainingAll("too wide", "CPDP");
    }
}
