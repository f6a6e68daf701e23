package org.rankconfidence.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.rankconfidence.InputRows;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.guess.Shape;
import org.rankconfidence.rankings.RankerSorter;

/** Reads a table in which a row is an entity and a column is a ranker. There can be a million columns. */
final class RankerColumnsReader implements Reader {
    /** Beyond this many groups times columns, a group lists only the rankers that placed something in it. */
    private static final int MOST_RANKERS_LISTED = 1_000_000;

    private final Source source;
    private final Shape.Sheet shape;
    private final EntityRows entityRows;
    private final Grid grid;
    private final Groups<Sheet> groups;
    private final WeightRows weights;
    private final List<String> rankers;
    private final RankerSorter sorter = new RankerSorter();

    /** The rows are by the entity's number. */
    private record Sheet(Names entities, List<Row> rows) {}

    /** One entity's values in the order of the columns, and a bit for each column that has one. */
    private static final class Row {
        private static final int OWN_BYTES = 64;

        private final long[] present;
        private final double[] values;
        private int next;

        Row(Grid grid, int size) {
            this.present = new long[words(grid)];
            this.values = new double[size];
            grid.copyInOrder(size, present, values);
        }

        static int words(Grid grid) {
            return (grid.width() + Long.SIZE - 1) / Long.SIZE;
        }

        static long bytes(Grid grid, int size) {
            return OWN_BYTES + (long) Long.BYTES * (words(grid) + size);
        }

        boolean has(int slot) {
            return (present[slot / Long.SIZE] >>> slot & 1) != 0;
        }
    }

    RankerColumnsReader(Source source) {
        this.source = source;
        this.shape = source.sheet();
        this.entityRows = new EntityRows(source);
        this.grid = new Grid(source);
        this.groups = new Groups<>(source, () -> new Sheet(new Names(source), new ArrayList<>()));
        this.weights = new WeightRows(source);
        this.rankers = source.plan().values().stream().map(Plan.Values::name).toList();
    }

    @Override
    public void add(InputRows rows) {
        String label = entityRows.ownName(rows);
        if (!label.isEmpty() && label.equals(shape.weightRow())) {
            weights.add(rows, groups.isBlank(rows) ? "" : groups.nameOf(rows));
            return;
        }
        if (shape.rowsLeftOut().contains(label)) {
            return;
        }
        int size = grid.read(rows);
        String name = entityRows.name(label, rows, size > 0);
        if (!name.isEmpty()) {
            Sheet sheet = groups.of(rows);
            entityRows.add(name, sheet.entities(), rows, groups);
            source.reserve(Row.bytes(grid, size));
            sheet.rows().add(new Row(grid, size));
        }
    }

    @Override
    public Contents finish() {
        grid.finish();
        entityRows.warnIfUnnamed();
        boolean listAll = groups.size() == 1 || (long) groups.size() * rankers.size() <= MOST_RANKERS_LISTED;
        return Contents.of(groups, (group, sheet) -> finish(group, sheet, listAll), Optional.of(grid));
    }

    private Found finish(String group, Sheet sheet, boolean listAll) {
        Row[] rows = sheet.rows().toArray(new Row[0]);
        double[] weightOf = weights.of(group);
        Panel panel = new Panel(source, sorter, source.plan().highestIsBest());
        int[] entities = new int[rows.length];
        double[] values = new double[rows.length];
        int[] listed = new int[rankers.size()];
        int count = 0;
        for (int slot = 0; slot < listed.length; slot++) {
            source.job().checkCancelled();
            int size = gather(rows, slot, entities, values);
            double weight = weightOf == null ? 1 : weightOf[slot];
            if (weight > 0 && (listAll || size > 0)) {
                panel.describe(weight, "");
                boolean reversed =
                        !shape.reversed().isEmpty() && shape.reversed().contains(rankers.get(slot));
                panel.add(entities, values, size, 1, reversed);
                listed[count++] = slot;
            }
        }
        for (Row row : rows) {
            source.release(Row.bytes(grid, row.values.length));
        }
        sheet.rows().clear();
        int[] slots = Arrays.copyOf(listed, count);
        List<String> all = rankers;
        return panel.finish(group, sheet.entities().list(), row -> all.get(slots[row]), List.of(), "");
    }

    /** Takes the next ranker's values from each row, and returns how many there are. */
    private static int gather(Row[] rows, int slot, int[] entities, double[] values) {
        int size = 0;
        for (int entity = 0; entity < rows.length; entity++) {
            Row row = rows[entity];
            if (row.has(slot)) {
                entities[size] = entity;
                values[size++] = row.values[row.next++];
            }
        }
        return size;
    }
}
