package org.rankconfidence.change;

import java.util.Optional;
import java.util.function.Consumer;
import org.rankconfidence.Evidence;
import org.rankconfidence.Warning;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.period.Series;
import org.rankconfidence.rankings.Timeline;
import org.rankconfidence.work.Job;

/** One group's scores among the entities of a comparison, which are numbered in order of name. */
interface Side<S extends Side<S>> {
    /** Lower is better. Its ranks and allowances are used, and its standard errors are not. */
    Scores scores();

    /** A position, or an average in the values' own units. */
    double shown(int entity);

    /** The units that hold evidence on an entity. */
    int units(int entity);

    double effectiveUnits(int entity);

    Evidence evidence();

    Roll roll();

    /**
     * The variance of each entity's change.
     *
     * @param partners for each unit here, the baseline's unit that is the same one, or −1
     */
    double[] changeVariances(S baseline, int[] partners, Job job);

    /** Finds what makes these scores less reliable. */
    void check(Consumer<Warning> found, Job job);

    /** Present where the units are periods. */
    Optional<OverTime> overTime(Job job);

    /** The periods, with the pull of each. */
    record OverTime(Timeline timeline, Series series) {}
}
