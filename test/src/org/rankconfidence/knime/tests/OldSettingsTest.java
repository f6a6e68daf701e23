package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settings of versions 1 and 2 that the saved workflows of those versions do not show. */
class OldSettingsTest extends WorkflowCase {
    @ParameterizedTest
    @CsvSource({
        "1, LONG, direction-long, valueColumns, CHOSEN, ALL_SUITABLE",
        "2, HEAD_TO_HEAD, head-to-head, valueColumns, CHOSEN, ALL_SUITABLE",
        "2, HEAD_TO_HEAD, head-to-head, entityColumn, Gone, <automatic>",
        "2, SCORES, scores-table, countColumn, Gone, <none>",
        "2, RANKER_COLUMNS, weights.clean, weightColumn, Gone, <none>",
        "2, RANKER_COLUMNS, weights.clean, question, Gone, <automatic>",
        "2, LONG, direction-long, question, Gone, <automatic>",
        "2, SCORES, scores-table, question, Gone, <automatic>",
        "2, HEAD_TO_HEAD, head-to-head, question, Gone, <automatic>",
        "2, MAXDIFF, maxdiff, question, Gone, <automatic>"
    })
    void whatALayoutIgnoredStaysWithoutEffect(
            int version, String layout, String table, String key, String stored, String unset) throws Exception {
        Node node = workflow.add(Kind.INTERVALS, workflow.readCase(table)).set("layout", layout);
        List<String> scores = node.execute().column("Score");
        assertEquals(stored, node.set(key, stored).settings().getString(key), "a new node keeps it");

        node.asVersion(version).execute();

        assertEquals(unset, node.settings().getString(key));
        assertEquals(scores, node.column("Score"));
    }

    @Test
    void anOldNodeHasNoDetailsAndANewOneHas() throws Exception {
        Node node = workflow.add(Kind.INTERVALS, Table.nfl());
        List<String> columns = List.of(node.spec(0).getColumnNames());
        assertEquals(List.of("Top k", "Average", "Letters"), columns.subList(10, columns.size()));

        new Dialog(node.asVersion(2)).pressOk();

        assertEquals(columns.subList(0, 11), List.of(node.execute().spec(0).getColumnNames()));
    }

    @Test
    void anOldComparisonKeepsAveragePositionsAndTheFirstGroupByName() throws Exception {
        Table table = Table.of("Month,Tea:int,Coffee:int\n" + "Mar 2030,1,2\nApr 2030,2,1\n".repeat(9));
        Node node = workflow.add(Kind.COMPARISON, table).set("groupColumn", "Month");
        assertEquals("Apr 2030", node.execute().column("Month").get(0), "a new node starts from March");

        node.set("baseline", "<automatic>").asVersion(2, "criterion").execute();

        assertEquals("CPDP", node.settings().getString("criterion"));
        assertEquals("Mar 2030", node.column("Month").get(0));
        assertMentions(node.message(), "earliest");
    }

    @Test
    void theCorrectionForPeriodsAppliesToAnOldNodeAndCanBeSwitchedOff() throws Exception {
        Node node = workflow.add(Kind.INTERVALS, workflow.readCase("months"));
        node.set("layout", "RANKER_COLUMNS").set("best", "HIGHEST").asVersion(2);

        Expected.assertMatches(Table.ROOT.resolve("cases/months.expected.csv"), node.execute());
        assertMentions(new Dialog(node).readAs(), "\"Rankers are periods\"");
        double corrected = node.numbers("Standard Error")[1];
        assertTrue(node.set("periods", "NO").execute().numbers("Standard Error")[1] < corrected);
    }
}
