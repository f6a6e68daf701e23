package org.rankconfidence.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rankconfidence.RankRange;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.work.Job;

/**
 * Zhang's Worst-Best intervals (sections 4.2 to 4.4, as in the paper's script). Each entity gets a normal interval
 * for its score, and its rank can be anything that those intervals allow.
 *
 * <p>The normal approximation needs many rankers. With few, and under CTPDP, these can miss more often than claimed.
 */
public final class WorstBest implements IntervalMethod {
    private static final int SPLITS_PER_RUN = 256;

    private final Scores scores;
    private final double alpha;
    private final ScoreBounds together;
    private final Narrowest simultaneous;
    private final int[] setSizes;

    public WorstBest(Scores scores, double alpha) {
        this.scores = scores;
        this.alpha = alpha;
        this.together = new ScoreBounds(scores);
        together.moveTo(scores.distance(alpha / (2 * scores.entityCount())));
        this.setSizes = new int[scores.entityCount()];
        for (int entity = 0; entity < setSizes.length; entity++) {
            setSizes[scores.set(entity)]++;
        }
        this.simultaneous = new Narrowest();
        simultaneous.offer(together, together);
    }

    @Override
    public RankRange simultaneous(int entity) {
        return simultaneous.range(entity);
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
        int runs = Math.min(job.threads(), entities / SPLITS_PER_RUN + 1);
        Narrowest[] found = new Narrowest[runs];
        job.part(0, 0)
                .forEach(
                        runs,
                        50L * entities * entities,
                        run -> found[run] =
                                trySplits(1 + (entities - 1) * run / runs, 1 + (entities - 1) * (run + 1) / runs, job));
        List<RankRange> ranges = new ArrayList<>(entities);
        for (int entity = 0; entity < entities; entity++) {
            Narrowest first = found[0];
            for (Narrowest later : found) {
                first = later.widths[entity] < first.widths[entity] ? later : first;
            }
            ranges.add(first.range(entity));
        }
        return ranges;
    }

    private Narrowest trySplits(int from, int to, Job job) {
        int entities = scores.entityCount();
        Narrowest narrowest = new Narrowest();
        ScoreBounds own = new ScoreBounds(scores);
        ScoreBounds others = new ScoreBounds(scores);
        for (int k = from; k < to; k++) {
            job.progress((double) (k - from) / (to - from));
            own.moveTo(scores.distance(k * alpha / entities));
            others.moveTo(scores.distance((entities - k) * alpha / (entities * (entities - 1.0))));
            narrowest.offer(own, others);
        }
        return narrowest;
    }

    /** Keeps each entity's first narrowest range. */
    private final class Narrowest {
        private final int[] best = new int[scores.entityCount()];
        private final int[] widths = new int[best.length];

        Narrowest() {
            Arrays.fill(widths, Integer.MAX_VALUE);
        }

        void offer(ScoreBounds own, ScoreBounds others) {
            int[] surelyAhead = own.lower().countOthersBelow(others.upper());
            int[] maybeAhead = own.upper().countOthersBelow(others.lower());
            for (int entity = 0; entity < best.length; entity++) {
                int unlinked = best.length - setSizes[scores.set(entity)];
                int from = Math.min(scores.rank(entity), 1 + surelyAhead[entity]);
                int width = Math.max(scores.rank(entity), 1 + maybeAhead[entity] + unlinked) - from;
                if (width < widths[entity]) {
                    best[entity] = from;
                    widths[entity] = width;
                }
            }
        }

        RankRange range(int entity) {
            return new RankRange(best[entity], best[entity] + widths[entity]);
        }
    }

    private record ScoreBounds(SortedBounds lower, SortedBounds upper) {
        ScoreBounds(Scores scores) {
            this(new SortedBounds(scores, -1), new SortedBounds(scores, 1));
        }

        void moveTo(double distance) {
            lower.moveTo(distance);
            upper.moveTo(distance);
        }
    }
}
