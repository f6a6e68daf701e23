package org.rankconfidence.knime;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.rankconfidence.Output;
import org.rankconfidence.RankOptions;
import org.rankconfidence.ResultColumn;
import org.rankconfidence.ResultRow;
import org.rankconfidence.ResultTable;

/** Writes the engine's tables as KNIME tables. */
final class OutputTables {
    private static final int ROWS_BETWEEN_CHECKS = 1024;

    private final KnimeTable input;
    private final RankOptions options;
    private final ExecutionContext exec;
    private final List<DataColumnSpec> groups;

    OutputTables(KnimeTable input, RankOptions options, ExecutionContext exec) {
        this.input = input;
        this.options = options;
        this.exec = exec;
        this.groups = input.data().groupColumns();
    }

    /** The engine's columns, except that the group columns keep the types that they have in the input. */
    static DataTableSpec spec(Output output, DataSettings data, RankOptions options) {
        List<ResultColumn> columns = output.columns(data.options(), options);
        List<DataColumnSpec> groups = data.groupColumns();
        DataColumnSpec[] specs = new DataColumnSpec[columns.size()];
        Arrays.setAll(specs, index -> {
            DataType type = index < groups.size() ? groups.get(index).getType() : type(columns.get(index));
            return new DataColumnSpecCreator(columns.get(index).name(), type).createSpec();
        });
        return new DataTableSpec(specs);
    }

    /** @param share of the node's progress bar */
    BufferedDataTable write(Output output, ResultTable table, double share) throws CanceledExecutionException {
        ExecutionMonitor monitor = exec.createSubProgress(share);
        long total = table.rowCount();
        long written = 0;
        SharedCells[] shared = new SharedCells[table.columns().size()];
        Arrays.setAll(shared, column -> new SharedCells());
        BufferedDataContainer container = container(output);
        try {
            for (ResultRow row : table) {
                if (written++ % ROWS_BETWEEN_CHECKS == 0) {
                    monitor.checkCanceled();
                    monitor.setProgress((double) written / total, "Writing the tables");
                }
                container.addRowToTable(new DefaultRow(row.id(), cells(row.cells(), shared)));
            }
        } finally {
            container.close();
        }
        monitor.setProgress(1);
        return container.getTable();
    }

    BufferedDataTable empty(Output output) {
        BufferedDataContainer container = container(output);
        container.close();
        return container.getTable();
    }

    private BufferedDataContainer container(Output output) {
        // The engine's ids are unique, and KNIME's check of millions of them could not be cancelled.
        return exec.createDataContainer(
                spec(output, input.data(), options),
                DataContainerSettings.builder().withCheckDuplicateRowKeys(false).build());
    }

    private DataCell[] cells(List<@Nullable Object> values, SharedCells[] shared) {
        DataCell[] cells = new DataCell[values.size()];
        for (int column = 0; column < cells.length; column++) {
            Object value = values.get(column);
            cells[column] = column < groups.size()
                    ? input.groupCell(groups.get(column), String.valueOf(value))
                    : shared[column].of(value);
        }
        return cells;
    }

    private static DataCell cell(@Nullable Object value) {
        if (value instanceof Integer number) {
            return new IntCell(number);
        }
        if (value instanceof Double number) {
            return new DoubleCell(number);
        }
        return value == null ? DataType.getMissingCell() : new StringCell(value.toString());
    }

    private static DataType type(ResultColumn column) {
        return switch (column.type()) {
            case TEXT -> StringCell.TYPE;
            case INTEGER -> IntCell.TYPE;
            case DECIMAL -> DoubleCell.TYPE;
        };
    }

    /**
     * Gives a column's equal values one cell. KNIME keeps a new table in memory for as long as it fits, and most values
     * in the long tables repeat.
     */
    private static final class SharedCells {
        private static final int MOST = 1 << 14;

        private final Map<@Nullable Object, DataCell> cells = new HashMap<>();

        DataCell of(@Nullable Object value) {
            DataCell cell = cells.get(value);
            if (cell == null) {
                cell = cell(value);
                if (cells.size() < MOST) {
                    cells.put(value, cell);
                }
            }
            return cell;
        }
    }
}
