package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Compares a node's first table with reference values that were computed outside this project. */
final class Expected {
    private static final Path FOLDER = Table.ROOT.resolve("engine/src/test/resources/expected");

    private Expected() {}

    /** A file of the reference data, which licences keep outside the project. Skips the test where it is absent. */
    static Path shared(String name) {
        Path shared = Table.ROOT.toAbsolutePath().normalize().resolveSibling("shared");
        assumeTrue(Files.isDirectory(shared.resolve("expected")), "There is no reference data in " + shared);
        return shared.resolve(name);
    }

    static void assertMatches(String name, Node node) throws IOException {
        assertMatches(FOLDER.resolve(name + ".csv"), node);
    }

    /** The estimator has no bounds. Every other column of the file must be in the node's table. */
    static void assertMatches(Path file, Node node, String... except) throws IOException {
        List<String[]> lines = Files.readAllLines(file).stream()
                .map(line -> line.split(",", -1))
                .toList();
        String[] header = lines.get(0);
        for (int column = 0; column < header.length; column++) {
            String name = header[column];
            if (List.of(except).contains(name)) {
                continue;
            }
            int index = column;
            List<String> cells = lines.stream()
                    .skip(1)
                    .map(line -> line[index].isEmpty() ? "?" : line[index])
                    .toList();
            if (name.matches(".*Score|Standard Error|Change.*")) {
                double[] numbers =
                        cells.stream().mapToDouble(Double::parseDouble).toArray();
                assertClose(numbers, node.numbers(name), name);
            } else if (!node.factory().equals(Kind.ESTIMATOR.factory) || !name.matches("(Best|Worst) Rank.*")) {
                assertEquals(cells, node.column(name), name);
            }
        }
    }

    /** The files have ten significant digits, which for an income is fewer than eight decimals. */
    private static void assertClose(double[] expected, double[] actual, String column) {
        assertEquals(expected.length, actual.length, column);
        for (int row = 0; row < expected.length; row++) {
            double tolerance = Math.max(1e-8, 5e-10 * Math.abs(expected[row]));
            assertEquals(expected[row], actual[row], tolerance, column + " in row " + row);
        }
    }
}
