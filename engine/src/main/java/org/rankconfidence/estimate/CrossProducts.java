package org.rankconfidence.estimate;

import java.util.Arrays;
import java.util.List;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

/** Sums, over rankers, the product of every two entities' numbers. A blank's number is zero. */
final class CrossProducts {
    /** Vector instructions multiply about this many cells in the time of one scattered product. */
    private static final int VECTOR_GAIN = 16;

    /** Entities that share one pass over the rankers' numbers, while those are in the cache. */
    private static final int BAND = 16;

    /** The most cells that are spread out at once. */
    private static final int SPREAD_CELLS = 1 << 19;

    private final Rankings rankings;
    private final int entities;
    private final double[][] sums;

    CrossProducts(Rankings rankings) {
        this.rankings = rankings;
        this.entities = rankings.entityCount();
        this.sums = new double[entities][];
        Arrays.setAll(sums, entity -> new double[entity + 1]);
    }

    static long bytes(Rankings rankings) {
        long entities = rankings.entityCount();
        return Double.BYTES * (entities * entities / 2 + Math.min(SPREAD_CELLS, entities * rankings.rows()));
    }

    /** Adds the rankers from {@code start} up to {@code end}. There is a number for each of their entries. */
    void add(double[] numbers, int start, int end, long operations, Job job) {
        if ((double) entities * entities * (end - start) < (double) VECTOR_GAIN * operations) {
            addDense(numbers, start, end, job);
            return;
        }
        List<Tile.Stripe> stripes = Tile.byEntities(start, end, entities);
        job.forEach(stripes.size(), operations, stripe -> {
            for (Tile tile : stripes.get(stripe).tiles()) {
                job.checkCancelled();
                for (int row = tile.fromRow(); row < tile.toRow(); row++) {
                    addSparse(numbers, rankings.start(start), row, tile);
                }
            }
        });
    }

    private void addSparse(double[] numbers, int firstEntry, int row, Tile tile) {
        int start = rankings.start(row);
        int end = rankings.start(row + 1);
        for (int entry = start; entry < end; entry++) {
            int entity = rankings.entity(entry);
            if (tile.holds(entity)) {
                double own = rankings.count(row) * numbers[entry - firstEntry];
                for (int second = start; second < end; second++) {
                    int other = rankings.entity(second);
                    if (other <= entity) {
                        sums[entity][other] += own * numbers[second - firstEntry];
                    }
                }
            }
        }
    }

    /** Spreads rankers out to a number for every entity, in fours; rows past the end stay zero. */
    private void addDense(double[] numbers, int start, int end, Job job) {
        double[][] spread = new double[4 * Tile.divideUp(Math.min(end - start, SPREAD_CELLS / entities), 4)][entities];
        double[] counts = new double[spread.length];
        int bands = Tile.divideUp(entities, BAND);
        for (int first = start; first < end; first += spread.length) {
            int rows = Math.min(spread.length, end - first);
            for (int slot = 0; slot < spread.length; slot++) {
                Arrays.fill(spread[slot], 0);
            }
            for (int slot = 0; slot < rows; slot++) {
                counts[slot] = rankings.count(first + slot);
                for (int entry = rankings.start(first + slot); entry < rankings.start(first + slot + 1); entry++) {
                    spread[slot][rankings.entity(entry)] = numbers[entry - rankings.start(start)];
                }
            }
            Job part =
                    job.part((double) (first - start) / (end - start), (double) (first + rows - start) / (end - start));
            part.forEach(bands, (long) rows * entities * entities / 2, index -> {
                for (int slot = 0; slot < rows; slot += 4) {
                    // The last bands are the longest, so they go first.
                    addFour(spread, counts, slot, (bands - 1 - index) * BAND);
                }
            });
        }
    }

    private void addFour(double[][] spread, double[] counts, int slot, int firstEntity) {
        double[] a = spread[slot];
        double[] b = spread[slot + 1];
        double[] c = spread[slot + 2];
        double[] d = spread[slot + 3];
        for (int entity = firstEntity; entity < Math.min(entities, firstEntity + BAND); entity++) {
            Vectors.addFour(
                    sums[entity],
                    a,
                    b,
                    c,
                    d,
                    counts[slot] * a[entity],
                    counts[slot + 1] * b[entity],
                    counts[slot + 2] * c[entity],
                    counts[slot + 3] * d[entity]);
        }
    }

    /** Turns the products into summed squared differences, in place. Row i then holds the entities before i. */
    double[][] toSquaredDistances() {
        double[] squares = new double[entities];
        for (int entity = 0; entity < entities; entity++) {
            squares[entity] = sums[entity][entity];
            for (int before = 0; before <= entity; before++) {
                sums[entity][before] = Math.max(0, squares[entity] + squares[before] - 2 * sums[entity][before]);
            }
        }
        return sums;
    }
}
