package org.rankconfidence.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.Blanks;
import org.rankconfidence.Caller;
import org.rankconfidence.Criterion;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Judgements;
import org.rankconfidence.Method;
import org.rankconfidence.PlainFormulas;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.Ties;
import org.rankconfidence.Warning;
import org.rankconfidence.estimate.Estimator;
import org.rankconfidence.estimate.PairCounts;
import org.rankconfidence.work.Job;

class StatisticalWarningsTest {
    private static final double NONE = Double.NaN;
    private static final RankOptions CPDP = RankOptions.defaults();
    private static final RankOptions CTPDP = CPDP.withCriterion(Criterion.CTPDP);

    private static List<String> messages(IntervalResult result, Warning.Kind kind) {
        return result.warnings().stream()
                .filter(warning -> warning.kind() == kind)
                .map(Warning::message)
                .toList();
    }

    @Test
    void nflIsTooNarrowUnderWorstBestOnly() {
        Judgements nfl = Judgements.example("nfl");

        assertThat(nfl.intervals(CPDP).warnings())
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains(
                        "\"Andrew Luck\" ranks 1 to 2",
                        "ranks 1 to 3",
                        "set \"Interval method\" to \"Pairwise differences\"");
        assertThat(nfl.intervals(CPDP.withMethod(Method.PAIRWISE)).warnings()).isEmpty();
    }

    @Test
    void theTooNarrowWarningFollowsItsRule() {
        Set<Boolean> seen = new HashSet<>();
        for (int seed = 0; seed < 150; seed++) {
            Judgements table = Judgements.random(seed);
            RankOptions options = seed % 2 == 0 ? CPDP : CTPDP;
            List<RankInterval> claimed = table.ranked(options);
            List<RankInterval> supported = table.ranked(options.withMethod(Method.PAIRWISE));
            PlainFormulas plain = new PlainFormulas(table, Ties.HALF);
            boolean thin = IntStream.range(0, table.entities())
                    .anyMatch(i -> IntStream.range(0, i).anyMatch(k -> plain.shared(i, k) < 30));
            boolean narrower = IntStream.range(0, table.entities())
                    .anyMatch(i -> claimed.get(i).simultaneous().best()
                                    > supported.get(i).simultaneous().best()
                            || claimed.get(i).simultaneous().worst()
                                    < supported.get(i).simultaneous().worst());
            boolean expected = narrower && (thin || options == CTPDP);
            seen.add(expected);

            assertThat(messages(table.intervals(options), Warning.Kind.INTERVALS_TOO_NARROW))
                    .as("seed %d", seed)
                    .hasSize(expected ? 1 : 0);
            assertThat(table.intervals(options).groups().get(0).stricter())
                    .isEqualTo(
                            expected
                                    ? supported.stream()
                                            .map(RankInterval::simultaneous)
                                            .toList()
                                    : List.of());
        }
        assertThat(seen).hasSize(2);
    }

    @Test
    void unmetPairsAreCountedAndNamed() {
        IntervalResult result = Judgements.example("ties-and-gaps").intervals(CPDP);

        assertThat(messages(result, Warning.Kind.UNMET_PAIRS))
                .singleElement()
                .asString()
                .contains("1 pair of entities: \"Item C\" and \"Item F\"");
        assertThat(messages(result, Warning.Kind.UNLINKED_SETS)).isEmpty();
    }

    @Test
    void strengthIsNamedWhereOverATenthOfThePairsAreUnmet() {
        // One unmet pair: of 10 among five entities, and of 6 among four.
        for (int entities : new int[] {5, 4}) {
            Judgements table = Judgements.of(new double[entities][8]).map((i, l) -> i == l % 2 ? NONE : i);

            assertThat(messages(table.intervals(CPDP), Warning.Kind.UNMET_PAIRS))
                    .singleElement()
                    .matches(message -> message.contains("Strength") == (entities == 4));
        }
    }

    @Test
    void aLeaderWhosePoorResultsAreBlankIsNamed() {
        // E3 is first for ten rankers, and would be last for the other thirty.
        Judgements table = Judgements.of(new double[5][40]).map((i, l) -> i != 3 ? i + 2 : l < 10 ? 1 : NONE);

        assertThat(messages(table.intervals(CPDP), Warning.Kind.THINLY_RATED_LEADER))
                .singleElement()
                .asString()
                .contains("\"E3\" has rank 1 from only 10 rankers", "has 40", "Ranked last");
        assertThat(table.estimate(CPDP).warnings())
                .extracting(Warning::kind)
                .contains(Warning.Kind.THINLY_RATED_LEADER);
    }

    @ParameterizedTest
    @CsvSource({"19, 0, 3, 1", "20, 0, 3, 0", "19, 2.5, 3, 0", "19, 2.5, 4, 1"})
    void aThinLeaderHasUnderHalfTheRankersAndIsInTheTopK(int rankers, double value, int topK, int warnings) {
        Judgements table = Judgements.of(new double[6][40]).map((i, l) -> i != 5 ? i : l < rankers ? value : NONE);

        assertThat(messages(table.intervals(CPDP.withTopK(topK)), Warning.Kind.THINLY_RATED_LEADER))
                .hasSize(warnings);
    }

