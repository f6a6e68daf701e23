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
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.InvalidSettingsException;

/** Each table in cases/ goes through KNIME's CSV Reader into a new node, and gives its known result. */
class CasesTest extends WorkflowCase {
    private static final Path CASES = Table.ROOT.resolve("cases");

    /** What only the user can say. */
    private static final Map<String, Map.Entry<String, Object>> ANSWERS = Map.ofEntries(
            answer("several-questions", "question", "Venue"),
            answer("criteria", "best", "HIGHEST"),
            answer("weights", "weightColumn", "Weight"),
            answer("head-to-head", "criterion", "CPDP"),
            answer("sliders", "best", "HIGHEST"),
            answer("unlike-measures", "question", "Overall liking"),
            answer("several-measures", "question", "Food"),
            answer("recommend", "criterion", "NPS"),
            answer("answer-tally", "criterion", "TOP_TWO"),
            answer("restaurants", "criterion", "CPDP"),
            answer("margin", "best", "LOWEST"),
            answer("bounds", "best", "HIGHEST"),
            answer("deviation-and-count", "method", "PAIRWISE"),
            answer("months", "best", "HIGHEST"),
            answer("weeks-long", "method", "PAIRWISE"),
            answer("weighted-scorecard", "weightColumn", "Weight"),
            answer("home-advantage", "advantage", true));

    /** Their twins hold other rankers, so only the order and the scores agree. */
    private static final Set<String> SAME_SCORES_ONLY = Set.of("scores-table", "weights");

    static List<String> withATwin() throws IOException {
        return having(".clean.csv").stream()
                .filter(name -> !name.equals("misspelt-entry"))
                .toList();
    }

    static List<String> withAResult() throws IOException {
        return having(".expected.csv");
    }

    @ParameterizedTest
    @MethodSource("withAResult")
    void givesItsExpectedResult(String name) throws Exception {
        Node node = answered(name, workflow.add(Kind.INTERVALS, workflow.readCase(name)));

        Expected.assertMatches(CASES.resolve(name + ".expected.csv"), node.execute());
    }

    @ParameterizedTest
    @MethodSource("withATwin")
    void givesTheResultOfItsTwin(String name) throws Exception {
        Node export = workflow.readCase(name);
        Node clean = workflow.readCase(name + ".clean");
        for (Kind kind : name.equals("scores-table") ? List.of(Kind.INTERVALS) : Kind.RANKING) {
            Node twin = workflow.add(kind, clean).set("layout", "RANKER_COLUMNS");
            twin.set("best", "LOWEST").execute();
            Node node = answered(name, workflow.add(kind, export)).execute();

            // One twin keeps the whole headers as names, and a new node shortens them.
            String header = name.equals("direction-wide") ? "Rate %s (1 = poor, 5 = excellent)" : "%s";
            assertEquals(
                    twin.column("Entity"),
                    node.column("Entity").stream().map(header::formatted).toList());
            assertEquals(twin.column("Rank"), node.column("Rank"));
            assertArrayEquals(twin.numbers("Score"), node.numbers("Score"), name.equals("scores-table") ? 5e-5 : 1e-9);
            if (!SAME_SCORES_ONLY.contains(name)) {
                for (String column : twin.spec(0).getColumnNames()) {
                    if (!column.matches("Entity|Top k|Average|Letters")) {
                        assertArrayEquals(twin.numbers(column), node.numbers(column), 1e-9, column);
                    }
                }
            }
        }
    }

    static List<String> withAnAnswer() {
        return ANSWERS.keySet().stream().sorted().toList();
    }

    @ParameterizedTest
    @MethodSource("withAnAnswer")
    void unansweredItEndsAsOnTheCommandLine(String name, @TempDir Path scratch) throws Exception {
        CommandLine.Run run = CommandLine.run(scratch, CASES.resolve(name + ".csv"));
        Node node = workflow.add(Kind.INTERVALS, workflow.readCase(name));

        if (run.status() == 0) {
            Expected.assertMatches(run.output(), node.execute());
            assertEquals(run.messages().contains("warning:"), !node.message().isEmpty(), run.messages());
        } else {
            assertMentions(node.executeError(), "\"What to rank\"");
        }
    }

    /** High is good in some, and low in others, but the Ranking table calls them all "Score". */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "reviews",
                "recommend",
                "outcomes",
                "successes",
                "zero-events",
                "star-tally",
                "answer-tally",
                "promoters",
                "restaurants",
                "pick-one",
                "poll",
                "ticks-across",
                "months",
                "scorecard",
                "win-totals"
            })
    void theEstimatorsRankingFeedsTheIntervalNodeTheRightWayUp(String name) throws Exception {
        Node estimator = answered(name, workflow.add(Kind.ESTIMATOR, workflow.readCase(name)));

        Node node = workflow.add(Kind.INTERVALS, estimator).execute();

        Expected.assertMatches(CASES.resolve(name + ".expected.csv"), estimator);
        for (String column : List.of("Entity", "Rank", "Score", "Standard Error")) {
            assertEquals(estimator.column(column), node.column(column), column);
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
        assertMentions(node.message(), "\"Weight\"", "To see", "\"Weight column\"", "\"Show advanced settings\"");
    }

    @Test
    void severalQuestionsAreListed() throws Exception {
        Node node = workflow.add(Kind.INTERVALS, workflow.readCase("several-questions"));
        node.start();
        node.await();

        assertMentions(node.message(), "Venue", "Day", "\"What to rank\"");
    }

    private static Node answered(String name, Node node) throws InvalidSettingsException {
        Map.Entry<String, Object> answer = ANSWERS.get(name);
        return answer == null ? node : node.set(answer.getKey(), answer.getValue());
    }

    private static Map.Entry<String, Map.Entry<String, Object>> answer(String name, String key, Object value) {
        return Map.entry(name, Map.entry(key, value));
    }

    /** The CSV cases that have a second file with this ending. */
    private static List<String> having(String ending) throws IOException {
        try (Stream<Path> files = Files.list(CASES)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(ending))
                    .map(name -> name.replace(ending, ""))
                    .filter(name -> Files.exists(CASES.resolve(name + ".csv")))
                    .sorted()
                    .toList();
        }
    }
}
