package org.rankconfidence.interval;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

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

    /**
     * Which draws to make.
     *
     * @param all whether the draws are all the numbers below their count, and not a sample
     * @param rankers the panel's size, to put the most one-sided draws first; or 0, so that all sizes share the draws
     */
    record Plan(int draws, boolean all, int rankers) {}

    private final int draws;
    private final long[] masks;
    private final long[] none;
    private final int rankers;
    /** For each lean, how many words, from the first, hold the draws that lean at least so far. */
    private final int[] wordsLeaning;

    private final int width;
    private final int patterns;

    /** For each piece of the panel and each pattern of wins, losses and neither in it: its wins in every draw. */
    private final AtomicReferenceArray<long[]> tables;

    Reversals(Plan plan) {
        this.draws = plan.draws();
        this.none = new long[(draws + Long.BYTES - 1) / Long.BYTES];
        this.masks = new long[none.length * Long.BYTES];
        Random random = new Random(SEED);
        this.rankers = plan.rankers();
        long[] drawn = LongStream.range(1, draws)
                .map(draw -> plan.all() ? draw : random.nextLong())
                .boxed()
                .sorted(Comparator.comparingInt(mask -> -lean(mask)))
                .mapToLong(Long::longValue)
                .toArray();
        for (int draw = 0; draw < masks.length && drawn.length > 0; draw++) {
            masks[draw] = drawn[Math.max(0, Math.min(draw, draws - 1) - 1)];
        }
        this.wordsLeaning = new int[Long.SIZE + 1];
        for (int word = 0; word < none.length; word++) {
            Arrays.fill(wordsLeaning, 0, lean(masks[word * Long.BYTES]) + 1, word + 1);
        }
        int piece = WIDEST_PIECE;
        while (piece > 1 && Math.pow(3, piece) * Long.SIZE / piece * draws > MOST_TABLE_BYTES) {
            piece--;
        }
        this.width = piece;
        this.patterns = 2 * IN_BASE_THREE[(1 << width) - 1] + 1;
        this.tables = new AtomicReferenceArray<>(patterns * (Long.SIZE / width + 1));
    }

    /** The margin that a draw leaves a unanimous panel. */
    private int lean(long mask) {
        return rankers == 0 ? 0 : Math.abs(rankers - 2 * Long.bitCount(mask << (Long.SIZE - rankers)));
    }

    /**
     * How many words can hold a draw that gives one side of a pair so many wins. Its margin differs from a unanimous
     * panel's by at most 2 for each ranker in the minority, and 1 for each on neither side.
     */
    int wordsReaching(int fewestWins, int minority) {
        return wordsLeaning[rankers == 0 ? 0 : Math.max(0, 2 * (fewestWins - minority) - rankers)];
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

    /** Counts a pair's wins in the draws of the first words, given the rankers on each side of it. */
    void countWins(long wins, long losses, long[] counts, int words) {
        int pieces = (Long.SIZE - Long.numberOfLeadingZeros(wins | losses) + width - 1) / width;
        for (int piece = 0; piece < pieces; piece += 4) {
            long[] a = table(piece, wins, losses);
            long[] b = table(piece + 1, wins, losses);
            long[] c = table(piece + 2, wins, losses);
            long[] d = table(piece + 3, wins, losses);
            add(counts, words, piece == 0 ? none : counts, a, b, c, d);
        }
    }

    private static void add(long[] sums, int words, long[] start, long[] a, long[] b, long[] c, long[] d) {
        for (int word = 0; word < words; word++) {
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
                    table.length,
                    table(piece, wins & first, losses & first),
                    table(piece, wins & ~first, losses & ~first),
                    none,
                    none,
                    none);
        }
        return table;
    }
}
