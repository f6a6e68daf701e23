package org.rankconfidence.interval;

import org.rankconfidence.work.Job;

/** A test of every pair, with a step-down rule that limits the chance of any error within a family of pairs. */
interface PairTests {
    /** Whether the sample puts one entity ahead of another, surely or not. */
    boolean leads(int entity, int other);

    /** How strong the evidence on a pair is, in either direction, on a scale of this test's own. */
    double evidence(int entity, int other);

    /** The least evidence that settles a pair when all pairs are tested. */
    double neededAmongAll(Job job);

    /** The least evidence that settles a pair when only one entity's pairs are tested. */
    double neededFor(int entity, Job job);
}
