package org.rankconfidence.cli.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rankconfidence.Caller;
import org.rankconfidence.Criterion;
import org.rankconfidence.Method;
import org.rankconfidence.RankOptions;
import org.rankconfidence.cli.Run;

/** A seeded subset of the coverage study. */
class SimulationTest {
    /** A coverage must be as near the reference as this many samples would bring it, however few a cell draws. */
    private static final int SAMPLES = 400;

    private static List<Tally> run(Population population, int rankers, int samples) throws InterruptedException {
        CoverageStudy study =
                new CoverageStudy(List.of(Criterion.CPDP, Criterion.CTPDP), RankOptions.defaults(), false);
        return new Simulation(samples, 1).run(study, List.of(new Cell(population, rankers)), Caller.SILENT);
    }

    /**
     * The reference figures come from a separate NumPy implementation, with 1,000 samples (400 for twins). Those of
     * CPDP Worst-Best on sparse come from a plain reading of its formulas in R, with 2,000.
     */
    @ParameterizedTest
    @CsvSource({
        "CASE4,   5, 200, 0.78, 3.45, 9.00, 0.99, 5.68",
        "CASE3,  10, 200, 0.95, 2.82, 3.29, 1.00, 3.93",
        "SPARSE, 10, 200, 0.86, 6.92, 9.00, 0.93, 7.78",
        "TWINS,  10, 200, 0.85, 0.98, 1.00, 0.41, 3.60",
        "LEVEL,  20,  80, 0.99, 8.98, 8.98, 1.00, 8.99",
        "LIKERT, 55,  60, 1.00, 6.08, 5.50, 1.00, 7.53",
        "CAMPS, 200, 100, 1.00, 8.79, 8.80, 1.00, 8.33"
    })
    void pairwiseHoldsAndWorstBestMissesAsTheReferenceDoes(
            Population population,
            int rankers,
            int samples,
            double cpdpCoverage,
            double cpdpWidth,
            double pairwiseWidth,
            double ctpdpCoverage,
            double ctpdpWidth)
            throws InterruptedException {
        List<Tally> tallies = run(population, rankers, samples);

        assertWorstBest(tallies.get(0), cpdpCoverage, cpdpWidth);
        assertWorstBest(tallies.get(2), ctpdpCoverage, ctpdpWidth);
        assertThat(tallies.get(1).meanWidth()).isLessThanOrEqualTo(pairwiseWidth * 1.03);
        for (Tally pairwise : List.of(tallies.get(1), tallies.get(3))) {
            assertThat(pairwise.options().method()).isEqualTo(Method.PAIRWISE);
            assertThat(pairwise.coverage()).isGreaterThanOrEqualTo(0.94);
            assertThat(pairwise.lowestIndividualCoverage()).isGreaterThanOrEqualTo(0.94);
        }
    }

    private static void assertWorstBest(Tally tally, double coverage, double width) {
        double threeErrorsAndRounding = 3 * Math.sqrt(2 * coverage * (1 - coverage) / SAMPLES) + 0.01;
        assertThat(tally.coverage()).isCloseTo(coverage, within(threeErrorsAndRounding));
        assertThat(tally.meanWidth()).isCloseTo(width, within(0.2));
        assertThat(tally.unwarnedMisses()).isLessThanOrEqualTo(0.05);
    }

    @ParameterizedTest
    @EnumSource(names = {"CASE1", "CASE3"})
    void manyRankersGetNoWarningUnderCpdp(Population population) throws InterruptedException {
        assertThat(run(population, 200, 20).get(0).warned()).isZero();
    }

    @Test
    void caseThreeHasTheTrueScoresOfThePaper() {
        Truth truth = new Truth(Population.CASE3.sampler().truth());
        int[] all = IntStream.range(0, 10).toArray();

        assertThat(truth.scores(Criterion.CPDP, all))
                .containsExactly(
                        new double[] {2.0547, 1.9882, 2.8794, 3.9209, 5.0120, 6.1067, 7.1850, 8.2022, 9.0606, 8.5903},
                        within(5e-5));
        assertThat(truth.ranks(Criterion.CPDP, all)).containsExactly(2, 1, 3, 4, 5, 6, 7, 8, 10, 9);
        assertThat(truth.ranks(Criterion.CTPDP, all)).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    }

    @ParameterizedTest
    @EnumSource(names = {"CASE1", "CASE3", "CLOSE", "CAMPS", "LIKERT", "TWINS", "UNEVEN", "QUOTA"})
    void drawsFollowTheExactProbabilities(Population population) {
        ValueModel model = (ValueModel) population.sampler().truth();
        Random random = new Random(2);
        List<double[]> draws =
                Stream.generate(() -> model.draw(random)).limit(20_000).toList();

        for (int opponent = 1; opponent < model.entities(); opponent++) {
            int other = opponent;
            double lost = draws.stream()
                    .mapToDouble(row -> (Math.signum(row[0] - row[other]) + 1) / 2)
                    .average()
                    .orElseThrow();
            assertThat(lost).isCloseTo(model.chanceOfLosing(0, opponent), within(0.015));
        }
    }

    @Test
    void aCellDependsOnTheSeedAndOnNothingElse() {
        String alone = simulate("--population", "close", "--rankers", "12");

        assertThat(alone)
                .startsWith("Population,Rankers,Criterion,Method,Simultaneous Coverage,")
                .hasLineCount(7);
        assertThat(simulate("--population", "case2,close", "--rankers", "6,12").lines())
                .containsAll(alone.lines().toList());
        assertThat(simulate("--population", "close", "--rankers", "12", "--seed", "2"))
                .isNotEqualTo(alone);
        assertThat(simulate("--population", "case3", "--rankers", "6", "--table", "entities"))
                .hasLineCount(61)
                .contains("case3,6,cpdp,pairwise,1,2.054");
    }

    private static String simulate(String... options) {
        return Run.of(Stream.concat(Stream.of("simulate", "--samples", "8", "--format", "csv"), Stream.of(options))
                        .toArray(String[]::new))
                .result();
    }

    @ParameterizedTest
    @CsvSource({"--samples, 0", "--rankers, -3", "--rankers, many", "--population, case9", "--confidence, 95"})
    void badOptionsAreNamedWithTheirValue(String option, String value) {
        assertThat(Run.of("simulate", option, value).refusal()).contains(option, value);
    }
}
