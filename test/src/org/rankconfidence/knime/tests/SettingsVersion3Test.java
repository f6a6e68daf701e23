package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rankconfidence.knime.tests.WorkflowCase.assertMentions;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;

class SettingsVersion3Test extends SavedWorkflowCase {
    /** The nodes that read a case, with its columns named. */
    private static final Map<Integer, String> CASES = Map.ofEntries(
            Map.entry(2, "reviews"),
            Map.entry(4, "successes"),
            Map.entry(6, "poll"),
            Map.entry(8, "margin"),
            Map.entry(10, "bounds"),
            Map.entry(12, "deviation-and-count"),
            Map.entry(14, "average-and-count"),
            Map.entry(16, "mean-rank"),
            Map.entry(18, "home-advantage"),
            Map.entry(20, "weighted-scorecard"),
            Map.entry(22, "several-measures"),
            Map.entry(34, "months"));

    SettingsVersion3Test() {
        super(3);
    }

    @Test
    void opensWithItsResultsViewsAndImages() throws Exception {
        assertTrue(workflow.nodes().stream().allMatch(Node::isExecuted));
        assertResults();
    }

    @Test
    void keepsItsChoicesThroughTheDialogAndGivesTheSameResultsAgain() throws Exception {
        for (Node node : workflow.nodes()) {
            if (node.isOurs()) {
                NodeSettings saved = stored(node);
                new Dialog(node).pressOk();
                for (String key : saved.keySet()) {
                    assertTrue(saved.getEntry(key).isIdentical(stored(node).getEntry(key)), node.index() + ": " + key);
                }
            }
        }
        workflow.nodes().forEach(Node::reset);

        assertTrue(workflow.manager().executeAllAndWaitUntilDone());

        assertResults();
    }

    private void assertResults() throws Exception {
        for (var entry : CASES.entrySet()) {
            Expected.assertMatches(
                    Table.ROOT.resolve("cases/" + entry.getValue() + ".expected.csv"), node(entry.getKey()));
        }
        assertEquals(6 * 5, node(2).column(2, "Verdict").size());
        assertEquals(List.of("Lagoon"), node(2).column(3, "Leader"));
        assertEquals(List.of("Summit"), node(4).column(2, "Leader"));
        assertTrue(node(2).spec(0).containsName("Letters"));
        assertFalse(node(4).spec(0).containsName("Letters"));
        assertEquals(3, Set.copyOf(node(23).column("Question")).size());
        assertRanks(25, "B C A", 1.5, 2.2, 2.3);
        assertRanks(26, "B C A", 1, 2, 3);
        assertRanks(28, "C A B", 1, 2, 3);
        assertEquals(
                "North_2031_Drink [Juice]", node(30).rows(0).get(3).getKey().getString());
        assertArrayEquals(new double[] {1, 2.5, 2.5, 1, 2.5, 2.5}, node(30).numbers("Score"), 1e-12);
        assertRanks(32, "B A C", 1, 2, 3);
        assertRanks(36, "C A B", 4.0 / 3, 5.0 / 3, 3);
        assertRanks(38, "Harbour Airport", 1, 0.5);
        assertEquals("Apr 2030", node(38).column("Month").get(0));
        assertArrayEquals(new double[] {0, -2}, node(39).numbers("Change"), 1e-12, "a variable sets the baseline");
        for (int index : new int[] {2, 6, 38}) {
            assertMentions(node(index).view(), "<svg");
            assertNotNull(ImageIO.read(new ByteArrayInputStream(node(index).png())));
        }
    }

    /** As in the workflow's file, before any flow variable is applied. */
    private NodeSettings stored(Node node) throws InvalidSettingsException {
        var all = new NodeSettings("node");
        workflow.manager().saveNodeSettings(node.id(), all);
        return all.getNodeSettings("model");
    }

    private void assertRanks(int index, String entities, double... scores) {
        assertEquals(entities, String.join(" ", node(index).column("Entity")));
        assertArrayEquals(scores, node(index).numbers("Score"), 1e-12);
    }
}
