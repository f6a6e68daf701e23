package org.rankconfidence.knime;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataTable;
import org.rankconfidence.Caller;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputColumn;
import org.rankconfidence.InputRows;
import org.rankconfidence.InputTable;
import org.rankconfidence.Setting;

/** A KNIME table as the engine reads it. */
final class KnimeTable implements InputTable {
    private final BufferedDataTable table;
    private final DataChoices choices;
    private final DataSettings data;
    private final boolean[] numeric;
    private final boolean[] names;
    private final BitSet excelTimes;
    private final int rowIdColumn;

    /** The engine names groups by text, so the cells of a group column of any other type are remembered. */
    private final Map<Integer, Map<String, DataCell>> groupCells = new HashMap<>();

    KnimeTable(BufferedDataTable table, DataChoices choices) {
        DataTableSpec spec = table.getSpec();
        this.table = table;
        this.choices = choices;
        this.data = new DataSettings(choices, spec);
        this.numeric = new boolean[data.columns().size()];
        this.names = new boolean[numeric.length];
        this.excelTimes = ExcelTimes.columns(table);
        this.rowIdColumn = spec.getNumColumns();
        DataOptions options = data.options();
        for (int column = 0; column < numeric.length; column++) {
            InputColumn input = data.columns().get(column);
            numeric[column] = input.type() == InputColumn.Type.NUMBER;
            names[column] = options.groupColumns().contains(input.name())
                    || options.entityColumn().filter(input.name()::equals).isPresent();
        }
        data.groupColumns().stream()
                .filter(column -> !column.getType().equals(StringCell.TYPE))
                .forEach(column -> groupCells.put(spec.findColumnIndex(column.getName()), new HashMap<>()));
    }

    DataSettings data() {
        return data;
    }

    /** The engine's options, with the choices that can only be checked against the rows. */
    DataOptions options(Caller caller) {
        DataOptions options = data.options();
        if (table.size() == 0) {
            return options;
        }
        if (Questions.isPicked(choices)) {
            Questions.requireTitle(this, options, caller);
        }
        return choices.layout().uses(Setting.REVERSE)
                ? Directions.apply(choices.get(Shown.Reverse.class), this, options, caller)
                : options;
    }

    /** The input cell behind a group's name, so that an output table can be joined to the input. */
    DataCell groupCell(DataColumnSpec column, String name) {
        if (name.equals(DataOptions.BLANK_GROUP)) {
            return DataType.getMissingCell();
        }
        DataCell cell = groupCells
                .getOrDefault(table.getSpec().findColumnIndex(column.getName()), Map.of())
                .get(name);
        return cell == null ? new StringCell(name) : cell;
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
            if (!names[column]) {
                return excelTimes.get(column) ? ExcelTimes.repair(Cells.name(cell)) : Cells.text(cell);
            }
            String name = Cells.name(cell);
            Map<String, DataCell> cells = groupCells.get(column);
            if (cells != null) {
                cells.putIfAbsent(name.strip(), cell);
            }
            return name;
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
