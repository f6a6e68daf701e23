package org.rankconfidence.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputColumn;
import org.rankconfidence.InputRows;
import org.rankconfidence.InputTable;
import org.rankconfidence.table.SampleCells.Row;

/** A sample's rows as their source gave them, so that a reader can be tried on them. */
record SampleTable(List<InputColumn> columns, List<Row> rows) implements InputTable {
    @Override
    public InputRows open() {
        return new InputRows() {
            private int at = -1;

            @Override
            public boolean next() {
                return ++at < rows.size();
            }

            @Override
            public double number(int column) {
                Row row = rows.get(at);
                return row.texts()[column] == null ? row.numbers()[column] : Double.NaN;
            }

            @Override
            public @Nullable String text(int column) {
                Row row = rows.get(at);
                String text = row.texts()[column];
                return text == null ? CellText.show(row.numbers()[column]) : text.isEmpty() ? null : text;
            }

            @Override
            public @Nullable String rowId() {
                String id = rows.get(at).id();
                return id.isEmpty() ? null : id;
            }

            @Override
            public String place() {
                return rows.get(at).place();
            }

            @Override
            public double fractionRead() {
                return Math.min(1, (at + 1.0) / Math.max(1, rows.size()));
            }

            @Override
            public void close() {}
        };
    }
}
