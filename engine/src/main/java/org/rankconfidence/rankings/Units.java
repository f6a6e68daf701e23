package org.rankconfidence.rankings;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The independent draws behind one group: its clusters, or else each ranker alone. A unit's rows are adjacent.
 *
 * <p>A row with a count and no cluster is stored as one unit with that many copies.
 */
public final class Units {
    /** A weight's least share of the largest, so that the square of a weight is never lost as zero. */
    private static final double LIGHTEST = 1e-100;

    private final Rankings rankings;
    private final int @Nullable [] firstRows;
    private final double @Nullable [] weights;
    private final boolean plain;
    private @Nullable Support placing;
    private @Nullable Support comparing;

    Units(Rankings rankings, int @Nullable [] firstRows) {
        Design design = rankings.design();
        this.rankings = rankings;
        this.firstRows = firstRows;
        this.weights = design.weights() == null ? null : scaled(design.weights(), rankings);
        this.plain = weights == null
                && !design.hasOwnClusters(rankings.rows())
                && (firstRows == null
                        || (firstRows.length - 1 == rankings.rows()
                                && IntStream.range(0, rankings.rows()).allMatch(row -> rankings.count(row) == 1)));
    }

    private static double[] scaled(double[] given, Rankings rankings) {
        double[] weights = new double[rankings.rows()];
        double largest = 0;
        for (int row = 0; row < weights.length; row++) {
            weights[row] = rankings.size(row) == 0 ? 0 : given[row];
            largest = weights[row] > largest ? weights[row] : largest;
        }
        double total = 0;
        for (int row = 0; row < weights.length; row++) {
            weights[row] = weights[row] > LIGHTEST * largest ? weights[row] / largest : LIGHTEST;
            total += weights[row] * rankings.count(row);
        }
        double scale = rankings.rankers() / total;
        for (int row = 0; row < weights.length; row++) {
            weights[row] *= scale;
        }
        return weights;
    }

    /** Whether the rankers are independent and of equal weight: no column gives them weights or joins them. */
    public boolean arePlain() {
        return plain;
    }

    /** Whether a unit can have several rows. */
    public boolean areClusters() {
        return firstRows != null && !plain;
    }

    /** The number of stored units. */
    public int count() {
        return firstRows == null ? rankings.rows() : firstRows.length - 1;
    }

    /** A unit owns the rows from its own first row up to the next unit's. */
    public int firstRow(int unit) {
        return firstRows == null ? unit : firstRows[unit];
    }

    /** The unit that owns a row. */
    public int owning(int row) {
        if (firstRows == null) {
            return row;
        }
        int found = Arrays.binarySearch(firstRows, row);
        return found >= 0 ? found : -found - 2;
    }

    /** How many identical units a stored one stands for. */
    public int copies(int unit) {
        return firstRows == null ? rankings.count(unit) : 1;
    }

    /** A row's weight within one copy of its unit. */
    public double share(int row) {
        return firstRows == null ? weight(row) : mass(row);
    }

    /** A row's weight in all, its count included. */
    public double mass(int row) {
        return weight(row) * rankings.count(row);
    }

    /** Weights have a mean of 1 over the rankers who placed anything. */
    private double weight(int row) {
        return weights == null ? 1 : weights[row];
    }

    /** The weight of the rankers who placed anything, in one copy of a unit. */
    public double weightOf(int unit) {
        double sum = 0;
        for (int row = firstRow(unit); row < firstRow(unit + 1); row++) {
            sum += rankings.size(row) == 0 ? 0 : share(row);
        }
        return sum;
    }

    /** The name that the table gives a unit, if any. */
    public @Nullable String name(int unit) {
        Design design = rankings.design();
        if (design.clusters() != null) {
            return design.clusterNames().get(design.clusters()[firstRow(unit)]);
        }
        return rankings.hasOwnName(firstRow(unit)) ? rankings.rankerName(firstRow(unit)) : null;
    }

    /** The units behind each entity, by the rankers who placed it. */
    public Support placing() {
        if (placing == null) {
            placing = plain
                    ? Support.ofRankers(rankings.entityCount(), rankings::rankersOf, rankings.rankers())
                    : Support.ofRows(rankings, 1);
        }
        return placing;
    }

    /** The same without the rankers who placed a single entity, since they hold no evidence. */
    public Support comparing() {
        if (comparing == null) {
            if (rankings.comparers() == rankings.rankers()) {
                comparing = placing();
            } else {
                comparing = plain
                        ? Support.ofRankers(rankings.entityCount(), rankings::comparersOf, rankings.comparers())
                        : Support.ofRows(rankings, 2);
            }
        }
        return comparing;
    }

    /** The units that placed anything. */
    public Spread spread() {
        int units = 0;
        double total = 0;
        double squares = 0;
        int heaviest = 0;
        double most = 0;
        for (int unit = 0; unit < count(); unit++) {
            double weight = weightOf(unit);
            units += weight > 0 ? copies(unit) : 0;
            total += copies(unit) * weight;
            squares += copies(unit) * weight * weight;
            if (weight > most) {
                most = weight;
                heaviest = unit;
            }
        }
        return new Spread(units, total, squares, heaviest, most / total);
    }

    /**
     * How the weight is spread over units.
     *
     * @param squares the sum of the units' squared weights
     * @param heaviestShare the part of the total that one copy of the heaviest unit holds
     */
    public record Spread(int units, double total, double squares, int heaviest, double heaviestShare) {
        /** How many independent units of equal weight would be as precise. */
        public double effective() {
            return total * total / squares;
        }
    }
}
