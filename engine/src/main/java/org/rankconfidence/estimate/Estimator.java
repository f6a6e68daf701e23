package org.rankconfidence.estimate;

import java.util.Arrays;
import java.util.List;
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

    /** The scratch space that the kernels take while they run. */
    public long scratchBytes(Job job) {
        if (kernel == Kernel.SPARSE) {
            return 0;
        }
        int stripes = kernel.stripes(0, rankings.rows(), rankings.entityCount()).size();
        int threads = Math.min(stripes, forKernel(job).threads());
        return Math.max(BitPlanes.bytes(rankings), threads * DenseInfluence.bytes(rankings));
    }

    private Job forKernel(Job job) {
        return kernel == Kernel.SPARSE ? job : job.withScratch(DenseInfluence.bytes(rankings));
    }

    public PairCounts counts(Job job) {
        if (counts == null) {
            counts = new PairCounter(rankings).count(kernel, job.part(0, 1, "Comparing pairs"));
        }
        return counts;
    }

    public Scores scores(Criterion criterion, Ties ties, Job job) {
        double tieCredit = ties == Ties.HALF ? 0.5 : 1;
        if (criterion == Criterion.CPDP && rankings.isComplete()) {
            return new CompleteRanks(rankings, tieCredit).scores(job.part(0, 1, "Averaging ranks"));
        }
        PairCounts pairs = counts(job.part(0, 0.4));
        int entities = rankings.entityCount();
        double[] scores = new double[entities];
        double[] allowances = new double[entities];
        job.part(0.4, 0.45, "Adding up scores").forEach(entities, 4L * entities * entities, entity -> {
            allowances[entity] = ties == Ties.HALF ? pairs.unmet(entity) / 2.0 : 0;
            scores[entity] = 1 + lossesOf(entity, pairs, criterion, tieCredit) + allowances[entity];
        });
        Job rest = job.part(0.45, 1, "Estimating standard errors");
        double[] variances = criterion == Criterion.CPDP
                ? cpdpVariances(pairs, tieCredit, forKernel(rest))
                : ctpdpVariances(pairs, tieCredit, rest);
        return Scores.estimated(scores, variances, allowances);
    }

    private static double lossesOf(int entity, PairCounts pairs, Criterion criterion, double tieCredit) {
        double sum = 0;
        for (int opponent = 0; opponent < pairs.entityCount(); opponent++) {
            int shared = pairs.shared(entity, opponent);
            double losses = pairs.creditedLosses(entity, opponent, tieCredit);
            if (criterion == Criterion.CTPDP) {
                sum += 2 * losses > shared ? 1 : 0;
            } else if (shared > 0) {
                sum += losses / shared;
            }
        }
        return sum;
    }

    /**
     * The sum over rankers of {@code (A - B)²}. Zhang's equation 35 sums {@code A² - B²} instead, which with blanks is
     * noisy and can be negative, so only the published form uses it.
     */
    private double[] cpdpVariances(PairCounts pairs, double tieCredit, Job job) {
        Weighting weighting = new Weighting(pairs, tieCredit, false);
        double sign = tieCredit == 1 ? 1 : -1;
        List<Tile.Stripe> stripes = kernel.stripes(0, rankings.rows(), rankings.entityCount());
        double[][] partial = new double[stripes.get(stripes.size() - 1).number() + 1][rankings.entityCount()];
        Influence.visitAll(
                stripes,
                2 * rankings.pairsPresent(),
                () -> kernel.influence(rankings, weighting),
                number -> {
                    double[] sums = partial[number];
                    return (entry, row, observed, expected) -> sums[rankings.entity(entry)] +=
                            rankings.count(row) * (observed - expected) * (observed + sign * expected);
                },
                job);
        double[] variances = new double[rankings.entityCount()];
        for (double[] sums : partial) {
            Arrays.setAll(variances, entity -> variances[entity] + sums[entity]);
        }
        return variances;
    }

    private static double[] ctpdpVariances(PairCounts pairs, double tieCredit, Job job) {
        double[] variances = new double[pairs.entityCount()];
        job.forEach(variances.length, 50L * variances.length * variances.length, () -> {
            MajorityVariance variance = new MajorityVariance(pairs, tieCredit);
            return entity -> variances[entity] = variance.of(entity);
        });
        return variances;
    }

    /** The variance of the difference of every two CPDP scores, with ties half. Row i holds the entities before i. */
    public double[][] differenceVariances(Scores cpdp, Job job) {
        return rankings.isComplete()
                ? new DifferenceVariances(rankings, job).ofMeanRanks(cpdp)
                : new DifferenceVariances(rankings, forKernel(job)).of(counts(job.part(0, 0)), kernel);
    }
}
