package org.rankconfidence.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.rankconfidence.rankings.Rankings;

/** At most 64 rankers in a canonical order, so that one word holds their verdicts on a pair. */
final class SmallPanel {
    /** For each entity, a word for each bit of the rankers' places, lowest first. A place of 0 is a blank. */
    private final long[][] planes;

    private final long[] placed;

    private final int rankers;

    /** Rankers are sorted by how they place the entities in {@code order}, so the order of rows does not matter. */
    SmallPanel(Rankings rankings, int[] order) {
        int[] columnOf = new int[order.length];
        for (int column = 0; column < order.length; column++) {
            columnOf[order[column]] = column;
        }
        List<char[]> panel = new ArrayList<>();
        for (int row = 0; row < rankings.rows(); row++) {
            if (rankings.compares(row)) {
                panel.addAll(Collections.nCopies(rankings.count(row), places(rankings, row, columnOf)));
            }
        }
        panel.sort(Arrays::compare);
        this.rankers = panel.size();
        this.planes = new long[order.length][Integer.SIZE - Integer.numberOfLeadingZeros(order.length + 1)];
        this.placed = new long[order.length];
        for (int entity = 0; entity < order.length; entity++) {
            for (int bit = 0; bit < planes[entity].length; bit++) {
                for (int ranker = 0; ranker < rankers; ranker++) {
                    planes[entity][bit] |= (long) (panel.get(ranker)[columnOf[entity]] >> bit & 1) << ranker;
                }
                placed[entity] |= planes[entity][bit];
            }
        }
    }

    private static char[] places(Rankings rankings, int row, int[] columnOf) {
        char[] places = new char[columnOf.length];
        if (rankings.blanksAreLast()) {
            Arrays.fill(places, (char) (columnOf.length + 1));
        }
        char place = 0;
        for (int entry = rankings.start(row); entry < rankings.start(row + 1); entry++) {
            if (!rankings.isLevelWithPrevious(entry)) {
                place++;
            }
            places[columnOf[rankings.entity(entry)]] = place;
        }
        return places;
    }

    int rankers() {
        return rankers;
    }

    /** One bit for each ranker who put the entity ahead of the other. */
    long wins(int entity, int other) {
        long[] own = planes[entity];
        long[] theirs = planes[other];
        long ahead = 0;
        for (int bit = 0; bit < own.length; bit++) {
            // Where this bit differs, it overrules the lower ones.
            ahead ^= (ahead ^ theirs[bit]) & (own[bit] ^ theirs[bit]);
        }
        return ahead & placed[entity];
    }
}
