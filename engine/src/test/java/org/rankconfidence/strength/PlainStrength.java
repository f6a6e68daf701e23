package org.rankconfidence.strength;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The strength formulas word for word, with a table of every pair for every unit. */
final class PlainStrength {
    final double[] theta;
    final double[] scores;
    final RealMatrix covariance;
    final RealMatrix scoreCovariance;

    private final int size;
    private final double[][][] met;
    private final double[][][] lost;

    /** One row of values for each entity, one column for each ranker, NaN for not rated. */
    PlainStrength(double[][] values, double[] weights, int[] units) {
        size = values.length;
        met = new double[size][size][Arrays.stream(units).max().orElseThrow() + 1];
        lost = new double[size][size][met[0][0].length];
        tally(values, weights, units);
        theta = new double[size];
        for (int round = 0; round < 20; round++) {
            double[] slope = new double[size];
            Arrays.setAll(slope, i -> Arrays.stream(residuals(i)).sum() + (0.5 - logistic(theta[i])) / 4);
            double[] step = MatrixUtils.inverse(curvature()).operate(slope);
            double damping = round < 10 ? 4 : 1;
            Arrays.setAll(theta, i -> theta[i] + step[i] / damping);
        }
        scores = new double[size];
        RealMatrix slopes = MatrixUtils.createRealMatrix(size, size);
        RealMatrix pulls = MatrixUtils.createRealMatrix(size, met[0][0].length);
        for (int i = 0; i < size; i++) {
            scores[i] = 1;
            double[] played = new double[met[0][0].length];
            for (int k = 0; k < size; k++) {
                if (k != i) {
                    double q = logistic(theta[i] - theta[k]);
                    scores[i] += q;
                    slopes.setEntry(i, k, -q * (1 - q));
                    slopes.addToEntry(i, i, q * (1 - q));
                    double[] own = met[i][k];
                    Arrays.setAll(played, g -> played[g] + own[g]);
                }
            }
            double[] residuals = residuals(i);
            for (int g = 0; g < played.length; g++) {
                double leverage =
                        played[g] == 0 ? 0 : played[g] / Arrays.stream(played).sum();
                pulls.setEntry(i, g, residuals[g] / Math.sqrt(Math.max(1 - leverage, 0.5)));
            }
        }
        RealMatrix inverse = MatrixUtils.inverse(curvature());
        RealMatrix coins = MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(0.25);
        covariance =
                inverse.multiply(pulls.multiply(pulls.transpose()).add(coins)).multiply(inverse);
        scoreCovariance = slopes.multiply(covariance).multiply(slopes);
    }

    private void tally(double[][] values, double[] weights, int[] units) {
        int[][] placed = IntStream.range(0, units.length)
                .mapToObj(l -> IntStream.range(0, size)
                        .filter(i -> !Double.isNaN(values[i][l]))
                        .toArray())
                .toArray(int[][]::new);
        double mean = IntStream.range(0, units.length)
                .filter(l -> placed[l].length > 0)
                .mapToDouble(l -> weights[l])
                .average()
                .orElseThrow();
        for (int l = 0; l < units.length; l++) {
            for (int i : placed[l]) {
                for (int k : placed[l]) {
                    if (k != i) {
                        double weight = weights[l] / mean / (placed[l].length - 1);
                        met[i][k][units[l]] += weight;
                        lost[i][k][units[l]] += weight * (Math.signum(values[i][l] - values[k][l]) + 1) / 2;
                    }
                }
            }
        }
    }

    private double[] residuals(int i) {
        double[] residuals = new double[met[0][0].length];
        for (int k = 0; k < size; k++) {
            double q = logistic(theta[i] - theta[k]);
            for (int g = 0; g < residuals.length; g++) {
                residuals[g] += lost[i][k][g] - met[i][k][g] * q;
            }
        }
        return residuals;
    }

    private RealMatrix curvature() {
        RealMatrix curvature = MatrixUtils.createRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            curvature.setEntry(i, i, logistic(theta[i]) * (1 - logistic(theta[i])) / 4);
            for (int k = 0; k < size; k++) {
                double q = logistic(theta[i] - theta[k]);
                double variance = Arrays.stream(met[i][k]).sum() * q * (1 - q);
                curvature.addToEntry(i, k, -variance);
                curvature.addToEntry(i, i, variance);
            }
        }
        return curvature;
    }

    static double logistic(double x) {
        return 1 / (1 + Math.exp(-x));
    }
}
