package org.rankconfidence.strength;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealVector;
import org.rankconfidence.RankingException;
import org.rankconfidence.work.Job;

/**
 * Finds the weaknesses θ by Newton's method. Factoring the curvature costs N³ and a step only N², so one factoring
 * serves for as long as the steps keep shrinking.
 */
final class Weaknesses {
    /** Each entity also draws this much of a game with an average opponent, which keeps an unbeaten one finite. */
    private static final double PRIOR_GAMES = 0.25;

    private static final double TOLERANCE = 1e-10;

    /** Newton's method squares an error this small. Where it does not, only rounding is left. */
    private static final double NEAR = 1e-5;

    /** A factoring is kept while each step is at most this share of the one before. */
    private static final double SHRINKING = 0.7;

    /** The curvature changes little over a step this short, so it may go somewhat past the best point. */
    private static final double SHORT_STEP = 0.25;

    /** Keeps rounding from making the curvature singular where counts run to the billions. */
    private static final double RIDGE = 1 + 1e-14;

    private static final double FIRST_REACH = 8;
    private static final int MOST_FACTORINGS = 200;

    private final Meetings meetings;
    private final int[] sets;
    private final int entities;
    private final Job job;
    private RealVector theta;
    private RealVector slope;

    /** The solution, which ends in the advantage where there is one, with the curvature H there. */
    record Fit(RealVector theta, DecompositionSolver curvature) {}

    private Weaknesses(Meetings meetings, int[] sets, Job job) {
        this.meetings = meetings;
        this.sets = sets;
        this.entities = meetings.entityCount();
        this.job = job;
        this.theta = new ArrayRealVector(meetings.parameters());
        this.slope = slopeAt(theta);
    }

    static Fit fit(Meetings meetings, int[] linkedSets, Job job) {
        return new Weaknesses(meetings, linkedSets, job).solve();
    }

    /** The chance of losing to an opponent whose weakness is lower by this gap. */
    static double chanceOfLosing(double gap) {
        return 1 / (1 + Math.exp(-gap));
    }

    /** The gap in a game with sides, where the parameters end in the advantage. */
    static double hostedGap(double[] parameters, int first, int second) {
        return parameters[first] - parameters[second] - parameters[parameters.length - 1];
    }

    /** The chance of losing times its complement, without the digits that subtracting from 1 would lose. */
    static double gameVariance(double gap) {
        double odds = Math.exp(-Math.abs(gap));
        return odds / ((1 + odds) * (1 + odds));
    }

