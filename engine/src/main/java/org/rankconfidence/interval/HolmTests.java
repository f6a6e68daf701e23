package org.rankconfidence.interval;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.rankconfidence.estimate.PairCounts;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.estimate.Tails;
import org.rankconfidence.estimate.WeightedPairs;
import org.rankconfidence.interval.ShortcutTail.Known;
import org.rankconfidence.rankings.Support;
import org.rankconfidence.strength.Strength;
import org.rankconfidence.work.Job;

/**
 * Tests that give each pair a p-value, under Holm's step-down. The evidence is the negated p-value. Where all pairs
 * have one distribution, the negated statistic stands in for the p-value, since it puts them in the same order.
 */
final class HolmTests implements PairTests {
    private final double[][] pValues;
    private final Lead lead;

    /** The largest p-value that is rejected, by the number of tests still open. */
    private final IntToDoubleFunction levels;

    /** Row i of the p-values holds the entities before i, and then a 1 for i itself. */
    private HolmTests(double[][] pValues, Lead lead, IntToDoubleFunction levels) {
        this.pValues = pValues;
        this.lead = lead;
        this.levels = levels;
    }

    private HolmTests(double[][] pValues, Lead lead, double alpha) {
        this(pValues, lead, open -> alpha / open);
    }

    /** Student's t test of the difference between two scores, less what unmet pairs could account for. */
    static HolmTests ofScoreDifferences(Scores scores, double[][] variances, Support support, double alpha, Job job) {
        return ofGaps(
                (entity, other) -> scores.rank(entity) == scores.rank(other)
                        ? 0
                        : Math.abs(scores.score(entity) - scores.score(other))
                                - scores.allowance(entity)
                                - scores.allowance(other),
                variances,
                support,
                scores,
                alpha,
                job);
    }

    /** Student's t test of the difference between two strengths. */
    static HolmTests ofStrengths(Strength strength, Support support, Scores scores, double alpha, Job job) {
        return ofGaps(
                (entity, other) -> scores.set(entity) == scores.set(other)
                        ? Math.abs(strength.weakness(entity) - strength.weakness(other))
                        : 0,
                strength.differenceVariances(),
                support,
                scores,
                alpha,
                job);
    }

    /** The p-values take the place of the gaps' variances. */
    private static HolmTests ofGaps(
            Gap gaps, double[][] values, Support support, Scores scores, double alpha, Job job) {
        int fewest = PairwiseDifferences.fewestRankers(alpha);
        int entities = values.length;
        job.part(0, 0).forEach(entities, 10L * entities * entities, entity -> {
            for (int other = 0; other < entity; other++) {
                double gap = gaps.between(entity, other);
                values[entity][other] = Math.min(support.units(entity), support.units(other)) < fewest || gap <= 0
                        ? 1
                        : -gap / Math.sqrt(values[entity][other]);
            }
            values[entity][entity] = 1;
        });
        Lead lead = (entity, other) -> scores.rank(entity) < scores.rank(other);
        // A pair's size is the place of its smaller effective number among all such numbers.
        double[] effective = new double[entities];
        Arrays.setAll(effective, support::effective);
        Arrays.sort(effective);
        if (effective[0] == effective[entities - 1]) {
            Supplier<CriticalValues> maker = () -> new CriticalValues(Math.max(1, effective[0] - 1), alpha, entities);
            CriticalValues critical = shared(effective[0], entities, alpha, CriticalValues.class, maker, job);
            return new HolmTests(values, lead, open -> -critical.of(open));
        }
        int[] sizes = new int[entities];
        Arrays.setAll(sizes, entity -> Arrays.binarySearch(effective, support.effective(entity)));
        fill(
                values,
                alpha,
                (statistic, size) -> Tails.studentTwoSided(statistic, Math.max(1, effective[size] - 1)),
                size -> shared(effective[size], entities, alpha, Known.class, Known::new, job),
                (entity, other, tail) -> values[entity][other] > 0
                        ? 1
                        : tail.pValue(-values[entity][other], Math.min(sizes[entity], sizes[other])),
                job);
        return new HolmTests(values, lead, alpha);
    }

