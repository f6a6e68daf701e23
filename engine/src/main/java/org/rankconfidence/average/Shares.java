package org.rankconfidence.average;

import java.util.Arrays;
import org.rankconfidence.rankings.EntitySums;
import org.rankconfidence.rankings.Histogram;
import org.rankconfidence.rankings.SampleUnits;
import org.rankconfidence.rankings.Samples;
import org.rankconfidence.rankings.Support;
import org.rankconfidence.rankings.ValueRows;
import org.rankconfidence.work.Job;

/** How each entity's weight is shared among its units and among its distinct values. */
final class Shares {
    static final int CHECK_EVERY = 1 << 12;

    /** Above this, one unit holds all the weight, and nothing shows how units differ. */
    private static final double ONE_UNIT = 1 - 1e-9;

    private final Samples samples;
    private final double[] totals;
    private final double[] squares;
    private final long[] units;
    private final double[] scales;

    Shares(Samples samples, Job job) {
        int entities = samples.entityCount();
        this.samples = samples;
        this.totals = new double[entities];
        this.squares = new double[entities];
        this.units = new long[entities];
        this.scales = new double[entities];
        for (int entity = 0; entity < entities; entity++) {
            Histogram alone = samples.alone(entity);
            for (int at = 0; at < alone.size(); at++) {
                totals[entity] += alone.weight(at);
                squares[entity] += alone.squaredWeights(at);
                units[entity] += alone.count(at);
            }
        }
        addUnits(job);
        if (samples.areChoices()) {
            Arrays.fill(totals, totals[0]);
            Arrays.fill(squares, squares[0]);
            Arrays.fill(units, units[0]);
        }
        for (int entity = 0; entity < entities; entity++) {
            double concentration = concentration(entity);
            scales[entity] = concentration > ONE_UNIT ? 0 : 1 / (totals[entity] * Math.sqrt(1 - concentration));
        }
    }

    /** Under choices every row counts for every entity, and the first entity stands for them all. */
    private void addUnits(Job job) {
        SampleUnits all = samples.units();
        ValueRows rows = samples.rows();
        EntitySums weights = new EntitySums(totals.length);
        for (int unit = 0; unit < all.count(); unit++) {
            if (unit % CHECK_EVERY == 0) {
                job.progress((double) unit / all.count());
            }
            for (int position = all.start(unit); position < all.start(unit + 1); position++) {
                int row = all.row(position);
                double share = all.share(unit, row);
                if (samples.areChoices()) {
                    weights.add(0, share);
                    continue;
                }
                for (int entry = rows.start(row); entry < rows.start(row + 1); entry++) {
                    weights.add(rows.entity(entry), share);
                }
            }
            long copies = all.copies(unit);
            for (int slot = 0; slot < weights.size(); slot++) {
                int entity = weights.entity(slot);
                units[entity] += copies;
                totals[entity] += copies * weights.of(entity);
                squares[entity] += copies * weights.of(entity) * weights.of(entity);
            }
            weights.clear();
        }
    }

    double total(int entity) {
        return totals[entity];
    }

    /** The sum of the units' squared shares, which is c. */
    private double concentration(int entity) {
        return squares[entity] / totals[entity] / totals[entity];
    }

    /** Turns a weight into a share that gives an unbiased variance: {@code a / √(1 - c)}. */
    double scale(int entity) {
        return scales[entity];
    }

    /**
     * The variance that stands for the rare answer which a small or unanimous sample has not met yet.
     *
     * @param reach how far the farthest value of the group lies from the entity's mean
     */
    double guard(int entity, double reach) {
        Histogram values = samples.all(entity);
        double sameness = 0;
        double listed = 0;
        for (int at = 0; at < values.size(); at++) {
            double share = values.weight(at) / totals[entity];
            sameness += share * share;
            listed += share;
        }
        sameness += samples.areChoices() ? (1 - listed) * (1 - listed) : 0;
        double concentration = concentration(entity);
        double error = Math.max(sameness, concentration) * reach * concentration;
        return 3 * error * error;
    }

    Support support() {
        double[] effective = new double[totals.length];
        Arrays.setAll(effective, entity -> totals[entity] / squares[entity] * totals[entity]);
        return Support.of(units, effective);
    }
}
