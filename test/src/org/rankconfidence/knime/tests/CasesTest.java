package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each export in cases/ goes through KNIME's CSV Reader into a new node, and gives the result of its clean twin. */
class CasesTest extends WorkflowCase {
    /** What only the user can say. */
    private static final Map<String, Map.Entry<String, String>> ANSWERS = Map.of(
            "several-questions", Map.entry("question", "Venue"),
            "criteria", Map.entry("best", "HIGHEST"),
            "weights", Map.entry("weightColumn", "Weight"),
            "head-to-head", Map.entry("criterion", "CPDP"));

    /** Their twins hold other rankers, so only the order and the scores agree. */
    private static final Set<String> SAME_SCORES_ONLY = Set.of("scores-table", "weights");

    static List<String> cases() throws IOException {
        try (Stream<Path> files = Files.list(Table.ROOT.resolve("cases"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".csv") && !name.endsWith(".clean.csv"))
                    .map(name -> name.replace(".csv", ""))
                    .filter(name -> !name.equals("misspelt-entry") && !name.equals("zero-error"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheResultOfItsTwin(String name) throws Exception {
        Node export = workflow.readCase(name);
        Node clean = workflow.readCase(name + ".clean");
        for (Kind kind : name.equals("scores-table") ? List.of(Kind.INTERVALS) : Kind.RANKING) {
            Node twin = workflow.add(kind, clean).set("layout", "RANKER_COLUMNS");
            twin.set("best", "LOWEST").execute();
            Node node = workflow.add(kind, export);
            if (ANSWERS.containsKey(name)) {
                node.set(ANSWERS.get(name).getKey(), ANSWERS.get(name).getValue());
            }
            node.execute();

            // One twin keeps the whole headers as names, and a new node shortens them.
            String header = name.equals("direction-wide") ? "Rate %s (1 = poor, 5 = excellent)" : "%s";
            assertEquals(
                    twin.column("Entity"),
                    node.column("Entity").stream().map(header::formatted).toList());
            assertEquals(twin.column("Rank"), node.column("Rank"));
            assertArrayEquals(twin.numbers("Score"), node.numbers("Score"), name.equals("scores-table") ? 5e-5 : 1e-9);
            if (!SAME_SCORES_ONLY.contains(name)) {
                for (String column : twin.spec(0).getColumnNames()) {
                    if (!column.matches("Entity|Top k")) {
                        assertArrayEquals(twin.numbers(column), node.numbers(column), 1e-9, column);
                    }
                }
            }
        }
    }

    @Test
    void aMisspeltEntryIsNamedAndNotMerged() throws Exception {
        Node node = workflow.add(Kind.INTERVALS, workflow.readCase("misspelt-entry"))
                .execute();

        assertTrue(node.column("Entity").containsAll(List.of("Meadow", "Medow")));
        assertMentions(node.message(), "\"Meadow\"", "\"Medow\"");
    }

    @Test
    void unevenBlanksLeaveARealStandardError() throws Exception {
        Node node =
                workflow.add(Kind.INTERVALS, workflow.readCase("zero-error")).execute();

        assertEquals(0.257, node.numbers("Standard Error")[node.column("Entity").indexOf("Canyon")], 5e-4);
    }

    @Test
    void aWeightIsPointedOutAndNeverAppliedUnasked() throws Exception {
        Node node = workflow.add(Kind.INTERVALS, workflow.readCase("weights")).execute();

        assertEquals(6, node.table(0).size());
        assertMentions(node.message(), "\"Weight\"", "To see \"Weight column\", click \"Show advanced settings\"");
    }

    @Test
    void severalQuestionsAreListed() throws Exception {
        Node node = workflow.add(Kind.INTERVALS, workflow.readCase("several-questions"));
        node.start();
        node.await();

        assertMentions(node.message(), "Venue", "Day", "To see \"Question\"", "For \"Value columns\", also tick");
    }
}
