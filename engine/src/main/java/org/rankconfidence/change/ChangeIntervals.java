package org.rankconfidence.change;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rankconfidence.RankChange;
import org.rankconfidence.Verdict;
import org.rankconfidence.estimate.Tails;
import org.rankconfidence.interval.PairwiseDifferences;
import org.rankconfidence.work.Job;

/** Student's t intervals for each entity's change of score. By Bonferroni's rule they hold for all at once. */
final class ChangeIntervals {
    private final double alpha;
    private final boolean byAverage;
    private final int fewestUnits;
    private final Map<Quantile, Double> distances = new HashMap<>();

    private record Quantile(int entities, double degreesOfFreedom) {}

    ChangeIntervals(double alpha, boolean byAverage) {
        this.alpha = alpha;
        this.byAverage = byAverage;
        this.fewestUnits = PairwiseDifferences.fewestRankers(alpha);
    }

    int fewestUnits() {
        return fewestUnits;
    }

    /** Whether an entity has too few units on a side for even a unanimous change to be larger than chance. */
    boolean hasTooFew(Side<?> baseline, Side<?> group, int entity) {
        return Math.min(baseline.units(entity), group.units(entity)) < fewestUnits;
    }

    /** In the group's rank order. */
    <S extends Side<S>> List<RankChange> of(List<String> entities, S baseline, S group, int[] partners, Job job) {
        double[] variances = group.changeVariances(baseline, partners, job);
        double farthest = byAverage ? Double.POSITIVE_INFINITY : entities.size() - 1;
        List<RankChange> changes = new ArrayList<>();
        for (int entity : group.scores().order()) {
            job.checkCancelled();
            double before = baseline.shown(entity);
            double after = group.shown(entity);
            double change = byAverage ? after - before : before - after;
            double half = halfWidth(baseline, group, entity, variances[entity]);
            double low = Math.max(-farthest, change - half);
            double high = Math.min(farthest, change + half);
            changes.add(new RankChange(
                    entities.get(entity),
                    baseline.scores().rank(entity),
                    group.scores().rank(entity),
                    before,
                    after,
                    change,
                    low,
                    high,
                    low > 0 ? Verdict.HIGHER : high < 0 ? Verdict.LOWER : Verdict.NO_CLEAR_CHANGE));
        }
        return changes;
    }

    private double halfWidth(Side<?> baseline, Side<?> group, int entity, double variance) {
        // An average has no variance only where nothing at all is known of the scatter, which is not certainty.
        if (hasTooFew(baseline, group, entity) || (byAverage && variance == 0)) {
            return Double.POSITIVE_INFINITY;
        }
        double effective = Math.min(baseline.effectiveUnits(entity), group.effectiveUnits(entity));
        double distance = distances.computeIfAbsent(
                new Quantile(group.scores().entityCount(), Math.max(effective - 1, 1)), this::distance);
        return distance * Math.sqrt(variance)
                + baseline.scores().allowance(entity)
                + group.scores().allowance(entity);
    }

    private double distance(Quantile quantile) {
        return Tails.studentDistance(alpha / (2 * quantile.entities()), quantile.degreesOfFreedom());
    }
}
