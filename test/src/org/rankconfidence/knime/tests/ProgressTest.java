package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.collection.ListCell;
import org.knime.core.node.CanceledExecutionException;
import org.rankconfidence.knime.tests.Watch.Step;

class ProgressTest extends WorkflowCase {
    @ParameterizedTest
    @RankingNodes
    void progressRisesThroughEveryPhaseAndEachCanBeCancelled(Kind kind) throws Exception {
        Node source = workflow.source(Table.survey(100, 4000, 0.2)).execute();
        Node node = workflow.add(kind, source).set("layout", "RANKER_ROWS");
        var watch = new Watch(step -> false);

        watch.run(node, source.table(0));

        double last = 0;
        for (Step step : watch.steps) {
            assertTrue(step.fraction() > last - 1e-9 && step.fraction() < last + 0.25, last + " then " + step);
            last = step.fraction();
        }
        assertTrue(last > 0.9);
        List<String> phases = watch.steps.stream().map(Step::phase).distinct().toList();
        assertTrue(phases.size() >= 4, phases::toString);
        for (String phase : phases) {
            var cancelled = new Watch(step -> step.phase().equals(phase));
            assertThrows(CanceledExecutionException.class, () -> cancelled.run(node, source.table(0)), phase);
            assertTrue(
                    cancelled.steps.stream()
                                    .dropWhile(step -> !step.phase().equals(phase))
                                    .count()
                            <= 4,
                    phase);
            assertFalse(Watch.workersAreAlive(), phase);
        }
    }

    @ParameterizedTest
    @RankingNodes
    void aCancelledNodeStopsWithoutAnErrorAndRunsAgain(Kind kind) throws Exception {
        var spec =
                new DataTableSpec(new String[] {"Order"}, new DataType[] {ListCell.getCollectionType(GateCell.TYPE)});
        var order = CollectionCellFactory.createListCell(List.of(new GateCell("A"), new GateCell("B")));
        Table table = new Table(spec, 9, row -> Table.row(row, 1, column -> order));
        Node node = workflow.add(kind, workflow.source(table).execute()).set("layout", "LISTS");
        GateCell.close();

        node.start();
        assertTrue(GateCell.awaitReader());
        workflow.manager().cancelExecution(node.container());
        node.await();

        assertFalse(node.isExecuted());
        assertEquals("Execution canceled", node.message());
        assertFalse(Watch.workersAreAlive());
        assertEquals(List.of("A", "B"), node.execute().column("Entity"));
    }

    /** Rows are decoded ahead in batches of 8,192 here. */
    @ParameterizedTest
    @ValueSource(ints = {8191, 8192, 8193, 3 * 8192})
    void everyRowOfALongTableIsReadOnce(int rankers) throws Exception {
        Node node = workflow.add(Kind.ESTIMATOR, Table.survey(3, rankers, 0)).set("layout", "RANKER_ROWS");

        assertEquals(
                IntStream.range(0, rankers).mapToObj(row -> "Row" + row).toList(),
                node.execute().rows(2).stream()
                        .map(row -> row.getCell(0).toString())
                        .toList());
    }

    @Test
    void nodesThatRunAtOnceGiveWhatTheyGiveAlone() throws Exception {
        Node source = workflow.source(Table.survey(200, 2000, 0.2));
        List<Node> nodes = List.of(
                workflow.add(Kind.ESTIMATOR, source),
                workflow.add(Kind.INTERVALS, source).set("method", "PAIRWISE"),
                workflow.add(Kind.INTERVALS, source).set("criterion", "CTPDP").set("best", "HIGHEST"));
        for (Node node : nodes) {
            node.set("layout", "RANKER_ROWS").execute();
        }
        var alone = nodes.stream().map(node -> node.contents(0)).toList();
        nodes.forEach(Node::reset);

        assertTrue(workflow.manager().executeAllAndWaitUntilDone());

        assertEquals(alone, nodes.stream().map(node -> node.contents(0)).toList());
    }
}
