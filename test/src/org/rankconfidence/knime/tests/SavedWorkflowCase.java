package org.rankconfidence.knime.tests;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * Gives each test the workflow that was executed and saved with one version of the settings. Between them, its nodes
 * use every layout and move every setting off its default. Never save such a file again: a later version adds its own.
 */
abstract class SavedWorkflowCase {
    Workflow workflow;
    private final int version;

    SavedWorkflowCase(int version) {
        this.version = version;
    }

    @BeforeEach
    void open(@TempDir Path scratch) throws Exception {
        workflow = Workflow.open(Table.ROOT.resolve("test/workflows/settings-version-" + version + ".knwf"), scratch);
    }

    @AfterEach
    void close() {
        workflow.close();
    }

    Node node(int index) {
        return new Node(workflow, index);
    }
}
