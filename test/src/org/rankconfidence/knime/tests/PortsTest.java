package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The interval node's optional ports. */
class PortsTest extends WorkflowCase {
    private static final String DIFFERENCES = "Entity, Opponent, Difference, Verdict";
    private static final String SUMMARY =
            "Entities, Rankers, Leader, Leader Is Sure, Kendall W, Summary, Read As, Warnings";

    @ParameterizedTest
    @ValueSource(strings = {"Differences", "Summary", "Differences Summary", "Summary Differences"})
    void eachPortGetsItsOwnTableWhicheverAreAdded(String added) throws Exception {
        Node node = workflow.add(Kind.INTERVALS, Table.nfl());
        assertEquals(3, node.container().getNrOutPorts(), "flow variables, the table and the chart");
        for (String port : added.split(" ")) {
            node.addPort(port);
        }
        List<String> expected = Stream.of(added.split(" "))
                .sorted()
                .map(port -> port.equals("Summary") ? SUMMARY : DIFFERENCES)
                .toList();
        assertEquals(expected, optionalColumns(node));

        node.execute();
        workflow.reload();

        assertEquals(expected, optionalColumns(node));
        assertEquals(added.equals("Summary") ? 1 : 24 * 23, node.table(2).size());
        assertEquals(expected, optionalColumns(node.reset().execute()));
    }

    @Test
    void theVerdictsAgreeWithTheIntervals() throws Exception {
        Node node =
                workflow.add(Kind.INTERVALS, Table.nfl()).addPort("Differences").execute();
        List<String> entities = node.column(2, "Entity");
        List<String> verdicts = node.column(2, "Verdict");

        for (int row = 0; row < 24; row++) {
            String entity = node.column("Entity").get(row);
            List<String> own = IntStream.range(0, entities.size())
                    .filter(pair -> entities.get(pair).equals(entity))
                    .mapToObj(verdicts::get)
                    .toList();
            assertEquals(node.numbers("Best Rank")[row], 1 + Collections.frequency(own, "Behind"), entity);
            assertEquals(node.numbers("Worst Rank")[row], 24 - Collections.frequency(own, "Ahead"), entity);
        }
    }

    @Test
    void theSummaryBecomesFlowVariables() throws Exception {
        Node node = workflow.add(Kind.INTERVALS, Table.nfl()).addPort("Summary");
        Node variables =
                workflow.add(Workflow.ROW_TO_VARIABLES).connectTo(node, 2).execute();

        var stack = variables.container().getOutPort(1).getFlowObjectStack().getAllAvailableFlowVariables();

        assertEquals("Andrew Luck", stack.get("Leader").getStringValue());
        assertEquals(13, stack.get("Rankers").getIntValue());
        assertMentions(stack.get("Read As").getStringValue(), "24 entities");
    }

    @Test
    void anEmptyTableLeavesThemEmpty() throws Exception {
        Node node = workflow.add(Kind.INTERVALS, Table.of("Drink,J1:int,J2:int"));

        node.addPort("Differences").addPort("Summary").execute();

        assertEquals(
                List.of(0L, 0L), List.of(node.table(2).size(), node.table(3).size()));
    }

    @ParameterizedTest
    @CsvSource({"reviews, true", "star-tally, true", "pick-one, false", "ticks-in-cell, false"})
    void theEstimatorsPortsAreEmptyWhereTheyHaveNoMeaning(String name, boolean hasPairs) throws Exception {
        Node node = workflow.add(Kind.ESTIMATOR, workflow.readCase(name)).execute();
        long entities = node.table(0).size();

        assertEquals(hasPairs ? entities * (entities - 1) : 0, node.table(1).size());
        assertEquals(0, node.table(2).size());
        assertEquals(
                node.column("Entity"),
                workflow.add(Kind.INTERVALS, node).execute().column("Entity"));
    }

    private static List<String> optionalColumns(Node node) {
        return IntStream.range(2, node.container().getNrOutPorts() - 1)
                .mapToObj(port -> String.join(", ", node.spec(port).getColumnNames()))
                .toList();
    }
}
