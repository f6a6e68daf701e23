package org.rankconfidence.average;

import org.rankconfidence.estimate.DifferenceVariances;
import org.rankconfidence.estimate.UnitPull;
import org.rankconfidence.work.Job;

/** One way to score each entity from its values, with how far each unit pulls the scores that are shown. */
interface Statistic {
    /** Lower is better. */
    double score(int entity);

    double shown(int entity);

    double guard(int entity);

    /** Those of its {@link UnitPull}s. */
    double[] centres();

    /** Replaces a pull with that of one copy of a stored unit. */
    void pull(int unit, UnitPull pull);

    /** For each entity, the sum of its squared pulls. */
    double[] squares(Job job);

    /** Adds the pulls of units, and returns the squares of those that it left out since they touch one entity only. */
    double[] addUnits(DifferenceVariances sums, Job job);
}
