package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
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
    static void assertMatches(Path file, Node node) throws IOException {
        List<String[]> lines =
                Files.readAllLines(file).stream().map(line -> line.split(",")).toList();
        String[] header = lines.get(0);
        for (int column = 0; column < header.length; column++) {
            String name = header[column];
            int index = column;
            List<String> cells = lines.stream().skip(1).map(line -> line[index]).toList();
            if (name.matches(".*Score|Standard Error|Change.*")) {
                double[] numbers =
                        cells.stream().mapToDouble(Double::parseDouble).toArray();
                assertArrayEquals(numbers, node.numbers(name), 1e-8, name);
            } else if (node.factory().equals(Kind.INTERVALS.factory) || !name.matches("(Best|Worst) Rank.*")) {
                assertEquals(cells, node.column(name), name);
            }
        }
    }
}
