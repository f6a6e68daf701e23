package org.rankconfidence.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.rankconfidence.DecidedPairs;
import org.rankconfidence.work.Job;

/**
 * Significance letters by insert-and-absorb (Piepho 2004): two entities share a letter exactly where their pair is
 * undecided. A letter is a set of entities. It starts as all of them, and each decided pair splits the sets that hold
 * both.
 */
final class Letters {
    static final String ALPHABET = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

    /** Splitting can double the sets at each step, so past this many the needless ones are swept out on the way. */
    private static final int MOST_SETS = 4 * ALPHABET.length();

    private Letters() {}

    /** The letters of each entity, with {@code a} for the leader; empty where the alphabet is too short. */
    static Optional<List<String>> of(DecidedPairs decided, Job job) {
        int entities = decided.entities();
        BitSet[] apart = laterAndDecided(decided);
        if (needsTooMany(apart)) {
            return Optional.empty();
        }
        List<BitSet> sets = new ArrayList<>();
        sets.add(new BitSet());
        sets.get(0).set(0, entities);
        for (int entity = 0; entity < entities; entity++) {
            job.checkCancelled();
            insert(sets, entity, apart[entity]);
            if (sets.size() > MOST_SETS) {
                sweep(sets);
                if (sets.size() > MOST_SETS / 2) {
                    return Optional.empty();
                }
            }
        }
        sweep(sets);
        return sets.size() > ALPHABET.length() ? Optional.empty() : Optional.of(spell(sets, entities));
    }

    /** For each entity, those further down the table whose pair with it is decided, whichever way. */
    private static BitSet[] laterAndDecided(DecidedPairs decided) {
        BitSet[] apart = new BitSet[decided.entities()];
        for (int entity = 0; entity < apart.length; entity++) {
            BitSet behind = decided.behind(entity);
            for (int other = behind.previousSetBit(entity); other >= 0; other = behind.previousSetBit(other - 1)) {
                apart[other].set(entity);
            }
            behind.clear(0, entity);
            apart[entity] = behind;
        }
        return apart;
    }

    /**
     * A quick proof, which most long tables allow. An entity must share a letter with the last one that it is not apart
     * from, and that is a new letter where all the entities counted so far are apart from that last one.
     */
    private static boolean needsTooMany(BitSet[] apart) {
        BitSet apartFromAll = new BitSet();
        apartFromAll.set(0, apart.length);
        int needed = 0;
        for (BitSet own : apart) {
            if (apartFromAll.get(own.previousClearBit(apart.length - 1))) {
                apartFromAll.and(own);
                needed++;
            }
        }
        return needed > ALPHABET.length();
    }

    /** Inserts all of one entity's decided pairs at once: a set keeps either the entity or those apart from it. */
    private static void insert(List<BitSet> sets, int entity, BitSet apart) {
        List<BitSet> halves = new ArrayList<>();
        for (Iterator<BitSet> each = sets.iterator(); each.hasNext(); ) {
            BitSet set = each.next();
            if (set.get(entity) && set.intersects(apart)) {
                BitSet with = (BitSet) set.clone();
                with.andNot(apart);
                halves.add(with);
                halves.add(set);
                set.clear(entity);
                each.remove();
            }
        }
        halves.sort((one, other) -> other.cardinality() - one.cardinality());
        for (BitSet half : halves) {
            if (sets.stream().noneMatch(set -> holds(set, half))) {
                sets.add(half);
            }
        }
    }

    private static boolean holds(BitSet whole, BitSet part) {
        if (!whole.get(part.nextSetBit(0)) || !whole.get(part.length() - 1)) {
            return false;
        }
        BitSet rest = (BitSet) part.clone();
        rest.andNot(whole);
        return rest.isEmpty();
    }

    /** Drops each set all of whose pairs share another, the smallest first. */
    private static void sweep(List<BitSet> sets) {
        sets.sort((one, other) -> other.cardinality() - one.cardinality());
        for (int at = sets.size() - 1; at >= 0; at--) {
            BitSet set = sets.remove(at);
            if (!set.stream().allMatch(entity -> isCovered(set, entity, sets))) {
                sets.add(at, set);
            }
        }
    }

    private static boolean isCovered(BitSet set, int entity, List<BitSet> others) {
        BitSet rest = (BitSet) set.clone();
        for (BitSet other : others) {
            if (other.get(entity)) {
                rest.andNot(other);
            }
        }
        return rest.isEmpty();
    }

    private static List<String> spell(List<BitSet> sets, int entities) {
        sets.sort(Letters::byFirstMember);
        List<String> letters = new ArrayList<>();
        for (int entity = 0; entity < entities; entity++) {
            StringBuilder own = new StringBuilder();
            for (int letter = 0; letter < sets.size(); letter++) {
                if (sets.get(letter).get(entity)) {
                    own.append(ALPHABET.charAt(letter));
                }
            }
            letters.add(own.toString());
        }
        return letters;
    }

    /** The set with the best entity that only one of the two holds comes first. */
    private static int byFirstMember(BitSet one, BitSet other) {
        BitSet differing = (BitSet) one.clone();
        differing.xor(other);
        return differing.isEmpty() ? 0 : one.get(differing.nextSetBit(0)) ? -1 : 1;
    }
}
