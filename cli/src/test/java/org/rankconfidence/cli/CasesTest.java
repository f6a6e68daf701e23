package org.rankconfidence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rankconfidence.cli.Cases.run;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rankconfidence.cli.excel.Workbooks;

/** Each export in cases/ gives the result of its clean twin. */
class CasesTest {
    /** Their twins hold the same scores, but other evidence. */
    private static final List<String> SCORES_ONLY = List.of("scores-table.csv", "weights.csv");

    static List<String> withTwins() {
        return Cases.with("clean").stream()
                .filter(name -> !name.equals("misspelt-entry.csv"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("withTwins")
    void anExportGivesItsTwinsResult(String name) {
        String clean = Cases.beside(name, "clean").toString();
        Run twin = Run.of("intervals", clean, "--format=csv", "--layout=ranker-columns");

        Run run = run(name);

        assertThat(twin.column("Entity")).hasSize(6);
        Run.assertMatches(
                run.result(),
                twin.result(),
                column -> !SCORES_ONLY.contains(name)
                        || List.of("Entity", "Rank", "Score").contains(column),
                name.startsWith("scores") ? 1e-4 : 1e-9);
        assertThat(run.err()).startsWith("read as: ");
        // Only that line may speak of header rows.
        assertThat(run.err().lines().skip(1)).noneMatch(line -> line.contains("header row"));
    }

    @ParameterizedTest
    @MethodSource("csvExports")
    void anExportSavedInOtherWaysGivesTheSameResult(String name) throws IOException {
        List<List<String>> rows = Cases.rows(name);
        String expected = run(name).result();
        Map<String, byte[]> forms = Map.of(
                "semicolons", csv(rows, ';', LineDelimiter.CRLF).getBytes("windows-1252"),
                "tabs", csv(rows, '\t', LineDelimiter.CR).getBytes("UTF-16"),
                "title", ("Autumn poll\n\n" + csv(rows, ',', LineDelimiter.LF)).getBytes("UTF-8"),
                "workbook", workbook(rows));

        forms.forEach((form, file) -> assertThat(Run.withInput(file, Cases.arguments("-", Cases.options(name)))
                        .result())
                .as(form)
                .isEqualTo(expected));
    }

    static List<String> csvExports() {
        return withTwins().stream().filter(name -> name.endsWith(".csv")).toList();
    }

    private static String csv(List<List<String>> rows, char separator, LineDelimiter lineEnd) throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter out = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(lineEnd)
                .build(text)) {
            rows.forEach(out::writeRecord);
        }
        return text.toString();
    }

    private static byte[] workbook(List<List<String>> rows) throws IOException {
        return Workbooks.book(book -> Workbooks.sheet(book, "Answers", rows));
    }

    @Test
    void theReadAsLineSaysOnceWhatWeightedRankersAreWorth() {
        assertThat(run("weights.csv").err().lines().findFirst().orElseThrow())
                .containsOnlyOnce("24 rankers, worth about");
    }

    @Test
    void withNoOptionsRatingsLoseOnlyTheQuestionInTheirNames() {
        Run run = Run.of("intervals", Cases.FOLDER.resolve("direction-wide.csv").toString(), "--format=csv");

        assertThat(run.result())
                .isEqualTo(run("direction-wide.clean.csv").result().replaceAll("\"Rate (\\w+) .*\"", "$1"));
    }

    @Test
    void twoQuestionsNeedAChoice() {
        assertThat(Run.of(
                                "intervals",
                                Cases.FOLDER.resolve("several-questions.csv").toString())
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
