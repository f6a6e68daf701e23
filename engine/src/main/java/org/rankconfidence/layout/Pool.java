package org.rankconfidence.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Best;
import org.rankconfidence.InputRows;
import org.rankconfidence.Setting;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.rankings.Origin;
import org.rankconfidence.rankings.SamplesBuilder;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;

/** One group's separate samples, as they are read: ratings, tallies and choices all end here. */
final class Pool {
    private final Source source;
    private final Sampling sampling;
    private final @Nullable Column rankerColumn;
    private final boolean weighted;
    private final boolean clustered;
    private final Names entities;
    private final Names units;
    private final People people;
    private final SamplesBuilder builder;

    Pool(Source source, Sampling sampling) {
        Plan plan = source.plan();
        this.source = source;
        this.sampling = sampling;
        this.rankerColumn = plan.habits().rankersAreNamed() ? plan.column(Setting.RANKER) : null;
        this.weighted = plan.column(Setting.WEIGHT) != null;
        this.clustered = plan.column(Setting.CLUSTER) != null;
        this.entities = new Names(source);
        this.units = new Names(source);
        this.people = new People(source, sampling);
        this.builder = new SamplesBuilder(source.job().memory());
    }

    Names entities() {
        return entities;
    }

    SamplesBuilder builder() {
        return builder;
    }

    /** The current row's cluster, else its ranker. A row that names neither stands alone. */
    int unit(InputRows rows) {
        if (rankerColumn == null && !clustered) {
            return SamplesBuilder.ALONE;
        }
        String ranker = Source.name(rows, rankerColumn);
        boolean anonymous = CellText.isBlank(ranker) || source.table().parser().isNotRated(ranker);
        if (weighted && !anonymous) {
            people.of(ranker, rows);
        }
        if (clustered) {
            return units.numberOf(sampling.cluster(rows));
        }
        return anonymous ? SamplesBuilder.ALONE : units.numberOf(ranker);
    }

    /** Adds how often an entity got a value, which may be never. */
    void tally(int entity, double value, long count) {
        if (count > 0) {
            builder.add(entity, value, count, 1, SamplesBuilder.ALONE);
        }
    }

    /** Takes the values that the scale is known to have. */
    Found finish(Best best, List<Double> scale) {
        Origin origin = new Origin(best, source.plan().counted(), weighted, clustered, units.list()::get, scale, null);
        return new Found.Valued(
                source.worths().of(builder.build(entities.list(), source.fewest(), origin)), Found.Rankers.NONE);
    }
}
