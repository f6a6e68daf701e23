package org.rankconfidence.estimate;

import java.util.Arrays;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

/** Every pair's record summed over units, for rankers with weights or clusters. Ties always count half. */
public final class WeightedPairs implements PairShares {
    /** A pair's sums lie side by side, in the row of its later entity. The margin is that entity's losses less wins. */
    private static final int WEIGHT = 0;

    private static final int MARGIN = 1;
    private static final int SQUARED_WEIGHTS = 2;
    private static final int SQUARED_MARGINS = 3;
    private static final int UNITS = 4;
    private static final int SUMS = 5;

    /** A share this close to a half is a draw. */
    private static final double EVEN_WITHIN = 1e-9;

    /** A margin this small beside the weight is what rounding leaves where wins and losses cancel. */
    private static final double ROUNDING = 1e-13;

    private final double[][] sums;

    WeightedPairs(int entities) {
        this.sums = new double[entities][];
        Arrays.setAll(sums, entity -> new double[SUMS * (entity + 1)]);
    }

    static long bytes(int entities) {
        return (long) Double.BYTES * SUMS * entities * (entities + 1) / 2;
    }

    static WeightedPairs of(Rankings rankings, Kernel kernel, Job job) {
        return kernel == Kernel.DENSE ? DenseWeights.tally(rankings, job) : SparseWeights.tally(rankings, job);
    }

    /** Adds to the sums of an entity against an earlier one. */
    void add(int entity, int earlier, double weight, double margin, double weights2, double margins2, double units) {
        double[] row = sums[entity];
        int at = SUMS * earlier;
        row[at + WEIGHT] += weight;
        row[at + MARGIN] += margin;
        row[at + SQUARED_WEIGHTS] += weights2;
        row[at + SQUARED_MARGINS] += margins2;
        row[at + UNITS] += units;
    }

    /** Adds the sums over other units. */
    void add(WeightedPairs others) {
        for (int entity = 0; entity < sums.length; entity++) {
            for (int at = 0; at < sums[entity].length; at++) {
                sums[entity][at] += others.sums[entity][at];
            }
        }
    }

    private double sum(int entity, int opponent, int kind) {
        return sums[Math.max(entity, opponent)][SUMS * Math.min(entity, opponent) + kind];
    }

    private double margin(int entity, int opponent) {
        return Integer.signum(entity - opponent) * sum(entity, opponent, MARGIN);
    }

    @Override
    public int entityCount() {
        return sums.length;
    }

    @Override
    public double weight(int entity, int opponent) {
        return sum(entity, opponent, WEIGHT);
    }

    @Override
    public double squaredWeights(int entity, int opponent) {
        return sum(entity, opponent, SQUARED_WEIGHTS);
    }

    @Override
    public double creditedLosses(int entity, int opponent, double tieCredit) {
        double weight = weight(entity, opponent);
        double losses = (weight + margin(entity, opponent)) / 2;
        // Rounding must not take a share outside 0 to 1.
        return losses < 0 ? 0 : losses > weight ? weight : losses;
    }

    @Override
    public boolean losesTo(int entity, int opponent, double tieCredit) {
        return margin(entity, opponent) > 2 * EVEN_WITHIN * weight(entity, opponent);
    }

    @Override
    public int unmet(int entity) {
        int none = 0;
        for (int opponent = 0; opponent < sums.length; opponent++) {
            none += met(entity, opponent) ? 0 : 1;
        }
        return none - 1;
    }

    /** The units that compared a pair. */
    public int units(int entity, int opponent) {
        return (int) sum(entity, opponent, UNITS);
    }

    /** Losses less wins, in standard errors of an even contest. */
    public double standardMargin(int entity, int opponent) {
        double margin = margin(entity, opponent);
        double squares = sum(entity, opponent, SQUARED_MARGINS);
        return squares <= 0 || Math.abs(margin) <= ROUNDING * weight(entity, opponent)
                ? 0
                : margin / Math.sqrt(squares);
    }
}
