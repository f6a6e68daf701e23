package org.rankconfidence.guess;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;

/**
 * How the rankers of a long table meet its entities. A sample of rows cannot show that, since it holds few of each
 * ranker's rows, so a large table is read for all the rows of a sample of its rankers.
 *
 * @param comparing the share of the rows whose ranker has two entities or more
 * @param distinct the share of the rows that are their ranker's first for their entity
 * @param filled the share of all entities that a ranker meets, on average
 */
record Meetings(double comparing, double distinct, double filled) {
    private static final int MOST_ROWS = 30_000;
    private static final double PLAINLY = 0.9;

    /** One ranker's rows. */
    private static final class Ranker {
        private final Set<String> entities = new HashSet<>();
        private int rows;
    }

    static Meetings inSample(Kinds kinds, Column ranker, Column entity) {
        Map<List<String>, Ranker> rankers = new HashMap<>();
        List<Column> key = kinds.within(ranker);
        for (int row = 0; row < kinds.sample.size(); row++) {
            if (!kinds.sample.text(row, ranker).isEmpty()) {
                meet(
                        rankers.computeIfAbsent(kinds.table.key(row, key), name -> new Ranker()),
                        kinds.sample.text(row, entity));
            }
        }
        return of(rankers.values());
    }

    static Meetings inTable(Kinds kinds, Column ranker, Column entity) {
        Meetings seen = inSample(kinds, ranker, entity);
        if (kinds.sample.isWhole() || (kinds.firstRowsOnly && seen.comparing >= PLAINLY)) {
            return seen;
        }
        List<Column> key = kinds.within(ranker);
        TreeMap<Long, Ranker> rankers = new TreeMap<>();
        long[] highest = {Long.MAX_VALUE};
        int[] held = {0};
        kinds.table.rows().scan(kinds.job, row -> {
            long hash = 0;
            for (Column part : key) {
                hash = (hash + CellText.clean(row.text(part.index())).hashCode()) * 0x9e3779b97f4a7c15L;
            }
            if (hash < highest[0] && !CellText.clean(row.text(ranker.index())).isEmpty()) {
                held[0] += meet(
                                rankers.computeIfAbsent(hash, name -> new Ranker()),
                                CellText.clean(row.text(entity.index())))
                        ? 1
                        : 0;
                while (held[0] > MOST_ROWS && rankers.size() > 1) {
                    highest[0] = rankers.lastKey();
                    held[0] -= rankers.pollLastEntry().getValue().entities.size();
                }
            }
            return true;
        });
        return of(rankers.values());
    }

    private static boolean meet(Ranker ranker, String entity) {
        ranker.rows++;
        return ranker.entities.size() < MOST_ROWS && ranker.entities.add(entity);
    }

    private static Meetings of(Collection<Ranker> rankers) {
        double rows =
                Math.max(1, rankers.stream().mapToInt(ranker -> ranker.rows).sum());
        double pairs =
                rankers.stream().mapToInt(ranker -> ranker.entities.size()).sum();
        long entities = rankers.stream()
                .flatMap(ranker -> ranker.entities.stream())
                .distinct()
                .count();
        return new Meetings(
                rankers.stream()
                                .filter(ranker -> ranker.entities.size() >= 2)
                                .mapToInt(ranker -> ranker.rows)
                                .sum()
                        / rows,
                pairs / rows,
                pairs / Math.max(1.0, (double) entities * rankers.size()));
    }
}
