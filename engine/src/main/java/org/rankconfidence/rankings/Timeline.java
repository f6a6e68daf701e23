package org.rankconfidence.rankings;

import org.rankconfidence.work.Words;

/**
 * Where the rankers are periods: when each one was.
 *
 * @param positions by row of rankings, or by unit number of samples: the period, from 0 for the earliest
 * @param periods from the earliest to the latest, those with no values included
 * @param noun what one period is called, such as "month". Its plural ends in s
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Timeline(int[] positions, int periods, String noun) {
    /** For example "36 months". */
    public String count(long number) {
        return Words.count(number, noun, noun + "s");
    }

    Timeline reordered(RowSets order) {
        return new Timeline(order.reorder(positions), periods, noun);
    }
}
