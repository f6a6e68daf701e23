package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty workflow. */
abstract class WorkflowCase {
    Workflow workflow;

    @BeforeEach
    void createWorkflow(@TempDir Path scratch) throws IOException {
        workflow = Workflow.create(scratch.resolve("workflow"));
    }

    @AfterEach
    void closeWorkflow() {
        workflow.close();
    }

    static void assertMentions(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "<" + part + "> is not in <" + text + ">");
        }
    }
}
