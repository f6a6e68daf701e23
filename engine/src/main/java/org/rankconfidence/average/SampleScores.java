package org.rankconfidence.average;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Criterion;
import org.rankconfidence.estimate.DifferenceVariances;
import org.rankconfidence.estimate.OuterProducts;
import org.rankconfidence.estimate.PullProducts;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.estimate.UnitPull;
import org.rankconfidence.period.Series;
import org.rankconfidence.rankings.SampleUnits;
import org.rankconfidence.rankings.Samples;
import org.rankconfidence.rankings.Support;
import org.rankconfidence.rankings.Timeline;
import org.rankconfidence.work.Job;

/** One group's scores from each entity's own values, with their errors: averages, or else average positions. */
public final class SampleScores {
    private final Samples samples;
    private final Statistic statistic;
    private final Support support;
    private double @Nullable [] squares;

    private SampleScores(Samples samples, Statistic statistic, Support support) {
        this.samples = samples;
        this.statistic = statistic;
        this.support = support;
    }

    /**
     * Scores the entities, with their variances.
     *
     * @param samples already {@linkplain Recoding recoded} for the criterion
     * @param criterion an average; or CPDP, where the samples are separate
     */
    public static SampleScores of(Samples samples, Criterion criterion, Job job) {
        Shares shares = new Shares(samples, job.part(0, 0.3, "Adding up values"));
        Statistic statistic = criterion.isAverage()
                ? new Means(samples, shares)
                : new Positions(samples, shares, job.part(0.3, 1, "Comparing pairs"));
        return new SampleScores(samples, statistic, shares.support());
    }

    /**
     * Refuses, before any work, what cannot be computed or would take too long.
     *
     * @param pairs whether {@link #differenceVariances} may be needed
     */
    public static void check(Samples samples, Criterion criterion, boolean pairs, Job job) {
        if (criterion.isAverage()) {
            Means.check(samples, job.wording());
        } else {
            Positions.check(samples, pairs, job.wording());
        }
    }

    /** What the scores take, and the tests of pairs if they may be needed. */
    public static long bytes(Samples samples, Criterion criterion, boolean pairs) {
        return (criterion.isAverage() ? 0 : Positions.bytes(samples))
                + (pairs ? OuterProducts.bytes(samples.entityCount()) : 0);
    }

    public Samples samples() {
        return samples;
    }

    /** The scores of which lower is better, with their ranks and standard errors. */
    public Scores scores(Job job) {
        double[] scores = new double[samples.entityCount()];
        Arrays.setAll(scores, statistic::score);
        double[] errors = squares(job).clone();
        Arrays.setAll(errors, entity -> Math.sqrt(errors[entity] + guard(entity)));
        return Scores.given(scores, errors);
    }

    /** What the {@code Score} column shows: an average in the values' own units, or a position. */
    public double shown(int entity) {
        return statistic.shown(entity);
    }

    /** What keeps a small or unanimous sample from a variance of zero, which is g. */
    public double guard(int entity) {
        return statistic.guard(entity);
    }

    /** Each entity's units and effective units, which are G and e. */
    public Support support() {
        return support;
    }

    /** The same before any score is worked out. */
    public static Support support(Samples samples, Job job) {
        return new Shares(samples, job).support();
    }

    /** For each entity, the sum over all units of its squared pull ψ. */
    private double[] squares(Job job) {
        if (squares == null) {
            squares = statistic.squares(job.part(0, 1, "Estimating standard errors"));
        }
        return squares;
    }

    /** The variance of the difference of every two scores. Row i holds the entities up to i. */
    public double[][] differenceVariances(Job job) {
        DifferenceVariances sums = new DifferenceVariances(samples.entityCount(), job);
        double[] apart = statistic.addUnits(sums, job);
        return sums.finish(statistic.centres(), entity -> apart[entity] + guard(entity), job);
    }

    /**
     * For each entity, the sum over the units of two groups of the squared difference of their pulls. The groups have
     * the same entities and criterion.
     *
     * @param partners for each of {@code samples().units()}, the baseline's unit that is the same one, or -1
     */
    public double[] squaredDifferences(SampleScores baseline, int[] partners, Job job) {
        double[] before = baseline.squares(job.part(0, 0.3));
        double[] after = squares(job.part(0.3, 0.6));
        PullProducts shared = new PullProducts(samples.entityCount());
        UnitPull own = new UnitPull(statistic.centres());
        UnitPull other = new UnitPull(baseline.statistic.centres());
        for (int unit = 0; unit < partners.length; unit++) {
            if (unit % Shares.CHECK_EVERY == 0) {
                job.progress(0.6 + 0.4 * unit / partners.length);
            }
            if (partners[unit] >= 0) {
                statistic.pull(unit, own);
                baseline.statistic.pull(partners[unit], other);
                long copies = Math.min(
                        samples.units().copies(unit), baseline.samples.units().copies(partners[unit]));
                shared.add(own, other, (double) copies);
            }
        }
        double[] sums = shared.totals(statistic.centres(), baseline.statistic.centres());
        Arrays.setAll(sums, entity -> Math.max(0, before[entity] + after[entity] - 2 * sums[entity]));
        return sums;
    }

    /** The pulls by period, where each unit is one. */
    public Series series(Timeline timeline, Job job) {
        Series series = new Series(timeline, samples.entityCount(), this::guard);
        SampleUnits units = samples.units();
        UnitPull pull = new UnitPull(statistic.centres());
        for (int unit = 0; unit < units.count(); unit++) {
            job.progress((double) unit / units.count());
            statistic.pull(unit, pull);
            series.add(units.number(unit), pull, (double) units.copies(unit));
        }
        return series;
    }
}
