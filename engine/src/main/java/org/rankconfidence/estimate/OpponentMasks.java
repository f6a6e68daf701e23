package org.rankconfidence.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rankconfidence.rankings.Rankings;

/** For each entity and ranker of a tile: which of 64 opponents the ranker put ahead of it, and level with it. */
final class OpponentMasks {
    private final Rankings rankings;
    private final long[] bitOf;
    private final long[] placed;
    private final long[] discarded;
    private final long[][] ahead;
    private final long[][] level;
    private final List<long[]> pool = new ArrayList<>();

    OpponentMasks(Rankings rankings) {
        this.rankings = rankings;
        this.bitOf = new long[rankings.entityCount()];
        this.placed = new long[Math.min(rankings.rows(), Tile.MOST_ROWS)];
        this.discarded = new long[placed.length];
        this.ahead = new long[bitOf.length][];
        this.level = new long[bitOf.length][];
    }

    /** Starts a tile. Entities outside it write to a row that nobody reads, which saves a branch. */
    void clear(Tile tile) {
        Arrays.fill(ahead, discarded);
        Arrays.fill(level, discarded);
        int used = 0;
        for (int entity = tile.fromEntity(); entity < tile.toEntity(); entity++) {
            ahead[entity] = emptyRow(used++);
            if (rankings.hasTies()) {
                level[entity] = emptyRow(used++);
            }
        }
    }

    private long[] emptyRow(int index) {
        if (index == pool.size()) {
            pool.add(new long[placed.length]);
        } else {
            Arrays.fill(pool.get(index), 0);
        }
        return pool.get(index);
    }

    /** Fills the masks for the 64 opponents from {@code firstOpponent}. */
    void load(Tile tile, int firstOpponent) {
        Arrays.fill(bitOf, 0);
        for (int opponent = firstOpponent; opponent < Math.min(bitOf.length, firstOpponent + Long.SIZE); opponent++) {
            bitOf[opponent] = 1L << (opponent - firstOpponent);
        }
        for (int slot = 0; slot < tile.rows(); slot++) {
            int start = rankings.start(tile.fromRow() + slot);
            int end = rankings.start(tile.fromRow() + slot + 1);
            placed[slot] = walkFromBest(start, end, slot);
            if (rankings.hasTies()) {
                walkFromWorst(start, end, slot);
            }
        }
    }

    private long walkFromBest(int start, int end, int slot) {
        long seen = 0;
        long strictlyAhead = 0;
        for (int entry = start; entry < end; entry++) {
            int entity = rankings.entity(entry);
            strictlyAhead |= seen & rankings.newLevelMask(entry);
            ahead[entity][slot] = strictlyAhead;
            seen |= bitOf[entity];
        }
        return seen;
    }

    private void walkFromWorst(int start, int end, int slot) {
        long seen = 0;
        long notBehind = placed[slot];
        for (int entry = end - 1; entry >= start; entry--) {
            int entity = rankings.entity(entry);
            level[entity][slot] = notBehind & ~ahead[entity][slot] & ~bitOf[entity];
            seen |= bitOf[entity];
            notBehind &= ~(seen & rankings.newLevelMask(entry));
        }
    }

    long[] ahead(int entity) {
        return ahead[entity];
    }

    /** Filled only where the rankings have ties. */
    long[] level(int entity) {
        return level[entity];
    }

    /** The opponents that each ranker placed. */
    long[] placed() {
        return placed;
    }
}
