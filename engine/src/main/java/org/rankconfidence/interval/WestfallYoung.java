package org.rankconfidence.interval;

import java.util.BitSet;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.rankconfidence.estimate.PairCounts;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

/**
 * The Westfall-Young step-down on head-to-head margins, for panels too small for Holm's rule to settle anything.
 *
 * <p>A null draw reverses a subset of whole rankers, which keeps the dependence between pairs. All subsets are tried
 * while they are few; otherwise a fixed sample of them is, so the result is the same on every run.
 */
final class WestfallYoung implements PairTests {
    private static final int USUAL_DRAWS = 1 << 12;
    private static final int MOST_DRAWS = 1 << 18;

    /** Each draw visits every pair, so a large table takes a quarter of the draws. Any number keeps the test valid. */
    private static final int LARGE_TABLE = 500;

    /** At a high confidence, more draws are needed for this many to fall in the tail. */
    private static final int DRAWS_IN_TAIL = 40;

    private static final int CHECK_EVERY = 256;

    private final PairCounts counts;
    private final SmallPanel panel;
    private final double alpha;
    private final Reversals reversals;

    WestfallYoung(Rankings rankings, PairCounts counts, Scores scores, double alpha, Job job) {
        this.counts = counts;
        this.panel = new SmallPanel(rankings, scores.order());
        this.alpha = alpha;
        Reversals.Plan plan = plan(panel.rankers(), counts.entityCount() > LARGE_TABLE, alpha);
        this.reversals = job.shared(plan, Reversals.class, () -> new Reversals(plan));
    }

    static boolean fits(Rankings rankings) {
        return rankings.comparers() <= Long.SIZE;
    }

    private static Reversals.Plan plan(int rankers, boolean large, double alpha) {
        int fewest = large ? USUAL_DRAWS / 4 : USUAL_DRAWS;
        int wanted = (int) Math.min(MOST_DRAWS, Math.max(fewest, Math.ceil(DRAWS_IN_TAIL / alpha)));
        // Reversing everybody changes no margin, so the last ranker can stay as it is.
        double distinct = Math.scalb(1.0, Math.max(0, rankers - 1));
        return new Reversals.Plan((int) Math.min(wanted, distinct), distinct <= wanted, large ? rankers : 0);
    }

    @Override
    public boolean leads(int entity, int other) {
        return counts.beats(entity, other);
    }

    @Override
    public double evidence(int entity, int other) {
        int wins = counts.wins(entity, other);
        return MarginLevels.byWins(wins + counts.losses(entity, other))[wins];
    }

    @Override
    public double neededAmongAll(Job job) {
        int entities = counts.entityCount();
        int[] levels = observedLevels(0, entities);
        Queue<StepDown> parts = new ConcurrentLinkedQueue<>();
        job.forEach(entities, (long) entities * entities * reversals.words(), () -> {
            StepDown part = new StepDown(reversals, alpha, levels);
            parts.add(part);
            return entity -> addPairs(entity, entity, part, job);
        });
        StepDown all = parts.remove();
        parts.forEach(all::addAll);
        return all.needed();
    }

    @Override
    public double neededFor(int entity, Job job) {
        StepDown own = new StepDown(reversals, alpha, observedLevels(entity, entity + 1));
        addPairs(entity, counts.entityCount(), own, job);
        return own.needed();
    }

    private void addPairs(int entity, int others, StepDown stepDown, Job job) {
        for (int other = 0; other < others; other++) {
            if (other % CHECK_EVERY == 0) {
                job.checkCancelled();
            }
            stepDown.add(panel.wins(entity, other), panel.wins(other, entity));
        }
    }

    /** The distinct levels above 0 of some entities' pairs, in rising order. */
    private int[] observedLevels(int fromEntity, int toEntity) {
        long[] observed = new long[MarginLevels.COUNT / Long.SIZE + 1];
        for (int entity = fromEntity; entity < toEntity; entity++) {
            for (int other = 0; other < counts.entityCount(); other++) {
                int level = (int) evidence(entity, other);
                observed[level / Long.SIZE] |= 1L << level;
            }
        }
        observed[0] &= ~1L;
        return BitSet.valueOf(observed).stream().toArray();
    }
}
