package org.rankconfidence.estimate;

import java.util.Arrays;
import org.rankconfidence.rankings.EntitySums;

/** For each entity, the sum over units of one pull times another, which may be the same. */
public final class PullProducts {
    private final double[] sums;
    private double bases;
    private double baseBySlope;
    private double slopeByBase;
    private double slopes;

    public PullProducts(int entities) {
        this.sums = new double[entities];
    }

    public void add(UnitPull first, UnitPull second, double copies) {
        EntitySums own = first.own();
        EntitySums other = second.own();
        for (int slot = 0; slot < own.size(); slot++) {
            int entity = own.entity(slot);
            sums[entity] += copies * own.of(entity) * other.of(entity);
        }
        if (first.slope() != 0 || second.slope() != 0) {
            addOwnByCommon(first, second, copies);
            addOwnByCommon(second, first, copies);
            bases += copies * first.base() * second.base();
            baseBySlope += copies * first.base() * second.slope();
            slopeByBase += copies * first.slope() * second.base();
            slopes += copies * first.slope() * second.slope();
        }
    }

    private void addOwnByCommon(UnitPull pull, UnitPull other, double copies) {
        for (int slot = 0; slot < pull.own().size(); slot++) {
            int entity = pull.own().entity(slot);
            sums[entity] += copies * pull.own().of(entity) * other.common(entity);
        }
    }

    public double[] totals(double[] first, double[] second) {
        double[] totals = new double[sums.length];
        Arrays.setAll(
                totals,
                entity -> sums[entity]
                        + (bases - baseBySlope * second[entity])
                        + first[entity] * (slopes * second[entity] - slopeByBase));
        return totals;
    }
}
