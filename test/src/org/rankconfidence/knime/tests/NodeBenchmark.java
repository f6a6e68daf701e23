package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;

/** Times the interval node against a GroupBy node, for bench/speed. It runs only when named. */
class NodeBenchmark extends WorkflowCase {
    private static final int STORES = 1000;
    private static final int REVIEWS = 5_000_000;
    private static final int ROUNDS = 3;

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
        runs.put("plain read", () -> Timing.read(source.table(0), 1));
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
                REVIEWS, STORES, Runtime.getRuntime().maxMemory() >> 20, ROUNDS);
        Map<String, Double> seconds = Timing.compare(runs, ROUNDS);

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
}
