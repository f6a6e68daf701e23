package org.rankconfidence.estimate;

import java.util.Arrays;

/** Each entity's score (lower is better), its uncertainty and its rank. */
public final class Scores {
    private static final double VARIANCE_FLOOR = 1e-10;
    private static final double EQUAL_WITHIN = 1e-9;

    private final double[] scores;
    private final double[] variances;
    private final double[] standardErrors;
    private final double[] allowances;
    private final int[] sets;
    private final double floor;
    private final double[] sorted;
    private final int[] ranks;

    private Scores(
            double[] scores,
            double[] variances,
            double[] standardErrors,
            double[] allowances,
            int[] sets,
            double floor) {
        this.scores = scores;
        this.variances = variances;
        this.standardErrors = standardErrors;
        this.allowances = allowances;
        this.sets = sets;
        this.floor = floor;
        this.sorted = scores.clone();
        Arrays.sort(sorted);
        this.ranks = ranksOf(scores, sorted);
    }

    static Scores estimated(double[] scores, double[] variances, double[] allowances) {
        return of(scores, variances, allowances, new int[scores.length], VARIANCE_FLOOR);
    }

    /** Scores that can be compared only within each set of entities. Sets are numbered from 0. */
    public static Scores withinSets(double[] scores, double[] variances, int[] sets) {
        return of(scores, variances, new double[scores.length], sets, VARIANCE_FLOOR);
    }

    public Scores withVariances(double[] others) {
        return of(scores, others, allowances, sets, floor);
    }

    private static Scores of(double[] scores, double[] variances, double[] allowances, int[] sets, double floor) {
        double[] standardErrors = new double[scores.length];
        for (int entity = 0; entity < scores.length; entity++) {
            standardErrors[entity] = Math.sqrt(Math.max(floor, variances[entity]));
        }
        return new Scores(scores, variances, standardErrors, allowances, sets, floor);
    }

    /** Scores that may be on any scale, so that their errors get no floor. */
    public static Scores given(double[] scores, double[] standardErrors) {
        double[] variances = new double[scores.length];
        for (int entity = 0; entity < scores.length; entity++) {
            variances[entity] = standardErrors[entity] * standardErrors[entity];
        }
        return new Scores(
                scores.clone(),
                variances,
                standardErrors.clone(),
                new double[scores.length],
                new int[scores.length],
                0);
    }

    private static int[] ranksOf(double[] scores, double[] sorted) {
        // Positions are at least 1. Other scores may all be tiny, and must not all count as equal.
        double tolerance = EQUAL_WITHIN * Math.min(1, Math.max(-sorted[0], sorted[sorted.length - 1]));
        int[] ranks = new int[scores.length];
        for (int entity = 0; entity < scores.length; entity++) {
            int lower = 0;
            int notLower = sorted.length;
            while (lower < notLower) {
                int middle = (lower + notLower) >>> 1;
                if (sorted[middle] < scores[entity] - tolerance) {
                    lower = middle + 1;
                } else {
                    notLower = middle;
                }
            }
            ranks[entity] = 1 + lower;
        }
        return ranks;
    }

    public int entityCount() {
        return scores.length;
    }

    public double score(int entity) {
        return scores[entity];
    }

    /** The score, made exactly the same for all entities of one rank. */
    public double levelled(int entity) {
        return sorted[ranks[entity] - 1];
    }

    /** Without the floor that the standard error has. */
    public double variance(int entity) {
        return variances[entity];
    }

    public double standardError(int entity) {
        return standardErrors[entity];
    }

    /** Whether the variance came out below zero by more than rounding, so that the standard error is only the floor. */
    public boolean hasNegativeVariance(int entity) {
        return variances[entity] < -VARIANCE_FLOOR;
    }

    /** How far the pairs that nobody compared could move the score, either way. */
    public double allowance(int entity) {
        return allowances[entity];
    }

    /** Entities of different sets are never surely ahead of each other. Only strength has more than set 0. */
    public int set(int entity) {
        return sets[entity];
    }

    /** One plus the number of strictly lower scores. */
    public int rank(int entity) {
        return ranks[entity];
    }

    /** The entities by rank, then by number, which is by name. */
    public int[] order() {
        int[] order = new int[ranks.length];
        int[] taken = new int[ranks.length + 1];
        for (int rank : ranks) {
            taken[rank]++;
        }
        for (int rank = 1; rank < taken.length; rank++) {
            taken[rank] += taken[rank - 1];
        }
        for (int entity = 0; entity < ranks.length; entity++) {
            order[taken[ranks[entity] - 1]++] = entity;
        }
        return order;
    }
}
