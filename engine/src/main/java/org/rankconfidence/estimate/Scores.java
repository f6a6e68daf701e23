package org.rankconfidence.estimate;

import java.util.Arrays;

/** Each entity's score (lower is better), its uncertainty and its rank. */
public final class Scores {
    private static final double VARIANCE_FLOOR = 1e-10;
    private static final double EQUAL_WITHIN = 1e-9;

    /** The degrees of freedom of a normal distribution. */
    private static final double NORMAL = Double.POSITIVE_INFINITY;

    private final double[] scores;
    private final double[] allowances;
    private final int[] sets;
    private final Errors errors;
    private final double[] sorted;
    private final int[] ranks;

    /** The floor is the least variance that a standard error shows. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Errors(double[] variances, double[] standard, double floor, double degreesOfFreedom) {
        static Errors of(double[] variances, double floor, double degreesOfFreedom) {
            double[] standard = new double[variances.length];
            for (int entity = 0; entity < standard.length; entity++) {
                standard[entity] = Math.sqrt(Math.max(floor, variances[entity]));
            }
            return new Errors(variances, standard, floor, degreesOfFreedom);
        }
    }

    private Scores(double[] scores, double[] allowances, int[] sets, Errors errors) {
        this.scores = scores;
        this.allowances = allowances;
        this.sets = sets;
        this.errors = errors;
        this.sorted = scores.clone();
        Arrays.sort(sorted);
        this.ranks = ranksOf(scores, sorted);
    }

    static Scores estimated(double[] scores, double[] variances, double[] allowances) {
        return new Scores(scores, allowances, new int[scores.length], Errors.of(variances, VARIANCE_FLOOR, NORMAL));
    }

    /** Scores that can be compared only within each set of entities. Sets are numbered from 0. */
    public static Scores withinSets(double[] scores, double[] variances, int[] sets) {
        return new Scores(scores, new double[scores.length], sets, Errors.of(variances, VARIANCE_FLOOR, NORMAL));
    }

    Scores withVariances(double[] variances) {
        return withVariances(variances, NORMAL);
    }

    /** With variances that rest on so few figures that they call for Student's quantiles. */
    public Scores withVariances(double[] variances, double degreesOfFreedom) {
        return new Scores(scores, allowances, sets, Errors.of(variances, errors.floor(), degreesOfFreedom));
    }

    /** Scores that may be on any scale, so that their errors get no floor. */
    public static Scores given(double[] scores, double[] standardErrors) {
        double[] variances = new double[scores.length];
        for (int entity = 0; entity < scores.length; entity++) {
            variances[entity] = standardErrors[entity] * standardErrors[entity];
        }
        return new Scores(
                scores.clone(),
                new double[scores.length],
                new int[scores.length],
                new Errors(variances, standardErrors.clone(), 0, NORMAL));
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
        return errors.variances()[entity];
    }

    public double standardError(int entity) {
        return errors.standard()[entity];
    }

    /** How many standard errors a score strays beyond, to one side, with this chance. */
    public double distance(double probability) {
        return Tails.studentDistance(probability, errors.degreesOfFreedom());
    }

    /** Whether the variance came out below zero by more than rounding, so that the standard error is only the floor. */
    public boolean hasNegativeVariance(int entity) {
        return errors.variances()[entity] < -VARIANCE_FLOOR;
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
