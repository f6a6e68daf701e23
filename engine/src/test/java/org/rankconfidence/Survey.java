package org.rankconfidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.rankconfidence.rankings.Design;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.report.IntervalAnalysis;
import org.rankconfidence.work.Job;

/**
 * A test table whose rankers have counts, weights and clusters, with the formulas for those read literally and slowly.
 *
 * @param weights null without a weight column
 * @param clusters numbers from 0 up; null without a cluster column
 */
public record Survey(Judgements table, Blanks blanks, int[] counts, double[] weights, int[] clusters) {
    /** Its size, blanks, ties and design all follow from the seed. */
    public static Survey random(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        return random(random, Judgements.random(seed), Blanks.values()[random.nextInt(2)], random.nextInt(3), 4);
    }

    /** Kind 0 has weights, 1 has clusters of about the given size, and 2 has both. */
    public static Survey random(Random random, Judgements table, Blanks blanks, int kind, int clusterSize) {
        int rankers = table.rankers();
        return new Survey(
                table,
                blanks,
                random.ints(rankers, 1, 3).toArray(),
                kind == 1 ? null : random.doubles(rankers, 0.2, 5).toArray(),
                kind == 0
                        ? null
                        : random.ints(rankers, 0, 1 + rankers / clusterSize).toArray());
    }

    public Rankings rankings() {
        List<String> names =
                IntStream.rangeClosed(0, table.rankers()).mapToObj(g -> "C" + g).toList();
        return table.rankings(
                blanks, counts, new Design(weights, clusters, names, null, true, Evidence.Counted.RANKERS));
    }

    public IntervalGroup intervals(RankOptions options, List<Warning> warnings) {
        return IntervalAnalysis.of(new Group<>("", rankings()), options, warnings::add, Job.of(Caller.SILENT));
    }

    public List<RankInterval> ranked(RankOptions options) {
        return intervals(options, new ArrayList<>()).ranked();
    }

    public Formulas formulas() {
        return new Formulas(this);
    }

    /** Holds every unit's record on every pair, with the counts written out. */
    public static final class Formulas {
        private final int entities;
        private final int units;
        private final double[][][] n;
        private final double[][][] y;
        private final double[][] p;
        private final double[][] total;
        private final double[][] c;
        private final double[][] compared;

        Formulas(Survey survey) {
            Judgements table = survey.blanks == Blanks.LAST ? survey.table.withBlanksLast() : survey.table;
            entities = table.entities();
            units = survey.clusters == null ? Arrays.stream(survey.counts).sum() : table.rankers() + 1;
            n = new double[entities][entities][units];
            y = new double[entities][entities][units];
            compared = new double[entities][units];
            for (int l = 0, next = 0; l < table.rankers(); l++) {
                for (int copy = 0; copy < survey.counts[l]; copy++, next++) {
                    add(
                            table.values(),
                            l,
                            survey.clusters == null ? next : survey.clusters[l],
                            survey.weights == null ? 1 : survey.weights[l]);
                }
            }
            p = new double[entities][entities];
            total = new double[entities][entities];
            c = new double[entities][entities];
            for (int i = 0; i < entities; i++) {
                for (int k = 0; k < entities; k++) {
                    double sum = Arrays.stream(n[i][k]).sum();
                    total[i][k] = sum;
                    p[i][k] = Arrays.stream(y[i][k]).sum() / sum;
                    c[i][k] = Arrays.stream(n[i][k])
                            .map(part -> part * part / sum / sum)
                            .sum();
                }
            }
        }

        private void add(double[][] x, int l, int g, double weight) {
            for (int i = 0; i < entities; i++) {
                boolean any = false;
                for (int k = 0; k < entities; k++) {
                    if (i != k && !Double.isNaN(x[i][l] + x[k][l])) {
                        any = true;
                        n[i][k][g] += weight;
                        y[i][k][g] += weight * (1 + Math.signum(x[i][l] - x[k][l])) / 2;
                    }
                }
                compared[i][g] += any ? weight : 0;
            }
        }

        private double overOpponents(int i, IntToDoubleFunction term) {
            double sum = 0;
            for (int k = 0; k < entities; k++) {
                sum += total[i][k] > 0 ? term.applyAsDouble(k) : 0;
            }
            return sum;
        }

        public double overUnits(IntToDoubleFunction term) {
            double sum = 0;
            for (int g = 0; g < units; g++) {
                sum += term.applyAsDouble(g);
            }
            return sum;
        }

        /** NaN for an unmet pair. */
        public double lossShare(int i, int k) {
            return p[i][k];
        }

        public double effectiveUnits(int i, int k) {
            return total[i][k] > 0 ? 1 / c[i][k] : 0;
        }

        public int units(int i, int k) {
            return (int) overUnits(g -> Math.signum(n[i][k][g]));
        }

        public int units(int i) {
            return (int) overUnits(g -> Math.signum(compared[i][g]));
        }

        public double effectiveUnits(int i) {
            return Math.pow(overUnits(g -> compared[i][g]), 2) / overUnits(g -> compared[i][g] * compared[i][g]);
        }

        public double halfUnmet(int i) {
            return (entities - 1 - overOpponents(i, k -> 1)) / 2;
        }

        public double score(Criterion criterion, int i) {
            return 1
                    + halfUnmet(i)
                    + overOpponents(i, k -> criterion == Criterion.CPDP ? p[i][k] : p[i][k] > 0.5 + 1e-9 ? 1 : 0);
        }

        public double variance(Criterion criterion, int i) {
            if (criterion == Criterion.CPDP) {
                return overUnits(g ->
                        Math.pow(overOpponents(i, k -> (y[i][k][g] - n[i][k][g] * p[i][k]) / total[i][k]), 2));
            }
            return PlainFormulas.majorityBound(IntStream.range(0, entities)
                    .mapToDouble(k ->
                            total[i][k] > 0 ? new NormalDistribution(null, 0, 1).cumulativeProbability(z(i, k)) : 0)
                    .toArray());
        }

        public double z(int i, int k) {
            double squares = overUnits(g -> Math.pow(2 * y[i][k][g] - n[i][k][g], 2));
            return squares < 1e-20 ? 0 : overUnits(g -> 2 * y[i][k][g] - n[i][k][g]) / Math.sqrt(squares);
        }

        public double psi(int i, int g) {
            return overOpponents(
                    i,
                    k -> c[i][k] > 1 - 1e-9
                            ? (y[i][k][g] - n[i][k][g] / 2) / total[i][k]
                            : (y[i][k][g] - n[i][k][g] * p[i][k]) / (total[i][k] * Math.sqrt(1 - c[i][k])));
        }

        public double guard(int i) {
            return overOpponents(i, k -> c[i][k] * c[i][k] / 16);
        }

        public double differenceVariance(int i, int j) {
            return overUnits(g -> Math.pow(psi(i, g) - psi(j, g), 2)) + guard(i) + guard(j);
        }
    }
}
