package org.rankconfidence.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rankconfidence.InputRows;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.RankerSorter;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Limits;

/** Reads a table in which a row is an entity and a column is a ranker. */
final class RankerColumnsReader {
    private static final int BYTES_PER_BALLOT = 32;

    private final Source source;
    private final EntityRows entityRows;
    private final Grid grid;
    private final Groups<Sheet> groups;
    private final RankPattern rowPattern = new RankPattern();
    private final RankerSorter sorter = new RankerSorter();
    private final int[] scratchEntities = new int[Limits.ENTITIES];
    private final double[] scratchValues = new double[Limits.ENTITIES];

    private record Sheet(Names entities, List<Ballot> ballots) {}

    RankerColumnsReader(Source source) {
        this.source = source;
        this.entityRows = new EntityRows(source);
        this.grid = new Grid(source, Set.of());
        this.groups = new Groups<>(source, this::newSheet);
    }

    List<Group<Rankings>> read() {
        if (!source.read(this::add)) {
            return List.of();
        }
        List<ValueColumn> kept = grid.settle();
        LayoutChecks.ofRankerColumns(kept, rowPattern, entityRows, source);
        entityRows.warnOfNames();
        grid.warn(kept, entityRows.foundSummary());
        List<String> rankers =
                kept.stream().map(column -> column.column().name()).toList();
        Names.warnOfSimilar(rankers, "rankers", "", source);
        int[] slots = grid.slotsOf(kept);
        return groups.finish((group, sheet) -> finish(group, sheet, slots, rankers), Rankings::entities);
    }

    private Sheet newSheet() {
        source.reserve((long) BYTES_PER_BALLOT * grid.slots().length);
        List<Ballot> ballots = new ArrayList<>(grid.slots().length);
        while (ballots.size() < grid.slots().length) {
            ballots.add(new Ballot());
        }
        return new Sheet(new Names(source), ballots);
    }

    private void add(InputRows rows) {
        int size = grid.read(rows);
        String name = entityRows.name(rows, size > 0);
        if (name.isEmpty()) {
            return;
        }
        rowPattern.add(grid.values(), size, 1);
        Sheet sheet = groups.of(rows);
        int entity = entityRows.add(name, sheet.entities(), rows, groups);
        for (int i = 0; i < size; i++) {
            sheet.ballots().get(grid.slots()[i]).add(entity, grid.values()[i], source);
        }
    }

    private Rankings finish(String group, Sheet sheet, int[] slots, List<String> rankers) {
        Panel panel = new Panel(source, sorter, source.highestIsBest());
        for (int slot : slots) {
            sheet.ballots().get(slot).moveTo(panel, scratchEntities, scratchValues, source);
        }
        source.release((long) BYTES_PER_BALLOT * grid.slots().length);
        return panel.finish(group, sheet.entities().list(), rankers::get);
    }
}
