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
import org.rankconfidence.RankOptions;
import org.rankconfidence.ResultColumn;
import org.rankconfidence.ResultRow;
import org.rankconfidence.ResultTable;

/** A table made of one section for each group. It adds the columns of the group's key, and the row ids. */
public final class GroupedTable implements ResultTable {
    /** One group's rows, each without the key. */
    public record Section(List<String> key, int rows, IntFunction<List<@Nullable Object>> cells) {
        /** A group of one column, or of none where the name is empty. */
        public Section(String group, int rows, IntFunction<List<@Nullable Object>> cells) {
            this(group.isEmpty() ? List.of() : List.of(group), rows, cells);
        }

        /** A row for each entity against each other. */
        static Section ofPairs(List<String> key, int entities, PairCells cells) {
            int opponents = entities - 1;
            return new Section(key, entities * opponents, row -> {
                int entity = row / opponents;
                return cells.of(entity, row % opponents < entity ? row % opponents : row % opponents + 1);
            });
        }
    }

    interface PairCells {
        List<@Nullable Object> of(int entity, int opponent);
    }

    private final Output output;
    private final List<ResultColumn> columns;
    private final List<Section> sections;
    private final int keyColumns;

    public GroupedTable(Output output, DataOptions data, List<Section> sections) {
        this(output, data, RankOptions.defaults(), sections);
    }

    GroupedTable(Output output, DataOptions data, RankOptions options, List<Section> sections) {
        this.output = output;
        this.columns = OutputColumns.of(output, data, options);
        this.sections = sections.stream().filter(section -> section.rows() > 0).toList();
        this.keyColumns = data.groupColumns().size() + (data.allQuestions() ? 1 : 0);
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
        for (int part = 0; part < keyColumns; part++) {
            cells.add(part < section.key().size() ? section.key().get(part) : "");
        }
        // Not "Row0": KNIME would hilite the unrelated input row of that name.
        String id =
                switch (output) {
                    case RANKING, INTERVALS, CHANGES -> prefix(cells) + own.get(0);
                    case PAIRS, RANKERS, DIFFERENCES -> columns.get(keyColumns).name() + " " + (number + 1);
                    case SUMMARY -> "Summary " + (number + 1);
                };
        cells.addAll(own);
        return new ResultRow(id, Collections.unmodifiableList(cells));
    }

    /** Escapes the separator in the key, so that no two groups and entities give the same id. */
    private static String prefix(List<@Nullable Object> key) {
        StringBuilder prefix = new StringBuilder();
        for (Object part : key) {
            prefix.append(String.valueOf(part).replace("\\", "\\\\").replace("_", "\\_"))
                    .append('_');
        }
        return prefix.toString();
    }
}
