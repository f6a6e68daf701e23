package org.rankconfidence.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputRows;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.work.Words;

/** Names the rows of the layouts in which a row is an entity. */
final class EntityRows {
    private final Source source;
    private final @Nullable Column column;
    private long rowNumber;
    private boolean numbered;
    private String summary = "";

    /** Takes the entity column from the free ones, unless the user chose it. */
    EntityRows(Source source) {
        this.source = source;
        Roles roles = source.roles();
        if (roles.get(Setting.ENTITY).isEmpty()) {
            NameColumn.firstWithWords(roles.free(Column::mayHoldText), source)
                    .ifPresent(found -> roles.assign(Setting.ENTITY, found));
            // Numbers can be names too, where the first column says so.
            int first =
                    roles.free().stream().mapToInt(Column::index).findFirst().orElse(0);
            roles.fillWithFirst(
                    Setting.ENTITY, free -> free.index() == first && free.suggests(Meaning.ENTITY, Meaning.NAME));
            roles.fillWithFirst(
                    Setting.ENTITY,
                    free -> !free.isNumber()
                            && (free.suggests(Meaning.IDENTIFIER, Meaning.RANKER) || free.isRowLabels()));
        }
        this.column = roles.get(Setting.ENTITY).orElse(null);
    }

    /** The entity of the current row. It is empty only for a row that has no values either. */
    String name(InputRows rows, boolean hasValues) {
        rowNumber++;
        if (column == null) {
            String id = CellText.clean(rows.rowId());
            numbered |= id.isEmpty();
            return id.isEmpty() ? "Row " + rowNumber : id;
        }
        String name = source.name(rows, column);
        if (name.isEmpty() && hasValues) {
            throw new RankingException(Source.cell(rows, column) + " is blank, so the values in that row belong to no"
                    + " entity. Fill in the name, remove the row, or choose another column with "
                    + source.setting(Setting.ENTITY) + ".");
        }
        return name;
    }

    /** Adds the current row's entity to those of its group, and returns its number. Throws if it is there already. */
    int add(String name, Names entities, InputRows rows, Groups<?> groups) {
        int known = entities.size();
        int entity = entities.entityNumberOf(name);
        if (entity < known) {
            throw repeated(name, rows.place(), groups.nameOf(rows), groups);
        }
        if (summary.isEmpty() && Names.isSummary(name)) {
            summary = name;
        }
        return entity;
    }

    long count() {
        return rowNumber;
    }

    /** Whether the column's name says that its rows are the things to rank. */
    boolean namedAsEntities() {
        return column != null && column.suggests(Meaning.ENTITY);
    }

    boolean foundSummary() {
        return !summary.isEmpty();
    }

    /** Call after the last row. */
    void warnOfNames() {
        Names.warnOfSummary(List.of(summary), "an entity", "", source);
        if (numbered) {
            source.warn(
                    Warning.Kind.UNNAMED_ENTITIES,
                    "No column holds names, so the entities are called \"Row 1\", \"Row 2\" and so on. If a column of"
                            + " numbers names them, choose it with " + source.setting(Setting.ENTITY)
                            + ". If each row is a ranker, " + source.choose(Layout.RANKER_ROWS) + ".");
        }
    }

    private RankingException repeated(String name, String place, String group, Groups<?> groups) {
        StringBuilder first = new StringBuilder();
        source.look(rows -> {
            String other = column == null ? CellText.clean(rows.rowId()) : source.name(rows, column);
            if (other.equals(name) && groups.nameOf(rows).equals(group)) {
                first.append(rows.place());
            }
            return first.isEmpty();
        });
        String message = (column == null ? "The table" : "Column " + column.label()) + " names " + Words.quote(name)
                + " twice" + Groups.within(group) + ", in " + first + " and " + place
                + ". Each entity needs one row: rename or merge them, choose another column with "
                + source.setting(Setting.ENTITY) + ", or tell the rows apart with " + source.setting(Setting.GROUP)
                + ".";
        if (source.options().layout() == Layout.RANKER_COLUMNS) {
            message += " If each row is a ranker, " + source.choose(Layout.RANKER_ROWS) + "; if it is one rating, "
                    + source.choose(Layout.LONG) + ".";
        }
        return new RankingException(message);
    }
}
