package org.rankconfidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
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
        List<String[]> expected =
                Judgements.rows(Path.of("src/test/resources/expected", data + "-" + variant + ".csv"));
        ResultTable table = Judgements.example(data)
                .intervals(RankOptions.defaults()
                        .withCriterion(criterion)
                        .withTies(ties)
                        .withMethod(method))
                .table();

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
