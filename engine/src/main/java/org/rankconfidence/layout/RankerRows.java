package org.rankconfidence.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    private final Groups<Sheet> groups;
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

    RankerRows(Source source) {
        this.source = source;
        this.sampling = new Sampling(source);
        this.rankerColumn = source.plan().column(Setting.RANKER);
        RankerSorter sorter = new RankerSorter();
        this.groups = new Groups<>(source, () -> new Sheet(source, sorter));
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
        if (values == 0 && (!sampling.isFilled(rows) || groups.isBlank(rows))) {
            return null;
        }
        double weight = sampling.weight(rows);
        if (weight == 0) {
            anyWeightless = true;
            return null;
        }
        Sheet sheet = groups.of(rows);
        sheet.panel.describe(weight, sampling.cluster(rows));
        addName(rows, sheet);
        return sheet;
    }

    /** A ranker without a name takes that of its row, or its position in the group. */
    private void addName(InputRows rows, Sheet sheet) {
        RowNames names = sheet.rankers;
        if (rankerColumn != null) {
            double number = rankerColumn.isNumber() ? rows.number(rankerColumn.index()) : Double.NaN;
            if (number >= 0 && number < CellText.EXACT_LIMIT && number == (long) number) {
                names.add("", (long) number);
                return;
            }
            String name = Source.name(rows, rankerColumn);
            if (!name.isEmpty()) {
                if (sheet.summary.isEmpty() && Names.isSummary(name)) {
                    sheet.summary = name;
                }
                names.add(name);
                return;
            }
            names.markStandIn();
        }
        String id = rows.rowId();
        if (id == null || id.length() > CellText.LONGEST) {
            names.add("Row ", names.size() + 1L);
        } else {
            names.add(id);
        }
    }

    /** Takes the entities of a group. */
    Contents finish(Function<Sheet, List<String>> entities, Optional<Grid> grid) {
        boolean named = rankerColumn != null && source.plan().habits().rankersAreNamed();
        Contents contents = Contents.of(
                groups,
                (group, sheet) -> sheet.panel.finish(
                        entities.apply(sheet),
                        sheet.rankers,
                        List.of(sheet.summary),
                        named ? sheet.rankers.repeated().orElse("") : ""),
                grid);
        boolean repeats = contents.judged().stream()
                .anyMatch(group -> !group.data().repeatedRanker().isEmpty());
        if (named && source.plan().column(Setting.WEIGHT) != null && (repeats || anyWeightless)) {
            checkWeights();
        }
        return contents;
    }

    /** Keeping each ranker's weight by name would cost more than its values, so the rare table is read again. */
    private void checkWeights() {
        Map<String, People> byGroup = new HashMap<>();
        source.look(rows -> {
            String name = Source.name(rows, rankerColumn);
            if (!name.isEmpty() && sampling.isFilled(rows)) {
                byGroup.computeIfAbsent(groups.nameOf(rows), group -> new People(source, sampling))
                        .of(name, rows);
            }
            return true;
        });
    }
}
