package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;

/** Times the nodes against a plain read of their input. It runs only when named: see docs/knime.md. */
class SurveyBenchmark extends WorkflowCase {
    private static final int ENTITIES = 20;
    private static final int RANKERS = 1_000_000;
    private static final int ROUNDS = 5;
    private static final IntCell SIZE = new IntCell(ENTITIES);
    private static final DoubleCell FIGURE = new DoubleCell(0.5);

    private interface Contenders {
        Map<String, Node> on(Node source) throws Exception;
    }

    @Test
    void estimator() throws Exception {
        // The estimator must also write a row for each ranker, which is KNIME's work.
        Node writer = workflow.source(new Table(
                Table.of("Ranker,Entities:int,Error:double,Tau:double").spec(),
                RANKERS,
                row -> new DefaultRow("Row" + row, new StringCell("Row" + row), SIZE, FIGURE, FIGURE)));
        onAMillionRankers(
                source -> Map.of("estimator CPDP", rows(Kind.ESTIMATOR, source)),
                Map.of("plain write of 4 columns", () -> writer.execute().reset()));
    }

    @Test
    void intervals() throws Exception {
        onAMillionRankers(
                source -> {
                    Map<String, Node> nodes = new LinkedHashMap<>();
                    for (String criterion : new String[] {"CPDP", "CTPDP"}) {
                        for (String method : new String[] {"WORST_BEST", "PAIRWISE"}) {
                            Node node = rows(Kind.INTERVALS, source).set("criterion", criterion);
                            nodes.put("intervals " + criterion + " " + method, node.set("method", method));
                        }
                    }
                    return nodes;
                },
                Map.of());
    }

    private void onAMillionRankers(Contenders contenders, Map<String, Callable<?>> baselines) throws Exception {
        for (double blankShare : new double[] {0, 0.2}) {
            Node source =
                    workflow.source(Table.survey(ENTITIES, RANKERS, blankShare)).execute();
            Map<String, Callable<?>> runs = new LinkedHashMap<>();
            runs.put("plain read", () -> Timing.read(source.table(0), 0));
            runs.putAll(baselines);
            contenders.on(source).forEach((name, node) -> runs.put(name, () -> rank(node)));

            System.out.printf(
                    "benchmark: %d x %,d, %.0f%% blank, heap %d MB, median of %d%n",
                    ENTITIES, RANKERS, 100 * blankShare, Runtime.getRuntime().maxMemory() >> 20, ROUNDS);
            Timing.compare(runs, ROUNDS);
            source.reset();
        }
    }

    @Test
    void cancelling() throws Exception {
        for (Table table : new Table[] {Table.survey(2000, 2000, 0.2), Table.survey(ENTITIES, RANKERS, 0.2)}) {
            Node source = workflow.source(table).execute();
            for (Kind kind : Kind.RANKING) {
                Node node = rows(kind, source);
                double longest = 0;
                for (double fraction = 0.05; fraction < 1; fraction += 0.15) {
                    longest = Math.max(longest, secondsToCancel(node.reset(), fraction));
                }
                System.out.printf(
                        "benchmark: %s on %d x %,d stops within %.2f s of a cancel%n",
                        kind.title, table.spec().getNumColumns(), table.size(), longest);
            }
            source.reset();
        }
    }

    private Node rows(Kind kind, Node source) throws Exception {
        return workflow.add(kind, source).set("layout", "RANKER_ROWS").set("best", "LOWEST");
    }

    private static Node rank(Node node) throws Exception {
        assertEquals("Item 0", node.execute().column("Entity").get(0));
        return node.reset();
    }

    private double secondsToCancel(Node node, double fraction) throws Exception {
        node.start();
        while (node.container().getNodeContainerState().isExecutionInProgress()) {
            Double progress = node.container().getProgressMonitor().getProgress();
            if (progress != null && progress >= fraction) {
                break;
            }
            Thread.sleep(1);
        }
        long start = System.nanoTime();
        workflow.manager().cancelExecution(node.container());
        node.await();
        assertFalse(Watch.workersAreAlive());
        return (System.nanoTime() - start) / 1e9;
    }
}
