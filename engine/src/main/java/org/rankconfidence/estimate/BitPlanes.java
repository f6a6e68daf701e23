package org.rankconfidence.estimate;

import java.util.Arrays;
import org.rankconfidence.rankings.Rankings;

/**
 * A run of rankers, turned so that one word holds one bit of an entity's level for 64 rankers. A few word operations
 * then compare two entities for all 64.
 */
final class BitPlanes {
    /** Words for each 64 rankers. The first says who placed the entity; the rest hold its level, lowest bit first. */
    private static final int PLANES = 16;

    private static final int MOST_CELLS = 1 << 22;
    private static final long[] SWAP_MASKS = {
        0x5555555555555555L, 0x3333333333333333L, 0x0F0F0F0F0F0F0F0FL, 0x00FF00FF00FF00FFL
    };

    private final Rankings rankings;
    private final long[][] levels;
    private final int[] levelBits;
    private final long[][] countBits;

    BitPlanes(Rankings rankings) {
        this.rankings = rankings;
        int words = words(rankings);
        this.levels = new long[rankings.entityCount()][words * PLANES];
        this.levelBits = new int[words];
        this.countBits = new long[words][];
    }

    static long bytes(Rankings rankings) {
        return (long) Long.BYTES * PLANES * words(rankings) * rankings.entityCount();
    }

    private static int words(Rankings rankings) {
        return Tile.divideUp(Math.min(rankings.rows(), MOST_CELLS / rankings.entityCount()), Long.SIZE);
    }

    int capacity() {
        return levelBits.length;
    }

    /** Loads up to 64 rankers into one word of each plane. Different words can be loaded at the same time. */
    void load(int word, int firstRow) {
        int base = word * PLANES;
        for (long[] planes : levels) {
            Arrays.fill(planes, base, base + PLANES, 0);
        }
        int rows = Math.min(Long.SIZE, rankings.rows() - firstRow);
        int anyLevel = 0;
        int anyCount = 0;
        for (int slot = 0; slot < rows; slot++) {
            int end = rankings.start(firstRow + slot + 1);
            int level = 0;
            for (int entry = rankings.start(firstRow + slot); entry < end; entry++) {
                level += rankings.levelStep(entry);
                levels[rankings.entity(entry)][base + slot % PLANES] |= (2L * level + 1) << (slot & -PLANES);
            }
            anyLevel |= level;
            anyCount |= rankings.count(firstRow + slot);
        }
        for (long[] planes : levels) {
            transpose(planes, base);
        }
        levelBits[word] = Integer.SIZE - Integer.numberOfLeadingZeros(anyLevel);
        countBits[word] = new long[Integer.SIZE - Integer.numberOfLeadingZeros(anyCount)];
        for (int bit = 0; bit < countBits[word].length; bit++) {
            for (int slot = 0; slot < rows; slot++) {
                countBits[word][bit] |= (long) (rankings.count(firstRow + slot) >> bit & 1) << slot;
            }
        }
    }

    /** Transposes the four 16 × 16 bit matrices that lie side by side in 16 words. */
    private static void transpose(long[] words, int base) {
        for (int stage = 0; stage < SWAP_MASKS.length; stage++) {
            int step = 1 << stage;
            long mask = SWAP_MASKS[stage];
            for (int low = 0; low < PLANES; low = (low + step + 1) & ~step) {
                long moved = ((words[base + low] >>> step) ^ words[base + low + step]) & mask;
                words[base + low + step] ^= moved;
                words[base + low] ^= moved << step;
            }
        }
    }

    /** Adds one pair's record over the first {@code words} words, in both directions. */
    void compare(int entity, int opponent, int words, int[][] losses, int[][] ties) {
        long[] own = levels[entity];
        long[] other = levels[opponent];
        int lost = 0;
        int level = 0;
        int shared = 0;
        for (int word = 0; word < words; word++) {
            int base = word * PLANES;
            long both = own[base] & other[base];
            long equal = both;
            long behind = 0;
            for (int plane = base + levelBits[word]; plane > base; plane--) {
                long differs = (own[plane] ^ other[plane]) & equal;
                behind |= differs & own[plane];
                equal ^= differs;
            }
            long[] counts = countBits[word];
            for (int bit = 0; bit < counts.length; bit++) {
                lost += Long.bitCount(behind & counts[bit]) << bit;
                level += Long.bitCount(equal & counts[bit]) << bit;
                shared += Long.bitCount(both & counts[bit]) << bit;
            }
        }
        losses[entity][opponent] += lost;
        losses[opponent][entity] += shared - lost - level;
        ties[entity][opponent] += level;
        ties[opponent][entity] += level;
    }
}
