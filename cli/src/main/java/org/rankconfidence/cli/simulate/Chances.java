package org.rankconfidence.cli.simulate;

/** What is true of a population. Entities count from 0, and lower values are better. */
interface Chances {
    int entities();

    /** The exact chance that a ranker puts the opponent ahead of the entity, with a tie as half. */
    double chanceOfLosing(int entity, int opponent);

    /** A population whose entities have a known mean value. */
    interface WithMeans extends Chances {
        double meanOf(int entity);
    }
}
