package org.rankconfidence.estimate;

import java.util.function.Supplier;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

/**
 * The variance of the difference between two CPDP scores: {@code Σ (ψ_i - ψ_j)² + g_i + g_j}, where ψ is a ranker's
 * pull on a score, and {@code g = Σ 1/(16 n²)} keeps unanimous rankers from giving zero.
 */
public final class DifferenceVariances {
    /** The most values whose pulls are held at once. */
    private static final int BLOCK_VALUES = 1 << 22;

    private final Rankings rankings;
    private final Job job;
    private final int entities;

    DifferenceVariances(Rankings rankings, Job job) {
        this.rankings = rankings;
        this.job = job;
        this.entities = rankings.entityCount();
    }

    public static long bytes(Rankings rankings) {
        return CrossProducts.bytes(rankings) + (long) Double.BYTES * Math.min(BLOCK_VALUES, rankings.valueCount());
    }

    double[][] of(PairCounts counts, Kernel kernel) {
        Weighting weighting = new Weighting(counts, 0.5, true);
        double[][] variances = squaredDistances(kernel, () -> kernel.influence(rankings, weighting));
        double[] guards = new double[entities];
        for (int entity = 0; entity < entities; entity++) {
            job.checkCancelled();
            for (int opponent = 0; opponent < entities; opponent++) {
                guards[entity] += guard(counts.shared(entity, opponent));
            }
            for (int before = 0; before < entity; before++) {
                variances[entity][before] += guards[entity] + guards[before];
            }
        }
        return variances;
    }

    /** On complete data, ψ is a centred rank. Centring afterwards keeps blanks that are ranked last out of the sums. */
    double[][] ofMeanRanks(Scores means) {
        double[][] variances = squaredDistances(Kernel.DENSE, () -> new CompleteRanks(rankings, 0.5));
        double rankers = rankings.rankers();
        double guards = 2 * (entities - 1) * guard(rankers);
        for (int entity = 0; entity < entities; entity++) {
            for (int before = 0; before < entity; before++) {
                double gap = means.score(entity) - means.score(before);
                double centred = Math.max(0, variances[entity][before] - rankers * gap * gap);
                variances[entity][before] = centred / (rankers * Math.max(1, rankers - 1)) + guards;
            }
        }
        return variances;
    }

    private static double guard(double shared) {
        return shared == 0 ? 0 : 1 / (16 * shared * shared);
    }

    private double[][] squaredDistances(Kernel cutting, Supplier<Influence> kernels) {
        CrossProducts products = new CrossProducts(rankings);
        double[] pulls = new double[Math.min(BLOCK_VALUES, rankings.valueCount())];
        double rows = rankings.rows();
        for (int start = 0, end = 0; start < rankings.rows(); start = end) {
            int firstEntry = rankings.start(start);
            while (end < rankings.rows() && rankings.start(end + 1) - firstEntry <= pulls.length) {
                end++;
            }
            Job block = job.part(start / rows, end / rows);
            long operations = (long) (rankings.pairsPresent() * ((end - start) / rows));
            Influence.Sink sink = (entry, row, observed, expected) -> pulls[entry - firstEntry] = observed - expected;
            Influence.visitAll(
                    cutting.stripes(start, end, entities), 2 * operations, kernels, number -> sink, block.part(0, 0.6));
            products.add(pulls, start, end, operations, block.part(0.6, 1));
        }
        return products.toSquaredDistances();
    }
}
