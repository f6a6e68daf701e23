package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.def.IntCell;
import org.knime.core.node.workflow.FlowVariable;

/** Rank Comparison. */
class ComparisonTest extends WorkflowCase {
    /** Juice goes from last to first, and Tea and Coffee each lose a place. */
    private static final Table YEARS = Table.of("Year:int,Tea:int,Coffee:int,Juice:int\n"
            + "2030,1,2,3\n2030,1,2,3\n2030,2,1,3\n2031,2,3,1\n2031,2,3,1\n2031,3,2,1\n".repeat(10));

    @Test
    void comparesEachGroupWithTheFirst() throws Exception {
        Node node = compare(YEARS);
        assertEquals(
                "Year, Entity, Baseline Rank, Rank, Baseline Score, Score, Change, Change Low, Change High, Verdict",
                String.join(", ", node.spec(0).getColumnNames()));
        assertEquals(IntCell.TYPE, node.spec(0).getColumnSpec(0).getType());

        node.execute();

        assertEquals(List.of("2031", "2031", "2031"), node.column("Year"));
        assertEquals(List.of("Juice", "Tea", "Coffee"), node.column("Entity"));
        assertEquals(List.of("3", "1", "2"), node.column("Baseline Rank"));
        assertArrayEquals(new double[] {2, -1, -1}, node.numbers("Change"), 1e-12);
        assertEquals(List.of("Higher", "Lower", "Lower"), node.column("Verdict"));
    }

    @Test
    void comparesReviewsByTheirAverage() throws Exception {
        Table reviews = Table.of("Year:int,Store,Stars:int\n"
                + "2030,Harbour,4\n2030,Harbour,5\n2030,Airport,1\n2030,Airport,2\n".repeat(30)
                + "2031,Harbour,4\n2031,Harbour,5\n2031,Airport,3\n2031,Airport,4\n".repeat(30));

        Node node = compare(reviews).execute();

        assertEquals(List.of("Harbour", "Airport"), node.column("Entity"));
        assertArrayEquals(new double[] {0, 2}, node.numbers("Change"), 1e-12);
        assertEquals(List.of("No clear change", "Higher"), node.column("Verdict"));
        assertArrayEquals(
                new double[] {0, 0.5},
                node.set("criterion", "TOP_TWO").execute().numbers("Change"),
                1e-12);
    }

    @Test
    void comparesNetPromoterScores() throws Exception {
        Table answers = Table.of("Year:int,Branch,How likely are you to recommend us?:int\n"
                + "2030,North,10\n2030,North,7\n2030,North,0\n2030,North,5\n".repeat(40)
                + "2031,North,10\n2031,North,9\n2031,North,9\n2031,North,6\n".repeat(40)
                + "2030,South,9\n2030,South,8\n2031,South,10\n2031,South,7\n".repeat(40));

        Node node = compare(answers).set("criterion", "NPS").execute();

        assertEquals(List.of("North", "South"), node.column("Entity"));
        assertArrayEquals(new double[] {-25, 50}, node.numbers("Baseline Score"), 1e-12);
        assertArrayEquals(new double[] {75, 0}, node.numbers("Change"), 1e-12);
        assertEquals(List.of("Higher", "No clear change"), node.column("Verdict"));
    }

