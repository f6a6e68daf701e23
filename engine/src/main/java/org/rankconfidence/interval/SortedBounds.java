package org.rankconfidence.interval;

import java.util.Arrays;
import org.rankconfidence.estimate.Scores;

/**
 * One end of every entity's score interval, kept in order as the intervals widen or narrow.
 *
 * <p>Bounds are straight lines in z, so two of them cross at most once in a sweep. Insertion sort therefore does a
 * whole sweep in N² steps.
 */
final class SortedBounds {
    private final Scores scores;
    private final int side;
    private final int[] entities;
    private final double[] sorted;
    private final int[] counts;
    private final int[] passedBySet;
    private double distance;

    /** The side is -1 for lower bounds and 1 for upper ones. There are none until {@link #moveTo}. */
    SortedBounds(Scores scores, int side) {
        this.scores = scores;
        this.side = side;
        this.entities = scores.order();
        this.sorted = new double[entities.length];
        this.counts = new int[entities.length];
        this.passedBySet = new int[entities.length];
    }

    double of(int entity) {
        return scores.levelled(entity) + side * (distance * scores.standardError(entity) + scores.allowance(entity));
    }

    /** The distance is in standard errors. */
    void moveTo(double newDistance) {
        distance = newDistance;
        for (int next = 0; next < entities.length; next++) {
            int entity = entities[next];
            double bound = of(entity);
            int place = next;
            for (; place > 0 && sorted[place - 1] > bound; place--) {
                sorted[place] = sorted[place - 1];
                entities[place] = entities[place - 1];
            }
            sorted[place] = bound;
            entities[place] = entity;
        }
    }

    /**
     * For each entity, how many others of its set have a bound in {@code others} that is below its own here. An upper
     * bound also counts those that it touches. Intervals that only touch are therefore never apart.
     */
    int[] countOthersBelow(SortedBounds others) {
        Arrays.fill(passedBySet, 0);
        int passed = 0;
        for (int place = 0; place < sorted.length; place++) {
            double limit = side < 0 ? Math.nextDown(sorted[place]) : sorted[place];
            while (passed < sorted.length && others.sorted[passed] <= limit) {
                passedBySet[scores.set(others.entities[passed++])]++;
            }
            int entity = entities[place];
            counts[entity] = passedBySet[scores.set(entity)] - (others.of(entity) <= limit ? 1 : 0);
        }
        return counts;
    }
}
