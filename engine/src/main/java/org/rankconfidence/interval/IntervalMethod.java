package org.rankconfidence.interval;

import java.util.List;
import org.rankconfidence.RankRange;
import org.rankconfidence.work.Job;

/** Rank intervals for one group. Every interval holds its entity's own rank. */
public interface IntervalMethod {
    /** The range that holds together with every other entity's. */
    RankRange simultaneous(int entity);

    /** For each entity, the range that holds for it alone. */
    List<RankRange> individual(Job job);

    /** Whether the simultaneous procedure settles that one entity is ahead of another. */
    boolean isSurelyAhead(int entity, int other);
}
