package org.rankconfidence.interval;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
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

    private static final int DRAWS_PER_TASK = 1 << 9;
    private static final long SEED = 0x52414E4BL;

    private final PairCounts counts;
    private final SmallPanel panel;
    private final double alpha;
    private final long[] reversals;

    WestfallYoung(Rankings rankings, PairCounts counts, Scores scores, double alpha) {
        this.counts = counts;
        this.panel = new SmallPanel(rankings, scores.order());
        this.alpha = alpha;
        this.reversals =
                reversals(panel.rankers(), counts.entityCount() > LARGE_TABLE ? USUAL_DRAWS / 4 : USUAL_DRAWS, alpha);
    }

    static boolean fits(Rankings rankings) {
        return rankings.comparers() <= Long.SIZE;
    }

    /** The first draw reverses nobody, so the sample itself is counted and no p-value is zero. */
    private static long[] reversals(int rankers, int fewest, double alpha) {
        int wanted = (int) Math.min(MOST_DRAWS, Math.max(fewest, Math.ceil(DRAWS_IN_TAIL / alpha)));
        // Reversing everybody changes no margin, so the last ranker can stay as it is.
        double distinct = Math.scalb(1.0, Math.max(0, rankers - 1));
        long[] reversals = new long[(int) Math.min(wanted, distinct)];
        Random random = new Random(SEED);
        for (int draw = 1; draw < reversals.length; draw++) {
            reversals[draw] = distinct <= wanted ? draw : random.nextLong();
        }
        return reversals;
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
        return needed((long) entities * entities / 2, job, (maxima, task) -> {
            for (int entity = 1; entity < entities; entity++) {
                task.progress((double) entity * entity / entities / entities);
                for (int other = 0; other < entity; other++) {
                    maxima.add(panel.wins(entity, other), panel.wins(other, entity));
                }
            }
        });
    }

    @Override
    public double neededFor(int entity, Job job) {
        return needed(counts.entityCount(), job, (maxima, task) -> {
            for (int other = 0; other < counts.entityCount(); other++) {
                maxima.add(panel.wins(entity, other), panel.wins(other, entity));
            }
        });
    }

    /** Steps down from the strongest pairs, and stops at the first level that chance reaches too often. */
    private double needed(long pairs, Job job, BiConsumer<NullMaxima, Job> family) {
        int tasks = (reversals.length + DRAWS_PER_TASK - 1) / DRAWS_PER_TASK;
        int[] reached = new int[MarginLevels.COUNT];
        job.forEach(tasks, pairs * reversals.length, task -> {
            int from = task * DRAWS_PER_TASK;
            NullMaxima maxima = new NullMaxima(
                    Arrays.copyOfRange(reversals, from, Math.min(reversals.length, from + DRAWS_PER_TASK)));
            family.accept(maxima, job.part((double) task / tasks, (task + 1.0) / tasks));
            synchronized (reached) {
                maxima.countReaching(reached);
            }
        });
        int level = reached.length - 1;
        while (level > 0 && reached[level] <= alpha * reversals.length) {
            level--;
        }
        return level + 1;
    }
}
