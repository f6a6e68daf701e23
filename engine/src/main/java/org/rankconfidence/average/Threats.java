package org.rankconfidence.average;

import java.util.Arrays;
import org.rankconfidence.rankings.Histogram;
import org.rankconfidence.rankings.Samples;

/** For any value, the chance that it beats a random value of each entity, with ties half: {@code 1 - F_i(x)}. */
final class Threats {
    /** The most chances that are worked out ahead. Scales fit; amounts are searched for one by one. */
    static final int TABLE_CELLS = 1 << 21;

    private final Samples samples;
    private final Standings standings;

    /** For each entity, the share of its weight below each of its values, and then 1. */
    private final double[][] below;

    private final double[][] table;
    private final double[] scratch;

    Threats(Samples samples, Standings standings) {
        int entities = samples.entityCount();
        this.samples = samples;
        this.standings = standings;
        this.below = new double[entities][];
        this.scratch = new double[entities];
        for (int entity = 0; entity < entities; entity++) {
            Histogram own = samples.all(entity);
            double total = own.totalWeight();
            double passed = 0;
            below[entity] = new double[own.size() + 1];
            for (int at = 0; at < own.size(); at++) {
                passed += own.weight(at);
                below[entity][at + 1] = passed / total;
            }
        }
        double[] values = standings.values();
        this.table = new double[fitsTable(values.length, entities) ? values.length : 0][];
        Arrays.setAll(table, place -> search(values[place], new double[entities]));
    }

    static boolean fitsTable(int distinctValues, int entities) {
        return (long) distinctValues * entities <= TABLE_CELLS;
    }

    /** The array must not be changed, and holds only until the next call. */
    double[] of(double value) {
        return table.length > 0 ? table[standings.place(value)] : search(value, scratch);
    }

    private double[] search(double value, double[] chances) {
        boolean highest = Standings.highestIsBest(samples);
        for (int entity = 0; entity < chances.length; entity++) {
            int at = samples.all(entity).find(value);
            double lower = at >= 0 ? (below[entity][at] + below[entity][at + 1]) / 2 : below[entity][-at - 1];
            chances[entity] = highest ? lower : 1 - lower;
        }
        return chances;
    }
}
