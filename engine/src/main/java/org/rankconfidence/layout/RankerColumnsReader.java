package org.rankconfidence.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputRows;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.rankings.RankerSorter;

/** Reads a table in which a row is an entity and a column is a ranker. */
final class RankerColumnsReader {
    /** Beyond this many groups times columns, a group lists only the rankers that placed something in it. */
    private static final int MOST_RANKERS_LISTED = 1_000_000;

    private static final int BYTES_PER_BALLOT = 48;

    private final Source source;
    private final EntityRows entityRows;
    private final Grid grid;
    private final Groups<Sheet> groups;
    private final List<String> rankers;
    private final RankerSorter sorter = new RankerSorter();
    private final Ballot.Scratch scratch = new Ballot.Scratch();
    /** The ballots of the last sheet by column, which saves looking each one up. */
    private final @Nullable Ballot[] current;

    private @Nullable Sheet currentSheet;
    private int[] currentSlots = new int[8];
    private int currentSize;

    /** A ranker gets a ballot with its first value, so that memory follows the values present. */
    private static final class Sheet {
        private final Names entities;
        private final Map<Integer, Ballot> ballots = new HashMap<>();

        Sheet(Source source) {
            this.entities = new Names(source);
        }
    }

    RankerColumnsReader(Source source) {
        this.source = source;
        this.entityRows = new EntityRows(source);
        this.grid = new Grid(source);
        this.groups = new Groups<>(source, () -> new Sheet(source));
        this.rankers = source.plan().values().stream().map(Plan.Values::name).toList();
        this.current = new Ballot[rankers.size()];
    }

    Contents read() {
        grid.readAll(this::add);
        entityRows.warnIfUnnamed();
        boolean listAll =
                groups.names().size() == 1 || (long) groups.names().size() * rankers.size() <= MOST_RANKERS_LISTED;
        return Contents.of(groups, (group, sheet) -> finish(sheet, listAll), Optional.of(grid));
    }

    private void add(InputRows rows) {
        int size = grid.read(rows);
        String name = entityRows.name(rows, size > 0);
        if (name.isEmpty()) {
            return;
        }
        Sheet sheet = groups.of(rows);
        int entity = entityRows.add(name, sheet.entities, rows, groups);
        if (!sheet.equals(currentSheet)) {
            currentSheet = sheet;
            while (currentSize > 0) {
                current[currentSlots[--currentSize]] = null;
            }
        }
        for (int i = 0; i < size; i++) {
            Ballot ballot = current[grid.slots()[i]];
            (ballot != null ? ballot : open(sheet, grid.slots()[i])).add(entity, grid.values()[i], source);
        }
    }

    private Ballot open(Sheet sheet, int slot) {
        Ballot ballot = sheet.ballots.computeIfAbsent(slot, key -> {
            source.reserve(BYTES_PER_BALLOT);
            return new Ballot();
        });
        if (currentSize == currentSlots.length) {
            currentSlots = Arrays.copyOf(currentSlots, 2 * currentSize);
        }
        currentSlots[currentSize++] = slot;
        current[slot] = ballot;
        return ballot;
    }

    private Contents.Judged finish(Sheet sheet, boolean listAll) {
        int[] slots = listAll
                ? IntStream.range(0, rankers.size()).toArray()
                : sheet.ballots.keySet().stream()
                        .mapToInt(slot -> slot)
                        .sorted()
                        .toArray();
        Panel panel = new Panel(source, sorter, source.plan().highestIsBest());
        Ballot empty = new Ballot();
        for (int slot : slots) {
            sheet.ballots.getOrDefault(slot, empty).moveTo(panel, 1, scratch, source);
        }
        source.release((long) BYTES_PER_BALLOT * sheet.ballots.size());
        List<String> all = rankers;
        return panel.finish(sheet.entities.list(), row -> all.get(slots[row]), List.of(), "");
    }
}
