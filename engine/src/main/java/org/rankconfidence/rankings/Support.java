package org.rankconfidence.rankings;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.rankconfidence.work.Limits;

/** How many units stand behind each entity, and how many of equal weight they are worth. */
public final class Support {
    private final int[] units;
    private final double[] effective;
    private final int allUnits;

    private Support(int[] units, double[] effective, int allUnits) {
        this.units = units;
        this.effective = effective;
        this.allUnits = allUnits;
    }

    /** From each entity's own figures. The units behind any entity are taken as those of the best supported one. */
    public static Support of(long[] units, double[] effective) {
        int[] capped = new int[units.length];
        int most = 0;
        for (int entity = 0; entity < units.length; entity++) {
            capped[entity] = (int) Math.min(Integer.MAX_VALUE, units[entity]);
            most = Math.max(most, capped[entity]);
        }
        return new Support(capped, effective, most);
    }

    /** The same units, where a test may take no more than these degrees of freedom from them. */
    public Support withDegreesUpTo(int degreesOfFreedom) {
        double[] fewer = new double[effective.length];
        Arrays.setAll(fewer, entity -> Math.min(effective[entity], degreesOfFreedom + 1));
        return new Support(units, fewer, allUnits);
    }

    /** Whether some entity has too few effective units to trust a normal approximation unchecked. */
    public boolean hasThinEntity() {
        for (double own : effective) {
            if (Limits.isThin(own)) {
                return true;
            }
        }
        return false;
    }

    static Support ofRankers(int entities, IntUnaryOperator rankers, int allRankers) {
        int[] units = new int[entities];
        double[] effective = new double[entities];
        for (int entity = 0; entity < entities; entity++) {
            units[entity] = rankers.applyAsInt(entity);
            effective[entity] = units[entity];
        }
        return new Support(units, effective, allRankers);
    }

    /** Counts the rows that hold at least this many values. */
    static Support ofRows(Rankings rankings, int fewestValues) {
        Units all = rankings.units();
        int[] units = new int[rankings.entityCount()];
        double[] effective = new double[units.length];
        if (rankings.isComplete()) {
            Units.Spread spread = all.spread();
            Arrays.fill(units, spread.units());
            Arrays.fill(effective, spread.effective());
            return new Support(units, effective, spread.units());
        }
        double[] totals = new double[units.length];
        double[] squares = new double[units.length];
        EntitySums weights = new EntitySums(units.length);
        int allUnits = 0;
        for (int unit = 0; unit < all.count(); unit++) {
            for (int row = all.firstRow(unit); row < all.firstRow(unit + 1); row++) {
                if (rankings.size(row) >= fewestValues) {
                    weights.addToEach(rankings, row, all.share(row));
                }
            }
            int copies = all.copies(unit);
            for (int slot = 0; slot < weights.size(); slot++) {
                int entity = weights.entity(slot);
                units[entity] += copies;
                totals[entity] += copies * weights.of(entity);
                squares[entity] += copies * weights.of(entity) * weights.of(entity);
            }
            allUnits += weights.size() > 0 ? copies : 0;
            weights.clear();
        }
        Arrays.setAll(effective, entity -> units[entity] == 0 ? 0 : totals[entity] * totals[entity] / squares[entity]);
        return new Support(units, effective, allUnits);
    }

    /** The units behind any entity. */
    public int units() {
        return allUnits;
    }

    public int units(int entity) {
        return units[entity];
    }

    public double effective(int entity) {
        return effective[entity];
    }
}
