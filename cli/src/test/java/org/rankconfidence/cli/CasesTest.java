package org.rankconfidence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each export in cases/ gives the result of its clean twin. */
class CasesTest {
    private static final Path CASES = Checkout.ROOT.resolve("cases");

    /** What only the user can know. */
    private static final Map<String, String> OPTION = Map.of(
            "several-questions.csv", "--question=Venue",
            "criteria.csv", "--best=highest",
            "weights.csv", "--weight=Weight",
            "head-to-head.csv", "--criterion=cpdp");

    /** Their twins hold the same scores, but other evidence. */
    private static final List<String> SCORES_ONLY = List.of("scores-table.csv", "weights.csv");

    static List<String> withTwins() throws IOException {
        try (Stream<Path> files = Files.list(CASES)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.contains(".clean.")
                            && !List.of("misspelt-entry.csv", "zero-error.csv").contains(name))
                    .sorted()
                    .toList();
        }
    }

    static String[] arguments(String name, String file) {
        List<String> args = new ArrayList<>(List.of("intervals", file, "--format=csv"));
        if (OPTION.containsKey(name)) {
            args.add(OPTION.get(name));
        }
        return args.toArray(String[]::new);
    }

    private static Run run(String name) {
        return Run.of(arguments(name, CASES.resolve(name).toString()));
    }

    @ParameterizedTest
    @MethodSource("withTwins")
    void anExportGivesItsTwinsResult(String name) {
        String clean =
                CASES.resolve(name.replaceFirst("\\.\\w+$", ".clean.csv")).toString();
        Run twin = Run.of("intervals", clean, "--format=csv", "--layout=ranker-columns");

        Run run = run(name);

        assertThat(twin.column("Entity")).hasSize(6);
        Run.assertMatches(
                run.result(),
                twin.result(),
                column -> !SCORES_ONLY.contains(name)
                        || List.of("Entity", "Rank", "Score").contains(column),
                name.startsWith("scores") ? 1e-4 : 1e-9);
        assertThat(run.err()).startsWith("read as: ").doesNotContain("header row");
    }

    @Test
    void twoQuestionsNeedAChoice() {
        assertThat(Run.of("intervals", CASES.resolve("several-questions.csv").toString())
                        .refusal())
                .contains("--question", "Venue");
    }

    @Test
    void aRepeatedEntryIsNamed() {
        assertThat(run("repeated-entry.csv").err()).containsPattern("warning: .*(twice|more than once)");
    }

    @Test
    void aSlipIsNotMergedButBothSpellingsAreNamed() {
        Run run = run("misspelt-entry.csv");
        List<String> slips = new ArrayList<>(run.column("Entity"));
        slips.removeAll(run("misspelt-entry.clean.csv").column("Entity"));

        assertThat(slips).hasSize(1);
        assertThat(run.err().lines())
                .anyMatch(line -> line.contains('"' + slips.get(0) + '"') && line.contains("\"Meadow\""));
    }

    @Test
    void unevenBlanksLeaveAStandardError() {
        Run run = run("zero-error.csv");

        String error = run.column("Standard Error").get(run.column("Entity").indexOf("Canyon"));

        assertThat(Double.parseDouble(error)).isCloseTo(0.257, within(0.0005));
    }
}
