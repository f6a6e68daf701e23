package org.rankconfidence.rankings;

import java.util.function.IntFunction;

/** Rankers' names, some of which stand in for a blank. Those must not pair a ranker with one in another group. */
public interface PartlyNamed extends IntFunction<String> {
    boolean isStandIn(int row);
}
