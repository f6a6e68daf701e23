package org.rankconfidence.interval;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Numbers the values that {@code |wins - losses| / √(wins + losses)} can take with up to 64 rankers, in order. */
final class MarginLevels {
    private static final int[] SQUARES = IntStream.rangeClosed(1, Long.SIZE)
            .flatMap(decisive -> IntStream.rangeClosed(0, decisive).map(wins -> scaledSquare(wins, decisive)))
            .sorted()
            .distinct()
            .toArray();

    private static final int[][] BY_DECISIVE = IntStream.rangeClosed(0, Long.SIZE)
            .mapToObj(decisive -> IntStream.rangeClosed(0, decisive)
                    .map(wins -> Arrays.binarySearch(SQUARES, scaledSquare(wins, decisive)))
                    .toArray())
            .toArray(int[][]::new);

    static final int COUNT = SQUARES.length;

    private static final byte[][] FEWEST_WINS = IntStream.rangeClosed(0, Long.SIZE)
            .mapToObj(MarginLevels::fewestWinsByLevel)
            .toArray(byte[][]::new);

    private MarginLevels() {}

    /** The fewest wins that reach a level above 0; one more than the decisive rankers if none do. */
    static int fewestWins(int decisive, int level) {
        return FEWEST_WINS[decisive][level];
    }

    private static byte[] fewestWinsByLevel(int decisive) {
        byte[] fewest = new byte[COUNT];
        int wins = decisive / 2 + 1;
        for (int level = 1; level < COUNT; level++) {
            while (wins <= decisive && BY_DECISIVE[decisive][wins] < level) {
                wins++;
            }
            fewest[level] = (byte) wins;
        }
        return fewest;
    }

    /** The level for each number of wins. A draw is level 0. */
    static int[] byWins(int decisive) {
        return BY_DECISIVE[decisive];
    }

    /** Unequal fractions with divisors up to 64 differ by more than 1/4096, so they stay apart when rounded down. */
    private static int scaledSquare(int wins, int decisive) {
        int margin = 2 * wins - decisive;
        return margin * margin * Long.SIZE * Long.SIZE / Math.max(1, decisive);
    }
}
