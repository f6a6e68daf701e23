package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.v2.RowRead;
import org.knime.core.node.BufferedDataTable;

/** Times the nodes against a plain read of their input. It runs only when named: see docs/knime.md. */
class NodeBenchmark extends WorkflowCase {
    private static final int ENTITIES = 20;
    private static final int RANKERS = 1_000_000;
    private static final int STORES = 1000;
    private static final int REVIEWS = 5_000_000;
    private static final int ROUNDS = 5;
    private static final int SLOW_ROUNDS = 3;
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

    @Test
    void reviews() throws Exception {
        DataCell[] stores = IntStream.range(0, STORES)
                .mapToObj(store -> new StringCell("Store " + store))
                .toArray(DataCell[]::new);
        Node source = workflow.source(new Table(Table.of("Store,Rating:int").spec(), REVIEWS, row -> {
                    var random = new SplittableRandom(row);
                    int store = random.nextInt(STORES);
                    int stars = Math.min(5, 1 + random.nextInt(5) + (random.nextInt(STORES) < store ? 1 : 0));
                    return new DefaultRow("Row" + row, stores[store], new IntCell(stars));
                }))
                .execute();
        Map<String, Callable<?>> runs = new LinkedHashMap<>();
        runs.put("plain read", () -> read(source.table(0), 1));
        Map<String, Node> nodes = new LinkedHashMap<>();
        nodes.put("intervals", workflow.add(Kind.INTERVALS, source));
        nodes.put("GroupBy, sorting", groupBy(source, false));
        nodes.put("GroupBy, in memory", groupBy(source, true));
        nodes.forEach((name, node) -> runs.put(name, () -> {
            assertEquals(STORES, node.execute().table(0).size());
            return node.reset();
        }));

        System.out.printf(
                "benchmark: %,d reviews of %,d stores, heap %d MB, median of %d%n",
                REVIEWS, STORES, Runtime.getRuntime().maxMemory() >> 20, SLOW_ROUNDS);
        Map<String, Double> seconds = compare(runs, SLOW_ROUNDS);

        double groupBy = Math.min(seconds.get("GroupBy, sorting"), seconds.get("GroupBy, in memory"));
        System.out.printf(
                Locale.ROOT,
                "benchmark: reviews: intervals %.2f s, GroupBy %.2f s, ratio %.2f (target 1)%n",
                seconds.get("intervals"),
                groupBy,
                seconds.get("intervals") / groupBy);
    }

    /** Each store's mean, standard deviation and count. */
    private Node groupBy(Node source, boolean inMemory) throws Exception {
        return workflow.add("org.knime.base.node.preproc.groupby.GroupByNodeFactory", source)
                .edit(model -> {
                    model.getNodeSettings("grouByColumns").addStringArray("InclList", "Store");
                    model.addBoolean("inMemory", inMemory);
                    var figures = model.getNodeSettings("aggregationColumn");
                    figures.addStringArray("columnNames", "Rating", "Rating", "Rating");
                    figures.addDataTypeArray("columnTypes", IntCell.TYPE, IntCell.TYPE, IntCell.TYPE);
                    figures.addStringArray("aggregationMethod", "Mean_V4.6", "Standard deviation", "Count");
                    figures.addBooleanArray("inclMissingVals", false, false, false);
                });
    }

    private void onAMillionRankers(Contenders contenders, Map<String, Callable<?>> baselines) throws Exception {
        for (double blankShare : new double[] {0, 0.2}) {
            Node source =
                    workflow.source(Table.survey(ENTITIES, RANKERS, blankShare)).execute();
            Map<String, Callable<?>> runs = new LinkedHashMap<>();
            runs.put("plain read", () -> read(source.table(0), 0));
            runs.putAll(baselines);
            contenders.on(source).forEach((name, node) -> runs.put(name, () -> rank(node)));

            System.out.printf(
                    "benchmark: %d x %,d, %.0f%% blank, heap %d MB, median of %d%n",
                    ENTITIES, RANKERS, 100 * blankShare, Runtime.getRuntime().maxMemory() >> 20, ROUNDS);
            compare(runs, ROUNDS);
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

    /** The runs take turns, after a round of warming up, so that a busy spell hits all alike. Gives the medians. */
    private static Map<String, Double> compare(Map<String, Callable<?>> runs, int rounds) throws Exception {
        Map<String, double[]> seconds = new LinkedHashMap<>();
        Map<String, double[]> cpu = new LinkedHashMap<>();
        for (int round = -1; round < rounds; round++) {
            int slot = Math.max(0, round);
            for (var run : runs.entrySet()) {
                double cpuBefore = cpuSeconds();
                long start = System.nanoTime();
                run.getValue().call();
                seconds.computeIfAbsent(run.getKey(), name -> new double[rounds])[slot] =
                        (System.nanoTime() - start) / 1e9;
                cpu.computeIfAbsent(run.getKey(), name -> new double[rounds])[slot] = cpuSeconds() - cpuBefore;
            }
        }
        double read = median(seconds.get("plain read"));
        seconds.forEach((name, times) -> System.out.printf(
                "benchmark:   %-28s %6.2f s  %5.2f times the read  (%.2f s of CPU)%n",
                name, median(times), median(times) / read, median(cpu.get(name))));
        return seconds.keySet().stream().collect(Collectors.toMap(name -> name, name -> median(seconds.get(name))));
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static double cpuSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    }

    private static double read(BufferedDataTable table, int firstNumber) {
        double sum = 0;
        try (var cursor = table.cursor()) {
            while (cursor.canForward()) {
                RowRead row = cursor.forward();
                for (int column = firstNumber; column < row.getNumColumns(); column++) {
                    sum += row.isMissing(column)
                            ? 0
                            : row.<DoubleValue>getValue(column).getDoubleValue();
                }
            }
        }
        assertTrue(sum > RANKERS);
        return sum;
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
