package org.rankconfidence.layout;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputRows;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.work.Words;

/** Names the rows of the layouts in which a row is an entity. */
final class EntityRows {
    private final Source source;
    private final @Nullable Column column;
    private long rowNumber;
    private boolean numbered;

    EntityRows(Source source) {
        this.source = source;
        this.column = source.plan().column(Setting.ENTITY);
    }

    /** The entity of the current row. It is empty only for a row that has no values either. */
    String name(InputRows rows, boolean hasValues) {
        return name(ownName(rows), rows, hasValues);
    }

    /** The same for a caller that already has {@link #ownName}. */
    String name(String name, InputRows rows, boolean hasValues) {
        rowNumber++;
        if (name.isEmpty() && column == null) {
            numbered = true;
            return "Row " + rowNumber;
        }
        if (name.isEmpty() && hasValues && column != null) {
            throw new RankingException(column.cell(rows.place()) + " is blank, so the values in that row belong to no"
                    + " entity. Fill in the name, remove the row, or choose another column with "
                    + source.setting(Setting.ENTITY) + ".");
        }
        return name;
    }

    /** Whether the plan skips the current row, such as a total or a footnote. */
    boolean isLeftOut(InputRows rows) {
        Set<String> names = source.plan().habits().entitiesLeftOut();
        return !names.isEmpty() && names.contains(ownName(rows));
    }

    /** What the table calls the current row, or empty text. */
    String ownName(InputRows rows) {
        return column == null ? CellText.clean(rows.rowId()) : Source.name(rows, column);
    }

    /** Adds the current row's entity to those of its group, and returns its number. Throws if it is there already. */
    int add(String name, Names entities, InputRows rows, Groups<?> groups) {
        int known = entities.size();
        int entity = entities.entityNumberOf(name);
        if (entity < known) {
            throw repeated(name, groups.nameOf(rows), groups);
        }
        return entity;
    }

    /** Call after the last row. */
    void warnIfUnnamed() {
        if (numbered) {
            source.warn(
                    Warning.Kind.UNNAMED_ENTITIES,
                    "No column holds names, so the entities are called \"Row 1\", \"Row 2\" and so on. If a column of"
                            + " numbers names them, choose it with " + source.setting(Setting.ENTITY)
                            + ". If each row is a ranker, " + source.choose(Layout.RANKER_ROWS) + ".");
        }
    }

    private RankingException repeated(String name, String group, Groups<?> groups) {
        Twins twins = Twins.find(
                source,
                rows -> ownName(rows).equals(name) && groups.nameOf(rows).equals(group));
        String advice = twins.groupAdvice(source);
        return new RankingException((column == null ? "The table" : "Column " + column.label()) + " names "
                + Words.quote(name) + " twice" + Groups.within(group) + ", in " + twins.places()
                + ", but each entity needs one row." + advice + " If another column names the entities, choose it with "
                + source.setting(Setting.ENTITY) + "."
                + (advice.isEmpty() ? " To rank sets of rows alone, use " + source.setting(Setting.GROUP) + "." : "")
                + " If the repeat is a slip, correct it.");
    }
}