    /** What is learnt of one t test. Groups often have the same size, and seldom the same weights. */
    private static <T> T shared(double units, int entities, double alpha, Class<T> type, Supplier<T> maker, Job job) {
        return units % 1 == 0 ? job.shared(List.of(type, units, entities, alpha), type, maker) : maker.get();
    }

    /** The normal test of a pair's weighted wins against its losses, with units as the draws. */
    static HolmTests ofMargins(WeightedPairs pairs, double alpha, Job job) {
        int fewest = PairwiseDifferences.fewestRankers(alpha);
        double[][] values = triangle(pairs.entityCount());
        fill(
                values,
                alpha,
                (statistic, size) -> 2 * Tails.normalBelow(-statistic),
                size -> new Known(),
                (entity, other, tail) -> pairs.units(entity, other) < fewest
                        ? 1
                        : tail.pValue(Math.abs(pairs.standardMargin(entity, other)), 0),
                job);
        return new HolmTests(values, pairs::beats, alpha);
    }

    /** The exact two-sided sign test of a pair's wins against its losses. */
    static HolmTests ofSigns(PairCounts counts, double alpha, Job job) {
        double[][] values = triangle(counts.entityCount());
        fill(
                values,
                alpha,
                (most, decisive) -> 2 * Tails.binomialAtLeast((int) most, decisive, 0.5),
                size -> new Known(),
                (entity, other, tail) -> {
                    int wins = counts.wins(entity, other);
                    int losses = counts.losses(entity, other);
                    return wins == losses ? 1 : tail.pValue(Math.max(wins, losses), wins + losses);
                },
                job);
        return new HolmTests(values, counts::beats, alpha);
    }

    private static double[][] triangle(int entities) {
        double[][] values = new double[entities][];
        Arrays.setAll(values, entity -> new double[entity + 1]);
        return values;
    }

    private interface Gap {
        double between(int entity, int other);
    }

    private interface Lead {
        boolean test(int entity, int other);
    }

    private interface PairTest {
        double pValue(int entity, int other, Tail tail);
    }

    private static void fill(
            double[][] values, double alpha, Tail exact, Function<Integer, Known> known, PairTest test, Job job) {
        int entities = values.length;
        job.forEach(entities, 50L * entities * entities, () -> {
            Tail tail = new ShortcutTail(exact, alpha / pairs(entities), alpha, known);
            return entity -> {
                for (int other = 0; other < entity; other++) {
                    values[entity][other] = test.pValue(entity, other, tail);
                }
                values[entity][entity] = 1;
            };
        });
    }

    private static int pairs(int entities) {
        return entities * (entities - 1) / 2;
    }

    @Override
    public boolean leads(int entity, int other) {
        return lead.test(entity, other);
    }

    @Override
    public double evidence(int entity, int other) {
        return -pValues[Math.max(entity, other)][Math.min(entity, other)];
    }

    @Override
    public double neededAmongAll(Job job) {
        return -largestRejected(pValues, pairs(pValues.length), job);
    }

    @Override
    public double neededFor(int entity, Job job) {
        double[] own = new double[pValues.length];
        for (int other = 0; other < own.length; other++) {
            own[other] = -evidence(entity, other);
        }
        return -largestRejected(new double[][] {own}, own.length - 1, job);
    }

    /** Holm's rule without a sort: reject all up to α over the number still open, until that rejects no more. */
    private double largestRejected(double[][] family, int size, Job job) {
        int rejected = 0;
        while (true) {
            job.checkCancelled();
            double level = levels.applyAsDouble(Math.max(1, size - rejected));
            int below = 0;
            for (double[] row : family) {
                for (double pValue : row) {
                    below += pValue <= level ? 1 : 0;
                }
            }
            if (below == rejected) {
                return level;
            }
            rejected = below;
        }
    }
}