    private Fit solve() {
        double lastError = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_FACTORINGS; round++) {
            job.progress(round / (round + 3.0));
            DecompositionSolver curvature = curvature();
            RealVector step = curvature.solve(slope);
            double error = step.getLInfNorm();
            if (error <= TOLERANCE || (error < NEAR && error > lastError / 2)) {
                return new Fit(theta.add(step), curvature);
            }
            lastError = error;
            double taken;
            do {
                taken = step.getLInfNorm();
                climb(step);
                step = curvature.solve(slope);
            } while (taken > TOLERANCE / 100 && step.getLInfNorm() < SHRINKING * taken);
        }
        throw new RankingException("The strengths could not be computed, because some results outweigh others by"
                + " too much. Check the counts and weights in the table.");
    }

    /** Takes as much of a step as surely raises the likelihood, which is concave. */
    private void climb(RealVector whole) {
        for (RealVector step = whole; ; step = step.mapDivide(2)) {
            RealVector next = theta.add(step);
            RealVector nextSlope = slopeAt(next);
            double length = step.getLInfNorm();
            double overshoot = length <= SHORT_STEP ? slope.dotProduct(step) / 2 : 0;
            if (!(length > TOLERANCE && nextSlope.dotProduct(step) < -overshoot)) {
                theta = next;
                slope = nextSlope;
                return;
            }
        }
    }

    /** Each entity's losses beyond those that these weaknesses predict. */
    private RealVector slopeAt(RealVector point) {
        job.checkCancelled();
        double[] at = point.toArray();
        double[] surplus = new double[at.length];
        for (int entity = 0; entity < entities; entity++) {
            surplus[entity] += meetings.excessLosses(entity);
            for (int before = 0; before < entity; before++) {
                double games = meetings.games(entity, before);
                if (games > 0) {
                    double predicted = games * (chanceOfLosing(at[entity] - at[before]) - 0.5);
                    surplus[entity] -= predicted;
                    surplus[before] += predicted;
                }
            }
        }
        if (meetings.hasAdvantage()) {
            subtractHosted(at, surplus);
        }
        balance(surplus);
        for (int entity = 0; entity < at.length; entity++) {
            surplus[entity] += PRIOR_GAMES * (0.5 - chanceOfLosing(at[entity]));
        }
        return new ArrayRealVector(surplus, false);
    }

    private void subtractHosted(double[] at, double[] surplus) {
        surplus[entities] += meetings.excessLosses(entities);
        for (int first = 0; first < entities; first++) {
            for (int second = 0; second < entities; second++) {
                double games = meetings.hosted(first, second);
                if (games > 0) {
                    double predicted = games * (chanceOfLosing(hostedGap(at, first, second)) - 0.5);
                    surplus[first] -= predicted;
                    surplus[second] += predicted;
                    surplus[entities] += predicted;
                }
            }
        }
    }

    /**
     * A linked set's surplus sums to zero but for rounding, which only the weak prior would resist. It is taken back
     * from those who played most, since it arose there.
     */
    private void balance(double[] surplus) {
        double[] rounding = new double[entities];
        double[] played = new double[entities];
        for (int entity = 0; entity < entities; entity++) {
            rounding[sets[entity]] += surplus[entity];
            played[sets[entity]] += meetings.played(entity);
        }
        for (int entity = 0; entity < entities; entity++) {
            if (meetings.played(entity) > 0) {
                surplus[entity] -= rounding[sets[entity]] * (meetings.played(entity) / played[sets[entity]]);
            }
        }
    }

    /**
     * Far from the solution an entity's curvature can all but vanish, and its step with it grow without bound. A share
     * of its slope on the diagonal keeps every step within reach, and is gone at the solution.
     */
    private DecompositionSolver curvature() {
        double[] at = theta.toArray();
        double reach = FIRST_REACH + theta.getLInfNorm();
        double[][] cells = new double[at.length][at.length];
        for (int entity = 0; entity < at.length; entity++) {
            cells[entity][entity] = PRIOR_GAMES * gameVariance(at[entity])
                    + Math.abs(slope.getEntry(entity)) / reach
                    + Double.MIN_NORMAL;
        }
        for (int entity = 0; entity < entities; entity++) {
            for (int before = 0; before < entity; before++) {
                double games = meetings.games(entity, before);
                if (games > 0) {
                    addOpponents(cells, entity, before, games * gameVariance(at[entity] - at[before]));
                }
            }
        }
        if (meetings.hasAdvantage()) {
            addHosted(at, cells);
        }
        job.checkCancelled();
        return new CholeskyDecomposition(new Array2DRowRealMatrix(cells, false), 0, 0).getSolver();
    }

    private void addHosted(double[] at, double[][] cells) {
        for (int first = 0; first < entities; first++) {
            for (int second = 0; second < entities; second++) {
                double games = meetings.hosted(first, second);
                if (games > 0) {
                    double variance = games * gameVariance(hostedGap(at, first, second));
                    addOpponents(cells, first, second, variance);
                    addBetween(cells, first, entities, -variance);
                    addBetween(cells, second, entities, variance);
                    cells[entities][entities] += RIDGE * variance;
                }
            }
        }
    }

    private static void addOpponents(double[][] cells, int one, int other, double variance) {
        addBetween(cells, one, other, -variance);
        cells[one][one] += RIDGE * variance;
        cells[other][other] += RIDGE * variance;
    }

    private static void addBetween(double[][] cells, int one, int other, double amount) {
        cells[one][other] += amount;
        cells[other][one] = cells[one][other];
    }
}
