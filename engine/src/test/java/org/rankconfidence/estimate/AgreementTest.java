package org.rankconfidence.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rankconfidence.Blanks;
import org.rankconfidence.Caller;
import org.rankconfidence.Criterion;
import org.rankconfidence.Judgements;
import org.rankconfidence.Ties;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

class AgreementTest {
    @ParameterizedTest
    @EnumSource
    void agreesWithCommonsMath(Blanks blanks) {
        for (int seed = 0; seed < 80; seed++) {
            // The last tables have more entities than a word has bits.
            Judgements table = seed < 76
                    ? Judgements.random(seed)
                    : Judgements.random(new Random(seed), 64 * (seed - 75), 9, 0.3, true);
            Rankings rankings = table.rankings(blanks);
            Scores consensus =
                    new Estimator(rankings).scores(Criterion.values()[seed % 2], Ties.HALF, Job.of(Caller.SILENT));
            Agreement agreement = new Agreement(rankings, consensus);
            double[][] values = (blanks == Blanks.LAST ? table.withBlanksLast() : table).values();
            for (int row = 0; row < table.rankers(); row++) {
                int ranker = row;
                int[] placed = IntStream.range(0, values.length)
                        .filter(i -> !Double.isNaN(values[i][ranker]))
                        .toArray();
                agreement.clear();
                agreement.add(row, 1);
                check(
                        agreement,
                        Arrays.stream(placed)
                                .mapToDouble(i -> values[i][ranker] + 0.0)
                                .toArray(),
                        Arrays.stream(placed).mapToDouble(consensus::rank).toArray());
            }
        }
    }

    private static void check(Agreement agreement, double[] own, double[] agreed) {
        if (own.length == 0) {
            assertThat(new double[] {agreement.squaredError(), agreement.kendallTau()})
                    .containsOnly(Double.NaN);
            return;
        }
        double distance = MathArrays.distance(new NaturalRanking().rank(own), new NaturalRanking().rank(agreed));
        assertThat(agreement.squaredError()).isCloseTo(distance * distance, within(1e-9));
        assertThat(agreement.kendallTau()).isCloseTo(new KendallsCorrelation().correlation(own, agreed), within(1e-12));
    }
}
