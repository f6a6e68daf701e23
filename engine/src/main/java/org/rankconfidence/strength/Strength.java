package org.rankconfidence.strength;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.rankconfidence.estimate.LinkedSets;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

/**
 * One group's Bradley–Terry fit. An entity of weakness θ loses to one of weakness θ' with the chance σ(θ − θ'), and
 * its score is its expected position: 1 plus those chances against all the others. With an advantage γ, a game's
 * first side loses with the chance σ(θ − θ' − γ), and the scores are for neutral ground.
 *
 * <p>Time follows N³ and the pairs present; memory follows N².
 */
public final class Strength {
    /** Meetings, the curvature and its factor, the chances, and the covariance in the making. */
    private static final int SQUARE_TABLES = 6;

    private final double[] theta;
    private final double[] scores;
    private final int[] sets;
    private final Covariance covariance;
    private final double[] variances;
    private final OptionalDouble firstSideChance;

    private Strength(Rankings rankings, boolean advantage, Job job) {
        Results results = new Results(rankings, advantage);
        Meetings meetings = new Meetings(results, job.part(0, 0.1));
        this.sets = LinkedSets.of(rankings.entityCount(), meetings::met);
        Weaknesses.Fit fit = Weaknesses.fit(meetings, sets, job.part(0.1, 0.4));
        this.theta = fit.theta().toArray();
        this.firstSideChance = advantage
                ? OptionalDouble.of(Weaknesses.chanceOfLosing(theta[rankings.entityCount()]))
                : OptionalDouble.empty();
        Residuals residuals = new Residuals(results, meetings, theta);
        this.scores = residuals.expectedPositions();
        Job errors = job.part(0.4, 1, "Estimating standard errors");
        this.covariance = new Covariance(
                fit.curvature(), residuals.spread(errors.part(0, 0.2)), rankings.entityCount(), errors.part(0.2, 0.7));
        this.variances = covariance.ofScores(theta, errors.part(0.7, 1));
    }

    /** The most memory that a fit takes, which the caller reserves. */
    public static long bytes(Rankings rankings) {
        long entities = rankings.entityCount();
        return (SQUARE_TABLES + (FirstSide.isKnown(rankings) ? 1L : 0)) * Double.BYTES * entities * entities
                + Covariance.scratchBytes(rankings.entityCount());
    }

    /** Ties count half. It allows for an advantage of each game's first side if asked. */
    public static Strength fit(Rankings rankings, boolean advantage, Job job) {
        if (advantage && !FirstSide.isKnown(rankings)) {
            throw FirstSide.unknown(job.wording());
        }
        return new Strength(rankings, advantage, job.part(0, 1, "Fitting strengths"));
    }

    /** How often the first side beats an equal opponent, where its advantage was fitted. A draw is half. */
    public OptionalDouble firstSideChance() {
        return firstSideChance;
    }

    public double[] scores() {
        return scores.clone();
    }

    public double[] variances() {
        return variances.clone();
    }

    /** θ. Lower is better, and 0 is an average opponent. */
    public double weakness(int entity) {
        return theta[entity];
    }

    /** The variance of the difference between every two weaknesses. Row i holds the entities up to i. */
    public double[][] differenceVariances() {
        return covariance.ofDifferences();
    }

    /** Only the prior puts entities of different sets in an order. */
    public int linkedSet(int entity) {
        return sets[entity];
    }

    public int linkedSetCount() {
        return Arrays.stream(sets).max().orElseThrow() + 1;
    }
}
