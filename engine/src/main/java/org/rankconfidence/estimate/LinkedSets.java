package org.rankconfidence.estimate;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Finds the sets of entities that chains of comparisons link. */
public final class LinkedSets {
    /** Whether some ranker compared two entities. */
    public interface Met {
        boolean test(int entity, int other);
    }

    private LinkedSets() {}

    /** Each entity's set. Sets are numbered from 0 in the order of their first entities. */
    public static int[] of(int entities, Met met) {
        int[] sets = new int[entities];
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
                    if (sets[other] < 0 && met.test(entity, other)) {
                        sets[other] = sets[entity];
                        open.push(other);
                    }
                }
            }
        }
        return sets;
    }
}
