package org.rankconfidence.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.rankconfidence.InputRows;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.rankings.NameOrder;
import org.rankconfidence.work.Relay;

/**
 * Reads a table in which a row is a ranker and a column is an entity. The calling thread reads and checks the cells,
 * while a second one sorts and stores the rows before.
 */
final class RankerRowsReader implements Reader {
    private static final int BYTES_PER_BATCH = 1 << 19;
    private static final int BYTES_PER_ROW = 160;

    private final Source source;
    private final RankerRows rankerRows;
    private final Grid grid;
    private final Relay<Row> relay;
    /** In order of name, which spares the rankings a renumbering. */
    private final List<String> entities;

    private final int[] entityOfSlot;

    /** A row on its way from one thread to the other. */
    @SuppressWarnings("NullAway.Init") // It has a sheet by the time it is sent.
    private static final class Row {
        private final RankerRows.Ranker ranker = new RankerRows.Ranker();
        private final int[] slots;
        private final double[] values;
        private RankerRows.Sheet sheet;
        private int size;
        private int count;
        private boolean reversed;

        Row(int width) {
            this.slots = new int[width];
            this.values = new double[width];
        }
    }

    RankerRowsReader(Source source) {
        this.source = source;
        this.rankerRows = new RankerRows(source);
        this.grid = new Grid(source);
        List<String> names =
                source.plan().values().stream().map(Plan.Values::name).toList();
        if (source.fewest() == 1) {
            Names.refuseTooMany(names, source);
        }
        int[] order = NameOrder.sort(names);
        this.entities = Arrays.stream(order).mapToObj(names::get).toList();
        this.entityOfSlot = new int[order.length];
        for (int entity = 0; entity < order.length; entity++) {
            entityOfSlot[order[entity]] = entity;
        }
        int width = names.size();
        int batchSize = Math.max(1, BYTES_PER_BATCH / (BYTES_PER_ROW + (Integer.BYTES + Double.BYTES) * width));
        this.relay = new Relay<>(source.job(), batchSize, () -> new Row(width), this::store);
    }

    @Override
    public void during(Runnable scan) {
        source.reserve((long) Relay.BATCHES * BYTES_PER_BATCH);
        relay.run(scan);
        source.release((long) Relay.BATCHES * BYTES_PER_BATCH);
    }

    @Override
    public Contents finish() {
        grid.finish();
        return rankerRows.finish(sheet -> entities, Optional.of(grid));
    }

    @Override
    public void add(InputRows rows) {
        if (rankerRows.isLeftOut(rows)) {
            return;
        }
        Row row = relay.next();
        row.size = grid.read(rows, row.slots, row.values);
        RankerRows.Sheet sheet = rankerRows.read(rows, row.size, row.ranker);
        if (sheet != null) {
            row.sheet = sheet;
            row.count = rankerRows.sampling().count(rows);
            row.reversed = rankerRows.isReversed(rows);
            relay.send();
        }
    }

    /** In a loop of their own, the look-ups of scattered clusters overlap their waits for memory. */
    private void store(List<Row> batch) {
        for (Row row : batch) {
            rankerRows.enter(row.sheet, row.ranker);
        }
        int[] rowEntities = new int[entityOfSlot.length];
        for (Row row : batch) {
            for (int i = 0; i < row.size; i++) {
                rowEntities[i] = entityOfSlot[row.slots[i]];
            }
            row.sheet.panel().add(rowEntities, row.values, row.size, row.count, row.reversed);
        }
    }
}
