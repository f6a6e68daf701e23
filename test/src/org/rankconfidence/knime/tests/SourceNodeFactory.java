package org.rankconfidence.knime.tests;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.NodeParameters;

/** A node that puts a test's {@link Table} into a workflow. */
public final class SourceNodeFactory extends DefaultNodeFactory {
    private static final List<Table> TABLES = new CopyOnWriteArrayList<>();

    public SourceNodeFactory() {
        super(DefaultNode.create()
                .name("Test Table")
                .icon("")
                .shortDescription("A test's table.")
                .fullDescription("A test's table.")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addOutputTable("Table", "The table."))
                .model(model -> model.parametersClass(Parameters.class)
                        .configure((in, out) -> {
                            int index = in.<Parameters>getParameters().table;
                            out.setOutSpec(
                                    0, index < 0 ? null : TABLES.get(index).spec());
                        })
                        .execute(SourceNodeFactory::execute)));
    }

    /** Returns the value of the setting {@code table} that selects it. */
    static synchronized int register(Table table) {
        TABLES.add(table);
        return TABLES.size() - 1;
    }

    private static void execute(ExecuteInput in, ExecuteOutput out) {
        Table table = TABLES.get(in.<Parameters>getParameters().table);
        // As in the nodes' own output, so that the benchmark's plain write is a fair floor.
        var container = in.getExecutionContext()
                .createDataContainer(
                        table.spec(),
                        DataContainerSettings.builder()
                                .withCheckDuplicateRowKeys(false)
                                .build());
        for (int row = 0; row < table.size(); row++) {
            container.addRowToTable(table.row().apply(row));
        }
        container.close();
        out.setOutData(0, container.getTable());
    }

    static final class Parameters implements NodeParameters {
        int table = -1;
    }
}
