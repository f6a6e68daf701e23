package org.rankconfidence;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;

/** The estimator's formulas read literally and slowly, as a check on the fast kernels. */
public final class PlainFormulas {
    private final double[][] x;
    private final int entities;
    private final int rankers;
    private final Ties ties;
    private final int[][] n;
    private final double[][] won;

    public PlainFormulas(Judgements judgements, Ties ties) {
        this.x = judgements.values();
        this.entities = judgements.entities();
        this.rankers = judgements.rankers();
        this.ties = ties;
        this.n = new int[entities][entities];
        this.won = new double[entities][entities];
        for (int i = 0; i < entities; i++) {
            for (int k = 0; k < entities; k++) {
                for (int l = 0; l < rankers; l++) {
                    n[i][k] += both(i, k, l) ? 1 : 0;
                    won[i][k] += w(i, k, l);
                }
            }
        }
    }

    private boolean both(int i, int k, int l) {
        return i != k && !Double.isNaN(x[i][l]) && !Double.isNaN(x[k][l]);
    }

    private double w(int i, int k, int l) {
        if (!both(i, k, l) || x[k][l] > x[i][l]) {
            return 0;
        }
        return x[k][l] < x[i][l] || ties == Ties.PUBLISHED ? 1 : 0.5;
    }

    private double p(int i, int k) {
        return n[i][k] == 0 ? 0 : won[i][k] / n[i][k];
    }

    public int shared(int i, int k) {
        return n[i][k];
    }

    public int losses(int i, int k) {
        int losses = 0;
        for (int l = 0; l < rankers; l++) {
            losses += x[k][l] < x[i][l] ? 1 : 0;
        }
        return losses;
    }

    /** The rankers who compared an entity with any other. */
    public int comparers(int i) {
        return (int) IntStream.range(0, rankers)
                .filter(l -> IntStream.range(0, entities).anyMatch(k -> both(i, k, l)))
                .count();
    }

    public double halfUnmet(int i) {
        return ties == Ties.PUBLISHED
                ? 0
                : (Arrays.stream(n[i]).filter(shared -> shared == 0).count() - 1) / 2.0;
    }

    public double score(Criterion criterion, int i) {
        return 1
                + halfUnmet(i)
                + IntStream.range(0, entities)
                        .mapToDouble(k -> criterion == Criterion.CPDP ? p(i, k) : p(i, k) > 0.5 ? 1 : 0)
                        .sum();
    }

    public double standardError(Criterion criterion, int i) {
        return Math.sqrt(Math.max(1e-10, criterion == Criterion.CPDP ? cpdpVariance(i) : majorityBound(i)));
    }

    public double cpdpVariance(int i) {
        if (ties == Ties.PUBLISHED) {
            return tripleSum(i);
        }
        double sum = 0;
        for (int l = 0; l < rankers; l++) {
            double pull = 0;
            for (int k = 0; k < entities; k++) {
                pull += both(i, k, l) ? (w(i, k, l) - p(i, k)) / n[i][k] : 0;
            }
            sum += pull * pull;
        }
        return sum;
    }

    /** Equation 35. */
    private double tripleSum(int i) {
        double sum = 0;
        for (int s = 0; s < entities; s++) {
            for (int t = 0; t < entities; t++) {
                for (int l = 0; l < rankers; l++) {
                    if (both(i, s, l) && both(i, t, l)) {
                        sum += (w(i, s, l) * w(i, t, l) - p(i, s) * p(i, t)) / n[i][s] / n[i][t];
                    }
                }
            }
        }
        return sum;
    }

    private double majorityBound(int i) {
        double[] q = IntStream.range(0, entities)
                .mapToDouble(k -> n[i][k] == 0
                        ? 0
                        : 1 - new BinomialDistribution(null, n[i][k], p(i, k)).cumulativeProbability(n[i][k] / 2))
                .toArray();
        return majorityBound(q);
    }

    static double majorityBound(double[] q) {
        double sum = 0;
        for (double s : q) {
            for (double t : q) {
                sum += Math.min(s, t) - s * t;
            }
        }
        return sum;
    }

    public double differenceVariance(int i, int j) {
        double sum = guard(i) + guard(j);
        for (int l = 0; l < rankers; l++) {
            double difference = psi(i, l) - psi(j, l);
            sum += difference * difference;
        }
        return sum;
    }

    private double psi(int i, int l) {
        double sum = 0;
        for (int k = 0; k < entities; k++) {
            if (both(i, k, l)) {
                sum += n[i][k] == 1 ? w(i, k, l) - 0.5 : (w(i, k, l) - p(i, k)) / Math.sqrt(n[i][k] * (n[i][k] - 1.0));
            }
        }
        return sum;
    }

    private double guard(int i) {
        return Arrays.stream(n[i])
                .filter(shared -> shared > 0)
                .mapToDouble(shared -> 1.0 / 16 / shared / shared)
                .sum();
    }
}
