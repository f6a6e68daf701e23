package org.rankconfidence.interval;

import java.util.Arrays;
import org.rankconfidence.estimate.Scores;

/** Cuts a ranking into tiers: a tier runs from its leader up to the first entity that is surely behind the leader. */
public final class Tiers {
    private Tiers() {}

    /**
     * Each entity's tier, from 1. Entities of equal rank act as one, since their names must not decide their tier: they
     * start a tier only if all of them are surely behind all the joint leaders.
     */
    public static int[] of(Scores scores, IntervalMethod method) {
        int[] order = scores.order();
        int[] tiers = new int[order.length];
        int[] leaders = {};
        int tier = 0;
        for (int first = 0, next = 0; first < order.length; first = next) {
            while (next < order.length && scores.rank(order[next]) == scores.rank(order[first])) {
                next++;
            }
            int[] level = Arrays.copyOfRange(order, first, next);
            if (allAhead(leaders, level, method)) {
                leaders = level;
                tier++;
            }
            for (int entity : level) {
                tiers[entity] = tier;
            }
        }
        return tiers;
    }

    private static boolean allAhead(int[] leaders, int[] followers, IntervalMethod method) {
        for (int leader : leaders) {
            for (int follower : followers) {
                if (!method.isSurelyAhead(leader, follower)) {
                    return false;
                }
            }
        }
        return true;
    }
}
