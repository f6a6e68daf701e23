package org.rankconfidence.interval;

import java.util.Arrays;

/**
 * Finds where the Westfall-Young step-down stops for one family of pairs, in one pass over them in any order.
 *
 * <p>An observed level <i>fails</i> if, in too many draws, a pair observed at that level or lower reaches it. The
 * step-down stops at the highest level that fails. More pairs can only make more levels fail, so those up to the
 * highest failure so far need no more attention, and few draws reach the rest.
 */
final class StepDown {
    private static final long TOP_BITS = Reversals.EACH_BYTE << (Byte.SIZE - 1);

    /** Multiplying by this gathers the top bit of each byte in the top byte. */
    private static final long GATHER = 0x0002040810204081L;

    private final Reversals reversals;
    private final double mostReaching;
    private final int[] levels;

    /** For each of the levels, a bit for each draw that reaches it, and how many those are. */
    private final byte[][] reaching;

    private final int[] reached;
    private final long[] counts;
    private final int[] live;
    private int firstOpen;
    private long lastWins;
    private long lastLosses;

    /** The levels are those above 0 that the family's pairs were observed at, in rising order. */
    StepDown(Reversals reversals, double alpha, int[] levels) {
        this.reversals = reversals;
        this.mostReaching = alpha * reversals.draws();
        this.levels = levels;
        this.reaching = new byte[levels.length][];
        this.reached = new int[levels.length];
        this.counts = new long[reversals.words()];
        this.live = new int[reversals.words()];
        // The sample itself reaches every observed level.
        Arrays.fill(reached, 1);
        this.firstOpen = 1 > mostReaching ? levels.length : 0;
    }

    /** The least level that is settled. */
    int needed() {
        return firstOpen == 0 ? 1 : levels[firstOpen - 1] + 1;
    }

    /** Adds a pair, given as the rankers on each side. */
    void add(long wins, long losses) {
        // Clear-cut pairs often repeat the one before, and a repeat reaches nothing new.
        if (firstOpen == levels.length || (wins == lastWins && losses == lastLosses)) {
            return;
        }
        lastWins = wins;
        lastLosses = losses;
        int decisive = Long.bitCount(wins | losses);
        int observed = MarginLevels.byWins(decisive)[Long.bitCount(wins)];
        int index = observed <= levels[firstOpen] ? firstOpen : Arrays.binarySearch(levels, observed);
        int fewest = MarginLevels.fewestWins(decisive, levels[index]);
        int minority = Math.min(Long.bitCount(wins), Long.bitCount(losses));
        int words = fewest > decisive ? 0 : reversals.wordsReaching(fewest, minority);
        if (words == 0) {
            return;
        }
        reversals.countWins(wins, losses, counts, words);
        words = findLive(words, above(fewest), below(decisive - fewest));
        for (; words > 0 && index < levels.length; index++) {
            fewest = MarginLevels.fewestWins(decisive, levels[index]);
            words = mark(index, words, above(fewest), below(decisive - fewest));
        }
    }

    /** Adding a count to this sets a byte's top bit where the count is at least the bound. */
    private static long above(int bound) {
        return TOP_BITS - bound * Reversals.EACH_BYTE;
    }

    /** Taking a count from this leaves a byte's top bit where the count is at most the bound. */
    private static long below(int bound) {
        return TOP_BITS + bound * Reversals.EACH_BYTE;
    }

    /** Lists the words in which some draw is at or beyond a bound. Returns how many. */
    private int findLive(int words, long above, long below) {
        int found = 0;
        for (int word = 0; word < words; word++) {
            if ((((above + counts[word]) | (below - counts[word])) & TOP_BITS) != 0) {
                live[found++] = word;
            }
        }
        return found;
    }

    /** Marks the draws that reach a level, and keeps only their words live for the next one. Returns how many. */
    private int mark(int index, int words, long above, long below) {
        byte[] marks = marks(index);
        int kept = 0;
        int fresh = 0;
        for (int at = 0; at < words; at++) {
            int word = live[at];
            long beyond = ((above + counts[word]) | (below - counts[word])) & TOP_BITS;
            int draws = (int) ((beyond * GATHER) >>> (Long.SIZE - Byte.SIZE));
            fresh += Integer.bitCount(draws & ~marks[word]);
            marks[word] |= (byte) draws;
            live[kept] = word;
            kept += -draws >>> (Integer.SIZE - 1);
        }
        count(index, fresh);
        return kept;
    }

    /** The bits that stand for no draw start as marked, so they are never counted. */
    private byte[] marks(int index) {
        if (reaching[index] == null) {
            reaching[index] = new byte[live.length];
            reaching[index][0] = (byte) ~reversals.inUse(0);
            reaching[index][live.length - 1] = (byte) ~reversals.inUse(live.length - 1);
        }
        return reaching[index];
    }

    private void count(int index, int fresh) {
        reached[index] += fresh;
        if (reached[index] > mostReaching) {
            firstOpen = index + 1;
        }
    }

    /** Adds the pairs that another thread took. */
    void addAll(StepDown other) {
        firstOpen = Math.max(firstOpen, other.firstOpen);
        for (int index = firstOpen; index < levels.length; index++) {
            byte[] marks = marks(index);
            byte[] others = other.marks(index);
            int fresh = 0;
            for (int word = 0; word < marks.length; word++) {
                fresh += Integer.bitCount(others[word] & ~marks[word] & 0xFF);
                marks[word] |= others[word];
            }
            count(index, fresh);
        }
    }
}
