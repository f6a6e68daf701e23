package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rankconfidence.knime.tests.WorkflowCase.assertMentions;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example workflows load without a complaint, run, and need nothing beyond KNIME's base nodes and ours. */
class ExampleTest {
    @Test
    void nfl(@TempDir Path scratch) throws Exception {
        try (Workflow workflow = run("nfl.knwf", scratch)) {
            for (Kind kind : Kind.RANKING) {
                Expected.assertMatches("nfl-cpdp", workflow.find(kind));
            }
        }
    }

    @Test
    void survey(@TempDir Path scratch) throws Exception {
        try (Workflow workflow = run("made-up-survey.knwf", scratch)) {
            assertHolds("made-up-survey.csv", workflow);
            for (Kind kind : Kind.RANKING) {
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

    @Test
    void matches(@TempDir Path scratch) throws Exception {
        try (Workflow workflow = run("made-up-matches.knwf", scratch)) {
            assertHolds("made-up-matches.csv", workflow);
            for (Kind kind : Kind.RANKING) {
                Node node = workflow.find(kind);
                assertEquals("", node.message());
                // The data was drawn with these two as the strongest and the weakest.
                assertEquals("Harbour Herons", node.column("Entity").get(0));
                assertEquals("Prairie Larks", node.column("Entity").get(9));
                assertMentions(node.view(), "Bradley–Terry");
                assertNotNull(ImageIO.read(new ByteArrayInputStream(node.png())));
            }
        }
    }

    @Test
    void waves(@TempDir Path scratch) throws Exception {
        try (Workflow workflow = run("made-up-waves.knwf", scratch)) {
            assertHolds("made-up-waves.csv", workflow);
            Node node = workflow.find(Kind.COMPARISON);
            List<String> verdicts = node.column("Verdict");

            assertEquals("", node.message());
            assertEquals("Higher", verdicts.get(node.column("Entity").indexOf("Price")));
            assertEquals("Lower", verdicts.get(node.column("Entity").indexOf("Wide choice")));
            assertEquals(5, Collections.frequency(verdicts, "No clear change"));
        }
    }

    @Test
    void reviews(@TempDir Path scratch) throws Exception {
        try (Workflow workflow = run("made-up-reviews.knwf", scratch)) {
            assertHolds("made-up-reviews.csv", workflow);
            Node node = workflow.find(Kind.INTERVALS);

            // Nine reviews give Riverside the best average, 42 stars in all, and no sure lead.
            assertEquals("Riverside", node.column("Entity").get(0));
            assertEquals(42.0 / 9, node.numbers("Score")[0], 1e-12);
            assertTrue(node.numbers("Worst Rank")[0] > 1);
            assertEquals(9 * 8, node.table(2).size());
        }
    }

    @Test
    void canteen(@TempDir Path scratch) throws Exception {
        try (Workflow workflow = run("made-up-canteen.knwf", scratch)) {
            assertHolds("made-up-canteen.csv", workflow);
            Node node = workflow.find(Kind.INTERVALS);
            List<String> leaders = node.column(2, "Leader");
            List<String> sure = node.column(2, "Leader Is Sure");

            assertEquals(4, leaders.size());
            assertTrue(leaders.containsAll(List.of("Food", "Shorter queues", "Lunch")), leaders::toString);
            assertEquals("Yes", sure.get(leaders.indexOf("Lunch")));
            // Two dishes were drawn with nearly the same share.
            assertEquals("No", sure.get(Math.max(leaders.indexOf("Pasta"), leaders.indexOf("Curry"))));
        }
    }

    private static void assertHolds(String file, Workflow workflow) throws Exception {
        assertEquals(
                workflow.readCsv(Table.ROOT.resolve("examples").resolve(file))
                        .execute()
                        .contents(0),
                workflow.nodes().get(0).contents(0));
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
