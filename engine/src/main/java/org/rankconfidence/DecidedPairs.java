package org.rankconfidence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which entities are surely ahead of which, at one bit a pair. Entities are positions in {@link IntervalGroup#ranked}.
 * An immutable value.
 */
public final class DecidedPairs {
    private final List<BitSet> behind;

    private DecidedPairs(List<BitSet> behind) {
        this.behind = behind;
    }

    /** From one set for each entity: those that it is surely ahead of. */
    public static DecidedPairs of(List<BitSet> behindEach) {
        return new DecidedPairs(
                behindEach.stream().map(set -> (BitSet) set.clone()).toList());
    }

    /** What the ranges show by themselves: the pairs whose ranges do not overlap. */
    static DecidedPairs ofRanges(List<RankInterval> ranked) {
        int[] bests = ranked.stream().mapToInt(row -> row.simultaneous().best()).toArray();
        List<BitSet> behind = new ArrayList<>();
        for (RankInterval row : ranked) {
            int worst = row.simultaneous().worst();
            long[] bits = new long[(bests.length + 63) / 64];
            for (int other = 0; other < bests.length; other++) {
                bits[other >>> 6] |= worst < bests[other] ? 1L << other : 0;
            }
            behind.add(BitSet.valueOf(bits));
        }
        return new DecidedPairs(behind);
    }

    public int entities() {
        return behind.size();
    }

    public PairVerdict verdict(int entity, int opponent) {
        Objects.checkIndex(opponent, behind.size());
        if (behind.get(entity).get(opponent)) {
            return PairVerdict.AHEAD;
        }
        return behind.get(opponent).get(entity) ? PairVerdict.BEHIND : PairVerdict.TOO_CLOSE;
    }

    /** The entities that this one is surely ahead of, as a copy. */
    public BitSet behind(int entity) {
        return (BitSet) behind.get(entity).clone();
    }

    /** How many pairs are decided. */
    public long count() {
        return behind.stream().mapToLong(BitSet::cardinality).sum();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DecidedPairs pairs && behind.equals(pairs.behind);
    }

    @Override
    public int hashCode() {
        return behind.hashCode();
    }

    @Override
    public String toString() {
        return "DecidedPairs[" + count() + " of " + (long) entities() * (entities() - 1) / 2 + "]";
    }
}
