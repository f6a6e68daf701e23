package org.rankconfidence.estimate;

import java.util.Arrays;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

/** Sums, over rankers, the product of every two entities' numbers. A blank's number is zero. */
final class CrossProducts {
    /** Vector instructions multiply about this many cells in the time of one scattered product. */
    private static final int VECTOR_GAIN = 16;

    /** Entities that share one pass over the rankers' numbers, while those are in the cache. */
    private static final int BAND = 16;

    private final Rankings rankings;
    private final double[][] sums;
    private final boolean dense;

    CrossProducts(Rankings rankings) {
        this.rankings = rankings;
        this.sums = new double[rankings.entityCount()][];
        Arrays.setAll(sums, entity -> new double[entity + 1]);
        this.dense =
                (double) sums.length * sums.length * rankings.rows() < (double) VECTOR_GAIN * rankings.pairsPresent();
    }

    /** Adds the rankers from {@code start} up to {@code end}, whose numbers begin at {@code numbers[0]}. */
    void add(double[][] numbers, int start, int end, long operations, Job job) {
        int width = dense ? BAND : Tile.divideUp(sums.length, 8);
        int bands = Tile.divideUp(sums.length, width);
        job.forEach(bands, operations, index -> {
            // The last rows are the longest, so they go first.
            int band = bands - 1 - index;
            Tile tile = new Tile(start, end, band * width, Math.min(sums.length, (band + 1) * width));
            int row = start;
            for (; dense && row + 4 <= end; row += 4) {
                addFour(numbers, row, tile);
            }
            for (; row < end; row++) {
                addOne(numbers[row - start], row, tile);
            }
        });
    }

    private void addFour(double[][] numbers, int row, Tile tile) {
        double[] a = numbers[row - tile.fromRow()];
        double[] b = numbers[row - tile.fromRow() + 1];
        double[] c = numbers[row - tile.fromRow() + 2];
        double[] d = numbers[row - tile.fromRow() + 3];
        for (int entity = tile.fromEntity(); entity < tile.toEntity(); entity++) {
            double ownA = rankings.count(row) * a[entity];
            double ownB = rankings.count(row + 1) * b[entity];
            double ownC = rankings.count(row + 2) * c[entity];
            double ownD = rankings.count(row + 3) * d[entity];
            double[] sum = sums[entity];
            for (int other = 0; other < sum.length; other++) {
                sum[other] += ownA * a[other] + ownB * b[other] + ownC * c[other] + ownD * d[other];
            }
        }
    }

    private void addOne(double[] numbers, int row, Tile tile) {
        int start = rankings.start(row);
        int end = rankings.start(row + 1);
        for (int entry = start; entry < end; entry++) {
            int entity = rankings.entity(entry);
            if (tile.holds(entity)) {
                double own = rankings.count(row) * numbers[entity];
                for (int second = start; second < end; second++) {
                    int other = rankings.entity(second);
                    if (other <= entity) {
                        sums[entity][other] += own * numbers[other];
                    }
                }
            }
        }
    }

    /** Turns the products into summed squared differences, in place. Row i then holds the entities before i. */
    double[][] toSquaredDistances() {
        double[] squares = new double[sums.length];
        for (int entity = 0; entity < sums.length; entity++) {
            squares[entity] = sums[entity][entity];
            for (int before = 0; before <= entity; before++) {
                sums[entity][before] = Math.max(0, squares[entity] + squares[before] - 2 * sums[entity][before]);
            }
        }
        return sums;
    }
}
