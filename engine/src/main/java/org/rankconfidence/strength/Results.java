package org.rankconfidence.strength;

import org.rankconfidence.rankings.Rankings;

/** Reads each row as the results of games between all the entities that it placed. */
record Results(Rankings rankings) {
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
