package org.rankconfidence.interval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.Blanks;
import org.rankconfidence.Caller;
import org.rankconfidence.Criterion;
import org.rankconfidence.Judgements;
import org.rankconfidence.RankRange;
import org.rankconfidence.Ties;
import org.rankconfidence.estimate.Estimator;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.work.Job;

class WorstBestTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.05, 0.3, 0.93})
    void theSweepAgreesWithTryingEverySplit(double alpha) {
        Job job = Job.of(Caller.SILENT);
        for (int seed = 0; seed < 60; seed++) {
            Scores scores = new Estimator(Judgements.random(seed).rankings(Blanks.SKIP))
                    .scores(Criterion.values()[seed % 2], Ties.HALF, job);
            int n = scores.entityCount();
            WorstBest method = new WorstBest(scores, alpha);
            List<RankRange> individual = method.individual(job);
            for (int i = 0; i < n; i++) {
                int entity = i;
                assertThat(method.simultaneous(i)).isEqualTo(range(scores, i, alpha / 2 / n, alpha / 2 / n));
                assertThat(individual.get(i))
                        .isEqualTo(IntStream.rangeClosed(1, n)
                                .mapToObj(k -> range(scores, entity, k * alpha / n, (n - k) * alpha / (n * (n - 1))))
                                .reduce((first, later) -> later.width() < first.width() ? later : first)
                                .orElseThrow());
            }
        }
    }

    private static RankRange range(Scores scores, int i, double ownTail, double otherTail) {
        int best = 1;
        int worst = 1;
        double own = reach(scores, i, ownTail);
        for (int j = 0; j < scores.entityCount(); j++) {
            double other = reach(scores, j, otherTail);
            best += j != i && scores.score(j) + other <= scores.score(i) - own ? 1 : 0;
            worst += j != i && scores.score(j) - other <= scores.score(i) + own ? 1 : 0;
        }
        return new RankRange(best, worst);
    }

    private static double reach(Scores scores, int i, double tail) {
        return Math.abs(new NormalDistribution(null, 0, 1).inverseCumulativeProbability(tail)) * scores.standardError(i)
                + scores.allowance(i);
    }

    @Test
    void equalScoresWithNoErrorShareTheirRanks() {
        Scores scores = Scores.given(new double[] {3, 1, 1}, new double[3]);
        WorstBest method = new WorstBest(scores, 0.05);

        assertThat(IntStream.range(0, 3).mapToObj(method::simultaneous))
                .containsExactly(new RankRange(3, 3), new RankRange(1, 2), new RankRange(1, 2));
        assertThat(Tiers.of(scores, method)).containsExactly(2, 1, 1);
    }

    @Test
    void tinyScoresAreNotAllEqual() {
        Scores scores = Scores.given(new double[] {3e-12, 1e-12, 2e-12}, new double[] {1e-14, 1e-14, 1e-14});

        assertThat(scores.order()).containsExactly(1, 2, 0);
        assertThat(new WorstBest(scores, 0.05).simultaneous(2)).isEqualTo(new RankRange(2, 2));
    }

    @Test
    void entitiesOfEqualRankShareATier() {
        Scores scores = Scores.given(new double[] {1, 5, 5, 9}, new double[] {0.1, 0.1, 3, 0.1});

        assertThat(Tiers.of(scores, new WorstBest(scores, 0.05))).containsExactly(1, 1, 1, 2);
    }
}
