package org.rankconfidence.average;

import java.util.Arrays;
import org.rankconfidence.Best;
import org.rankconfidence.rankings.Histogram;
import org.rankconfidence.rankings.Samples;

/**
 * Where each value stands among separate samples: how many entities are expected to beat it, each with a random value
 * of its own and ties half. An entity's average position follows from that, with no pair visited.
 */
public final class Standings {
    private final Samples samples;

    /** The group's distinct values, in rising order. */
    private final double[] values;

    private final double[] ahead;

    public Standings(Samples samples) {
        this.samples = samples;
        this.values = distinctValues(samples);
        this.ahead = new double[values.length];
        for (int entity = 0; entity < samples.entityCount(); entity++) {
            Histogram own = samples.all(entity);
            double total = own.totalWeight();
            for (int at = 0; at < own.size(); at++) {
                ahead[place(own.value(at))] += own.weight(at) / total;
            }
        }
        double passed = 0;
        for (int step = 0; step < ahead.length; step++) {
            int place = highestIsBest(samples) ? ahead.length - 1 - step : step;
            double level = ahead[place];
            ahead[place] = passed + level / 2;
            passed += level;
        }
    }

    /** The number of pairs of an entity and a distinct value, which time and memory follow. */
    public static long cells(Samples samples) {
        long cells = 0;
        for (int entity = 0; entity < samples.entityCount(); entity++) {
            cells += samples.all(entity).size();
        }
        return cells;
    }

    public static long bytes(Samples samples) {
        return 2L * Double.BYTES * cells(samples);
    }

    static double[] distinctValues(Samples samples) {
        double[] all = new double[Math.toIntExact(cells(samples))];
        int next = 0;
        for (int entity = 0; entity < samples.entityCount(); entity++) {
            for (int at = 0; at < samples.all(entity).size(); at++) {
                all[next++] = samples.all(entity).value(at);
            }
        }
        Arrays.sort(all);
        int distinct = 0;
        for (double value : all) {
            if (distinct == 0 || value != all[distinct - 1]) {
                all[distinct++] = value;
            }
        }
        return Arrays.copyOf(all, distinct);
    }

    static boolean highestIsBest(Samples samples) {
        return samples.origin().best() == Best.HIGHEST;
    }

    double[] values() {
        return values;
    }

    /** The position of one of the group's values among them. */
    int place(double value) {
        return Arrays.binarySearch(values, value);
    }

    /** Over all entities, the value's own included. */
    double ahead(int place) {
        return ahead[place];
    }

    /** The CPDP score. Against itself an entity loses half the time, which is taken off. */
    public double position(int entity) {
        Histogram own = samples.all(entity);
        double sum = 0;
        for (int at = 0; at < own.size(); at++) {
            sum += own.weight(at) * ahead[place(own.value(at))];
        }
        return 0.5 + sum / own.totalWeight();
    }

    /** The chance that a random value of one entity beats one of another, with ties half. */
    public static double winShare(Samples samples, int entity, int opponent) {
        Histogram own = samples.all(highestIsBest(samples) ? entity : opponent);
        Histogram other = samples.all(highestIsBest(samples) ? opponent : entity);
        double higher = 0;
        double below = 0;
        for (int at = 0, next = 0; at < own.size(); at++) {
            for (; next < other.size() && other.value(next) < own.value(at); next++) {
                below += other.weight(next);
            }
            boolean level = next < other.size() && other.value(next) == own.value(at);
            higher += own.weight(at) * (below + (level ? other.weight(next) / 2 : 0));
        }
        return Math.min(1, higher / own.totalWeight() / other.totalWeight());
    }
}
