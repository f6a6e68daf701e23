package org.rankconfidence.estimate;

import org.jspecify.annotations.Nullable;
import org.rankconfidence.Criterion;
import org.rankconfidence.Ties;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

/** Estimates one group's scores. It counts the pairs when they are first needed, which complete data may never do. */
public final class Estimator {
    private final Rankings rankings;
    private final Kernel kernel;
    private @Nullable PairCounts counts;
    private @Nullable WeightedPairs weighted;

    public Estimator(Rankings rankings, Kernel kernel) {
        this.rankings = rankings;
        this.kernel = kernel;
    }

    public Estimator(Rankings rankings) {
        this(rankings, Kernel.cheapestFor(rankings));
    }

    public Rankings rankings() {
        return rankings;
    }

    /** What {@link #scores} may take. */
    public long bytes(Criterion criterion, Job job) {
        long pulls = criterion == Criterion.CPDP && !rankings.units().arePlain() ? Pulls.blockBytes(rankings) : 0;
        return pulls + (usesMeanRanks(criterion) ? 0 : pairBytes() + scratchBytes(job));
    }

    /** The size of {@link #pairs}. */
    public long pairBytes() {
        int entities = rankings.entityCount();
        return rankings.units().arePlain() ? PairCounts.bytes(entities) : WeightedPairs.bytes(entities);
    }

    /** The scratch space that the kernels take while they run. */
    public long scratchBytes(Job job) {
        boolean plain = rankings.units().arePlain();
        if (kernel == Kernel.SPARSE) {
            long each = SparseWeights.bytes(rankings.entityCount());
            return plain ? 0 : job.withScratch(each).threads() * each;
        }
        int stripes = kernel.stripes(0, rankings.rows(), rankings.entityCount()).size();
        int threads = Math.min(stripes, kernel.afford(rankings, job).threads());
        return Math.max(
                plain ? BitPlanes.bytes(rankings) : DenseWeights.bytes(rankings),
                threads * DenseInfluence.bytes(rankings));
    }

    /** The pairs in rankers, whatever their weights. */
    public PairCounts counts(Job job) {
        if (counts == null) {
            counts = new PairCounter(rankings).count(kernel, job.part(0, 1, "Comparing pairs"));
        }
        return counts;
    }

    /** The pairs as the scores see them. */
    public PairShares pairs(Job job) {
        if (rankings.units().arePlain()) {
            return counts(job);
        }
        if (weighted == null) {
            weighted = WeightedPairs.of(rankings, kernel, job.part(0, 1, "Comparing pairs"));
        }
        return weighted;
    }

    private boolean usesMeanRanks(Criterion criterion) {
        return criterion == Criterion.CPDP && rankings.isComplete();
    }

    /** The criterion is CPDP or CTPDP. Ties are half unless the units are plain. */
    public Scores scores(Criterion criterion, Ties ties, Job job) {
        boolean plain = rankings.units().arePlain();
        if (usesMeanRanks(criterion) && plain) {
            return new CompleteRanks(rankings, tieCredit(ties)).scores(job.part(0, 1, "Averaging ranks"));
        }
        Scores bare = bareScores(criterion, ties, job.part(0, 0.45));
        Job rest = job.part(0.45, 1, "Estimating standard errors");
        if (criterion != Criterion.CPDP) {
            return bare.withVariances(ctpdpVariances(pairs(job), tieCredit(ties), rest));
        }
        return bare.withVariances(
                plain ? cpdpVariances(ties, rest) : pulls(bare, false, job).squares(rest));
    }

    private static double tieCredit(Ties ties) {
        return ties == Ties.HALF ? 0.5 : 1;
    }

    /** The CPDP scores with ties half, without their standard errors. */
    public Scores positions(Job job) {
        return bareScores(Criterion.CPDP, Ties.HALF, job);
    }

    /** The scores without their standard errors. */
    private Scores bareScores(Criterion criterion, Ties ties, Job job) {
        int entities = rankings.entityCount();
        double[] allowances = new double[entities];
        if (usesMeanRanks(criterion)) {
            double[] means = new CompleteRanks(rankings, 0.5).weightedMeans(job.part(0, 1, "Averaging ranks"));
            return Scores.estimated(means, new double[entities], allowances);
        }
        PairShares pairs = pairs(job.part(0, 0.9));
        double[] scores = new double[entities];
        job.part(0.9, 1, "Adding up scores").forEach(entities, 4L * entities * entities, entity -> {
            allowances[entity] = ties == Ties.HALF ? pairs.unmet(entity) / 2.0 : 0;
            scores[entity] = 1 + lossesOf(entity, pairs, criterion, tieCredit(ties)) + allowances[entity];
        });
        return Scores.estimated(scores, new double[entities], allowances);
    }

    private static double lossesOf(int entity, PairShares pairs, Criterion criterion, double tieCredit) {
        double sum = 0;
        for (int opponent = 0; opponent < pairs.entityCount(); opponent++) {
            if (criterion != Criterion.CPDP) {
                sum += pairs.losesTo(entity, opponent, tieCredit) ? 1 : 0;
            } else if (pairs.met(entity, opponent)) {
                sum += pairs.creditedLosses(entity, opponent, tieCredit) / pairs.weight(entity, opponent);
            }
        }
        return sum;
    }

    /**
     * The sum over rankers of {@code (A - B)²}. Zhang's equation 35 sums {@code A² - B²} instead, which with blanks is
     * noisy and can be negative, so only the published form uses it.
     */
    private double[] cpdpVariances(Ties ties, Job job) {
        Weighting weighting = new Weighting(counts(job), tieCredit(ties), false);
        double sign = ties == Ties.PUBLISHED ? 1 : -1;
        return Influence.sumByEntity(
                rankings.entityCount(),
                kernel.stripes(0, rankings.rows(), rankings.entityCount()),
                2 * rankings.pairsPresent(),
                () -> kernel.influence(rankings, weighting),
                sums -> (entry, row, observed, expected) -> sums[rankings.entity(entry)] +=
                        rankings.count(row) * (observed - expected) * (observed + sign * expected),
                kernel.afford(rankings, job));
    }

    private static double[] ctpdpVariances(PairShares pairs, double tieCredit, Job job) {
        double[] variances = new double[pairs.entityCount()];
        job.forEach(variances.length, 50L * variances.length * variances.length, () -> {
            MajorityVariance variance = new MajorityVariance(pairs, tieCredit);
            return entity -> variances[entity] = variance.of(entity);
        });
        return variances;
    }

    /** Each unit's pull on the CPDP scores, with ties half, as the tests of differences weigh it. */
    public Pulls pulls(Job job) {
        return pulls(positions(job), true, job);
    }

    /** The same where those scores are at hand. */
    public Pulls pulls(Scores cpdp, Job job) {
        return pulls(cpdp, true, job);
    }

    private Pulls pulls(Scores cpdp, boolean unbiased, Job job) {
        return rankings.isComplete()
                ? Pulls.ofRanks(rankings, cpdp, unbiased)
                : Pulls.ofPairs(rankings, cpdp, new Weighting(pairs(job.part(0, 0)), 0.5, unbiased), kernel);
    }

    /** The variance of the difference of every two CPDP scores, with ties half. Row i holds the entities up to i. */
    public double[][] differenceVariances(Scores cpdp, Job job) {
        return DifferenceVariances.of(rankings, pulls(cpdp, true, job), job);
    }
}
