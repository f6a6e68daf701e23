package org.rankconfidence.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Blanks;
import org.rankconfidence.Caller;
import org.rankconfidence.Criterion;
import org.rankconfidence.EstimateGroup;
import org.rankconfidence.HeadToHead;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Judgements;
import org.rankconfidence.Method;
import org.rankconfidence.PlainFormulas;
import org.rankconfidence.RankEstimate;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankRange;
import org.rankconfidence.Ties;
import org.rankconfidence.Warning;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.interval.WorstBest;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

class StrengthIntervalsTest {
    private static final double NONE = Double.NaN;
    private static final RankOptions STRENGTH = RankOptions.defaults().withCriterion(Criterion.STRENGTH);

    @Test
    void worstBestCountsOnlyWithinASet() {
        Scores scores = Scores.withinSets(new double[] {1, 2, 3, 4, 5}, new double[5], new int[] {0, 1, 0, 1, 1});
        WorstBest method = new WorstBest(scores, 0.05);

        assertThat(IntStream.range(0, 5).mapToObj(method::simultaneous))
                .containsExactly(
                        new RankRange(1, 4),
                        new RankRange(1, 3),
                        new RankRange(2, 5),
                        new RankRange(2, 4),
                        new RankRange(3, 5))
                .isEqualTo(method.individual(Job.of(Caller.SILENT)));
        assertThat(List.of(method.isSurelyAhead(0, 2), method.isSurelyAhead(0, 4)))
                .containsExactly(true, false);
    }

    @Test
    void unlinkedSetsAreNeverSurelyOrdered() {
        // Two leagues of three, each in a clear order that a fifth of its rankers reverse.
        Judgements table = Judgements.of(new double[6][400]).map((i, l) -> i / 3 != l % 2 ? NONE : l % 5 == 0 ? -i : i);
        IntervalResult result = table.intervals(STRENGTH.withMethod(Method.PAIRWISE));

        assertThat(result.warnings())
                .extracting(Warning::kind)
                .contains(Warning.Kind.UNLINKED_SETS)
                .doesNotContain(Warning.Kind.UNMET_PAIRS);
        assertThat(result.groups().get(0).ranked()).allSatisfy(row -> {
            int inLeague = table.names().indexOf(row.entity()) % 3 + 1;
            assertThat(List.of(row.simultaneous(), row.individual()))
                    .containsOnly(new RankRange(inLeague, inLeague + 3));
            assertThat(row.tier()).isEqualTo(1);
        });
    }

    @Test
    void theTooNarrowWarningLooksAtEntitiesNotPairs() {
        Set<Boolean> seen = new HashSet<>();
        for (int seed = 0; seed < 100; seed++) {
            Judgements table = Judgements.random(seed);
            PlainFormulas plain = new PlainFormulas(table, Ties.HALF);
            IntervalResult result = table.intervals(STRENGTH);
            List<RankInterval> claimed = result.groups().get(0).ranked();
            List<RankInterval> supported = table.ranked(STRENGTH.withMethod(Method.PAIRWISE));
            boolean expected = IntStream.range(0, table.entities()).anyMatch(i -> plain.comparers(i) < 30)
                    && IntStream.range(0, table.entities())
                            .anyMatch(
                                    i -> !claimed.get(i).simultaneous().equals(hull(claimed.get(i), supported.get(i))));
            seen.add(expected);

            assertThat(result.warnings().stream()
                            .anyMatch(warning -> warning.kind() == Warning.Kind.INTERVALS_TOO_NARROW))
                    .as("seed %d", seed)
                    .isEqualTo(expected);
        }
        assertThat(seen).hasSize(2);
    }

    private static RankRange hull(RankInterval one, RankInterval other) {
        return new RankRange(
                Math.min(one.simultaneous().best(), other.simultaneous().best()),
                Math.max(one.simultaneous().worst(), other.simultaneous().worst()));
    }

    @Test
    void pairsShowWhatWasObserved() {
        // E0 and E2 never meet.
        Judgements table = Judgements.of(
                new double[] {1, 1, 2, NONE}, new double[] {2, 2, 1, 1}, new double[] {NONE, NONE, NONE, 2});
        EstimateGroup group = table.estimate(STRENGTH).groups().get(0);

        assertThat(group.ranked()).extracting(RankEstimate::entity).containsExactly("E0", "E1", "E2");
        assertThat(group.headToHead(0, 1)).isEqualTo(new HeadToHead(2, 1, 0));
        assertThat(group.headToHead(0, 2).winProbability()).isEmpty();
    }

    @Test
    void tooManyEntitiesAreRefusedBeforeAnyWork() {
        Group<Rankings> group =
                new Group<>("", Judgements.of(new double[2001][1]).rankings(Blanks.SKIP));
        Job job = Job.of(new Caller() {
            @Override
            public void progress(double fraction, String phase) {
                throw new AssertionError("Work began on " + phase);
            }
        });

        assertThatThrownBy(() -> IntervalAnalysis.of(group, STRENGTH, warning -> {}, job))
                .hasMessageContainingAll("at most 2,000", "has 2,001");
        assertThatThrownBy(() -> Consensus.of(group, STRENGTH, warning -> {}, job))
                .hasMessageContaining("at most 2,000");
    }
}