    @Test
    void saysThatPositionsAreRelativeWhereAnEntityRoseAndItsRatingsFell() throws Exception {
        Node node = compare(Table.of("Year:int,Tea:int,Coffee:int\n" + "2030,4,5\n2031,3,1\n2031,3,2\n".repeat(20)));

        node.set("layout", "RANKER_ROWS").set("best", "HIGHEST").execute();

        assertEquals(List.of("Tea", "Coffee"), node.column("Entity"));
        assertEquals(List.of("Higher", "Lower"), node.column("Verdict"));
        assertMentions(node.view(), "Tea rose clearly against the others");
        assertMentions(node.message(), "its own average got clearly worse", "\"Average value\"");
        assertArrayEquals(
                new double[] {-1, -3.5}, node.set("criterion", "MEAN").execute().numbers("Change"), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<earliest>", "<automatic>"})
    void rowsWithoutAGroupAreNeverTheDefaultBaseline(String baseline) throws Exception {
        Node node = compare(Table.of("Year:int,Tea:int,Coffee:int\n" + ",2,1\n2030,1,2\n2031,2,1\n".repeat(9)));

        node.set("baseline", baseline).execute();

        assertEquals(Set.of("2031", "?"), Set.copyOf(node.column("Year")));
    }

    @Test
    void takesTheBaselineFromTheDialogOrAFlowVariable() throws Exception {
        Node chosen = compare(YEARS);
        new Dialog(chosen).enter("baseline", "2031").pressOk();
        Node controlled = compare(YEARS).control("baseline", new FlowVariable("from", "2031"));

        for (Node node : List.of(chosen, controlled)) {
            assertEquals("2030", node.execute().column("Year").get(0));
            assertArrayEquals(new double[] {1, 1, -2}, node.numbers("Change"), 1e-12);
        }
    }

    @Test
    void moreConfidenceWidensTheIntervals() throws Exception {
        Node node = compare(YEARS).execute();
        double low = node.numbers("Change Low")[1];

        assertTrue(node.set("confidence", 0.9999).execute().numbers("Change Low")[1] < low);
    }

    @Test
    void offersTheGroupsAsBaselines() throws Exception {
        Table table = Table.of("Year:int,Region,A:int,B:int\n2031, South,1,2\n2030,North,2,1\n,South,1,2");
        var dialog =
                new Dialog(workflow.add(Kind.COMPARISON, workflow.source(table).execute()));
        assertEquals(List.of("Earliest", "First by name"), dialog.choices("baseline"));

        assertEquals(
                List.of("Earliest", "First by name", "(blank)", "2030", "2031"),
                dialog.enter("groupColumn", "Year").choices("baseline"));
        assertEquals(
                List.of("Earliest", "First by name", "North", "South"),
                dialog.enter("groupColumn", "Region").choices("baseline"));
    }

    @Test
    void keepsTheSavedBaselineOnOfferWhileTheTableIsUnknown() throws Exception {
        Node node = compare(YEARS).set("baseline", "2031");

        assertEquals(List.of("Earliest", "First by name", "2031"), new Dialog(node).choices("baseline"));
    }

    @Test
    void refusesWhatItCannotCompareAndListsTheChoices() throws Exception {
        assertMentions(workflow.add(Kind.COMPARISON, YEARS).configureError(), "\"Group column\"", "\"Year\"");
        assertMentions(compare(YEARS).set("baseline", "1999").executeError(), "1999", "2030", "2031");
        assertMentions(
                compare(Table.of("Year:int,A:int,B:int\n2030,1,2\n2030,2,1")).executeError(), "2030");
    }

    @Test
    void namesAnEntityThatOnlyOneSideRated() throws Exception {
        Node node = compare(Table.of("Year:int,Tea:int,Coffee:int,Juice:int\n" + "2030,1,2,\n2031,2,3,1\n".repeat(9)));

        assertEquals(List.of("Tea", "Coffee"), node.execute().column("Entity"));
        assertMentions(node.message(), "\"Juice\"");
    }

    @Test
    void anEmptyTableGivesAnEmptyTableAndAWarning() throws Exception {
        Node node = compare(Table.of("Year:int,Tea:int,Coffee:int")).execute();

        assertEquals(0, node.table(0).size());
        assertMentions(node.message(), "The table is empty");
    }

    @Test
    void itsTableViewAndImageSurviveAReload() throws Exception {
        Node node = compare(YEARS).execute();
        List<String> rows = node.contents(0);
        String page = node.view();
        byte[] png = node.png();
        assertMentions(page, "<svg", "Juice rose clearly");
        assertTrue(ImageIO.read(new ByteArrayInputStream(png)).getWidth() >= 600);

        workflow.reload();

        assertEquals(rows, node.contents(0));
        assertEquals(page, node.view());
        assertArrayEquals(png, node.png());
    }

    @Test
    void itsHelpSaysWhatAVerdictDoesNotMean() throws Exception {
        String help = workflow.add(Kind.COMPARISON.factory)
                .container()
                .getNode()
                .invokeGetNodeDescription()
                .getIntro()
                .orElseThrow()
                .replaceAll("\\s+", " ");

        assertMentions(help, "does not mean", "change rank with no clear change", "change clearly and keep its rank");
    }

    private Node compare(Table table) throws Exception {
        return workflow.add(Kind.COMPARISON, table).set("groupColumn", "Year");
    }
}
