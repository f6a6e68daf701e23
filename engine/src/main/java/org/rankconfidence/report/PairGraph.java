package org.rankconfidence.report;

import java.util.ArrayList;
import java.util.List;
import org.rankconfidence.estimate.PairShares;

/** Searches the graph whose edges are the majorities on pairs. */
final class PairGraph {
    private PairGraph() {}

    /** Entities that each beat the next, the last beating the first; empty if there are none. */
    static List<Integer> majorityCycle(PairShares pairs) {
        int entities = pairs.entityCount();
        int[] tried = new int[entities];
        boolean[] onPath = new boolean[entities];
        List<Integer> path = new ArrayList<>();
        for (int seed = 0; seed < entities; seed++) {
            path.add(seed);
            while (!path.isEmpty()) {
                int entity = path.get(path.size() - 1);
                onPath[entity] = tried[entity] < entities;
                if (!onPath[entity]) {
                    path.remove(path.size() - 1);
                    continue;
                }
                int other = tried[entity]++;
                if (pairs.beats(entity, other)) {
                    if (onPath[other]) {
                        return shortened(path.subList(path.indexOf(other), path.size()), pairs);
                    }
                    path.add(other);
                }
            }
        }
        return List.of();
    }

    /** Closes the cycle at the first entity that beats its start, and skips those that the start beats directly. */
    private static List<Integer> shortened(List<Integer> cycle, PairShares pairs) {
        int start = cycle.get(0);
        List<Integer> shorter = new ArrayList<>();
        for (int entity : cycle.subList(1, cycle.size())) {
            if (pairs.beats(start, entity)) {
                shorter.clear();
            }
            shorter.add(entity);
            if (pairs.beats(entity, start)) {
                break;
            }
        }
        shorter.add(0, start);
        return shorter;
    }
}
