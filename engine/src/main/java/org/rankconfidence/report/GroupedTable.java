package org.rankconfidence.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Output;
import org.rankconfidence.ResultColumn;
import org.rankconfidence.ResultRow;
import org.rankconfidence.ResultTable;

/** A table made of one section for each group. It adds the group column and the row ids. */
public final class GroupedTable implements ResultTable {
    /** One group's rows, each without the group column. */
    public record Section(String group, int rows, IntFunction<List<@Nullable Object>> cells) {}

    private final List<ResultColumn> columns;
    private final List<Section> sections;
    private final boolean grouped;
    private final boolean rowIsEntity;

    public GroupedTable(Output output, DataOptions data, List<Section> sections) {
        this.columns = output.columns(data);
        this.sections = sections.stream().filter(section -> section.rows() > 0).toList();
        this.grouped = data.groupColumn().isPresent();
        this.rowIsEntity = output == Output.RANKING || output == Output.INTERVALS || output == Output.CHANGES;
    }

    @Override
    public List<ResultColumn> columns() {
        return columns;
    }

    @Override
    public long rowCount() {
        return sections.stream().mapToLong(Section::rows).sum();
    }

    @Override
    public Iterator<ResultRow> iterator() {
        return new Iterator<>() {
            private int section;
            private int row;
            private long number;

            @Override
            public boolean hasNext() {
                return section < sections.size();
            }

            @Override
            public ResultRow next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                Section current = sections.get(section);
                ResultRow next = row(current, row++, number++);
                if (row == current.rows()) {
                    section++;
                    row = 0;
                }
                return next;
            }
        };
    }

    private ResultRow row(Section section, int row, long number) {
        List<@Nullable Object> own = section.cells().apply(row);
        List<@Nullable Object> cells = new ArrayList<>(columns.size());
        if (grouped) {
            cells.add(section.group());
        }
        cells.addAll(own);
        // Not "Row0": KNIME would hilite the unrelated input row of that name.
        String id = rowIsEntity
                ? prefix(section) + own.get(0)
                : columns.get(grouped ? 1 : 0).name() + " " + (number + 1);
        return new ResultRow(id, Collections.unmodifiableList(cells));
    }

    /** Escapes the separator in the group, so that no two groups and entities give the same id. */
    private String prefix(Section section) {
        return grouped ? section.group().replace("\\", "\\\\").replace("_", "\\_") + "_" : "";
    }
}
