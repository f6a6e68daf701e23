package org.rankconfidence.knime;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataTable;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputColumn;
import org.rankconfidence.InputRows;
import org.rankconfidence.InputTable;

/** A KNIME table as the engine reads it. */
final class KnimeTable implements InputTable {
    private final BufferedDataTable table;
    private final DataSettings data;
    private final boolean[] numeric;
    private final int rowIdColumn;

    /** The group column, unless it holds text. The engine names groups by text, so their cells are remembered. */
    private final int typedGroupColumn;

    private final Map<String, DataCell> groupCells = new HashMap<>();

    KnimeTable(BufferedDataTable table, DataChoices choices) {
        this.table = table;
        this.data = new DataSettings(choices, table.getSpec());
        this.numeric = new boolean[data.columns().size()];
        for (int column = 0; column < numeric.length; column++) {
            numeric[column] = data.columns().get(column).type() == InputColumn.Type.NUMBER;
        }
        this.rowIdColumn = table.getSpec().getNumColumns();
        this.typedGroupColumn = data.groupColumn()
                .filter(column -> !column.getType().equals(StringCell.TYPE))
                .map(column -> table.getSpec().findColumnIndex(column.getName()))
                .orElse(-1);
    }

    DataSettings data() {
        return data;
    }

    /** The input cell behind a group's name, so that an output table can be joined to the input. */
    DataCell groupCell(String name) {
        if (name.equals(DataOptions.BLANK_GROUP)) {
            return DataType.getMissingCell();
        }
        return groupCells.getOrDefault(name, new StringCell(name));
    }

    @Override
    public List<InputColumn> columns() {
        return data.columns();
    }

    @Override
    public InputRows open() {
        return new Rows();
    }

    private final class Rows implements InputRows {
        private final ReadAhead rows = new ReadAhead(table);
        private @Nullable DataRow row;
        private long rowsRead;

        @Override
        public boolean next() {
            row = rows.next();
            if (row == null) {
                return false;
            }
            rowsRead++;
            return true;
        }

        @Override
        public double number(int column) {
            return numeric[column] && row().getCell(column) instanceof DoubleValue value
                    ? value.getDoubleValue()
                    : Double.NaN;
        }

        @Override
        public @Nullable String text(int column) {
            if (column == rowIdColumn) {
                return rowId();
            }
            DataCell cell = row().getCell(column);
            if (cell.isMissing()) {
                return null;
            }
            String text = Cells.text(cell);
            if (column == typedGroupColumn) {
                groupCells.putIfAbsent(text.strip(), cell);
            }
            return text;
        }

        @Override
        public String rowId() {
            return row().getKey().getString();
        }

        @Override
        public String place() {
            return "row \"" + rowId() + '"';
        }

        @Override
        public double fractionRead() {
            return (double) rowsRead / Math.max(1, table.size());
        }

        @Override
        public void close() {
            rows.close();
        }

        private DataRow row() {
            return Objects.requireNonNull(row);
        }
    }
}
