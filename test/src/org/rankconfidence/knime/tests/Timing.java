package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.v2.RowRead;
import org.knime.core.node.BufferedDataTable;

/** Times runs against a plain read of their table. */
final class Timing {
    private Timing() {}

    /** The runs take turns, after a round of warming up, so that a busy spell hits all alike. Gives the medians. */
    static Map<String, Double> compare(Map<String, Callable<?>> runs, int rounds) throws Exception {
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

    static double read(BufferedDataTable table, int firstNumber) {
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
        assertTrue(sum > table.size());
        return sum;
    }
}
