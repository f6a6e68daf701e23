package org.rankconfidence.interval;

import java.util.List;
import org.rankconfidence.Criterion;
import org.rankconfidence.RankRange;
import org.rankconfidence.estimate.Estimator;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.estimate.WeightedPairs;
import org.rankconfidence.period.Correction;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.Support;
import org.rankconfidence.strength.Strength;
import org.rankconfidence.work.Job;

/** Rank intervals from tests of pairs: an entity ranks behind all that are surely ahead of it, and the reverse. */
public final class PairwiseDifferences implements IntervalMethod {
    private final Scores scores;
    private final PairTests tests;
    private final double needed;
    private final RankRange[] simultaneous;

    private PairwiseDifferences(Scores scores, PairTests tests, Job job) {
        this.scores = scores;
        this.tests = tests;
        this.needed = tests.neededAmongAll(job.part(0, 0.9));
        int entities = scores.entityCount();
        RankRange[] ranges = new RankRange[entities];
        job.part(0.9, 1).forEach(entities, 10L * entities * entities, entity -> ranges[entity] = range(entity, needed));
        this.simultaneous = ranges;
    }

    /** The scores are those of the criterion, CPDP or CTPDP, with ties half. */
    public static PairwiseDifferences of(
            Estimator estimator, Criterion criterion, Scores scores, double alpha, Job job) {
        Rankings rankings = estimator.rankings();
        Job testing = job.part(0, 0.9);
        PairTests tests;
        if (criterion == Criterion.CPDP) {
            double[][] variances = estimator.differenceVariances(scores, job.part(0, 0.7));
            return of(scores, variances, rankings.units().comparing(), alpha, job.part(0.7, 1));
        } else if (estimator.pairs(job.part(0, 0)) instanceof WeightedPairs weighted) {
            tests = HolmTests.ofMargins(weighted, alpha, testing);
        } else if (WestfallYoung.fits(rankings)) {
            return new PairwiseDifferences(
                    scores, new WestfallYoung(rankings, estimator.counts(job), scores, alpha, job), job);
        } else {
            tests = HolmTests.ofSigns(estimator.counts(job), alpha, testing);
        }
        return new PairwiseDifferences(scores, tests, job.part(0.9, 1));
    }

    /** From the variance of the difference of every two scores, whose arrays it takes. Row i holds those up to i. */
    public static PairwiseDifferences of(Scores scores, double[][] variances, Support support, double alpha, Job job) {
        PairTests tests = HolmTests.ofScoreDifferences(scores, variances, support, alpha, job.part(0, 0.6));
        return new PairwiseDifferences(scores, tests, job.part(0.6, 1));
    }

    /** Where the units are periods that carry over. */
    public static PairwiseDifferences of(Correction correction, Scores scores, Support support, double alpha, Job job) {
        return of(
                scores,
                correction.differenceVariances(job.part(0, 0.4)),
                support.withDegreesUpTo(correction.carryOver().degreesOfFreedom()),
                alpha,
                job.part(0.4, 1));
    }

    public static PairwiseDifferences of(Strength strength, Rankings rankings, Scores scores, double alpha, Job job) {
        PairTests tests =
                HolmTests.ofStrengths(strength, rankings.units().comparing(), scores, alpha, job.part(0, 0.5));
        return new PairwiseDifferences(scores, tests, job.part(0.5, 1));
    }

    /** The fewest units that can settle an order: n unanimous ones arise by chance with probability 2^(1-n). */
    public static int fewestRankers(double alpha) {
        int rankers = 2;
        while (Math.scalb(1.0, 1 - rankers) > alpha) {
            rankers++;
        }
        return rankers;
    }

    @Override
    public RankRange simultaneous(int entity) {
        return simultaneous[entity];
    }

    @Override
    public List<RankRange> individual(Job job) {
        int entities = scores.entityCount();
        RankRange[] ranges = new RankRange[entities];
        job.forEach(
                entities,
                200L * entities * entities,
                entity -> ranges[entity] = range(entity, tests.neededFor(entity, job.nested())));
        return List.of(ranges);
    }

    @Override
    public boolean isSurelyAhead(int entity, int other) {
        return tests.evidence(entity, other) >= needed && tests.leads(entity, other);
    }

    /** Where majorities run in a cycle, a CTPDP rank can lie outside the counts, so the range is widened to hold it. */
    private RankRange range(int entity, double least) {
        int best = 1;
        int worst = scores.entityCount();
        for (int other = 0; other < scores.entityCount(); other++) {
            if (other != entity && tests.evidence(entity, other) >= least) {
                best += tests.leads(other, entity) ? 1 : 0;
                worst -= tests.leads(entity, other) ? 1 : 0;
            }
        }
        return new RankRange(Math.min(best, scores.rank(entity)), Math.max(worst, scores.rank(entity)));
    }
}
