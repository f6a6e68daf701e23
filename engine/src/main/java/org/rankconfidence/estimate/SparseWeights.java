package org.rankconfidence.estimate;

import java.util.List;
import org.rankconfidence.rankings.EntitySums;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.Units;
import org.rankconfidence.work.Job;

/**
 * The {@link Kernel#SPARSE} tally of {@link WeightedPairs}, for one range of entities. It gathers a unit's record on
 * each pair, and squares it when the unit ends.
 */
final class SparseWeights {
    private static final int CHECK_EVERY = 64;

    private final Rankings rankings;
    private final Units units;
    private final WeightedPairs pairs;
    private final Tile range;
    private final EntitySums placed;

    /** For each entity of the range, the open unit's weight and margin against each opponent, side by side. */
    private final double[][] open;

    /** For each entity, the sum of the weights that units placed it with, and of their squares. */
    private final double[] totals;

    private final double[] squares;

    private SparseWeights(Rankings rankings, WeightedPairs pairs, Tile range) {
        this.rankings = rankings;
        this.units = rankings.units();
        this.pairs = pairs;
        this.range = range;
        this.placed = new EntitySums(rankings.entityCount());
        this.open = new double[range.toEntity() - range.fromEntity()][2 * range.toEntity()];
        this.totals = new double[rankings.entityCount()];
        this.squares = new double[rankings.entityCount()];
    }

    static long bytes(int entities) {
        return 2L * Double.BYTES * Math.min(entities, Tile.ENTITIES_PER_RANGE) * entities;
    }

    /** Each range of entities owns its rows of the sums, so threads never meet. */
    static WeightedPairs tally(Rankings rankings, Job job) {
        WeightedPairs pairs = new WeightedPairs(rankings.entityCount());
        List<Tile> ranges = Tile.ranges(0, rankings.rows(), rankings.entityCount());
        job.withScratch(bytes(rankings.entityCount()))
                .forEach(
                        ranges.size(),
                        4 * rankings.pairsPresent(),
                        range -> new SparseWeights(rankings, pairs, ranges.get(range)).run(job));
        return pairs;
    }

    private void run(Job job) {
        for (int unit = 0; unit < units.count(); unit++) {
            for (int row = units.firstRow(unit); row < units.firstRow(unit + 1); row++) {
                if (row % CHECK_EVERY == 0) {
                    job.checkCancelled();
                }
                addRow(row, units.share(row));
            }
            close(units.copies(unit));
        }
        if (rankings.blanksAreLast()) {
            addBlanks();
        }
    }

    private void addRow(int row, double share) {
        int start = rankings.start(row);
        int end = rankings.start(row + 1);
        for (int own = start; own < end; own++) {
            int entity = rankings.entity(own);
            placed.add(entity, share);
            if (range.holds(entity)) {
                double[] record = open[entity - range.fromEntity()];
                int firstLevel = rankings.startOfLevel(own);
                int firstBehind = rankings.endOfLevel(own, end);
                for (int entry = start; entry < end; entry++) {
                    int opponent = rankings.entity(entry);
                    if (opponent < entity) {
                        record[2 * opponent] += share;
                        record[2 * opponent + 1] += entry < firstLevel ? share : entry < firstBehind ? 0 : -share;
                    }
                }
            }
        }
    }

    private void close(int copies) {
        for (int slot = 0; slot < placed.size(); slot++) {
            int entity = placed.entity(slot);
            totals[entity] += copies * placed.of(entity);
            squares[entity] += copies * placed.of(entity) * placed.of(entity);
            if (range.holds(entity)) {
                for (int other = 0; other < placed.size(); other++) {
                    if (placed.entity(other) < entity) {
                        closePair(entity, placed.entity(other), copies);
                    }
                }
            }
        }
        placed.clear();
    }

    private void closePair(int entity, int opponent, double copies) {
        double[] record = open[entity - range.fromEntity()];
        double weight = record[2 * opponent];
        double margin = record[2 * opponent + 1];
        record[2 * opponent] = 0;
        record[2 * opponent + 1] = 0;
        if (rankings.blanksAreLast()) {
            double own = placed.of(entity);
            double other = placed.of(opponent);
            double whole = margin + (other - own);
            pairs.add(entity, opponent, 0, copies * margin, 0, copies * (whole * whole - own * own - other * other), 0);
        } else if (weight > 0) {
            pairs.add(
                    entity,
                    opponent,
                    copies * weight,
                    copies * margin,
                    copies * weight * weight,
                    copies * margin * margin,
                    copies);
        }
    }

    /** Counts every value as a win over a blank. {@link #closePair} has put right the units that placed both. */
    private void addBlanks() {
        Units.Spread all = units.spread();
        for (int entity = range.fromEntity(); entity < range.toEntity(); entity++) {
            for (int opponent = 0; opponent < entity; opponent++) {
                pairs.add(
                        entity,
                        opponent,
                        all.total(),
                        totals[opponent] - totals[entity],
                        all.squares(),
                        squares[entity] + squares[opponent],
                        all.units());
            }
        }
    }
}
