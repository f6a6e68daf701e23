package org.rankconfidence.change;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.TDistribution;
import org.rankconfidence.RankChange;
import org.rankconfidence.Verdict;
import org.rankconfidence.interval.PairwiseDifferences;
import org.rankconfidence.rankings.Units;
import org.rankconfidence.work.Job;

/** Student's t intervals for each entity's change of score. By Bonferroni's rule they hold for all at once. */
final class ChangeIntervals {
    private static final double ACCURACY = 1e-12;

    private final double alpha;
    private final int fewestUnits;
    private final Map<Quantile, Double> distances = new HashMap<>();

    private record Quantile(int entities, double degreesOfFreedom) {}

    ChangeIntervals(double alpha) {
        this.alpha = alpha;
        this.fewestUnits = PairwiseDifferences.fewestRankers(alpha);
    }

    int fewestUnits() {
        return fewestUnits;
    }

    /** Whether an entity has too few units on a side for even a unanimous change to be larger than chance. */
    boolean hasTooFew(Side baseline, Side group, int entity) {
        return Math.min(
                        baseline.rankings().units().comparing().units(entity),
                        group.rankings().units().comparing().units(entity))
                < fewestUnits;
    }

    /** In the group's rank order. */
    List<RankChange> of(Side baseline, Side group, int[] partners, Job job) {
        double[] squares = group.pulls().squaredDifferences(baseline.pulls(), partners, job);
        int farthest = squares.length - 1;
        List<RankChange> changes = new ArrayList<>();
        for (int entity : group.scores().order()) {
            job.checkCancelled();
            double change = baseline.scores().score(entity) - group.scores().score(entity);
            double half = halfWidth(baseline, group, entity, squares[entity]);
            double low = Math.max(-farthest, change - half);
            double high = Math.min(farthest, change + half);
            changes.add(new RankChange(
                    group.rankings().entities().get(entity),
                    baseline.scores().rank(entity),
                    group.scores().rank(entity),
                    baseline.scores().score(entity),
                    group.scores().score(entity),
                    change,
                    low,
                    high,
                    low > 0 ? Verdict.HIGHER : high < 0 ? Verdict.LOWER : Verdict.NO_CLEAR_CHANGE));
        }
        return changes;
    }

    private double halfWidth(Side baseline, Side group, int entity, double squares) {
        if (hasTooFew(baseline, group, entity)) {
            return Double.POSITIVE_INFINITY;
        }
        Units before = baseline.rankings().units();
        Units after = group.rankings().units();
        double effective =
                Math.min(before.placing().effective(entity), after.placing().effective(entity));
        double distance = distances.computeIfAbsent(
                new Quantile(group.rankings().entityCount(), Math.max(effective - 1, 1)), this::distance);
        double variance =
                squares + baseline.pulls().guard(entity) + group.pulls().guard(entity);
        return distance * Math.sqrt(variance)
                + baseline.scores().allowance(entity)
                + group.scores().allowance(entity);
    }

    private double distance(Quantile quantile) {
        return -new TDistribution(null, quantile.degreesOfFreedom(), ACCURACY)
                .inverseCumulativeProbability(alpha / (2 * quantile.entities()));
    }
}
