package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rankconfidence.knime.tests.WorkflowCase.assertMentions;

import java.io.ByteArrayInputStream;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class SettingsVersion2Test extends SavedWorkflowCase {
    SettingsVersion2Test() {
        super(2);
    }

    @Test
    void opensWithItsResultsViewsAndImages() throws Exception {
        assertTrue(workflow.nodes().stream().allMatch(Node::isExecuted));
        assertEquals("AUTOMATIC", node(2).settings().getString("layout"));
        assertResults();
    }

    @Test
    void givesTheSameResultsWhenExecutedAgain() throws Exception {
        double[] errors = node(5).numbers("Standard Error");
        double[] changes = node(12).numbers("Change Low");
        workflow.nodes().forEach(Node::reset);

        assertTrue(workflow.manager().executeAllAndWaitUntilDone());

        assertResults();
        assertArrayEquals(errors, node(5).numbers("Standard Error"), 1e-9);
        assertArrayEquals(changes, node(12).numbers("Change Low"), 1e-9);
    }

    private void assertResults() throws Exception {
        Expected.assertMatches("nfl-cpdp", node(2));
        Expected.assertMatches("nfl-ctpdp-published", node(3));
        assertEquals(0, node(3).table(1).size());
        assertEquals(List.of("A", "C", "B"), node(5).column("Entity"));
        assertEquals(List.of("3", "2", "3"), node(5).column("Rankers"));
        assertMentions(node(5).view(), "Bradley–Terry", "80%");
        assertArrayEquals(new double[] {1, 2, 3}, node(6).numbers("Score"), 1e-12);
        assertEquals(List.of("C", "A", "B"), node(6).column("Entity"));
        assertEquals(List.of("C", "A", "B"), node(8).column("Entity"));
        assertEquals(List.of("B", "A"), node(10).column("Entity"));
        assertEquals(List.of("2030", "2030"), node(12).column("Year"), "the baseline is set by a workflow variable");
        assertEquals(List.of("Drink [Tea]", "Drink [Juice]"), node(12).column("Entity"));
        assertArrayEquals(new double[] {0.75, -0.75}, node(12).numbers("Change"), 1e-12);
        assertEquals("Shop", node(12).settings().getString("clusterColumn"));
        assertEquals(List.of("1", "2", "2"), node(14).column("Best Rank"));
        assertEquals(List.of("B", "A"), node(16).column("Entity"));
        for (int index : new int[] {2, 3, 12}) {
            assertMentions(node(index).view(), "<svg");
            assertNotNull(ImageIO.read(new ByteArrayInputStream(node(index).png())));
        }
    }
}
