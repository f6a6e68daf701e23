package org.rankconfidence.estimate;

import org.rankconfidence.rankings.EntitySums;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.Units;
import org.rankconfidence.work.Job;

/** The variance of the difference between two CPDP scores: {@code Σ (ψ_i - ψ_j)² + g_i + g_j}, over units. */
public final class DifferenceVariances {
    private final Units units;
    private final OuterProducts products;
    private final int[] slots;
    private final double[] values;

    /** Sums of a {@link UnitPull}'s slope times each entity's own part, and times itself. Its base cancels out. */
    private final double[] slopeByOwn;

    private double slopes;

    private DifferenceVariances(Rankings rankings, Job job) {
        int entities = rankings.entityCount();
        this.units = rankings.units();
        this.products = new OuterProducts(entities, job);
        this.slots = new int[entities];
        this.values = new double[entities];
        this.slopeByOwn = new double[entities];
    }

    public static long bytes(Rankings rankings) {
        return OuterProducts.bytes(rankings.entityCount()) + Pulls.blockBytes(rankings);
    }

    /** Row i holds the entities up to i. */
    static double[][] of(Rankings rankings, Pulls pulls, Job job) {
        DifferenceVariances sums = new DifferenceVariances(rankings, job);
        pulls.forEachUnit(sums::add, job);
        return sums.finish(pulls, job);
    }

    private void add(int unit, UnitPull pull) {
        EntitySums own = pull.own();
        double slope = units.copies(unit) * pull.slope();
        for (int slot = 0; slot < own.size(); slot++) {
            slots[slot] = own.entity(slot);
            values[slot] = own.of(slots[slot]);
            slopeByOwn[slots[slot]] += slope * values[slot];
        }
        slopes += slope * pull.slope();
        products.add(slots, values, own.size(), units.copies(unit));
    }

    private double[][] finish(Pulls pulls, Job job) {
        double[][] sums = products.sums();
        double[] squares = new double[sums.length];
        double[] guards = new double[sums.length];
        for (int entity = 0; entity < sums.length; entity++) {
            job.checkCancelled();
            squares[entity] = sums[entity][entity];
            guards[entity] = pulls.guard(entity);
            for (int before = 0; before < entity; before++) {
                double gap = pulls.centre(entity) - pulls.centre(before);
                double distance = squares[entity]
                        + squares[before]
                        - 2 * sums[entity][before]
                        + gap * (gap * slopes - 2 * (slopeByOwn[entity] - slopeByOwn[before]));
                sums[entity][before] = Math.max(0, distance) + guards[entity] + guards[before];
            }
            sums[entity][entity] = 0;
        }
        return sums;
    }
}
