package org.rankconfidence.period;

import java.util.function.IntToDoubleFunction;
import org.rankconfidence.estimate.Pulls;
import org.rankconfidence.estimate.UnitPull;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.Timeline;
import org.rankconfidence.rankings.Units;
import org.rankconfidence.work.Job;

/** Each period's pull on each score, which is ψ, in time order. A period with no values pulls nothing. */
public final class Series {
    private final Timeline timeline;
    private final double[] guards;
    private final double[] nothing;
    private final double[][] pulls;

    public Series(Timeline timeline, int entities, IntToDoubleFunction guard) {
        this.timeline = timeline;
        this.guards = new double[entities];
        this.nothing = new double[entities];
        this.pulls = new double[timeline.periods()][];
        for (int entity = 0; entity < entities; entity++) {
            guards[entity] = guard.applyAsDouble(entity);
        }
    }

    /** The pulls on CPDP scores. No two rows of the rankings share a unit. */
    public static Series of(Rankings rankings, Timeline timeline, Pulls pulls, Job job) {
        Series series = new Series(timeline, rankings.entityCount(), pulls::guard);
        Units units = rankings.units();
        pulls.forEachUnit((unit, pull) -> series.add(units.firstRow(unit), pull, units.copies(unit)), job);
        return series;
    }

    /** What a series and its correction take. */
    public static long bytes(Timeline timeline, int entities) {
        return Double.BYTES * (entities + 8L) * (timeline.periods() + CarryOver.degreesOfFreedom(timeline.periods()));
    }

    /** The ranker is a position in the timeline's {@code positions}. */
    public void add(int ranker, UnitPull pull, double copies) {
        int period = timeline.positions()[ranker];
        if (pulls[period] == null) {
            pulls[period] = new double[guards.length];
        }
        pull.addTo(pulls[period], copies);
    }

    Timeline timeline() {
        return timeline;
    }

    double[] guards() {
        return guards;
    }

    /** The period may lie beyond the last. */
    double[] at(int period) {
        return period >= pulls.length || pulls[period] == null ? nothing : pulls[period];
    }
}
