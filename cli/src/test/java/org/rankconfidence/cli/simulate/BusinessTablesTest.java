package org.rankconfidence.cli.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rankconfidence.Caller;
import org.rankconfidence.Criterion;
import org.rankconfidence.RankOptions;
import org.rankconfidence.cli.Run;

/** A seeded subset of the studies of leagues, periods, home games and repeated looks. */
class BusinessTablesTest {
    private static final int SAMPLES = 60;

    /** Three standard errors below 0.95. */
    private static final double LEAST_COVERAGE = 0.95 - 3 * Math.sqrt(0.95 * 0.05 / SAMPLES);

    private static <T, R> List<T> run(Simulation.Study<T, R> study, Population population, int size)
            throws InterruptedException {
        return new Simulation(SAMPLES, 1).run(study, List.of(new Cell(population, size)), Caller.SILENT);
    }

    private static CoverageStudy by(Criterion criterion, boolean ignoresDesign) {
        return new CoverageStudy(List.of(criterion), RankOptions.defaults(), ignoresDesign);
    }

    /** The widths come from a separate NumPy implementation, with 300 samples. */
    @ParameterizedTest
    @CsvSource({
        "STARS_SPREAD,  50, MEAN, 6.84, 6.90",
        "STARS_SPREAD,  50, CPDP, 7.33, 6.89",
        "RARE_LEVEL,   500, MEAN, 9.00, 9.00",
        "RARE_SPREAD,  500, MEAN, 6.69, 6.39",
        "RARE_SPREAD,  500, CPDP, 6.94, 6.43",
        "DRIFT_80,      36, CPDP, 8.99, 8.97",
        "DRIFT_SPREAD,  36, CPDP, 3.27, 2.61"
    })
    void bothMethodsHoldAtTheWidthsOfTheReference(
            Population population, int size, Criterion criterion, double worstBest, double pairwise)
            throws InterruptedException {
        List<Tally> tallies = run(by(criterion, false), population, size);

        assertThat(tallies).allMatch(tally -> tally.coverage() > LEAST_COVERAGE);
        assertThat(tallies.stream().mapToDouble(Tally::meanWidth).toArray())
                .containsExactly(new double[] {worstBest, pairwise}, within(0.3));
    }

    @Test
    void periodsTakenAsIndependentMissAndSlowDriftIsWarnedOf() throws InterruptedException {
        assertThat(run(by(Criterion.CPDP, true), Population.DRIFT_80, 36)).allMatch(tally -> tally.coverage() < 0.4);
        assertThat(run(by(Criterion.CPDP, false), Population.DRIFT_95, 36))
                .allMatch(tally -> tally.coverage() < 0.9 && 1 - tally.unwarnedMisses() > LEAST_COVERAGE);
    }

    @Test
    void homeGamesHoldOnlyWithTheAdvantageAndAreWarnedOfWithout() throws InterruptedException {
        Tally without = run(by(Criterion.STRENGTH, true), Population.HOME, 1000).get(1);

        assertThat(run(by(Criterion.STRENGTH, false), Population.HOME, 1000))
                .allMatch(tally -> tally.coverage() > LEAST_COVERAGE);
        assertThat(without.coverage()).isLessThan(0.5);
        assertThat(without.unwarnedMisses()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"STARS_LEVEL, 50", "RARE_LEVEL, 500"})
    void anAverageThatDidNotChangeIsNotSaidTo(Population population, int size) throws InterruptedException {
        ChangeStudy study = new ChangeStudy(List.of(population), ChangeStudy.CRITERIA, RankOptions.defaults());

        assertThat(run(study, population, size)).hasSize(2).allMatch(tally -> tally.coverage() > LEAST_COVERAGE);
    }

    @Test
    void aFalseChangeBetweenErasComesWithAWarning() throws InterruptedException {
        ChangeStudy study = new ChangeStudy(List.of(Population.DRIFT_80), ChangeStudy.CRITERIA, RankOptions.defaults());

        assertThat(run(study, Population.DRIFT_80, 36))
                .hasSize(2)
                .allMatch(tally -> tally.coverage() < 0.5 && tally.unwarnedMisses() == 0);
    }

    /** For a normal statistic, ten equal looks at 95% all hold in 81%, by 100,000 random walks in R. */
    @Test
    void repeatedLooksMissMoreOftenUnlessTheyShareTheRisk() throws InterruptedException {
        LooksStudy study = new LooksStudy(List.of(10), List.of(), RankOptions.defaults());
        LooksStudy.Watch pairwise =
                run(study, Population.EQUAL_VARIANTS, 10_000).get(1);

        assertThat(pairwise.coverage()).isCloseTo(0.81, within(0.12));
        assertThat(pairwise.dividedCoverage()).isGreaterThan(Math.max(LEAST_COVERAGE, pairwise.coverage()));
    }

    @ParameterizedTest
    @EnumSource(names = {"STARS_SPREAD", "RARE_SPREAD", "SPEND"})
    void aLeaguesDrawsHaveItsTrueMeansAndChances(Population population) {
        Outcomes model = (Outcomes) population.sampler().truth();
        Random random = new Random(3);
        Map<Double, Integer> last = model.draw(9, 20_000, random);
        double lost = 0;
        for (int pair = 0; pair < 20_000; pair++) {
            lost += (Math.signum(one(model, 9, random) - one(model, 0, random)) + 1) / 2;
        }

        assertThat(last.entrySet().stream()
                                .mapToDouble(drawn -> drawn.getKey() * drawn.getValue())
                                .sum()
                        / 20_000)
                .isCloseTo(model.meanOf(9), within(0.06 * model.meanOf(9)));
        assertThat(lost / 20_000).isCloseTo(model.chanceOfLosing(9, 0), within(0.01));
    }

    private static double one(Outcomes model, int entity, Random random) {
        return model.draw(entity, 1, random).keySet().iterator().next();
    }

    @ParameterizedTest
    @CsvSource({
        "--looks=5, --table looks",
        "--table=looks --looks=0, --looks",
        "--table=looks --population=juries, juries",
        "--population=spend --criterion=ctpdp, spend",
        "--criterion=nps, nps"
    })
    void whatCannotBeStudiedIsNamed(String options, String named) {
        assertThat(Run.of(("simulate " + options).split(" ")).refusal()).contains(named);
    }
}
