package org.rankconfidence.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rankconfidence.Blanks;
import org.rankconfidence.Caller;
import org.rankconfidence.Criterion;
import org.rankconfidence.Evidence;
import org.rankconfidence.Judgements;
import org.rankconfidence.Ties;
import org.rankconfidence.estimate.Estimator;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.rankings.Design;
import org.rankconfidence.rankings.RankerSorter;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.RankingsBuilder;
import org.rankconfidence.work.Job;

class StrengthTest {
    private static final Path SHARED = Path.of(System.getProperty("project.root"), "..", "shared");

    private record Game(int first, int second, double firstLead, int count) {}

    private static Strength fit(Rankings rankings) {
        return Strength.fit(rankings, false, Job.of(Caller.SILENT));
    }

    private static Rankings rankings(List<String> names, List<Game> games) {
        RankingsBuilder builder =
                new RankingsBuilder(new RankerSorter(), Job.of(Caller.SILENT).memory());
        for (Game game : games) {
            builder.add(new int[] {game.first(), game.second()}, new double[] {0, game.firstLead()}, 2, game.count());
        }
        return builder.build(names, row -> "", Blanks.SKIP);
    }

    private static Rankings rankings(int entities, List<Game> games) {
        return rankings(IntStream.range(0, entities).mapToObj(i -> "E" + i).toList(), games);
    }

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @Test
    void matchesTheFootballReference() {
        assumeTrue(Files.isDirectory(SHARED), "The reference data are not beside this checkout.");
        List<String[]> matches = Judgements.rows(SHARED.resolve("data/football.csv"));
        List<String> teams = matches.stream()
                .flatMap(match -> Stream.of(match[1], match[2]))
                .distinct()
                .toList();
        Rankings rankings = rankings(
                teams,
                matches.stream()
                        .map(match -> new Game(
                                teams.indexOf(match[1]),
                                teams.indexOf(match[2]),
                                Integer.parseInt(match[3]) - Integer.parseInt(match[4]),
                                1))
                        .toList());
        Strength strength = fit(rankings);

        assertThat(Judgements.rows(SHARED.resolve("expected/football-strength.csv")))
                .hasSameSizeAs(teams)
                .allSatisfy(want -> {
                    int team = rankings.entities().indexOf(want[0]);
                    assertThat(strength.scores()[team]).isCloseTo(Double.parseDouble(want[6]), within(1e-8));
                    assertThat(Math.sqrt(strength.variances()[team]))
                            .isCloseTo(Double.parseDouble(want[7]), within(1e-9));
                });
    }

