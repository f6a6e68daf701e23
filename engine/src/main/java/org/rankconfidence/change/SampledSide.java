package org.rankconfidence.change;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.rankconfidence.Criterion;
import org.rankconfidence.Evidence;
import org.rankconfidence.Warning;
import org.rankconfidence.average.SampleScores;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.period.Series;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Samples;
import org.rankconfidence.rankings.Timeline;
import org.rankconfidence.report.DataWarnings;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Words;

/** Averages, or average positions, from each entity's own values. */
record SampledSide(Samples samples, Criterion criterion, SampleScores fit, Scores scores) implements Side<SampledSide> {
    /** The samples are already recoded for the criterion. */
    static Cohort<SampledSide> cohort(Group<Samples> group, Criterion criterion) {
        Samples whole = group.data();
        return new Cohort<>(
                group,
                whole.entities(),
                whole.unrated(),
                whole.evidence(),
                Roll.of(whole),
                (entities, job) -> of(whole, entities, criterion, job));
    }

    private static SampledSide of(Samples whole, List<String> entities, Criterion criterion, Job job) {
        Samples samples = whole.restrictedTo(entities);
        SampleScores.check(samples, criterion, false, job);
        job.memory()
                .reserve(
                        SampleScores.bytes(samples, criterion, false),
                        "Comparing " + Words.number(entities.size()) + " entities");
        SampleScores fit = SampleScores.of(samples, criterion, job.part(0, 0.5));
        return new SampledSide(samples, criterion, fit, fit.scores(job.part(0.5, 1)));
    }

    @Override
    public double shown(int entity) {
        return fit.shown(entity);
    }

    @Override
    public int units(int entity) {
        return fit.support().units(entity);
    }

    @Override
    public double effectiveUnits(int entity) {
        return fit.support().effective(entity);
    }

    @Override
    public Evidence evidence() {
        return samples.evidence();
    }

    @Override
    public Roll roll() {
        return Roll.of(samples);
    }

    @Override
    public double[] changeVariances(SampledSide baseline, int[] partners, Job job) {
        double[] variances = fit.squaredDifferences(baseline.fit, partners, job);
        double[] before = baseline.guards(this);
        double[] after = guards(baseline);
        Arrays.setAll(variances, entity -> variances[entity] + before[entity] + after[entity]);
        return variances;
    }

    /**
     * A group whose values are all the same, such as one without a defect, shows nothing of how far a rare answer could
     * lie. So its guards reach to the other group's values, or by position to either end.
     */
    private double[] guards(SampledSide other) {
        double[] guards = new double[samples.entityCount()];
        double only = samples.lowest();
        if (only < samples.highest()) {
            Arrays.setAll(guards, fit::guard);
            return guards;
        }
        double reach = criterion.isAverage()
                ? Math.max(other.samples.highest() - only, only - other.samples.lowest())
                : guards.length / 2.0;
        Arrays.setAll(guards, entity -> 3 * Math.pow(reach / effectiveUnits(entity), 2));
        return guards;
    }

    @Override
    public void check(Consumer<Warning> found, Job job) {
        DataWarnings.dominantUnit(samples, found);
    }

    @Override
    public Optional<OverTime> overTime(Job job) {
        Timeline timeline = samples.origin().timeline();
        if (timeline == null || samples.origin().clustered()) {
            return Optional.empty();
        }
        job.memory().reserve(Series.bytes(timeline, samples.entityCount()), "Following the periods");
        return Optional.of(new OverTime(timeline, fit.series(timeline, job)));
    }
}
