package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.WorkflowTableBackendSettings;

/** Asked for a table backend that it lacks, KNIME only logs an error, and the suite would pass on the other one. */
class TableBackendTest extends WorkflowCase {
    private static final String PROPERTY = "knime.tablebackend";

    @Test
    @EnabledIfSystemProperty(named = PROPERTY, matches = ".+")
    void theTestsRunOnTheBackendThatWasAskedFor() {
        NodeContext.pushContext(workflow.manager());
        try {
            assertEquals(
                    System.getProperty(PROPERTY),
                    WorkflowTableBackendSettings.getTableBackendForCurrentContext()
                            .getClass()
                            .getName());
        } finally {
            NodeContext.removeLastContext();
        }
    }
}
