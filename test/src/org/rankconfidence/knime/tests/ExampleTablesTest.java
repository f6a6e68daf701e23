package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each example table gives its right result from a new node, with at most two choices that are each from a list. */
class ExampleTablesTest extends WorkflowCase {
    /** The table, the choice, the RowID of a leader as worked out from the file, and the number of rows. */
    private static final String EXAMPLES = """
            nfl                 |                    | Andrew Luck             | 24
            ties-and-gaps       | best=Lowest        | Item B                  | 8
            made-up-reviews     |                    | Riverside               | 9
            made-up-conversions |                    | Refer a friend          | 7
            made-up-months      | best=Highest       | Market Square           | 8
            made-up-scorecard   |                    | Birch Supply            | 6
            made-up-matches     |                    | Harbour Herons          | 10
            made-up-canteen     | question=satisfied | Food                    | 5
            made-up-survey      | groupColumn=Region | North_Fast delivery     | 24
            made-up-waves       | groupColumn=Wave   | 2025 Q3_Product quality | 14
            """;

    @Test
    void everyExampleTableIsListedHere() throws IOException {
        try (Stream<Path> files = Files.list(Table.ROOT.resolve("examples"))) {
            assertEquals(
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".csv"))
                            .collect(Collectors.toSet()),
                    EXAMPLES.lines().map(line -> line.split(" ")[0] + ".csv").collect(Collectors.toSet()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = EXAMPLES)
    void givesItsResult(String example, String choice, String leader, int rows) throws Exception {
        Node node = workflow.add(Kind.INTERVALS, workflow.readExample(example).execute());
        var dialog = new Dialog(node);
        if (choice != null) {
            String key = choice.split("=")[0];
            assertTrue(dialog.shown().contains(key));
            dialog.pick(key, choice.split("=")[1]);
        }
        assertMentions(dialog.readAs(), "INFO Read as");
        dialog.pressOk();

        List<String> rowIds = node.execute().rows(0).stream()
                .map(row -> row.getKey().getString())
                .toList();

        assertEquals(rows, rowIds.size());
        assertEquals("1", node.column("Rank").get(rowIds.indexOf(leader)));
    }
}
