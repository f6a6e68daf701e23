package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;
import org.rankconfidence.work.Words;

/** Places the ranks from 1 to {@code last} between two edges. Each rank has the middle of an equal slot. */
record RankAxis(double left, double right, int last) {
    double slot() {
        return (right - left) / last;
    }

    double x(double rank) {
        return left + (rank - 0.5) * slot();
    }

    /** Rank 1, then round ranks as closely as their labels allow. */
    List<Integer> ticks() {
        double spacing = TextStyle.NOTE.width(Words.number(last)) + 8;
        int step = 1;
        for (int i = 0; Math.max(1, step - 1) * slot() < spacing; i++) {
            step = i % 3 == 1 ? step * 5 / 2 : step * 2;
        }
        List<Integer> ticks = new ArrayList<>(List.of(1));
        for (int rank = Math.max(2, step); rank <= last; rank += step) {
            ticks.add(rank);
        }
        return ticks;
    }
}
