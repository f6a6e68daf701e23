package org.rankconfidence.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rankconfidence.Blanks;
import org.rankconfidence.Evidence;
import org.rankconfidence.Judgements;
import org.rankconfidence.RankChange;
import org.rankconfidence.Verdict;
import org.rankconfidence.rankings.Design;
import org.rankconfidence.rankings.Rankings;

class ChangeMethodTest {
    private static final Path SHARED = Path.of(System.getProperty("project.root"), "..", "shared");

    static IntStream seeds() {
        return IntStream.range(0, 32);
    }

    /** The seed's bits choose weights, clusters and blanks. Some units are in both waves, and some in one. */
    private static List<Wave> waves(int seed) {
        Random random = new Random(seed * 7919L);
        int entities = 2 + random.nextInt(7);
        return Stream.generate(() -> {
                    int rankers = 4 + random.nextInt(60);
                    int first = random.nextInt(10);
                    return new Wave(
                            Judgements.random(random, entities, rankers, (seed & 4) == 0 ? 0 : 0.6, true),
                            (seed & 1) == 0
                                    ? null
                                    : random.doubles(rankers, 1, 9).toArray(),
                            IntStream.range(first, first + rankers)
                                    .mapToObj(l -> "U" + ((seed & 2) == 0 ? l : random.nextInt(20)))
                                    .toList());
                })
                .limit(2)
                .toList();
    }

    private static Blanks blanks(int seed) {
        return (seed & 8) == 0 ? Blanks.SKIP : Blanks.LAST;
    }

    /** The last group's changes, by name. */
    private static List<RankChange> changes(Rankings... groups) {
        return Wave.compare(groups).groups().get(groups.length - 2).changes().stream()
                .sorted(Comparator.comparing(RankChange::entity))
                .toList();
    }

    private static void assertSame(List<RankChange> found, List<RankChange> expected) {
        assertThat(found)
                .isNotEmpty()
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void followsThePlainFormulas(int seed) {
        List<Wave> waves = waves(seed);
        List<Wave> written = waves.stream()
                .map(wave -> blanks(seed) == Blanks.SKIP
                        ? wave
                        : new Wave(wave.table().withBlanksLast(), wave.weights(), wave.units()))
                .toList();
        List<RankChange> changes =
                changes(waves.get(0).rankings(blanks(seed)), waves.get(1).rankings(blanks(seed)));

        int entities = waves.get(0).table().entities();
        for (int i = 0; i < entities; i++) {
            Wave.Plain before = written.get(0).plain(i);
            Wave.Plain after = written.get(1).plain(i);
            double squares = Stream.concat(before.pulls().keySet().stream(), after.pulls().keySet().stream())
                    .distinct()
                    .mapToDouble(unit -> Math.pow(
                            after.pulls().getOrDefault(unit, 0.0)
                                    - before.pulls().getOrDefault(unit, 0.0),
                            2))
                    .sum();
            double t = new TDistribution(Math.max(Math.min(before.effective(), after.effective()) - 1, 1))
                    .inverseCumulativeProbability(1 - 0.05 / (2 * entities));
            double half = Math.min(before.units(), after.units()) < 6
                    ? Double.POSITIVE_INFINITY
                    : t * Math.sqrt(squares + before.guard() + after.guard()) + (before.unmet() + after.unmet()) / 2.0;
            double change = before.score() - after.score();

            assertThat(changes.get(i).change()).isCloseTo(change, within(1e-10));
            assertThat(changes.get(i).low()).isCloseTo(Math.max(1 - entities, change - half), within(1e-7));
            assertThat(changes.get(i).high()).isCloseTo(Math.min(entities - 1, change + half), within(1e-7));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void swappingTheGroupsMirrorsTheResult(int seed) {
        Rankings one = waves(seed).get(0).rankings(blanks(seed));
        Rankings other = waves(seed).get(1).rankings(blanks(seed));

        assertSame(
                changes(other, one),
                changes(one, other).stream()
                        .map(row -> new RankChange(
                                row.entity(),
                                row.rank(),
                                row.baselineRank(),
                                row.score(),
                                row.baselineScore(),
                                -row.change(),
                                -row.high(),
                                -row.low(),
                                switch (row.verdict()) {
                                    case HIGHER -> Verdict.LOWER;
                                    case LOWER -> Verdict.HIGHER;
                                    case NO_CLEAR_CHANGE -> Verdict.NO_CLEAR_CHANGE;
                                }))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void neitherANewcomerNorAnotherGroupMovesTheRest(int seed) {
        Rankings before = waves(seed).get(0).rankings(blanks(seed));
        Wave wave = waves(seed).get(1);
        Rankings after = wave.rankings(blanks(seed));
        double[][] values = Arrays.copyOf(wave.table().values(), wave.table().entities() + 1);
        values[values.length - 1] =
                new Random(seed).doubles(wave.table().rankers(), -2, 3).toArray();
        Rankings joined = new Wave(Judgements.of(values), wave.weights(), wave.units()).rankings(blanks(seed));
        List<RankChange> expected = changes(before, after);

        assertSame(changes(before, joined), expected);
        assertSame(changes(joined, before), changes(after, before));
        assertSame(changes(joined, joined, after, joined, before), changes(after, before));
        assertSame(changes(before, before, after), expected);
    }

    @Test
    void matchesTheGoodCitizenReference() {
        assumeTrue(Files.isDirectory(SHARED), "The reference data are not beside this checkout.");
        List<String[]> people = Judgements.rows(SHARED.resolve("data/good-citizen.csv"));
        Rankings[] groups = Stream.of("always", "rarely/never", "sporadic")
                .map(group -> citizens(
                        people.stream().filter(row -> row[13].equals(group)).toList()))
                .toArray(Rankings[]::new);
        List<RankChange> found = Wave.compare(groups).groups().stream()
                .flatMap(group -> group.changes().stream())
                .toList();

        List<String[]> expected = Judgements.rows(SHARED.resolve("expected/good-citizen-change.csv"));
        assertThat(found).hasSameSizeAs(expected);
        for (int at = 0; at < found.size(); at++) {
            RankChange row = found.get(at);
            assertThat(row.entity()).isEqualTo(expected.get(at)[1]);
            assertThat(new double[] {
                        row.baselineRank(),
                        row.rank(),
                        row.baselineScore(),
                        row.score(),
                        row.change(),
                        row.low(),
                        row.high()
                    })
                    .containsExactly(
                            Arrays.stream(expected.get(at), 2, 9)
                                    .mapToDouble(Double::parseDouble)
                                    .toArray(),
                            within(1e-8));
        }
    }

    private static Rankings citizens(List<String[]> people) {
        Judgements table = new Judgements(
                        IntStream.rangeClosed(1, 10).mapToObj(i -> "Q2_" + i).toList(), new double[10][people.size()])
                .map((i, l) ->
                        people.get(l)[i + 2].equals("-1") ? Double.NaN : Double.parseDouble(people.get(l)[i + 2]));
        double[] weights =
                people.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray();
        return table.rankings(
                Blanks.SKIP,
                people.stream().mapToInt(row -> 1).toArray(),
                new Design(weights, null, List.of(), null, false, Evidence.Counted.RANKERS));
    }
}
