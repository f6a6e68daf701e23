package org.rankconfidence.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rankconfidence.Blanks;
import org.rankconfidence.Caller;
import org.rankconfidence.Criterion;
import org.rankconfidence.Judgements;
import org.rankconfidence.PlainFormulas;
import org.rankconfidence.Ties;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

/** Each fast kernel against the plain formulas. Sizes straddle bands of entities, words of rankers and tiles. */
class KernelTest {
    static Stream<Object[]> cases() {
        List<Object[]> cases = new ArrayList<>();
        for (int[] size : new int[][] {{2, 1}, {5, 3}, {9, 14}, {17, 45}, {34, 8}, {98, 3}, {4, 2100}}) {
            for (double blankShare : new double[] {0, 0.2, 0.7}) {
                for (Blanks blanks : blankShare == 0 ? List.of(Blanks.SKIP) : List.of(Blanks.values())) {
                    cases.add(new Object[] {size[0], size[1], blankShare, blanks, false});
                    cases.add(new Object[] {size[0], size[1], blankShare, blanks, true});
                }
            }
        }
        // The most entities that the narrow kernel takes, which fill all its tables.
        cases.add(new Object[] {24, 1000, 0.3, Blanks.SKIP, true});
        return cases.stream();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void agreesWithThePlainFormulas(int entities, int rankers, double blankShare, Blanks blanks, boolean level) {
        Random random = new Random(entities * 31L + rankers);
        Judgements table = Judgements.random(random, entities, rankers, blankShare, level);
        int[] counts = random.ints(rankers, 1, rankers == 1 ? 2 : 3).toArray();
        Judgements writtenOut = (blanks == Blanks.LAST ? table.withBlanksLast() : table).repeated(counts);
        List<Estimator> estimators = Stream.of(Kernel.values())
                .map(kernel -> new Estimator(table.rankings(blanks, counts), kernel))
                .toList();

        for (Ties ties : Ties.values()) {
            checkScores(estimators, new PlainFormulas(writtenOut, ties), ties);
        }
        checkPairs(estimators, new PlainFormulas(writtenOut, Ties.HALF));
    }

    private static void checkScores(List<Estimator> estimators, PlainFormulas plain, Ties ties) {
        for (Criterion criterion : List.of(Criterion.CPDP, Criterion.CTPDP)) {
            List<Scores> all = estimators.stream()
                    .map(estimator -> estimator.scores(criterion, ties, Job.of(Caller.SILENT)))
                    .toList();
            for (int entity = 0; entity < all.get(0).entityCount(); entity++) {
                double standardError = plain.standardError(criterion, entity);
                for (Scores scores : all) {
                    assertThat(scores.score(entity)).isCloseTo(plain.score(criterion, entity), within(1e-10));
                    assertThat(scores.standardError(entity)).isCloseTo(standardError, within(1e-9));
                    assertThat(scores.allowance(entity)).isEqualTo(plain.halfUnmet(entity));
                }
            }
        }
    }

    private static void checkPairs(List<Estimator> estimators, PlainFormulas plain) {
        Job job = Job.of(Caller.SILENT);
        for (Estimator estimator : estimators) {
            PairCounts counts = estimator.counts(job);
            double[][] variances = estimator.differenceVariances(estimator.scores(Criterion.CPDP, Ties.HALF, job), job);
            for (int i = 0; i < counts.entityCount(); i++) {
                for (int k = 0; k < counts.entityCount(); k++) {
                    assertEquals(plain.shared(i, k), counts.shared(i, k));
                    assertEquals(plain.losses(i, k), counts.losses(i, k));
                    assertEquals(plain.losses(k, i), counts.wins(i, k));
                }
                // One ranker has no spread to measure, and the test never asks for it.
                for (int j = i % 7; j < i && estimator.rankings().rankers() > 1; j += i < 10 ? 1 : 23) {
                    assertThat(variances[i][j]).isCloseTo(plain.differenceVariance(i, j), within(1e-9));
                }
            }
        }
    }

    /** Too large for the plain formulas: several ranges of entities, and stripes of several tiles. */
    @ParameterizedTest
    @CsvSource({"2100, 4, 0.3", "40, 140000, 0.3", "70, 9000, 0.3", "210, 1100, 0.5"})
    void kernelsAgreeAcrossTiles(int entities, int rankers, double blankShare) {
        Rankings rankings = Judgements.random(new Random(3), entities, rankers, blankShare, true)
                .rankings(Blanks.SKIP);
        Job job = Job.of(Caller.SILENT);

        Scores sparse = new Estimator(rankings, Kernel.SPARSE).scores(Criterion.CPDP, Ties.HALF, job);
        Scores dense = new Estimator(rankings, Kernel.DENSE).scores(Criterion.CPDP, Ties.HALF, job);

        for (int entity = 0; entity < entities; entity++) {
            assertThat(dense.score(entity)).isEqualTo(sparse.score(entity));
            assertThat(dense.standardError(entity)).isCloseTo(sparse.standardError(entity), within(1e-8));
        }
    }

    /** The repeated table has too many values for one block of pulls. */
    @ParameterizedTest
    @CsvSource({"0.2, DENSE", "0.2, SPARSE", "0, DENSE"})
    void differenceVariancesAddUpAcrossBlocks(double blankShare, Kernel kernel) {
        Judgements table = Judgements.random(new Random(8), 12, 30, blankShare, true);
        int[] counts = new int[30];
        Arrays.fill(counts, 16_000);

        double[][] counted = differenceVariances(table.rankings(Blanks.SKIP, counts), kernel);
        double[][] repeated = differenceVariances(table.repeated(counts).rankings(Blanks.SKIP), kernel);

        for (int entity = 0; entity < 12; entity++) {
            assertThat(repeated[entity]).containsExactly(counted[entity], within(1e-13));
        }
    }

    private static double[][] differenceVariances(Rankings rankings, Kernel kernel) {
        Job job = Job.of(Caller.SILENT);
        Estimator estimator = new Estimator(rankings, kernel);
        return estimator.differenceVariances(estimator.scores(Criterion.CPDP, Ties.HALF, job), job);
    }

    @ParameterizedTest
    @EnumSource
    void hugeCountsKeepTheirDigits(Blanks blanks) {
        Judgements table = Judgements.random(new Random(4), 8, 10, 0.2, true);
        Job job = Job.of(Caller.SILENT);
        int[] counts = new int[10];
        Arrays.fill(counts, 100_000_000);

        Scores once = new Estimator(table.rankings(blanks)).scores(Criterion.CPDP, Ties.HALF, job);
        Scores often = new Estimator(table.rankings(blanks, counts)).scores(Criterion.CPDP, Ties.HALF, job);

        for (int entity = 0; entity < 8; entity++) {
            assertThat(often.score(entity)).isCloseTo(once.score(entity), within(1e-12));
            assertThat(often.standardError(entity))
                    .isCloseTo(Math.max(1e-5, once.standardError(entity) / 1e4), within(1e-13));
        }
    }
}
