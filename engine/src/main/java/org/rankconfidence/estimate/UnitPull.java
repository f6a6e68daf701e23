package org.rankconfidence.estimate;

import org.rankconfidence.rankings.EntitySums;

/**
 * How far one unit pulls each entity's CPDP score: {@code own(i) + base - slope × centre(i)}.
 *
 * <p>Only the entities that the unit gave a value have an own part. The rest is zero unless blanks are ranked last,
 * and spares visiting the blanks where they are. It is scratch space, filled anew for each unit.
 */
final class UnitPull {
    private final EntitySums own;
    private final double[] centres;
    private double base;
    private double slope;

    UnitPull(double[] centres) {
        this.own = new EntitySums(centres.length);
        this.centres = centres;
    }

    EntitySums own() {
        return own;
    }

    double base() {
        return base;
    }

    double slope() {
        return slope;
    }

    /** The part that every entity has, with a value or without. */
    double common(int entity) {
        return base - slope * centres[entity];
    }

    void addBlanks(double weight, double rank) {
        base += weight * rank;
        slope += weight;
    }

    void clear() {
        own.clear();
        base = 0;
        slope = 0;
    }
}
