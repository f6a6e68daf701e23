package org.rankconfidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpectedValuesTest {
    private static final Judgements NFL = Judgements.example("nfl");

    @ParameterizedTest
    @CsvSource({
        "nfl, cpdp-published, CPDP, PUBLISHED, WORST_BEST",
        "nfl, cpdp, CPDP, HALF, WORST_BEST",
        "nfl, ctpdp-published, CTPDP, PUBLISHED, WORST_BEST",
        "nfl, ctpdp-published, CTPDP, HALF, WORST_BEST",
        "nfl, cpdp-pairwise, CPDP, HALF, PAIRWISE",
        "ties-and-gaps, cpdp-published, CPDP, PUBLISHED, WORST_BEST",
        "ties-and-gaps, ctpdp-published, CTPDP, PUBLISHED, WORST_BEST",
        "ties-and-gaps, cpdp, CPDP, HALF, WORST_BEST",
        "ties-and-gaps, ctpdp, CTPDP, HALF, WORST_BEST"
    })
    void matchesTheReference(String data, String variant, Criterion criterion, Ties ties, Method method) {
        List<String[]> expected = Judgements.rows(Path.of(
                System.getProperty("project.root"),
                "engine/src/test/resources/expected",
                data + "-" + variant + ".csv"));
        ResultTable table = Judgements.example(data)
                .intervals(RankOptions.defaults()
                        .withCriterion(criterion)
                        .withTies(ties)
                        .withMethod(method))
                .table();

        assertMatches(table, expected);
    }

    @ParameterizedTest
    @CsvSource({
        "cpdp-weighted, CPDP, WORST_BEST",
        "cpdp-weighted-pairwise, CPDP, PAIRWISE",
        "ctpdp-weighted, CTPDP, WORST_BEST",
        "ctpdp-weighted-pairwise, CTPDP, PAIRWISE"
    })
    void aWeightedSurveyMatchesTheReference(String variant, Criterion criterion, Method method) {
        List<String[]> rows = shared("data/good-citizen.csv");
        Judgements table = new Judgements(
                        IntStream.rangeClosed(1, 10).mapToObj(i -> "Q2_" + i).toList(), new double[10][rows.size()])
                .map((i, l) -> rows.get(l)[i + 2].equals("-1") ? Double.NaN : Double.parseDouble(rows.get(l)[i + 2]));
        int[] counts = rows.stream().mapToInt(row -> 1).toArray();
        double[] weights =
                rows.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray();

        assertMatches(
                intervals(new Survey(table, Blanks.SKIP, counts, weights, null), criterion, method),
                shared("expected/good-citizen-" + variant + ".csv"));
    }

    @ParameterizedTest
    @CsvSource({"cpdp, CPDP, WORST_BEST", "strength, STRENGTH, WORST_BEST", "strength-pairwise, STRENGTH, PAIRWISE"})
    void matchResultsMatchTheReference(String variant, Criterion criterion, Method method) {
        List<String[]> games = shared("data/football.csv");
        List<String> teams = games.stream()
                .flatMap(game -> Stream.of(game[1], game[2]))
                .distinct()
                .toList();
        Judgements table = new Judgements(teams, new double[teams.size()][games.size()]).map((i, l) -> {
            int side = List.of(games.get(l)[1], games.get(l)[2]).indexOf(teams.get(i));
            return side < 0 ? Double.NaN : -Double.parseDouble(games.get(l)[3 + side]);
        });
        int[] counts = games.stream().mapToInt(game -> 1).toArray();

        assertMatches(
                intervals(new Survey(table, Blanks.SKIP, counts, null, null), criterion, method),
                shared("expected/football-" + variant + ".csv"));
    }

    private static List<String[]> shared(String name) {
        Path file = Path.of(System.getProperty("project.root"), "..", "shared", name);
        assumeTrue(Files.exists(file), "The reference data are not beside the checkout: " + file);
        return Judgements.rows(file);
    }

    private static ResultTable intervals(Survey survey, Criterion criterion, Method method) {
        RankOptions options = RankOptions.defaults().withCriterion(criterion).withMethod(method);
        IntervalGroup group = survey.intervals(options, new ArrayList<>());
        return new IntervalResult(DataOptions.defaults(), options, List.of(group), List.of()).table();
    }

    private static void assertMatches(ResultTable table, List<String[]> expected) {
        assertThat(table).hasSameSizeAs(expected);
        Iterator<ResultRow> rows = table.iterator();
        for (String[] want : expected) {
            List<Object> cells = rows.next().cells();
            for (int column = 0; column < want.length; column++) {
                if (cells.get(column) instanceof Double number) {
                    assertThat(number).as(want[0]).isCloseTo(Double.parseDouble(want[column]), within(1e-8));
                } else {
                    assertThat(cells.get(column)).as(want[0]).hasToString(want[column]);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"CPDP, 2588", "CTPDP, 2611"})
    void nflSquaredError(Criterion criterion, double expected) {
        EstimateGroup group = NFL.estimate(RankOptions.defaults().withCriterion(criterion))
                .groups()
                .get(0);

        assertThat(group.agreements().stream()
                        .mapToDouble(ranker -> ranker.squaredError().orElseThrow())
                        .sum())
                .isEqualTo(expected);
    }

    @Test
    void pairwiseHeadToHeadsAreNarrowerThanWorstBestOnNfl() {
        RankOptions options = RankOptions.defaults().withCriterion(Criterion.CTPDP);

        assertThat(meanWidth(options)).isCloseTo(12.3, within(0.05));
        assertThat(meanWidth(options.withMethod(Method.PAIRWISE))).isCloseTo(10.9, within(0.05));
    }

    private static double meanWidth(RankOptions options) {
        return NFL.ranked(options).stream()
                .mapToInt(row -> row.simultaneous().width())
                .average()
                .orElseThrow();
    }

    @Test
    void nflTopThreeAndTiers() {
        List<RankInterval> top = NFL.ranked(RankOptions.defaults()).subList(0, 8);

        assertThat(top)
                .extracting(RankInterval::topK)
                .startsWith(TopK.YES, TopK.YES, TopK.MAYBE, TopK.MAYBE)
                .endsWith(TopK.NO);
        // Luck's score interval ends at 1.92; Rodgers's starts at 1.90, Manning's at 2.07.
        assertThat(top).extracting(RankInterval::tier).startsWith(1, 1, 2, 2);
    }
}
