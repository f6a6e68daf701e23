package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The CSV files in cases/faults, through KNIME's CSV Reader into a new node. */
class FaultsTest extends WorkflowCase {
    @ParameterizedTest
    @CsvSource({"judges-200, 200, 3", "car-sierra, 3, 6", "weight-extrapolation, 3, 6"})
    void findsTheEntitiesAndTheRankers(String name, int entities, String rankers) throws Exception {
        assertEquals(
                Collections.nCopies(entities, rankers), node(name).execute().column("Rankers"));
    }

    @Test
    void aWeightIsLeftOutWhateverItsNameContains() throws Exception {
        assertMentions(node("weight-extrapolation").execute().message(), "\"Extrapolation\"", "\"Weight column\"");
    }

    @Test
    void longListsAreReadUpToTheLimit() throws Exception {
        assertEquals(1000, node("lists-1000").execute().table(0).size());
        assertMentions(node("lists-6000").executeError(), "5,000");
    }

    @Test
    void twoDashesCanMeanBlank() throws Exception {
        Node node = node("dashes").set("notRated", "--").execute();

        assertEquals("2", node.column("Rankers").get(node.column("Entity").indexOf("Crunchix")));
    }

    @Test
    void anExtremeConfidenceStillSeparatesWhatIsFarApart() throws Exception {
        Node node = node("confidence").set("confidence", 0.9999999999999999).execute();

        assertEquals(List.of("1", "2", "3"), node.column("Best Rank"));
        assertEquals(List.of("1", "2", "3"), node.column("Worst Rank"));
    }

    private Node node(String name) throws Exception {
        return workflow.add(Kind.INTERVALS, workflow.readCase("faults/" + name));
    }
}
