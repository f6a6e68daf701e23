package org.rankconfidence.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.rankconfidence.estimate.PairCounts;

/** Searches of the graph whose edges are the pairs that rankers compared. */
final class PairGraph {
    private PairGraph() {}

    /** Numbers from 0 the sets of entities that chains of comparisons link. */
    static int[] linkedSets(PairCounts counts) {
        int[] sets = new int[counts.entityCount()];
        Arrays.fill(sets, -1);
        Deque<Integer> open = new ArrayDeque<>();
        int found = 0;
        for (int seed = 0; seed < sets.length; seed++) {
            if (sets[seed] < 0) {
                sets[seed] = found++;
                open.push(seed);
            }
            while (!open.isEmpty()) {
                int entity = open.pop();
                for (int other = 0; other < sets.length; other++) {
                    if (sets[other] < 0 && counts.shared(entity, other) > 0) {
                        sets[other] = sets[entity];
                        open.push(other);
                    }
                }
            }
        }
        return sets;
    }

    /** Entities that each beat the next, the last beating the first; empty if there are none. */
    static List<Integer> majorityCycle(PairCounts counts) {
        int entities = counts.entityCount();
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
                if (counts.beats(entity, other)) {
                    if (onPath[other]) {
                        return shortened(path.subList(path.indexOf(other), path.size()), counts);
                    }
                    path.add(other);
                }
            }
        }
        return List.of();
    }

    /** Closes the cycle at the first entity that beats its start, and skips those that the start beats directly. */
    private static List<Integer> shortened(List<Integer> cycle, PairCounts counts) {
        int start = cycle.get(0);
        List<Integer> shorter = new ArrayList<>();
        for (int entity : cycle.subList(1, cycle.size())) {
            if (counts.beats(start, entity)) {
                shorter.clear();
            }
            shorter.add(entity);
            if (counts.beats(entity, start)) {
                break;
            }
        }
        shorter.add(0, start);
        return shorter;
    }
}
