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

    private MarginLevels() {}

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
