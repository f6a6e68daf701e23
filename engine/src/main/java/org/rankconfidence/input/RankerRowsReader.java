package org.rankconfidence.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rankconfidence.InputRows;
import org.rankconfidence.Setting;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.NameOrder;
import org.rankconfidence.rankings.RankerSorter;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Limits;

/** Reads a table in which a row is a ranker and a column is an entity. */
final class RankerRowsReader {
    private final Source source;
    private final List<Column> candidates;
    private final RankerRows rankerRows;
    private final Grid grid;
    private final Groups<Sheet> groups;
    private final List<String> entities = new ArrayList<>();
    /** For each candidate its entity, or -1 until it has shown a value: a column of text is no entity. */
    private final int[] entityOfSlot;

    private final int[] rowEntities;

    private record Sheet(Panel panel, RowNames rankers) {}

    RankerRowsReader(Source source) {
        this(source, Set.of());
    }

    private RankerRowsReader(Source source, Set<Column> knownText) {
        this.source = source;
        Roles roles = source.roles();
        if (roles.get(Setting.RANKER).isEmpty()) {
            List<Column> first = roles.free(column -> column.index() == 0 && column.mayHoldText());
            NameColumn.firstWithWords(first, source).ifPresent(column -> roles.assign(Setting.RANKER, column));
        }
        roles.fillWithFirst(Setting.RANKER, Column::isRowLabels);
        this.rankerRows = new RankerRows(source);
        this.grid = new Grid(source, knownText);
        this.candidates = grid.columns().stream().map(ValueColumn::column).toList();
        RankerSorter sorter = new RankerSorter();
        this.groups = new Groups<>(
                source,
                () -> new Sheet(
                        new Panel(source, sorter, source.highestIsBest()),
                        new RowNames(source.job().memory())));
        this.entityOfSlot = new int[candidates.size()];
        this.rowEntities = new int[candidates.size()];
        Arrays.fill(entityOfSlot, -1);
        if (!source.parser().hasScale()) {
            // In order of name, which spares the rankings a renumbering.
            Arrays.stream(NameOrder.sort(candidates.stream().map(Column::name).toList()))
                    .filter(slot -> candidates.get(slot).isNumber()
                            && !candidates.get(slot).name().isEmpty())
                    .forEach(this::entityOf);
        }
    }

    List<Group<Rankings>> read() {
        if (!source.read(this::add)) {
            return List.of();
        }
        List<ValueColumn> kept = grid.settle();
        Arrays.stream(grid.slotsOf(kept)).forEach(this::entityOf);
        if (entities.size() > kept.size()) {
            // A column of text held a few numbers, and they are in the rankings already.
            Set<Column> text = new HashSet<>(candidates);
            kept.forEach(column -> text.remove(column.column()));
            return new RankerRowsReader(source, text).read();
        }
        boolean rowsAreRanks =
                groups.all().stream().anyMatch(sheet -> sheet.panel().pattern().mostlyRanks());
        LayoutChecks.ofRankerRows(kept, rowsAreRanks, rankerRows.haveOwnNames(), source);
        rankerRows.warnOfTable();
        grid.warn(kept, rankerRows.foundSummary());
        return groups.finish(this::finish, Rankings::entities);
    }

    private Rankings finish(String group, Sheet sheet) {
        rankerRows.warnOfRepeats(group, sheet.rankers());
        return sheet.panel().finish(group, entities, sheet.rankers());
    }

    private void add(InputRows rows) {
        int count = rankerRows.count(rows);
        if (count == 0) {
            return;
        }
        int size = grid.read(rows);
        if (!rankerRows.isRanker(rows, count, size, groups)) {
            return;
        }
        int[] slots = grid.slots();
        for (int i = 0; i < size; i++) {
            rowEntities[i] = entityOf(slots[i]);
        }
        Sheet sheet = groups.of(rows);
        rankerRows.addName(rows, sheet.rankers());
        sheet.panel().add(rowEntities, grid.values(), size, count);
    }

    private int entityOf(int slot) {
        if (entityOfSlot[slot] < 0) {
            String name = candidates.get(slot).name();
            if (entities.size() == Limits.ENTITIES) {
                throw Names.tooManyEntities(name, source);
            }
            entityOfSlot[slot] = entities.size();
            entities.add(name);
        }
        return entityOfSlot[slot];
    }
}
