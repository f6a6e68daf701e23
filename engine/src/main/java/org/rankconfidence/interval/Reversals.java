package org.rankconfidence.interval;

import java.util.Random;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/**
 * The null draws of {@link WestfallYoung}. They lie eight to a word, a byte each, so that a few additions count
 * a pair's wins in all of them. Groups and threads share one instance.
 *
 * <p>Draw 0 reverses nobody, so the sample itself is counted and no p-value is zero. Its outcome is known, so its byte
 * is spare, like those past the last draw: they repeat another draw, and {@link #inUse} leaves them out.
 */
final class Reversals {
    static final long EACH_BYTE = 0x0101010101010101L;

    static final long SEED = 0x52414E4BL;
    private static final int WIDEST_PIECE = 5;
    private static final long MOST_TABLE_BYTES = 1 << 25;

    /** A number's bits, read as digits in base three. */
    private static final int[] IN_BASE_THREE = IntStream.range(0, 1 << WIDEST_PIECE)
            .map(bits -> Integer.parseInt(Integer.toBinaryString(bits), 3))
            .toArray();

    /** @param all whether the draws are all the numbers below their count, and not a sample */
    record Plan(int draws, boolean all) {}

    private final int draws;
    private final long[] masks;
    private final long[] none;
    private final int width;
    private final int patterns;

    /** For each piece of the panel and each pattern of wins, losses and neither in it: its wins in every draw. */
    private final AtomicReferenceArray<long[]> tables;

    Reversals(Plan plan) {
        this.draws = plan.draws();
        this.none = new long[(draws + Long.BYTES - 1) / Long.BYTES];
        this.masks = new long[none.length * Long.BYTES];
        Random random = new Random(SEED);
        for (int draw = 1; draw < masks.length; draw++) {
            masks[draw] = draw >= draws ? masks[draw - 1] : plan.all() ? draw : random.nextLong();
        }
        masks[0] = masks[1];
        int rankers = WIDEST_PIECE;
        while (rankers > 1 && Math.pow(3, rankers) * Long.SIZE / rankers * draws > MOST_TABLE_BYTES) {
            rankers--;
        }
        this.width = rankers;
        this.patterns = 2 * IN_BASE_THREE[(1 << width) - 1] + 1;
        this.tables = new AtomicReferenceArray<>(patterns * (Long.SIZE / width + 1));
    }

    int draws() {
        return draws;
    }

    int words() {
        return none.length;
    }

    /** One bit for each byte of a word that holds a draw. */
    int inUse(int word) {
        int bytes = (1 << Math.min(Long.BYTES, draws - word * Long.BYTES)) - 1;
        return word == 0 ? bytes - 1 : bytes;
    }

    /** Counts a pair's wins in every draw, given the rankers on each side of it. */
    void countWins(long wins, long losses, long[] counts) {
        int pieces = (Long.SIZE - Long.numberOfLeadingZeros(wins | losses) + width - 1) / width;
        for (int piece = 0; piece < pieces; piece += 4) {
            long[] a = table(piece, wins, losses);
            long[] b = table(piece + 1, wins, losses);
            long[] c = table(piece + 2, wins, losses);
            long[] d = table(piece + 3, wins, losses);
            add(counts, piece == 0 ? none : counts, a, b, c, d);
        }
    }

    private static void add(long[] sums, long[] start, long[] a, long[] b, long[] c, long[] d) {
        for (int word = 0; word < sums.length; word++) {
            sums[word] = start[word] + a[word] + b[word] + c[word] + d[word];
        }
    }

    private long[] table(int piece, long wins, long losses) {
        int shift = piece * width;
        long rankers = shift < Long.SIZE ? ((1L << width) - 1) << shift : 0;
        int pattern = IN_BASE_THREE[(int) ((wins & rankers) >>> shift)]
                + 2 * IN_BASE_THREE[(int) ((losses & rankers) >>> shift)];
        if (pattern == 0) {
            return none;
        }
        long[] table = tables.get(piece * patterns + pattern);
        if (table == null) {
            table = newTable(piece, wins & rankers, losses & rankers);
            tables.set(piece * patterns + pattern, table);
        }
        return table;
    }

    /** A table of several rankers is the sum of two smaller ones. */
    private long[] newTable(int piece, long wins, long losses) {
        long[] table = new long[none.length];
        long first = Long.lowestOneBit(wins | losses);
        if (first == (wins | losses)) {
            for (int draw = 0; draw < masks.length; draw++) {
                table[draw / Long.BYTES] |=
                        (long) Long.bitCount((wins ^ masks[draw]) & first) << (draw % Long.BYTES * Byte.SIZE);
            }
        } else {
            add(
                    table,
                    table(piece, wins & first, losses & first),
                    table(piece, wins & ~first, losses & ~first),
                    none,
                    none,
                    none);
        }
        return table;
    }
}
