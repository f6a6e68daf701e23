package org.rankconfidence.estimate;

import java.util.Arrays;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

/**
 * A run of rankers, turned so that one word holds one bit of an entity's level for 64 rankers. A few word operations
 * then compare two entities for all 64.
 */
final class BitPlanes {
    /** Words for 64 rankers. They hold the level, lowest bit first, and the last says who placed the entity. */
    private static final int PLANES = 16;

    private static final int MOST_CELLS = 1 << 22;
    private static final long[] SWAP_MASKS = {
        0x5555555555555555L, 0x3333333333333333L, 0x0F0F0F0F0F0F0F0FL, 0x00FF00FF00FF00FFL
    };

    /** Entities that share one pass over the opponents, while those are in the cache. */
    private static final int BAND = 16;

    /** Sums the rankers' verdicts on each pair. */
    interface Tally {
        /** Gets ready for up to 64 rankers, who will be one word. Different words can be loaded at the same time. */
        void load(int word, int fromRow, int toRow);

        /** Adds the loaded rankers' verdicts on an entity against an earlier one. Each pair is one thread's. */
        void add(int entity, int earlier, Verdicts verdicts, int words);
    }

    /** One bit for each ranker who gave a value to the entity, or to the opponent; and of those who gave both. */
    @SuppressWarnings("ArrayRecordComponent") // Scratch space.
    record Verdicts(long[] own, long[] other, long[] losses, long[] ties) {
        Verdicts(int words) {
            this(new long[words], new long[words], new long[words], new long[words]);
        }
    }

    private final Rankings rankings;
    private final long[][] levels;
    private final int[] levelBits;

    /** Holds this many words at a time. */
    BitPlanes(Rankings rankings, int words) {
        this.rankings = rankings;
        this.levels = new long[rankings.entityCount()][words * PLANES];
        this.levelBits = new int[words];
    }

    static long bytes(Rankings rankings) {
        return (long) Long.BYTES * PLANES * mostWords(rankings) * rankings.entityCount();
    }

    static int mostWords(Rankings rankings) {
        return Tile.divideUp(Math.min(rankings.rows(), MOST_CELLS / rankings.entityCount()), Long.SIZE);
    }

    /** Takes every pair through some rows, in their order. */
    void walk(int fromRow, int toRow, Tally tally, Job job) {
        int entities = levels.length;
        int allWords = Tile.divideUp(toRow - fromRow, Long.SIZE);
        int width = Math.min(BAND, Tile.divideUp(entities, BAND));
        int bands = Tile.divideUp(entities, width);
        for (int done = 0; done < allWords; done += levelBits.length) {
            int firstRow = fromRow + done * Long.SIZE;
            int words = Math.min(levelBits.length, allWords - done);
            Job part = job.part((double) done / allWords, (double) (done + words) / allWords);
            part.part(0, 0.1).forEach(Tile.divideUp(words, BAND), 200L * words * entities, run -> {
                for (int word = run * BAND; word < Math.min(words, (run + 1) * BAND); word++) {
                    int from = firstRow + word * Long.SIZE;
                    load(word, from, Math.min(toRow, from + Long.SIZE));
                    tally.load(word, from, Math.min(toRow, from + Long.SIZE));
                }
            });
            part.part(0.1, 1).forEach(bands, 10L * words * entities * entities, () -> {
                Verdicts verdicts = new Verdicts(words);
                // The last bands have the most pairs, so they go first.
                return index -> compareBand((bands - 1 - index) * width, width, verdicts, tally);
            });
        }
    }

    private void compareBand(int first, int width, Verdicts verdicts, Tally tally) {
        int last = Math.min(levels.length, first + width);
        for (int opponent = 0; opponent < last; opponent++) {
            for (int entity = Math.max(first, opponent + 1); entity < last; entity++) {
                compare(levels[entity], levels[opponent], verdicts);
                tally.add(entity, opponent, verdicts, verdicts.own().length);
            }
        }
    }

    private void load(int word, int fromRow, int toRow) {
        int base = word * PLANES;
        for (long[] planes : levels) {
            Arrays.fill(planes, base, base + PLANES, 0);
        }
        int anyLevel = 0;
        for (int slot = 0; slot < toRow - fromRow; slot++) {
            int end = rankings.start(fromRow + slot + 1);
            int level = 0;
            for (int entry = rankings.start(fromRow + slot); entry < end; entry++) {
                level += rankings.levelStep(entry);
                levels[rankings.entity(entry)][base + slot % PLANES] |=
                        (1L << (PLANES - 1) | level) << (slot & -PLANES);
            }
            anyLevel |= level;
        }
        for (long[] planes : levels) {
            transpose(planes, base);
        }
        levelBits[word] = Integer.SIZE - Integer.numberOfLeadingZeros(anyLevel);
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

    private void compare(long[] own, long[] other, Verdicts verdicts) {
        for (int word = 0; word < verdicts.own().length; word++) {
            int base = word * PLANES;
            long behind = 0;
            long unequal = 0;
            // Four planes a turn: a loop this short costs more to run than its body does. Spare planes change nothing.
            for (int plane = base; plane < base + levelBits[word]; plane += 4) {
                long a = own[plane] ^ other[plane];
                long b = own[plane + 1] ^ other[plane + 1];
                long c = own[plane + 2] ^ other[plane + 2];
                long d = own[plane + 3] ^ other[plane + 3];
                // Where a bit differs, it overrules the lower ones.
                behind ^= (behind ^ own[plane]) & a;
                behind ^= (behind ^ own[plane + 1]) & b;
                behind ^= (behind ^ own[plane + 2]) & c;
                behind ^= (behind ^ own[plane + 3]) & d;
                unequal |= a | b | c | d;
            }
            long both = own[base + PLANES - 1] & other[base + PLANES - 1];
            verdicts.own()[word] = own[base + PLANES - 1];
            verdicts.other()[word] = other[base + PLANES - 1];
            verdicts.losses()[word] = both & behind;
            verdicts.ties()[word] = both & ~unequal;
        }
    }
}
