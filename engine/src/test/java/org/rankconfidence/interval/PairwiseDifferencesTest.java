package org.rankconfidence.interval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rankconfidence.Criterion;
import org.rankconfidence.Judgements;
import org.rankconfidence.Method;
import org.rankconfidence.PlainFormulas;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankRange;
import org.rankconfidence.Survey;
import org.rankconfidence.Ties;

/** The step-downs against their textbook forms, which sort the pairs and walk down them. */
class PairwiseDifferencesTest {
    private static final double ALPHA = 0.05;

    private record Pair(int i, int j) {}

    @Test
    void scoreDifferencesFollowHolm() {
        for (int seed = 0; seed < 60; seed++) {
            Judgements table = Judgements.random(seed);
            PlainFormulas plain = new PlainFormulas(table, Ties.HALF);
            Function<Pair, Double> lead =
                    pair -> plain.score(Criterion.CPDP, pair.j) - plain.score(Criterion.CPDP, pair.i);
            check(
                    table,
                    Criterion.CPDP,
                    lead,
                    family -> holm(family, pair -> {
                        int n = Math.min(plain.comparers(pair.i), plain.comparers(pair.j));
                        double gap = Math.max(
                                0, Math.abs(lead.apply(pair)) - plain.halfUnmet(pair.i) - plain.halfUnmet(pair.j));
                        return Math.pow(2, 1 - n) > ALPHA
                                ? 1
                                : 2
                                        * new TDistribution(null, n - 1)
                                                .cumulativeProbability(
                                                        -gap / Math.sqrt(plain.differenceVariance(pair.i, pair.j)));
                    }));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CPDP", "CTPDP"})
    void weightsAndClustersFollowHolm(Criterion criterion) {
        for (int seed = 0; seed < 40; seed++) {
            Survey survey = Survey.random(seed);
            Survey.Formulas formulas = survey.formulas();
            Function<Pair, Double> lead = pair -> criterion == Criterion.CPDP
                    ? formulas.score(criterion, pair.j) - formulas.score(criterion, pair.i)
                    : formulas.z(pair.j, pair.i);
            Function<Pair, Double> test = criterion == Criterion.CPDP
                    ? pair -> studentTest(formulas, pair, lead.apply(pair))
                    : pair -> formulas.units(pair.i, pair.j) < 6
                            ? 1
                            : Erf.erfc(Math.abs(lead.apply(pair)) / Math.sqrt(2));

            check(survey.table(), survey.ranked(pairwise(criterion)), lead, family -> holm(family, test));
        }
    }

    private static double studentTest(Survey.Formulas formulas, Pair pair, double lead) {
        if (Math.min(formulas.units(pair.i), formulas.units(pair.j)) < 6) {
            return 1;
        }
        double gap = Math.max(0, Math.abs(lead) - formulas.halfUnmet(pair.i) - formulas.halfUnmet(pair.j));
        double freedom = Math.max(1, Math.min(formulas.effectiveUnits(pair.i), formulas.effectiveUnits(pair.j)) - 1);
        return 2
                * new TDistribution(null, freedom)
                        .cumulativeProbability(-gap / Math.sqrt(formulas.differenceVariance(pair.i, pair.j)));
    }

    private static RankOptions pairwise(Criterion criterion) {
        return RankOptions.defaults().withMethod(Method.PAIRWISE).withCriterion(criterion);
    }

    @Test
    void largePanelsFollowTheSignTestAndHolm() {
        Random random = new Random(5);
        for (int trial = 0; trial < 30; trial++) {
            Judgements table = Judgements.random(random, 10, 70 + trial, trial % 3 * 0.2, trial % 2 == 0);
            PlainFormulas plain = new PlainFormulas(table, Ties.HALF);
            check(
                    table,
                    Criterion.CTPDP,
                    pair -> margin(table, pair, 0),
                    family -> holm(family, pair -> {
                        int wins = plain.losses(pair.j, pair.i);
                        int losses = plain.losses(pair.i, pair.j);
                        return 2
                                * new BinomialDistribution(null, wins + losses, 0.5)
                                        .cumulativeProbability(Math.min(wins, losses));
                    }));
        }
    }

    @Test
    void smallPanelsFollowWestfallYoungOverEveryReversal() {
        Random random = new Random(6);
        for (int trial = 0; trial < 30; trial++) {
            Judgements table = Judgements.random(random, 6, 6 + trial % 5, trial % 3 * 0.05, trial % 2 == 0);
            check(table, Criterion.CTPDP, pair -> margin(table, pair, 0), family -> {
                List<Pair> open = new ArrayList<>(family);
                open.sort(Comparator.comparingDouble(pair -> -Math.abs(margin(table, pair, 0))));
                List<Pair> settled = new ArrayList<>();
                while (!open.isEmpty() && chanceOfReaching(table, open) <= ALPHA) {
                    settled.add(open.remove(0));
                }
                return settled;
            });
        }
    }

    /** Sampled draws, in numbers that do and do not fill words, against a plain walk over the same draws. */
    @ParameterizedTest
    @CsvSource({
        "14, 4096, 0.05, false",
        "40, 1021, 0.2, false",
        "64, 4096, 0.01, false",
        "33, 70000, 0.05, false",
        "14, 4096, 0.05, true",
        "40, 1021, 0.2, true",
        "64, 1024, 0.05, true",
        "17, 1024, 0.01, true"
    })
    void theStepDownStopsWhereAPlainWalkDoes(int rankers, int draws, double alpha, boolean sorted) {
        Random seeded = new Random(Reversals.SEED);
        long[] masks = IntStream.range(0, draws)
                .mapToLong(draw -> draw == 0 ? 0 : seeded.nextLong())
                .toArray();
        Reversals reversals = new Reversals(new Reversals.Plan(draws, false, sorted ? rankers : 0));
        Random random = new Random(rankers);
        for (int trial = 0; trial < (sorted ? 40 : 8); trial++) {
            long[][] pairs = new long[12][2];
            for (long[] pair : pairs) {
                double lead = random.nextDouble();
                for (int l = 0; l < rankers; l++) {
                    pair[random.nextDouble() < lead ? 0 : 1] |= random.nextInt(8) == 0 ? 0 : 1L << l;
                }
            }
            int[] levels = Arrays.stream(pairs)
                    .mapToInt(pair -> level(pair, 0))
                    .filter(level -> level > 0)
                    .sorted()
                    .distinct()
                    .toArray();
            int failing = Arrays.stream(levels)
                    .filter(level -> drawsReaching(level, pairs, masks) > alpha * draws)
                    .max()
                    .orElse(0);
            List<StepDown> halves =
                    List.of(new StepDown(reversals, alpha, levels), new StepDown(reversals, alpha, levels));
            for (int at = 0; at < pairs.length; at++) {
                halves.get(at % 2).add(pairs[at][0], pairs[at][1]);
            }
            halves.get(0).addAll(halves.get(1));

            assertThat(halves.get(0).needed()).isEqualTo(failing + 1);
        }
    }

    /** The draws in which some pair that was observed at this level or lower reaches it. */
    private static int drawsReaching(int level, long[][] pairs, long[] masks) {
        List<long[]> open =
                Arrays.stream(pairs).filter(pair -> level(pair, 0) <= level).toList();
        BitSet reaching = new BitSet();
        for (long[] pair : open) {
            for (int draw = 0; draw < masks.length; draw++) {
                if (level(pair, masks[draw]) >= level) {
                    reaching.set(draw);
                }
            }
        }
        return reaching.cardinality();
    }

    private static int level(long[] pair, long reversed) {
        long decisive = pair[0] | pair[1];
        return MarginLevels.byWins(Long.bitCount(decisive))[Long.bitCount((pair[0] ^ reversed) & decisive)];
    }

    @ParameterizedTest
    @CsvSource({"5, 2", "6, 0", "14, 0", "64, 0", "65, 0"})
    void unanimousRankersSettleTheOrderFromSix(int rankers, int width) {
        Judgements table = Judgements.of(new double[3][rankers]).map((i, l) -> i);
        for (Criterion criterion : List.of(Criterion.CPDP, Criterion.CTPDP)) {
            assertThat(table.ranked(
                            RankOptions.defaults().withMethod(Method.PAIRWISE).withCriterion(criterion)))
                    .extracting(row -> row.simultaneous().width())
                    .containsOnly(width);
        }
    }

    private static double chanceOfReaching(Judgements table, List<Pair> open) {
        double observed = Math.abs(margin(table, open.get(0), 0)) - 1e-9;
        int draws = 1 << table.rankers();
        return IntStream.range(0, draws)
                        .filter(reversed ->
                                open.stream().anyMatch(pair -> Math.abs(margin(table, pair, reversed)) >= observed))
                        .count()
                / (double) draws;
    }

    private static double margin(Judgements table, Pair pair, int reversed) {
        double lead = 0;
        int decisive = 0;
        for (int l = 0; l < table.rankers(); l++) {
            double sign = Math.signum(table.values()[pair.j][l] - table.values()[pair.i][l]);
            if (Math.abs(sign) == 1) {
                lead += (reversed >> l & 1) == 0 ? sign : -sign;
                decisive++;
            }
        }
        return lead / Math.sqrt(Math.max(1, decisive));
    }

    private static List<Pair> holm(List<Pair> family, Function<Pair, Double> test) {
        Map<Pair, Double> pValues = family.stream().collect(Collectors.toMap(pair -> pair, test));
        List<Pair> sorted =
                family.stream().sorted(Comparator.comparing(pValues::get)).toList();
        int settled = 0;
        while (settled < sorted.size() && pValues.get(sorted.get(settled)) <= ALPHA / (sorted.size() - settled)) {
            settled++;
        }
        return sorted.subList(0, settled);
    }

    private static void check(
            Judgements table, Criterion criterion, Function<Pair, Double> lead, UnaryOperator<List<Pair>> settle) {
        check(table, table.ranked(pairwise(criterion)), lead, settle);
    }

    private static void check(
            Judgements table,
            List<RankInterval> ranked,
            Function<Pair, Double> lead,
            UnaryOperator<List<Pair>> settle) {
        int entities = table.entities();
        List<Pair> all = IntStream.range(0, entities)
                .boxed()
                .flatMap(i -> IntStream.range(0, i).mapToObj(j -> new Pair(i, j)))
                .toList();
        List<Pair> together = settle.apply(all);
        for (RankInterval row : ranked) {
            int entity = table.names().indexOf(row.entity());
            List<Pair> alone = settle.apply(all.stream()
                    .filter(pair -> pair.i == entity || pair.j == entity)
                    .toList());
            assertThat(row.simultaneous()).isEqualTo(range(entity, row.rank(), entities, together, lead));
            assertThat(row.individual()).isEqualTo(range(entity, row.rank(), entities, alone, lead));
        }
    }

    private static RankRange range(
            int entity, int rank, int entities, List<Pair> settled, Function<Pair, Double> lead) {
        int best = 1;
        int worst = entities;
        for (Pair pair : settled) {
            boolean firstLeads = lead.apply(pair) > 0;
            best += (firstLeads ? pair.j : pair.i) == entity ? 1 : 0;
            worst -= (firstLeads ? pair.i : pair.j) == entity ? 1 : 0;
        }
        return new RankRange(Math.min(best, rank), Math.max(worst, rank));
    }
}
