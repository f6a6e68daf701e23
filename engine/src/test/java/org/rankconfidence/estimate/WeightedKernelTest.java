package org.rankconfidence.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rankconfidence.Blanks;
import org.rankconfidence.Caller;
import org.rankconfidence.Criterion;
import org.rankconfidence.Judgements;
import org.rankconfidence.Survey;
import org.rankconfidence.Ties;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.Units;
import org.rankconfidence.work.Job;

/** Each kernel against the formulas for weights and clusters. Sizes straddle pieces, words, loads and stripes. */
class WeightedKernelTest {
    private final Job job = Job.of(Caller.SILENT);

    static Stream<Object[]> cases() {
        List<Object[]> cases = new ArrayList<>();
        for (int[] size :
                new int[][] {{2, 1, 1}, {5, 3, 9}, {9, 14, 1}, {17, 70, 3}, {6, 200, 90}, {98, 7, 2}, {3, 17_000, 3000}
                }) {
            for (double blankShare : new double[] {0, 0.6}) {
                for (Blanks blanks : blankShare == 0 ? List.of(Blanks.SKIP) : List.of(Blanks.values())) {
                    for (int kind = 0; kind < 3; kind++) {
                        cases.add(new Object[] {size[0], size[1], size[2], blankShare, blanks, kind});
                    }
                }
            }
        }
        return cases.stream();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void agreesWithTheFormulas(int entities, int rankers, int clusterSize, double blankShare, Blanks blanks, int kind) {
        Random random = new Random(entities * 31L + rankers + kind);
        Survey survey = Survey.random(
                random, Judgements.random(random, entities, rankers, blankShare, kind != 1), blanks, kind, clusterSize);
        Survey.Formulas formulas = survey.formulas();
        for (Kernel kernel : Kernel.values()) {
            Estimator estimator = new Estimator(survey.rankings(), kernel);
            for (Criterion criterion : List.of(Criterion.CPDP, Criterion.CTPDP)) {
                Scores scores = estimator.scores(criterion, Ties.HALF, job);
                for (int i = 0; i < entities; i++) {
                    assertThat(scores.score(i)).isCloseTo(formulas.score(criterion, i), within(1e-10));
                    assertThat(scores.standardError(i))
                            .isCloseTo(Math.sqrt(Math.max(1e-10, formulas.variance(criterion, i))), within(1e-9));
                    assertThat(scores.allowance(i)).isEqualTo(formulas.halfUnmet(i));
                }
            }
            checkPairs(estimator, formulas);
        }
    }

    private void checkPairs(Estimator estimator, Survey.Formulas formulas) {
        WeightedPairs pairs = (WeightedPairs) estimator.pairs(job);
        double[][] variances = estimator.differenceVariances(estimator.scores(Criterion.CPDP, Ties.HALF, job), job);
        for (int i = 0; i < pairs.entityCount(); i++) {
            assertThat(estimator.rankings().units().comparing().units(i)).isEqualTo(formulas.units(i));
            for (int k = i < 10 ? 0 : i % 7; k < i; k += i < 10 ? 1 : 11) {
                assertThat(pairs.units(i, k)).isEqualTo(formulas.units(i, k));
                assertThat(pairs.effectiveUnits(k, i)).isCloseTo(formulas.effectiveUnits(i, k), within(1e-7));
                assertThat(pairs.standardMargin(k, i)).isCloseTo(formulas.z(k, i), within(1e-9));
                assertThat(variances[i][k]).isCloseTo(formulas.differenceVariance(i, k), within(1e-9));
            }
        }
    }

    /** Too large for the formulas: clusters that span loads of words and blocks of pulls. */
    @ParameterizedTest
    @CsvSource({"201, 2500, 700", "12, 520000, 100000"})
    void kernelsAgreeAcrossLoadsAndBlocks(int entities, int rankers, int clusterSize) {
        Random random = new Random(3);
        Rankings rankings = Survey.random(
                        random, Judgements.random(random, entities, rankers, 0.3, true), Blanks.SKIP, 2, clusterSize)
                .rankings();
        for (Criterion criterion : List.of(Criterion.CPDP, Criterion.CTPDP)) {
            Scores sparse = new Estimator(rankings, Kernel.SPARSE).scores(criterion, Ties.HALF, job);
            Scores dense = new Estimator(rankings, Kernel.DENSE).scores(criterion, Ties.HALF, job);
            for (int entity = 0; entity < entities; entity++) {
                assertThat(dense.score(entity)).isCloseTo(sparse.score(entity), within(1e-9));
                assertThat(dense.standardError(entity)).isCloseTo(sparse.standardError(entity), within(1e-9));
            }
        }
    }

    @Test
    void differencesBetweenGroupsPairTheirUnits() {
        Random random = new Random(7);
        for (int trial = 0; trial < 24; trial++) {
            Blanks blanks = Blanks.values()[trial % 2];
            Survey now = Survey.random(random, Judgements.random(random, 6, 30, trial % 3 * 0.3, true), blanks, 2, 3);
            Survey then =
                    Survey.random(random, Judgements.random(random, 6, 30, trial / 2 % 2 * 0.3, true), blanks, 1, 2);
            Units units = now.rankings().units();
            Units earlier = then.rankings().units();
            List<String> names =
                    IntStream.range(0, earlier.count()).mapToObj(earlier::name).toList();
            int[] partners = IntStream.range(0, units.count())
                    .map(unit -> names.indexOf(units.name(unit)))
                    .toArray();
            Pulls pulls = new Estimator(now.rankings()).pulls(job);

            double[] sums = pulls.squaredDifferences(new Estimator(then.rankings()).pulls(job), partners, job);

            Survey.Formulas after = now.formulas();
            Survey.Formulas before = then.formulas();
            for (int entity = 0; entity < 6; entity++) {
                int i = entity;
                assertThat(sums[i])
                        .isCloseTo(
                                after.overUnits(g -> Math.pow(after.psi(i, g) - before.psi(i, g), 2)), within(1e-10));
                assertThat(pulls.guard(i)).isCloseTo(after.guard(i), within(1e-12));
            }
        }
    }
}
