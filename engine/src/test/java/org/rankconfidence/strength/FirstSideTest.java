package org.rankconfidence.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rankconfidence.Blanks;
import org.rankconfidence.Caller;
import org.rankconfidence.Evidence;
import org.rankconfidence.Judgements;
import org.rankconfidence.RankingException;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.rankings.Design;
import org.rankconfidence.rankings.RankerSorter;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.RankingsBuilder;
import org.rankconfidence.work.Job;

class FirstSideTest {
    private static final Path CASES = Path.of(System.getProperty("project.root"), "cases");
    private static final List<String> NAMES = List.of("A", "B", "C", "D", "E", "F", "G");
    private static final int CLUSTERS = 4;

    /** @param lost by the first side: 0, ½ or 1 */
    private record Game(int first, int second, double lost, int count, boolean sided, double weight) {
        Game(int first, int second, double lost, int count) {
            this(first, second, lost, count, true, 1);
        }
    }

    private static Rankings rankings(List<String> names, List<Game> games, boolean clustered) {
        RankingsBuilder builder =
                new RankingsBuilder(new RankerSorter(), Job.of(Caller.SILENT).memory());
        for (Game game : games) {
            builder.add(new int[] {game.first(), game.second()}, new double[] {game.lost(), 0.5}, 2, game.count());
        }
        Design design = new Design(
                games.stream().mapToDouble(Game::weight).toArray(),
                clustered
                        ? IntStream.range(0, games.size())
                                .map(game -> game % CLUSTERS)
                                .toArray()
                        : null,
                NAMES.subList(0, clustered ? CLUSTERS : 0),
                null,
                false,
                Evidence.Counted.GAMES);
        int[] sides = games.stream()
                .mapToInt(game -> game.sided() ? game.first() : -1)
                .toArray();
        return builder.build(names, row -> "", Blanks.SKIP, design.withFirstSides(sides));
    }

    private static Strength fit(Rankings rankings) {
        return Strength.fit(rankings, true, Job.of(Caller.SILENT));
    }

    private static Optional<Warning> warning(Game... games) {
        return FirstSide.warning(rankings(NAMES.subList(0, 2), List.of(games), false), Wording.COMMAND_LINE);
    }

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    @Test
    void matchesTheHomeAdvantageCase() {
        List<String[]> rows = Judgements.rows(CASES.resolve("home-advantage.csv"));
        List<String> teams = rows.stream().map(row -> row[0]).distinct().toList();
        Rankings rankings = rankings(
                teams,
                rows.stream()
                        .map(row -> new Game(
                                teams.indexOf(row[0]), teams.indexOf(row[1]), row[2].equals(row[0]) ? 0 : 1, 1))
                        .toList(),
                false);
        Strength strength = fit(rankings);

        assertThat(Judgements.rows(CASES.resolve("home-advantage.expected.csv")))
                .hasSameSizeAs(teams)
                .allSatisfy(want -> {
                    int team = rankings.entities().indexOf(want[0]);
                    assertThat(strength.scores()[team]).isCloseTo(Double.parseDouble(want[6]), within(1e-8));
                    assertThat(Math.sqrt(strength.variances()[team]))
                            .isCloseTo(Double.parseDouble(want[7]), within(1e-9));
                });
        assertThat(FirstSide.warning(rankings, Wording.DIALOG)).isPresent();
    }

    /** A logistic regression with a row for each game, draws, counts, weights, clusters and neutral ground. */
    @ParameterizedTest
    @MethodSource("seeds")
    void followsAPlainRegression(int seed) {
        Random random = new Random(seed * 7919L);
        int size = 2 + seed / 2;
        boolean clustered = seed % 2 == 1;
        List<Game> games = new ArrayList<>();
        for (int game = 0; game < 6 * size; game++) {
            games.add(new Game(
                    game % size,
                    (game % size + 1 + random.nextInt(size - 1)) % size,
                    Math.max(0, random.nextInt(4) - 1) / 2.0,
                    1 + random.nextInt(3),
                    random.nextInt(5) > 0,
                    1 + random.nextDouble()));
        }
        Regression plain = new Regression(size, games, clustered);

        Strength strength = fit(rankings(NAMES.subList(0, size), games, clustered));

        RealMatrix c = plain.covariance();
        assertThat(strength.firstSideChance().orElseThrow())
                .isCloseTo(PlainStrength.logistic(plain.beta.getEntry(size)), within(1e-10));
        for (int i = 0; i < size; i++) {
            assertThat(strength.weakness(i)).isCloseTo(plain.beta.getEntry(i), within(1e-9));
            for (int k = 0; k < i; k++) {
                assertThat(strength.differenceVariances()[i][k])
                        .isCloseTo(c.getEntry(i, i) + c.getEntry(k, k) - 2 * c.getEntry(i, k), withinPercentage(1e-6));
            }
        }
    }