    /** The seed's bits choose blanks ranked last, weights, clusters, and enough entities for the vector loops. */
    @ParameterizedTest
    @MethodSource("seeds")
    void followsThePlainFormulas(int seed) {
        Random random = new Random(seed * 7919L);
        boolean last = (seed & 1) != 0;
        boolean weighted = (seed & 2) != 0;
        boolean clustered = (seed & 4) != 0;
        Judgements table = seed < 32 ? Judgements.random(seed) : Judgements.random(random, 35, 140, 0.6, true);
        int[] counts = random.ints(table.rankers(), 1, seed < 32 ? 4 : 2).toArray();
        double[] weights =
                random.doubles(counts.length).map(u -> weighted ? 1 + 9 * u : 1).toArray();
        int clusterCount = Math.min(counts.length, 1 + random.nextInt(8));
        int[] clusters = IntStream.range(0, counts.length)
                .map(l -> l < clusterCount ? l : random.nextInt(clusterCount))
                .toArray();
        int[] rows = IntStream.range(0, counts.length)
                .flatMap(l -> IntStream.generate(() -> l).limit(counts[l]))
                .toArray();
        PlainStrength plain = new PlainStrength(
                (last ? table.withBlanksLast() : table).repeated(counts).values(),
                Arrays.stream(rows).mapToDouble(l -> weights[l]).toArray(),
                IntStream.range(0, rows.length)
                        .map(l -> clustered ? clusters[rows[l]] : l)
                        .toArray());

        Strength strength = fit(table.rankings(
                last ? Blanks.LAST : Blanks.SKIP,
                counts,
                new Design(
                        weighted ? weights : null,
                        clustered ? clusters : null,
                        IntStream.range(0, clustered ? clusterCount : 0)
                                .mapToObj(cluster -> "C" + cluster)
                                .toList(),
                        null,
                        false,
                        Evidence.Counted.RANKERS)));

        assertThat(strength.scores()).containsExactly(plain.scores, within(1e-9));
        RealMatrix c = plain.covariance;
        double[][] differences = strength.differenceVariances();
        for (int i = 0; i < table.entities(); i++) {
            assertThat(strength.weakness(i)).isCloseTo(plain.theta[i], within(1e-10));
            assertThat(strength.variances()[i]).isCloseTo(plain.scoreCovariance.getEntry(i, i), withinPercentage(1e-6));
            for (int k = 0; k < i; k++) {
                assertThat(differences[i][k])
                        .isCloseTo(c.getEntry(i, i) + c.getEntry(k, k) - 2 * c.getEntry(i, k), withinPercentage(1e-6));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onCompleteDataTheOrderIsThatOfTheMeanRanks(int seed) {
        Rankings rankings = Judgements.random(seed).rankings(Blanks.LAST);
        Scores means = new Estimator(rankings).scores(Criterion.CPDP, Ties.HALF, Job.of(Caller.SILENT));
        Strength strength = fit(rankings);
        Scores strengths = Scores.given(strength.scores(), strength.variances());

        for (int entity = 0; entity < rankings.entityCount(); entity++) {
            assertThat(strengths.rank(entity)).isEqualTo(means.rank(entity));
        }
    }

    /** Between two entities, θ = ±x where n σ(−2x) = (σ(x) − ½) / 4. */
    @Test
    void anUnbeatenEntityIsFiniteHoweverOftenItWins() {
        for (int wins : new int[] {1, 10, 100_000, 2_000_000_000}) {
            Strength strength = fit(rankings(2, List.of(new Game(0, 1, 1, wins))));
            double x = strength.weakness(1);

            assertThat(strength.weakness(0)).isCloseTo(-x, within(1e-6));
            assertThat(wins * PlainStrength.logistic(-2 * x))
                    .isCloseTo((PlainStrength.logistic(x) - 0.5) / 4, withinPercentage(0.01));
            assertThat(strength.variances()[0]).isPositive().isFinite();
        }
    }

    /** Sparse graphs with counts of every size, where a whole Newton step often goes far astray. */
    @Test
    void solvesLopsidedResults() {
        Random random = new Random(5);
        for (int trial = 0; trial < 300; trial++) {
            int entities = 2 + random.nextInt(25);
            List<Game> games = new ArrayList<>();
            for (int game = 0; game < entities + random.nextInt(entities); game++) {
                int first = game % entities;
                int second = (first + 1 + random.nextInt(random.nextBoolean() ? 1 : entities - 1)) % entities;
                games.add(new Game(first, second, random.nextInt(4) - 1, (int) Math.pow(4e7, random.nextDouble())));
            }
            Strength strength = fit(rankings(entities, games));

            double[] surplus = new double[entities];
            Arrays.setAll(surplus, i -> (0.5 - PlainStrength.logistic(strength.weakness(i))) / 4);
            for (Game game : games) {
                double lost = (1 - Math.signum(game.firstLead())) / 2;
                double gap = strength.weakness(game.first()) - strength.weakness(game.second());
                surplus[game.first()] += game.count() * (lost - PlainStrength.logistic(gap));
                surplus[game.second()] -= game.count() * (lost - PlainStrength.logistic(gap));
            }
            assertThat(surplus).as("trial " + trial).containsExactly(new double[entities], within(1e-5));
            assertThat(Arrays.stream(strength.variances())).allMatch(Double::isFinite);
        }
    }

    @Test
    void findsTheSetsThatNoGameLinks() {
        Strength strength =
                fit(rankings(5, List.of(new Game(0, 3, 1, 9), new Game(1, 2, 0, 9), new Game(4, 3, -1, 9))));

        assertThat(strength.linkedSetCount()).isEqualTo(2);
        assertThat(IntStream.range(0, 5).map(strength::linkedSet)).containsExactly(0, 1, 1, 0, 0);
    }

    @Test
    void reportsProgressAndStopsWhenCancelled() {
        Rankings rankings =
                Judgements.random(new Random(1), 250, 40, 0.9, false).rankings(Blanks.SKIP);
        List<Double> shown = new ArrayList<>();
        Caller caller = new Caller() {
            @Override
            public void progress(double fraction, String phase) {
                shown.add(fraction);
            }

            @Override
            public boolean isCancelled() {
                return !shown.isEmpty() && shown.get(shown.size() - 1) > 0.5;
            }
        };

        assertThatThrownBy(() -> Strength.fit(rankings, false, Job.of(caller)))
                .isInstanceOf(CancellationException.class);
        assertThat(shown).isSorted().hasSizeGreaterThan(3).allMatch(fraction -> fraction < 0.9);
    }
}
