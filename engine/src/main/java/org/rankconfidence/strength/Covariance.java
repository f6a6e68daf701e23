package org.rankconfidence.strength;

import java.util.Arrays;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealMatrix;
import org.rankconfidence.work.Job;

/**
 * The covariance of the weaknesses, {@code C = H⁻¹ M H⁻¹}. It rests on how the units really differ, so it holds
 * for whole rankings and for clusters, whose games are not independent.
 */
final class Covariance {
    /** Columns or rows in one task: few enough to stay in the cache, and to notice cancelling soon. */
    private static final int BAND = 2 * BlockRealMatrix.BLOCK_SIZE;

    private final BlockRealMatrix cells;
    private final int entities;
    private final int parameters;

    /** The spread M is overwritten. It may end in the advantage, on which neither scores nor differences depend. */
    Covariance(DecompositionSolver curvature, BlockRealMatrix spread, int entities, Job job) {
        this.entities = entities;
        this.parameters = spread.getRowDimension();
        solveInPlace(curvature, spread, job.part(0, 0.5));
        this.cells = spread.transpose();
        solveInPlace(curvature, cells, job.part(0.5, 1));
    }

    /** The scratch space of one thread. */
    static long scratchBytes(int entities) {
        return 4L * Double.BYTES * Math.min(BAND, entities) * entities;
    }

    private void solveInPlace(DecompositionSolver curvature, RealMatrix matrix, Job job) {
        forEachBand(parameters, job, (first, last) -> {
            RealMatrix solved = curvature.solve(matrix.getSubMatrix(0, parameters - 1, first, last));
            matrix.setSubMatrix(solved.getData(), 0, first);
        });
    }

    /** The variances of the scores, {@code (J C J)_ii}, where J is how the scores follow the weaknesses. */
    double[] ofScores(double[] theta, Job job) {
        double[] variances = new double[entities];
        forEachBand(entities, job, (first, last) -> {
            double[][] slopes = new double[last + 1 - first][];
            Arrays.setAll(slopes, row -> scoreSlopes(theta, first + row));
            BlockRealMatrix product = new BlockRealMatrix(slopes).multiply(cells);
            for (int row = 0; row < slopes.length; row++) {
                double[] own = product.getRow(row);
                for (int other = 0; other < entities; other++) {
                    variances[first + row] += own[other] * slopes[row][other];
                }
            }
        });
        return variances;
    }

    private double[] scoreSlopes(double[] theta, int entity) {
        double[] slopes = new double[theta.length];
        for (int other = 0; other < entities; other++) {
            if (other != entity) {
                slopes[other] = -Weaknesses.gameVariance(theta[entity] - theta[other]);
                slopes[entity] -= slopes[other];
            }
        }
        return slopes;
    }

    /** Row i holds the variance of its difference from each entity up to i. */
    double[][] ofDifferences() {
        double[] own = new double[entities];
        Arrays.setAll(own, entity -> cells.getEntry(entity, entity));
        double[][] variances = new double[entities][];
        for (int entity = 0; entity < entities; entity++) {
            variances[entity] = new double[entity + 1];
            for (int before = 0; before < entity; before++) {
                // Rounding shifts whole rows and columns, which cancels only if both halves are used.
                double shared = cells.getEntry(entity, before) + cells.getEntry(before, entity);
                variances[entity][before] = Math.max(Double.MIN_NORMAL, own[entity] + own[before] - shared);
            }
        }
        return variances;
    }

    private interface BandTask {
        void run(int first, int last);
    }

    private void forEachBand(int lines, Job job, BandTask task) {
        job.withScratch(scratchBytes(entities))
                .forEach(
                        (lines + BAND - 1) / BAND,
                        (long) entities * entities * entities,
                        band -> task.run(band * BAND, Math.min(lines, (band + 1) * BAND) - 1));
    }
}
