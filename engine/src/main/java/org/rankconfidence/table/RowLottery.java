package org.rankconfidence.table;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.rankconfidence.InputRows;
import org.rankconfidence.table.SampleCells.Row;

/** Keeps the distinct rows of lowest hash, and how often each occurs. Neither depends on the order of the rows. */
final class RowLottery {
    private final int most;
    private final TreeMap<Long, Pick> picked = new TreeMap<>();
    /** No higher hash can be picked any more. */
    private long highest = Long.MAX_VALUE;

    private long longCharacters;

    private static final class Pick {
        private final Row row;
        private long repeats;

        Pick(Row row) {
            this.row = row;
        }
    }

    RowLottery(int most) {
        this.most = most;
    }

    void offer(long hash, InputRows row, SampleCells cells) {
        if (hash > highest) {
            return;
        }
        Pick known = picked.get(hash);
        if (known != null) {
            known.repeats++;
            return;
        }
        Row copy = cells.copy(row);
        picked.put(hash, new Pick(copy));
        longCharacters += copy.longCharacters();
        while (picked.size() > most || longCharacters > Sample.MOST_LONG_CHARACTERS) {
            highest = picked.lastKey() - 1;
            longCharacters -= picked.pollLastEntry().getValue().row.longCharacters();
        }
    }

    /**
     * Each kept row once, so that a rare one shows, and the rest of the room shared out by how often they repeat.
     * Repeats may take up to half the room from distinct rows.
     */
    List<Row> rows() {
        long allRepeats =
                picked.values().stream().mapToLong(pick -> pick.repeats).sum();
        List<Pick> kept = picked.values().stream()
                .limit(most - Math.min(allRepeats, most / 2))
                .toList();
        long repeats = kept.stream().mapToLong(pick -> pick.repeats).sum();
        long room = Math.min(repeats, (long) most - kept.size());
        List<Row> rows = new ArrayList<>();
        long passed = 0;
        long given = 0;
        for (Pick pick : kept) {
            rows.add(pick.row);
            passed += pick.repeats;
            for (int copy = 2; given < passed * room / Math.max(1, repeats); copy++) {
                rows.add(pick.row.copy(copy));
                given++;
            }
        }
        return rows;
    }
}
