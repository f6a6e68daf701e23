package org.rankconfidence.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Blanks;
import org.rankconfidence.Criterion;
import org.rankconfidence.Evidence;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Judgements;
import org.rankconfidence.RankOptions;
import org.rankconfidence.rankings.Design;

class KendallWTest {
    @Test
    void matchesFriedmansStatisticInR() throws URISyntaxException {
        List<String[]> rows = Judgements.rows(Path.of(
                KendallWTest.class.getResource("/expected/kendall-w.csv").toURI()));
        assertThat(rows).hasSize(24);
        for (String[] row : rows) {
            List<String[]> rankers =
                    Stream.of(row[0].split(";")).map(text -> text.split(" ")).toList();
            Judgements table = Judgements.of(new double[rankers.get(0).length][rankers.size()])
                    .map((entity, ranker) -> Double.parseDouble(rankers.get(ranker)[entity]));
            assertThat(KendallW.of(table.rankings(Blanks.SKIP)))
                    .as(row[0])
                    .hasValueCloseTo(Double.parseDouble(row[1]), within(1e-12));
            for (Criterion criterion : List.of(Criterion.CPDP, Criterion.STRENGTH, Criterion.MEAN)) {
                IntervalResult result = table.intervals(RankOptions.defaults().withCriterion(criterion));
                assertThat(result.groups().get(0).aids().kendallW())
                        .as(criterion + " on " + row[0])
                        .hasValueCloseTo(Double.parseDouble(row[1]), within(1e-9));
            }
        }
    }

    @Test
    void countsAndBlanksRankedLastMeanWhatTheySay() {
        Random random = new Random(1);
        for (int round = 0; round < 50; round++) {
            Judgements table = Judgements.random(random, 6, 9, 0.2, round % 2 == 0);
            int[] counts = random.ints(table.rankers(), 1, 4).toArray();
            double writtenOut = KendallW.of(
                            table.withBlanksLast().repeated(counts).rankings(Blanks.SKIP))
                    .orElseThrow();
            assertThat(KendallW.of(table.rankings(Blanks.LAST, counts))).hasValueCloseTo(writtenOut, within(1e-12));
        }
    }

    @Test
    void thereIsNoneWithBlanksWeightsOrNothingButTies() {
        Judgements whole = Judgements.of(new double[] {1, 1}, new double[] {2, 3}, new double[] {3, 2});
        Design weighted = new Design(new double[] {1, 2}, null, List.of(), null, false, Evidence.Counted.RANKERS);
        assertThat(KendallW.of(whole.rankings(Blanks.SKIP))).hasValue(0.75);
        assertThat(Stream.of(
                                whole.rankings(Blanks.SKIP, new int[] {1, 1}, weighted),
                                whole.map((entity, ranker) -> entity + ranker == 0 ? Double.NaN : entity)
                                        .rankings(Blanks.SKIP),
                                whole.map((entity, ranker) -> 1).rankings(Blanks.SKIP))
                        .map(KendallW::of))
                .containsOnly(OptionalDouble.empty());
    }
}
