package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeMessage;

/** Both nodes give the paper's numbers. */
class NflTest extends WorkflowCase {
    @ParameterizedTest
    @RankingNodes
    void runsWithoutOpeningTheDialog(Kind kind) throws Exception {
        Node node = workflow.add(kind, Table.nfl()).execute();

        Expected.assertMatches("nfl-cpdp", node);
        assertEquals("Andrew Luck", node.rows(0).get(0).getKey().getString());
    }

    @ParameterizedTest
    @RankingNodes
    void ranksByHeadToHeadWins(Kind kind) throws Exception {
        Node node = workflow.add(kind, Table.nfl()).set("criterion", "CTPDP").execute();

        Expected.assertMatches("nfl-ctpdp-published", node);
    }

    @Test
    void offersThePairwiseMethod() throws Exception {
        Node node = workflow.add(Kind.INTERVALS, Table.nfl()).set("method", "PAIRWISE");

        Expected.assertMatches("nfl-cpdp-pairwise", node.execute());
    }

    @ParameterizedTest
    @RankingNodes
    void offersBothTieConventions(Kind kind) throws Exception {
        Node node = workflow.add(kind, Table.of(Table.example("ties-and-gaps.csv")));

        Expected.assertMatches("ties-and-gaps-cpdp", node.execute());
        Expected.assertMatches(
                "ties-and-gaps-cpdp-published", node.set("ties", "PUBLISHED").execute());
    }

    @ParameterizedTest
    @RankingNodes
    void showsTheEnginesWarnings(Kind kind) throws Exception {
        Node node =
                workflow.add(kind, Table.of(Table.example("ties-and-gaps.csv"))).execute();

        assertEquals(NodeMessage.Type.WARNING, node.container().getNodeMessage().getMessageType());
        assertMentions(node.message(), "pair");
    }

    @Test
    void fillsThePairsAndRankersTables() throws Exception {
        Node node = workflow.add(Kind.ESTIMATOR, Table.nfl()).execute();

        assertEquals(24 * 23, node.table(1).size());
        assertEquals(
                List.of("Andrew Luck", "Aaron Rodgers", "11", "2", "0", String.valueOf(11.0 / 13)),
                node.rows(1).get(0).stream().map(Object::toString).toList());
        int error = node.spec(2).findColumnIndex("Squared Error");
        assertEquals(
                2588,
                node.rows(2).stream()
                        .mapToDouble(row -> ((DoubleValue) row.getCell(error)).getDoubleValue())
                        .sum());
    }

    @Test
    void leavesThePairsTableEmptyWhenSwitchedOff() throws Exception {
        Node node = workflow.add(Kind.ESTIMATOR, Table.nfl())
                .set("fillPairs", false)
                .execute();

        assertEquals(0, node.table(1).size());
        assertEquals(6, node.spec(1).getNumColumns());
        assertEquals(13, node.table(2).size());
        assertEquals("", node.message());
    }

    @Test
    void knowsItsColumnsBeforeItRuns() throws Exception {
        Node estimator = workflow.add(Kind.ESTIMATOR, Table.nfl());
        Node intervals = workflow.add(Kind.INTERVALS, Table.nfl());
        List<DataTableSpec> before = specs(estimator, intervals);

        assertEquals(
                List.of(
                        "Entity, Rank, Score, Standard Error, Win Rate, Rankers",
                        "Entity, Opponent, Wins, Losses, Ties, Win Probability",
                        "Ranker, Entities, Squared Error, Kendall Tau",
                        "Entity, Rank, Best Rank, Worst Rank, Best Rank (Individual), Worst Rank (Individual), "
                                + "Score, Standard Error, Rankers, Tier, Top k, Average, Letters"),
                before.stream()
                        .map(spec -> String.join(", ", spec.getColumnNames()))
                        .toList());
        List<DataTableSpec> after = specs(estimator.execute(), intervals.execute());
        for (int port = 0; port < before.size(); port++) {
            assertTrue(before.get(port).equalStructure(after.get(port)));
        }
    }

    @ParameterizedTest
    @RankingNodes
    void takesAChoiceFromAFlowVariable(Kind kind) throws Exception {
        Node node = workflow.add(kind, Table.nfl()).control("criterion", new FlowVariable("by", "CTPDP"));

        Expected.assertMatches("nfl-ctpdp-published", node.execute());
    }

    @Test
    void takesANumberFromAFlowVariable() throws Exception {
        Node node = workflow.add(Kind.INTERVALS, Table.nfl()).execute();
        assertEquals(List.of("Yes", "Yes", "Maybe"), node.column("Top k").subList(0, 3));

        node.control("topK", new FlowVariable("places", 1)).execute();

        assertEquals(List.of("Maybe", "Maybe", "No"), node.column("Top k").subList(0, 3));
    }

    @Test
    void widensWithTheConfidence() throws Exception {
        Node node = workflow.add(Kind.INTERVALS, Table.nfl())
                .set("confidence", 0.999999)
                .execute();

        assertTrue(node.numbers("Worst Rank")[0] > 2);
    }

    private static List<DataTableSpec> specs(Node estimator, Node intervals) {
        return List.of(estimator.spec(0), estimator.spec(1), estimator.spec(2), intervals.spec(0));
    }
}
