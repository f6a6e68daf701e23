package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rankconfidence.knime.tests.WorkflowCase.assertMentions;

import java.io.ByteArrayInputStream;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class SettingsVersion1Test extends SavedWorkflowCase {
    SettingsVersion1Test() {
        super(1);
    }

    @Test
    void opensWithItsResultsViewsAndImages() throws Exception {
        assertTrue(workflow.nodes().stream().allMatch(Node::isExecuted));
        assertResults();
        assertMentions(node(2).view(), "Andrew Luck");
        assertMentions(node(3).view(), "Andrew Luck");
        assertNotNull(ImageIO.read(new ByteArrayInputStream(node(2).png())));
    }

    @Test
    void givesTheSameResultsWhenExecutedAgain() throws Exception {
        List<String> fromScores = node(4).column("Worst Rank");
        workflow.nodes().forEach(Node::reset);

        assertTrue(workflow.manager().executeAllAndWaitUntilDone());

        assertResults();
        Expected.assertMatches("nfl-cpdp-pairwise", node(2));
        assertEquals(0.9, node(4).settings().getDouble("confidence"), "set by a workflow variable");
        assertEquals(fromScores, node(4).column("Worst Rank"));
    }

    @Test
    void keepsItsChoicesThroughTheDialogAndIsThenOfThisVersion() throws Exception {
        for (Node node : workflow.nodes()) {
            if (node.isOurs()) {
                new Dialog(node).pressOk();
                assertEquals(3, node.settings().getInt("settingsVersion_Internals"));
                assertEquals("FULL", node.settings().getString("names"));
                assertNotEquals("AUTOMATIC", node.settings().getString("layout"));
                assertNotEquals("AUTOMATIC", node.settings().getString("best"));
            }
        }

        assertTrue(workflow.manager().executeAllAndWaitUntilDone());

        assertResults();
    }

    /** Not the standard errors of node 2: it was saved with the paper's variance, which was wrong under blanks. */
    private void assertResults() throws Exception {
        assertEquals(17.0 / 13, node(2).numbers("Score")[0], 1e-12);
        Expected.assertMatches("nfl-ctpdp-published", node(3));
        assertEquals("PUBLISHED", node(3).settings().getString("ties"));
        assertEquals(0, node(3).table(1).size());
        assertEquals("No", node(4).column("Top k").get(3));
        assertEquals(List.of("A", "C", "B"), node(6).column("Entity"));
        assertEquals(List.of("2020", "2020", "2020"), node(6).column("Year"));
        assertArrayEquals(new double[] {1.4, 2.2, 2.4}, node(6).numbers("Score"), 1e-12);
        assertEquals(List.of("B", "A"), node(8).column("Entity"));
        assertEquals(List.of("B", "A"), node(10).column("Entity"));
    }
}