    @Test
    void aTeamThatAlwaysHostsCannotBeToldFromItsAdvantage() {
        for (int games : new int[] {10, 1_000, 500_000_000}) {
            Strength strength = fit(rankings(
                    NAMES.subList(0, 2), List.of(new Game(0, 1, 0, 2 * games), new Game(0, 1, 1, games)), false));

            assertThat(strength.weakness(1) - strength.weakness(0))
                    .isPositive()
                    .isLessThan(Math.sqrt(strength.differenceVariances()[1][0]));
        }
    }

    @Test
    void warnsOnlyWhereTheSideMattersAndIsSharedUnevenly() {
        assertThat(warning(new Game(0, 1, 0, 70), new Game(0, 1, 1, 30), new Game(1, 0, 0, 7), new Game(1, 0, 1, 3))
                        .orElseThrow()
                        .message())
                .contains("won 77 games and lost 33", "\"A\" was first in 100 of its 110", "--advantage");
        assertThat(warning(new Game(0, 1, 0, 70), new Game(0, 1, 1, 30), new Game(1, 0, 0, 70), new Game(1, 0, 1, 30)))
                .as("even sides")
                .isEmpty();
        assertThat(warning(new Game(0, 1, 0, 55), new Game(0, 1, 1, 45)))
                .as("no clear advantage")
                .isEmpty();
        assertThat(warning(new Game(0, 1, 0, 70), new Game(1, 0, 0, 7)))
                .as("the winner first")
                .isEmpty();
    }

    @Test
    void needsSides() {
        Rankings rankings = Judgements.random(1).rankings(Blanks.SKIP);

        assertThat(FirstSide.warning(rankings, Wording.DIALOG)).isEmpty();
        assertThat(Strength.fit(rankings, false, Job.of(Caller.SILENT)).firstSideChance())
                .isEmpty();
        assertThatThrownBy(() -> fit(rankings))
                .isInstanceOf(RankingException.class)
                .hasMessageContaining("which side");
    }

    private static final class Regression {
        private final int size;
        private final List<Game> games;
        private final boolean clustered;
        private final double meanWeight;
        private RealVector beta;

        Regression(int entities, List<Game> counted, boolean clustered) {
            this.size = entities + 1;
            this.games = counted;
            this.clustered = clustered;
            this.meanWeight = counted.stream()
                            .mapToDouble(game -> game.count() * game.weight())
                            .sum()
                    / counted.stream().mapToInt(Game::count).sum();
            this.beta = new ArrayRealVector(size);
            for (int round = 0; round < 60; round++) {
                RealVector slope = beta.map(value -> (0.5 - PlainStrength.logistic(value)) / 4);
                for (Game game : games) {
                    slope = slope.add(residual(game).mapMultiply(game.count()));
                }
                beta = beta.add(MatrixUtils.inverse(curvature()).operate(slope).mapDivide(2));
            }
        }

        private RealVector row(Game game) {
            RealVector row = new ArrayRealVector(size);
            row.setEntry(game.first(), 1);
            row.setEntry(game.second(), -1);
            row.setEntry(size - 1, game.sided() ? -1 : 0);
            return row;
        }

        private RealVector residual(Game game) {
            double chance = PlainStrength.logistic(row(game).dotProduct(beta));
            return row(game).mapMultiply(game.weight() / meanWeight * (game.lost() - chance));
        }

        private RealMatrix curvature() {
            RealMatrix sum = MatrixUtils.createRealDiagonalMatrix(
                    beta.map(value -> PlainStrength.logistic(value) * PlainStrength.logistic(-value) / 4)
                            .toArray());
            for (Game game : games) {
                double q = PlainStrength.logistic(row(game).dotProduct(beta));
                double weight = game.count() * game.weight() / meanWeight;
                sum = sum.add(row(game).outerProduct(row(game)).scalarMultiply(weight * q * (1 - q)));
            }
            return sum;
        }

        RealMatrix covariance() {
            int units =
                    clustered ? CLUSTERS : games.stream().mapToInt(Game::count).sum();
            double[][] residuals = new double[size][units];
            double[][] played = new double[size][units];
            int next = 0;
            for (int at = 0; at < games.size(); at++) {
                Game game = games.get(at);
                for (int copy = 0; copy < game.count(); copy++) {
                    int unit = clustered ? at % CLUSTERS : next++;
                    for (int i = 0; i < size; i++) {
                        residuals[i][unit] += residual(game).getEntry(i);
                        played[i][unit] += game.weight() * Math.abs(row(game).getEntry(i));
                    }
                }
            }
            for (int i = 0; i < size; i++) {
                for (int unit = 0; unit < units; unit++) {
                    residuals[i][unit] /= Math.sqrt(Math.max(
                            1 - played[i][unit] / Arrays.stream(played[i]).sum(), 0.5));
                }
            }
            RealMatrix pulls = MatrixUtils.createRealMatrix(residuals);
            RealMatrix inverse = MatrixUtils.inverse(curvature());
            return inverse.multiply(pulls.multiply(pulls.transpose())
                            .add(MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(0.25)))
                    .multiply(inverse);
        }
    }
}