    @Test
    void onlyThePublishedVarianceGoesNegativeAndItSaysSo() {
        Judgements table = Judgements.read(Path.of(System.getProperty("project.root"), "cases", "zero-error.csv"));

        assertThat(table.ranked(CPDP))
                .filteredOn(row -> row.entity().equals("Canyon"))
                .singleElement()
                .satisfies(row -> assertThat(row.standardError()).isCloseTo(0.257, within(5e-4)));
        assertThat(messages(table.intervals(CPDP), Warning.Kind.NEGATIVE_VARIANCE))
                .isEmpty();
        assertThat(messages(table.intervals(CPDP.withTies(Ties.PUBLISHED)), Warning.Kind.NEGATIVE_VARIANCE))
                .singleElement()
                .asString()
                .contains("\"Canyon\"", "Count half");
    }

    @Test
    void theEstimatorSaysThatItsScoresHideUnmetPairs() {
        assertThat(Judgements.example("ties-and-gaps").estimate(CPDP).warnings())
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("\"Item C\" and \"Item F\"", "not from these scores");
    }

    @Test
    void unlinkedSetsAreNeverToldApart() {
        Judgements table = Judgements.of(new double[4][200]).map((i, l) -> i / 2 == l % 2 ? i : NONE);

        for (RankOptions options :
                List.of(CPDP, CTPDP, CPDP.withMethod(Method.PAIRWISE), CTPDP.withMethod(Method.PAIRWISE))) {
            IntervalResult result = table.intervals(options);
            assertThat(messages(result, Warning.Kind.UNLINKED_SETS))
                    .singleElement()
                    .asString()
                    .contains("2 sets", "order between the sets is unknown", "\"E0\" and \"E2\"");
            assertThat(result.groups().get(0).ranked())
                    .allMatch(row -> row.simultaneous().width() >= 2);
        }
    }

    @Test
    void aCycleIsNamedInItsOrder() {
        Judgements table = Judgements.of(
                new double[] {0, 0, 0}, new double[] {1, 3, 2}, new double[] {3, 2, 1}, new double[] {2, 1, 3});

        assertThat(messages(table.intervals(CTPDP), Warning.Kind.MAJORITY_CYCLE))
                .singleElement()
                .asString()
                .contains("\"E1\", \"E3\" and \"E2\"");
        assertThat(messages(table.intervals(CPDP), Warning.Kind.MAJORITY_CYCLE)).isEmpty();
    }

    @Test
    void aCycleIsFoundWheneverThereIsOne() {
        Set<Boolean> seen = new HashSet<>();
        for (int seed = 0; seed < 150; seed++) {
            PairCounts counts =
                    new Estimator(Judgements.random(seed).rankings(Blanks.SKIP)).counts(Job.of(Caller.SILENT));
            List<Integer> left = new ArrayList<>(
                    IntStream.range(0, counts.entityCount()).boxed().toList());
            for (int round = 0; round < counts.entityCount(); round++) {
                left.removeAll(left.stream()
                        .filter(i -> left.stream().noneMatch(k -> counts.losses(i, k) > counts.wins(i, k)))
                        .toList());
            }
            List<Integer> cycle = PairGraph.majorityCycle(counts);
            seen.add(cycle.isEmpty());

            assertThat(cycle.isEmpty()).isEqualTo(left.isEmpty());
            for (int at = 0; at < cycle.size(); at++) {
                int next = cycle.get((at + 1) % cycle.size());
                assertThat(counts.wins(cycle.get(at), next)).isGreaterThan(counts.losses(cycle.get(at), next));
            }
        }
        assertThat(seen).hasSize(2);
    }

    @Test
    void pairwiseSaysWhyFiveRankersSettleNothing() {
        Judgements table = Judgements.of(new double[3][5]).map((i, l) -> i + 1);
        RankOptions pairwise = CPDP.withMethod(Method.PAIRWISE);

        assertThat(messages(table.intervals(pairwise), Warning.Kind.TOO_FEW_RANKERS))
                .singleElement()
                .asString()
                .contains("at least 6 rankers", "95%");
        assertThat(messages(table.intervals(pairwise.withConfidence(0.9)), Warning.Kind.TOO_FEW_RANKERS))
                .isEmpty();
    }

    @Test
    void pairwiseCountsTiesHalfAndSaysSo() {
        Judgements table = Judgements.example("ties-and-gaps");
        RankOptions pairwise = CPDP.withMethod(Method.PAIRWISE);

        IntervalResult result = table.intervals(pairwise.withTies(Ties.PUBLISHED));

        assertThat(result.groups().get(0).ranked()).isEqualTo(table.ranked(pairwise));
        assertThat(result.options().ties()).isEqualTo(Ties.HALF);
        assertThat(messages(result, Warning.Kind.TIES_COUNTED_HALF)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 95, -0.5, Double.NaN})
    void aBadConfidenceNamesTheSettingTheValueAndTheFix(double confidence) {
        assertThatThrownBy(() -> Judgements.example("nfl").intervals(CPDP.withConfidence(confidence)))
                .isInstanceOf(RankingException.class)
                .hasMessageContainingAll("\"Confidence\" is " + confidence, "enter 0.95");
    }
}
