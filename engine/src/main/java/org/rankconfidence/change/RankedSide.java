package org.rankconfidence.change;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.rankconfidence.Evidence;
import org.rankconfidence.Warning;
import org.rankconfidence.estimate.Estimator;
import org.rankconfidence.estimate.PairShares;
import org.rankconfidence.estimate.Pulls;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.period.Series;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.Timeline;
import org.rankconfidence.report.DataWarnings;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Words;

/** Average positions, from rankers who each compared several entities. */
record RankedSide(Rankings rankings, Estimator estimator, Pulls pulls) implements Side<RankedSide> {
    static Cohort<RankedSide> cohort(Group<Rankings> group) {
        Rankings whole = group.data();
        return new Cohort<>(
                group,
                whole.entities(),
                whole.unrated(),
                whole.evidence(),
                Roll.of(whole),
                (entities, job) -> of(whole, entities, job));
    }

    private static RankedSide of(Rankings whole, List<String> entities, Job job) {
        Rankings rankings = whole.restrictedTo(entities, job.memory());
        job.memory().reserve(Pulls.bytes(rankings, job), "Comparing " + Words.number(entities.size()) + " entities");
        Estimator estimator = new Estimator(rankings);
        return new RankedSide(rankings, estimator, estimator.pulls(job));
    }

    @Override
    public Scores scores() {
        return pulls.scores();
    }

    @Override
    public double shown(int entity) {
        return scores().score(entity);
    }

    @Override
    public int units(int entity) {
        return rankings.units().comparing().units(entity);
    }

    @Override
    public double effectiveUnits(int entity) {
        return rankings.units().placing().effective(entity);
    }

    @Override
    public Evidence evidence() {
        return rankings.evidence();
    }

    @Override
    public Roll roll() {
        return Roll.of(rankings);
    }

    @Override
    public double[] changeVariances(RankedSide baseline, int[] partners, Job job) {
        double[] variances = pulls.squaredDifferences(baseline.pulls, partners, job);
        Arrays.setAll(variances, entity -> variances[entity] + baseline.pulls.guard(entity) + pulls.guard(entity));
        return variances;
    }

    @Override
    public void check(Consumer<Warning> found, Job job) {
        DataWarnings.dominantUnit(rankings, found);
        if (rankings.isComplete()) {
            return;
        }
        PairShares pairs = estimator.pairs(job);
        if (DataWarnings.unmetCount(pairs) > 0) {
            found.accept(new Warning(
                    Warning.Kind.UNMET_PAIRS,
                    DataWarnings.unmetSentence(rankings.entities(), pairs)
                            + " Such a pair counts as even, and widens the intervals of both its entities by half a"
                            + " place each way. Rankers who rate both would help."));
        }
    }

    @Override
    public Optional<OverTime> overTime(Job job) {
        Timeline timeline = rankings.design().timeline();
        if (timeline == null || rankings.design().clusters() != null) {
            return Optional.empty();
        }
        job.memory().reserve(Series.bytes(timeline, rankings.entityCount()), "Following the periods");
        return Optional.of(new OverTime(timeline, Series.of(rankings, timeline, pulls, job)));
    }
}
