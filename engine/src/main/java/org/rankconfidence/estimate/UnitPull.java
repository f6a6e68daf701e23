package org.rankconfidence.estimate;

import org.rankconfidence.rankings.EntitySums;

/**
 * How far one unit pulls each entity's score: {@code own(i) + base - slope × centre(i)}.
 *
 * <p>Only the entities that the unit gave a value have an own part. The rest is zero unless blanks are ranked last or
 * mean "not chosen", and spares visiting the blanks where they do. It is scratch space, filled anew for each unit.
 */
public final class UnitPull {
    private final EntitySums own;
    private final double[] centres;
    private double base;
    private double slope;

    public UnitPull(double[] centres) {
        this.own = new EntitySums(centres.length);
        this.centres = centres;
    }

    public EntitySums own() {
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

    public void addBlanks(double weight, double rank) {
        base += weight * rank;
        slope += weight;
    }

    /** Adds copies of the whole pull to an array by entity. */
    public void addTo(double[] sums, double copies) {
        for (int entity = 0; entity < sums.length; entity++) {
            sums[entity] += copies * (own.of(entity) + common(entity));
        }
    }

    public void clear() {
        own.clear();
        base = 0;
        slope = 0;
    }
}
