package org.rankconfidence.interval;

import java.util.List;
import org.rankconfidence.RankRange;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.estimate.Tails;
import org.rankconfidence.work.Job;

/**
 * Zhang's Worst-Best intervals (sections 4.2 to 4.4, as in the paper's script). Each entity gets a normal interval
 * for its score, and its rank can be anything that those intervals allow.
 *
 * <p>The normal approximation needs many rankers. With few, and under CTPDP, these can miss more often than claimed.
 */
public final class WorstBest implements IntervalMethod {
    private final Scores scores;
    private final double alpha;
    private final ScoreBounds together;
    private final RankRange[] simultaneous;
    private final int[] setSizes;

    public WorstBest(Scores scores, double alpha) {
        this.scores = scores;
        this.alpha = alpha;
        this.together = new ScoreBounds(scores, Tails.normalDistance(alpha / (2 * scores.entityCount())));
        this.simultaneous = new RankRange[scores.entityCount()];
        this.setSizes = new int[scores.entityCount()];
        for (int entity = 0; entity < setSizes.length; entity++) {
            setSizes[scores.set(entity)]++;
        }
        narrow(simultaneous, together, together);
    }

    @Override
    public RankRange simultaneous(int entity) {
        return simultaneous[entity];
    }

    @Override
    public boolean isSurelyAhead(int entity, int other) {
        return scores.set(entity) == scores.set(other)
                && together.upper().of(entity) < together.lower().of(other);
    }

    /**
     * Tries each way to split α between the entity and all the others, and keeps the first narrowest range. The script
     * also tries k = N, which leaves the others unbounded and so is never the first narrowest.
     */
    @Override
    public List<RankRange> individual(Job job) {
        int entities = scores.entityCount();
        RankRange[] narrowest = new RankRange[entities];
        double firstDistance = Tails.normalDistance(alpha / entities);
        ScoreBounds own = new ScoreBounds(scores, firstDistance);
        ScoreBounds others = new ScoreBounds(scores, firstDistance);
        for (int k = 1; k < entities; k++) {
            job.progress((double) k / entities);
            own.moveTo(Tails.normalDistance(k * alpha / entities));
            others.moveTo(Tails.normalDistance((entities - k) * alpha / (entities * (entities - 1.0))));
            narrow(narrowest, own, others);
        }
        return List.of(narrowest);
    }

    private void narrow(RankRange[] ranges, ScoreBounds own, ScoreBounds others) {
        int[] surelyAhead = own.lower().countOthersAtMost(others.upper());
        int[] maybeAhead = own.upper().countOthersAtMost(others.lower());
        for (int entity = 0; entity < ranges.length; entity++) {
            int unlinked = ranges.length - setSizes[scores.set(entity)];
            RankRange range = IntervalMethod.holding(
                    scores.rank(entity), 1 + surelyAhead[entity], 1 + maybeAhead[entity] + unlinked);
            if (ranges[entity] == null || range.width() < ranges[entity].width()) {
                ranges[entity] = range;
            }
        }
    }

    private record ScoreBounds(SortedBounds lower, SortedBounds upper) {
        ScoreBounds(Scores scores, double distance) {
            this(new SortedBounds(scores, -1, distance), new SortedBounds(scores, 1, distance));
        }

        void moveTo(double distance) {
            lower.moveTo(distance);
            upper.moveTo(distance);
        }
    }
}
