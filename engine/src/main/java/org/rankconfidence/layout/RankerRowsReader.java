package org.rankconfidence.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.rankconfidence.InputRows;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.rankings.NameOrder;
import org.rankconfidence.work.Limits;

/** Reads a table in which a row is a ranker and a column is an entity. */
final class RankerRowsReader {
    private final RankerRows rankerRows;
    private final Grid grid;
    /** In order of name, which spares the rankings a renumbering. */
    private final List<String> entities;

    private final int[] entityOfSlot;
    private final int[] rowEntities;

    RankerRowsReader(Source source) {
        this.rankerRows = new RankerRows(source);
        this.grid = new Grid(source);
        List<String> names =
                source.plan().values().stream().map(Plan.Values::name).toList();
        if (names.size() > Limits.ENTITIES) {
            throw Names.tooManyEntities(names.get(Limits.ENTITIES), source);
        }
        int[] order = NameOrder.sort(names);
        this.entities = Arrays.stream(order).mapToObj(names::get).toList();
        this.entityOfSlot = new int[order.length];
        this.rowEntities = new int[order.length];
        for (int entity = 0; entity < order.length; entity++) {
            entityOfSlot[order[entity]] = entity;
        }
    }

    Contents read() {
        grid.readAll(this::add);
        return rankerRows.finish(sheet -> entities, Optional.of(grid));
    }

    private void add(InputRows rows) {
        if (rankerRows.sampling().isCountedZero(rows)) {
            return;
        }
        int size = grid.read(rows);
        RankerRows.Sheet sheet = rankerRows.enter(rows, size);
        if (sheet != null) {
            int[] slots = grid.slots();
            for (int i = 0; i < size; i++) {
                rowEntities[i] = entityOfSlot[slots[i]];
            }
            sheet.panel()
                    .add(rowEntities, grid.values(), size, rankerRows.sampling().count(rows));
        }
    }
}
