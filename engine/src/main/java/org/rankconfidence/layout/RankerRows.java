package org.rankconfidence.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputRows;
import org.rankconfidence.Setting;
import org.rankconfidence.rankings.RankerSorter;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;

/** Names, counts and weighs the rows of the layouts in which a row is a ranker. */
final class RankerRows {
    /** Each group lists every column, rated or not, in its rankings and in its result. */
    private static final int BYTES_PER_LISTED_ENTITY = 12;

    private final Source source;
    private final Sampling sampling;
    private final @Nullable Column rankerColumn;
    private final RankerName rankerName;
    private final Groups<Sheet> groups;
    private final Ranker current = new Ranker();
    private boolean anyWeightless;

    /** One group. */
    static final class Sheet {
        private final Names entities;
        private final Panel panel;
        private final RowNames rankers;
        private String summary = "";

        private Sheet(Source source, RankerSorter sorter) {
            source.reserve(
                    (long) BYTES_PER_LISTED_ENTITY * source.plan().values().size());
            this.entities = new Names(source);
            this.panel = new Panel(source, sorter, source.plan().highestIsBest());
            this.rankers = new RowNames(source.job().memory());
        }

        /** For layouts whose cells name the entities. */
        Names entities() {
            return entities;
        }

        Panel panel() {
            return panel;
        }
    }

    /** What a row says about its ranker. It is apart from the cursor, so that another thread can enter it. */
    static final class Ranker {
        private double weight;
        private String cluster = "";
        /** Its name where that is a whole number from 0 up, and else negative. */
        private long number;

        private String name = "";
        private @Nullable String rowId;
    }

    RankerRows(Source source) {
        this.source = source;
        this.sampling = new Sampling(source);
        this.rankerColumn = source.plan().column(Setting.RANKER);
        this.rankerName = new RankerName(source.plan());
        RankerSorter sorter = new RankerSorter();
        this.groups = new Groups<>(source, () -> new Sheet(source, sorter));
    }

    /** Whether the current row stands for nobody, or the plan leaves it out. */
    boolean isLeftOut(InputRows rows) {
        return sampling.isCountedZero(rows) || isAmong(source.sheet().rowsLeftOut(), rows);
    }

    boolean isReversed(InputRows rows) {
        return isAmong(source.sheet().reversed(), rows);
    }

    private boolean isAmong(Set<String> names, InputRows rows) {
        return !names.isEmpty()
                && names.contains(
                        rankerColumn == null ? CellText.clean(rows.rowId()) : Source.name(rows, rankerColumn));
    }

    Sampling sampling() {
        return sampling;
    }

    /**
     * Enters the current row's ranker in its group, whose panel must then be given its values. Null for a row of weight
     * 0, and for an empty row that lacks a count, weight, cluster or group too.
     */
    @Nullable
    Sheet enter(InputRows rows, int values) {
        Sheet sheet = read(rows, values, current);
        if (sheet != null) {
            enter(sheet, current);
        }
        return sheet;
    }

    /** The half of {@link #enter(InputRows, int)} that needs the cursor. It changes no sheet. */
    @Nullable
    Sheet read(InputRows rows, int values, Ranker ranker) {
        if (values == 0 && (!sampling.isFilled(rows) || groups.isBlank(rows))) {
            return null;
        }
        double weight = sampling.weight(rows);
        if (weight == 0) {
            anyWeightless = true;
            return null;
        }
        Sheet sheet = groups.of(rows);
        ranker.weight = weight;
        ranker.cluster = sampling.cluster(rows);
        double number = rankerColumn != null && rankerColumn.isNumber() && rankerName.isOneCell()
                ? rows.number(rankerColumn.index())
                : -1;
        boolean numbered = number >= 0 && number < CellText.EXACT_LIMIT && number == (long) number;
        ranker.number = numbered ? (long) number : -1;
        ranker.name = numbered ? "" : rankerName.of(rows);
        ranker.rowId = numbered || !ranker.name.isEmpty() ? null : rows.rowId();
        return sheet;
    }

    /** The other half. A ranker without a name takes that of its row, or its position in the group. */
    void enter(Sheet sheet, Ranker ranker) {
        sheet.panel.describe(ranker.weight, ranker.cluster);
        RowNames names = sheet.rankers;
        if (ranker.number >= 0) {
            names.add("", ranker.number);
        } else if (!ranker.name.isEmpty()) {
            if (sheet.summary.isEmpty() && Names.isSummary(ranker.name)) {
                sheet.summary = ranker.name;
            }
            names.add(ranker.name);
        } else {
            if (rankerColumn != null) {
                names.markStandIn();
            }
            if (ranker.rowId == null || ranker.rowId.length() > CellText.LONGEST) {
                names.add("Row ", names.size() + 1L);
            } else {
                names.add(ranker.rowId);
            }
        }
    }

    /** Takes the entities of a group. */
    Contents finish(Function<Sheet, List<String>> entities, Optional<Grid> grid) {
        boolean named = rankerColumn != null && source.plan().habits().rankersAreNamed();
        Contents contents = Contents.of(
                groups,
                (group, sheet) -> sheet.panel.finish(
                        group,
                        entities.apply(sheet),
                        sheet.rankers,
                        List.of(sheet.summary),
                        named ? sheet.rankers.repeated().orElse("") : ""),
                grid);
        boolean repeats = contents.groups().stream()
                .anyMatch(group -> !group.data().rankers().repeated().isEmpty());
        if (named && source.plan().column(Setting.WEIGHT) != null && (repeats || anyWeightless)) {
            checkWeights();
        }
        return contents;
    }

    /** Keeping each ranker's weight by name would cost more than its values, so the rare table is read again. */
    private void checkWeights() {
        Map<String, People> byGroup = new HashMap<>();
        source.look(rows -> {
            String name = rankerName.of(rows);
            if (!name.isEmpty() && sampling.isFilled(rows)) {
                byGroup.computeIfAbsent(groups.nameOf(rows), group -> new People(source, sampling))
                        .of(name, rows);
            }
            return true;
        });
    }
}
