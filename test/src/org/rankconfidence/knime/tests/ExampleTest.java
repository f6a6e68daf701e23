package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example workflows load without a complaint, run, and need nothing beyond KNIME's base nodes and ours. */
class ExampleTest {
    @Test
    void nfl(@TempDir Path scratch) throws Exception {
        try (Workflow workflow = run("nfl.knwf", scratch)) {
            for (Kind kind : Kind.values()) {
                Expected.assertMatches("nfl-cpdp-published", workflow.find(kind));
            }
        }
    }

    @Test
    void survey(@TempDir Path scratch) throws Exception {
        try (Workflow workflow = run("made-up-survey.knwf", scratch)) {
            Table file = Table.of(Table.example("made-up-survey.csv"));
            assertEquals(
                    workflow.source(file).execute().contents(0),
                    workflow.nodes().get(0).contents(0));

            for (Kind kind : Kind.values()) {
                Node node = workflow.find(kind);
                assertEquals("", node.message());
                // The data was drawn with a different favourite in each region.
                assertEquals(
                        List.of("North_Fast delivery", "South_Low price", "West_Helpful support"),
                        List.of(0, 6, 12).stream()
                                .map(row -> node.rows(0).get(row).getKey().getString())
                                .toList());
            }
        }
    }

    private static Workflow run(String file, Path scratch) throws Exception {
        Workflow workflow = Workflow.open(Table.ROOT.resolve("examples").resolve(file), scratch);
        for (Node node : workflow.nodes()) {
            assertTrue(node.factory().matches("org\\.knime\\.base\\..*|org\\.rankconfidence\\.knime\\.\\w+"));
            node.execute();
        }
        return workflow;
    }
}
