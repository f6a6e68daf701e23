package org.rankconfidence.cli.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rankconfidence.Caller;
import org.rankconfidence.Criterion;
import org.rankconfidence.RankOptions;
import org.rankconfidence.cli.Run;

/** A seeded subset of the studies of uneven blanks, weights, clusters, games and change. */
class DesignsTest {
    private static final int SAMPLES = 100;

    /** Enough where coverage is near 0 or 1. */
    private static final int FEWER_SAMPLES = 40;

    /** Three standard errors below 0.95. */
    private static final double LEAST_COVERAGE = 0.95 - 3 * Math.sqrt(0.95 * 0.05 / SAMPLES);

    private static List<Tally> run(Population population, int size, Criterion criterion, boolean ignoresDesign)
            throws InterruptedException {
        return new Simulation(FEWER_SAMPLES, 1)
                .run(
                        new CoverageStudy(List.of(criterion), RankOptions.defaults(), ignoresDesign),
                        List.of(new Cell(population, size)),
                        Caller.SILENT);
    }

    /** The widths come from a separate NumPy implementation, with 200 samples. */
    @ParameterizedTest
    @CsvSource({
        "UNEVEN,       55, CPDP,      2.00",
        "QUOTA,        30, CPDP,      6.25",
        "QUOTA,        30, CTPDP,     7.53",
        "QUOTA,        30, STRENGTH,  7.07",
        "JURIES,       20, CPDP,      5.68",
        "JURIES,       20, CTPDP,     6.69",
        "JURIES,       20, STRENGTH,  6.24",
        "LADDER,     1000, STRENGTH,  5.76",
        "NEWCOMERS,  1000, STRENGTH, 11.75"
    })
    void pairwiseHoldsAtTheWidthOfTheReference(Population population, int size, Criterion criterion, double width)
            throws InterruptedException {
        Tally pairwise = run(population, size, criterion, false).get(1);

        assertThat(pairwise.coverage()).isGreaterThan(LEAST_COVERAGE);
        assertThat(pairwise.meanWidth()).isCloseTo(width, withinPercentage(5));
    }

    @Test
    void worstBestHoldsUnderUnevenBlanksOnlyWithOurVariance() throws InterruptedException {
        assertThat(run(Population.UNEVEN, 200, Criterion.CPDP, false).get(0).coverage())
                .isGreaterThanOrEqualTo(0.94);
        Run published = Run.of(
                "simulate --population=uneven --rankers=200 --criterion=cpdp --ties=published --samples=20 --format=csv"
                        .split(" "));
        assertThat(Double.parseDouble(published.column("Simultaneous Coverage").get(0)))
                .isLessThan(0.8);
    }

    @ParameterizedTest
    @CsvSource({"QUOTA_LEVEL, 100, 0.05", "JURIES_LEVEL, 20, 0.5"})
    void ignoringTheDesignBreaksThePromise(Population population, int size, double most) throws InterruptedException {
        assertThat(run(population, size, Criterion.CPDP, true).get(1).coverage())
                .isLessThan(most);
        assertThat(run(population, size, Criterion.CPDP, false).get(1).coverage())
                .isGreaterThan(LEAST_COVERAGE);
    }

    @Test
    void pairingHalvesTheWidthOfAChangeAndFindsMore() throws InterruptedException {
        List<ChangeTally> tallies = new Simulation(SAMPLES, 1)
                .run(
                        new ChangeStudy(List.of(Population.CLOSE), List.of(Criterion.CPDP), RankOptions.defaults()),
                        List.of(new Cell(Population.CLOSE, 30)),
                        Caller.SILENT);
        ChangeTally unpaired = tallies.get(0);
        ChangeTally paired = tallies.get(2);

        assertThat(tallies).hasSize(3).allMatch(tally -> tally.coverage() > LEAST_COVERAGE);
        assertThat(paired.meanWidth() / unpaired.meanWidth()).isCloseTo(0.5, within(0.05));
        assertThat(paired.power()).isGreaterThan(2 * unpaired.power());
    }

    @ParameterizedTest
    @EnumSource(names = {"CASE3", "CAMPS", "LIKERT", "TWINS", "UNEVEN"})
    void theMoverGainsExactlyOnePlace(Population population) {
        ValueModel model = (ValueModel) population.sampler().truth();
        int[] all = IntStream.range(0, model.entities()).toArray();
        int mover = ChangeStudy.mover(model);

        assertThat(new Truth(ChangeStudy.withOnePlaceGained(model)).scores(Criterion.CPDP, all)[mover])
                .isCloseTo(new Truth(model).scores(Criterion.CPDP, all)[mover] - 1, within(1e-5));
    }

    @Test
    void everyPopulationRunsAtTheSmallestSize() {
        assertThat(Run.of("simulate", "--rankers=1", "--samples=2", "--format=csv")
                        .result())
                .hasLineCount(1
                        + 2
                                * Stream.of(Population.values())
                                        .mapToInt(population ->
                                                population.sampler().criteria().size())
                                        .sum());
        assertThat(Run.of("simulate", "--rankers=1", "--samples=5", "--format=csv", "--table=changes")
                        .result())
                .startsWith("Population,Rankers,Paired,Simultaneous Coverage,Mean Width,Power,")
                .hasLineCount(13);
    }

    @ParameterizedTest
    @CsvSource({"--population=ladder, ladder", "--criterion=strength, --criterion", "--ignore-design, --ignore-design"})
    void theChangeStudyRefusesWhatItCannotUse(String option, String named) {
        assertThat(Run.of("simulate", "--table=changes", option).refusal()).contains("--table changes", named);
    }
}
