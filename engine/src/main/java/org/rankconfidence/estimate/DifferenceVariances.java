package org.rankconfidence.estimate;

import java.util.function.IntToDoubleFunction;
import org.rankconfidence.rankings.EntitySums;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

/** The variance of the difference between two scores: {@code Σ (ψ_i - ψ_j)² + g_i + g_j}, over units. */
public final class DifferenceVariances {
    private final OuterProducts products;
    private final int[] slots;
    private final double[] values;

    /** Sums of a {@link UnitPull}'s slope times each entity's own part, and times itself. Its base cancels out. */
    private final double[] slopeByOwn;

    private double slopes;

    public DifferenceVariances(int entities, Job job) {
        this.products = new OuterProducts(entities, job);
        this.slots = new int[entities];
        this.values = new double[entities];
        this.slopeByOwn = new double[entities];
    }

    public static long bytes(Rankings rankings) {
        return OuterProducts.bytes(rankings.entityCount()) + Pulls.blockBytes(rankings);
    }

    static double[][] of(Rankings rankings, Pulls pulls, Job job) {
        DifferenceVariances sums = new DifferenceVariances(rankings.entityCount(), job);
        pulls.forEachUnit((unit, pull) -> sums.add(pull, rankings.units().copies(unit)), job);
        return sums.finish(pulls.centres(), pulls::guard, job);
    }

    public void add(UnitPull pull, double copies) {
        EntitySums own = pull.own();
        double slope = copies * pull.slope();
        for (int slot = 0; slot < own.size(); slot++) {
            slots[slot] = own.entity(slot);
            values[slot] = own.of(slots[slot]);
            slopeByOwn[slots[slot]] += slope * values[slot];
        }
        slopes += slope * pull.slope();
        products.add(slots, values, own.size(), copies);
    }

    /** Adds a unit by its pull on every entity. */
    public void add(double[] pulls, double copies) {
        products.add(pulls, copies);
    }

    /**
     * Row i holds the entities up to i.
     *
     * @param centres those of the pulls that were added
     * @param guard the variance that each score has apart from the units, and shares with no other
     */
    public double[][] finish(double[] centres, IntToDoubleFunction guard, Job job) {
        double[][] sums = products.sums();
        double[] squares = new double[sums.length];
        double[] guards = new double[sums.length];
        for (int entity = 0; entity < sums.length; entity++) {
            job.checkCancelled();
            squares[entity] = sums[entity][entity];
            guards[entity] = guard.applyAsDouble(entity);
            for (int before = 0; before < entity; before++) {
                double gap = centres[entity] - centres[before];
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
