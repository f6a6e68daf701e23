package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The lists in which a user says what is good: a text scale, and a scorecard's measures. */
class DirectionTest extends WorkflowCase {
    private static final Table VERDICTS = Table.of("Respondent ID,Tea,Coffee,Juice\n"
            + IntStream.range(0, 12)
                    .mapToObj(row -> "R" + row
                            + List.of(",Meh,Yum,Yuck", ",Yuck,Yum,Meh", ",Yum,Yum,Yuck", ",Meh,Meh,Yuck")
                                    .get(row % 4))
                    .collect(Collectors.joining("\n")));

    private static final String SUPPLIERS = """
            Supplier,Quality score:int,Unit cost:double,Lead time (days):int,%s:double
            Alder,91,31.5,8,0.82
            Birch,74,44.2,15,0.55
            Cedar,62,52.9,23,0.31
            Elm,55,60.1,31,0.12""";

    @Test
    void theScaleFillsFromTheTableOnlyWhenAskedAndIsSavedInTheUsersOrder() throws Exception {
        Node node = workflow.add(Kind.INTERVALS, workflow.source(VERDICTS).execute());
        var dialog = new Dialog(node);
        assertMentions(dialog.readAs(), "ERROR", "\"Text scale\"");
        assertEquals(List.of(), dialog.list("scale", "answer"));
        assertTrue(dialog.shown().contains("scaleOrder"));

        dialog.enter("scaleOrder", "LISTED");

        assertEquals(Set.of("Yum", "Meh", "Yuck"), Set.copyOf(dialog.list("scale", "answer")));
        assertEquals(List.of("question", "scaleOrder", "scale", "groupColumn", "confidence"), dialog.shown());
        dialog.enter(
                "scale",
                Stream.of("Yum", "Meh", "Yuck")
                        .map(answer -> Map.of("answer", answer))
                        .toList());
        assertMentions(dialog.readAs(), "Read as: 3 entities");
        dialog.pressOk();
        assertEquals("Yum\nMeh\nYuck", node.settings().getString("scale"));
        assertEquals(List.of("Coffee", "Tea", "Juice"), node.execute().column("Entity"));
    }

    @Test
    void aSavedScaleOpensAsItsListAndCanBeDropped() throws Exception {
        Node node = workflow.add(Kind.INTERVALS, VERDICTS).set("scale", "Yum\r\n Meh \n\nYuck");
        var dialog = new Dialog(node);
        assertEquals(List.of("Yum", "Meh", "Yuck"), dialog.list("scale", "answer"));
        assertTrue(dialog.shown().contains("scale"));
        assertFalse(dialog.shown().contains("best"));

        dialog.enter("scaleOrder", "AUTOMATIC").pressOk();

        assertEquals("", node.settings().getString("scale"));
    }

    @Test
    void aScorecardShowsEachMeasuresDirectionAndSavesOnlyWhatWasChanged() throws Exception {
        Node node = workflow.add(
                Kind.INTERVALS, workflow.source(suppliers("Service rating")).execute());
        var dialog = new Dialog(node);
        assertEquals(List.of("question", "groupColumn", "directions", "confidence"), dialog.shown());
        assertEquals(
                List.of("Quality score", "Unit cost", "Lead time (days)", "Service rating"),
                dialog.list("directions", "name"));
        assertEquals(List.of("HIGHEST", "LOWEST", "LOWEST", "HIGHEST"), dialog.list("directions", "best"));

        dialog.enterAt("directions", 1, "best", "HIGHEST")
                .enter("minRankers", 2)
                .pressOk();

        assertArrayEquals(new String[] {"Unit cost"}, node.settings().getStringArray("highestIsBest"));
        assertArrayEquals(new String[0], node.settings().getStringArray("lowestIsBest"));
        assertArrayEquals(new double[] {1.75, 2.25, 2.75, 3.25}, node.execute().numbers("Score"), 1e-12);
        assertEquals(List.of("HIGHEST", "HIGHEST", "LOWEST", "HIGHEST"), new Dialog(node).list("directions", "best"));
    }

    @Test
    void oneEndCanBeChosenForAllMeasures() throws Exception {
        Node node = workflow.add(Kind.INTERVALS, suppliers("Service rating"));

        node.set("lowestIsBest", new String[] {"Quality score", "Service rating"})
                .execute();

        assertArrayEquals(new double[] {2.5, 2.5, 2.5, 2.5}, node.numbers("Score"), 1e-12);
    }

    @Test
    void aMeasureWhoseDirectionIsUnknownIsAskedForAndNeverAssumed() throws Exception {
        Node source = workflow.source(suppliers("Zorp")).execute();
        Node node = workflow.add(Kind.INTERVALS, source);
        var dialog = new Dialog(node);
        assertMentions(dialog.readAs(), "ERROR", "\"Zorp\"", "\"Best end of each measure\"");
        assertEquals("AUTOMATIC", dialog.list("directions", "best").get(3));

        dialog.enterAt("directions", 3, "best", "HIGHEST").pressOk();
        assertArrayEquals(new double[] {1, 2, 3, 4}, node.execute().numbers("Score"), 1e-12);

        source.supply(Table.of(SUPPLIERS.formatted("Zorp").replace("Quality score", "Blip")));
        assertMentions(node.executeError(), "\"Blip\"", "\"Best end of each measure\"");
        source.supply(suppliers("Service rating"));
        assertMentions(node.executeError(), "\"Zorp\"", "Remove it");
    }

    @Test
    void aJudgeWhoRankedTheOtherWayRoundCanBeReversed() throws Exception {
        Node node = workflow.add(
                Kind.INTERVALS,
                Table.of(
                        "Drink,Judge 1:int,Judge 2:int,Judge 3:int\nTea,1,1,4\nCoffee,2,2,3\nJuice,3,3,2\nMilk,4,4,1"));

        node.set("highestIsBest", new String[] {"Judge 3"}).execute();

        assertArrayEquals(new double[] {1, 2, 3, 4}, node.numbers("Score"), 1e-12);
    }

    @Test
    void theRowOfWeightsIsChosenFromAList() throws Exception {
        Node node = workflow.add(
                Kind.INTERVALS, workflow.readCase("weighted-scorecard").execute());

        new Dialog(node).pick("weightColumn", "The row \"Weight\"").pressOk();

        Expected.assertMatches(Table.ROOT.resolve("cases/weighted-scorecard.expected.csv"), node.execute());
    }

    private static Table suppliers(String lastMeasure) {
        return Table.of(SUPPLIERS.formatted(lastMeasure));
    }
}
