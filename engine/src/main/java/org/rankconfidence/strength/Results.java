package org.rankconfidence.strength;

import org.rankconfidence.rankings.Rankings;

/**
 * Reads each row as the results of games between all the entities that it placed.
 *
 * @param advantage whether a game's first side may have one
 */
record Results(Rankings rankings, boolean advantage) {
    /** Whether a row that compares is a game with a first side. */
    boolean hasSides(int row) {
        return first(row) >= 0;
    }

    /** The entity on a game's first side. */
    int first(int row) {
        return advantage ? rankings.firstSide(row) : -1;
    }

    int second(int row) {
        int start = rankings.start(row);
        return rankings.entity(start) + rankings.entity(start + 1) - first(row);
    }

    /** ½ where a game's first side lost, −½ where it won, and 0 for a draw. */
    double firstExcessLoss(int row) {
        int start = rankings.start(row);
        return rankings.isLevelWithPrevious(start + 1) ? 0 : rankings.entity(start) == first(row) ? -0.5 : 0.5;
    }

    /** How many others each entity of a row meets. They share the ranker's weight, as if it were one game. */
    int opponents(int row) {
        return (rankings.blanksAreLast() ? rankings.entityCount() : rankings.size(row)) - 1;
    }

    boolean placesAll(int row) {
        return opponents(row) == rankings.entityCount() - 1;
    }

    /** The losses beyond half of each blank that is ranked last; otherwise 0. */
    double blankExcess(int row) {
        return rankings.blanksAreLast() ? rankings.size(row) / 2.0 : 0;
    }

    /** For each of a row's values, its losses beyond half of its games, less {@link #blankExcess}. A tie is half. */
    void excessLosses(int row, double[] into) {
        int start = rankings.start(row);
        int end = rankings.start(row + 1);
        double even = opponents(row) / 2.0 + blankExcess(row);
        for (int first = start, next; first < end; first = next) {
            next = rankings.endOfLevel(first, end);
            for (int entry = first; entry < next; entry++) {
                into[entry - start] = first - start + (next - first - 1) / 2.0 - even;
            }
        }
    }
}
