package org.rankconfidence.guess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rankconfidence.input.Tables.COLUMNS;
import static org.rankconfidence.input.Tables.assertQuiet;
import static org.rankconfidence.input.Tables.assertWarns;
import static org.rankconfidence.input.Tables.inputWarnings;
import static org.rankconfidence.input.Tables.intervals;
import static org.rankconfidence.input.Tables.table;
import static org.rankconfidence.input.Tables.untyped;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.Blanks;
import org.rankconfidence.DataGuess;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.Layout;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankingException;
import org.rankconfidence.Warning;
import org.rankconfidence.Warning.Kind;

/** Real tables, read with the options that are guessed for them, against results computed elsewhere. */
class RealTablesTest {
    private static final Path SHARED = Path.of(System.getProperty("project.root"), "..", "shared");

    @ParameterizedTest
    @CsvSource({
        "nfl, nfl-cpdp-published",
        "skating, skating-cpdp",
        "ties-and-gaps, ties-and-gaps-cpdp",
        "star-wars-films, star-wars-films-cpdp",
        "eurovision, eurovision-cpdp"
    })
    void theGuessIsRightAndGivesNoWarning(String data, String expected) throws IOException {
        InputTable table = read(data);
        DataOptions guess = DataGuess.from(table.columns());
        assertScores(table, guess, expected);
        assertQuiet(table, guess);
    }

    @Test
    void ballotsWithACountColumn() throws IOException {
        InputTable table = read("burlington");
        DataOptions guess = DataGuess.from(table.columns());
        assertScores(table, guess, "burlington-cpdp-skip");
        assertWarns(table, guess, Kind.BLANKS_LOOK_LAST, "8,980 rankers");
        assertScores(table, guess.withBlanks(Blanks.LAST), "burlington-cpdp-last");
        assertQuiet(table, guess.withBlanks(Blanks.LAST));
    }

    @Test
    void aRatingGridWithATextScale() throws IOException {
        InputTable table = read("star-wars-characters");
        DataOptions guess = DataGuess.from(table.columns());
        assertScores(table, guess, "star-wars-characters-cpdp");
        DataOptions data = guess.withNotRated(List.of("Unfamiliar (N/A)"))
                .withScale(List.of(
                        "Very favorably",
                        "Somewhat favorably",
                        "Neither favorably nor unfavorably (neutral)",
                        "Somewhat unfavorably",
                        "Very unfavorably"));
        assertScores(table, data, "star-wars-characters-cpdp");
        assertQuiet(table, data);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nfl", "skating", "burlington", "star-wars-films", "star-wars-characters", "eurovision"})
    void noWrongLayoutPassesInSilence(String data) throws IOException {
        InputTable table = read(data);
        for (Layout layout : Layout.values()) {
            if (layout != Layout.AUTOMATIC
                    && layout != DataGuess.from(table.columns()).layout()) {
                assertThat(objections(table, layout)).as("%s", layout).isNotEmpty();
                assertThat(objections(untyped(table), layout))
                        .as("%s, untyped", layout)
                        .isNotEmpty();
            }
        }
    }

    private static List<String> objections(InputTable table, Layout layout) {
        try {
            return inputWarnings(table, COLUMNS.withLayout(layout)).stream()
                    .map(Warning::message)
                    .toList();
        } catch (RankingException e) {
            return List.of(e.getMessage());
        }
    }

    private static void assertScores(InputTable table, DataOptions data, String name) throws IOException {
        List<String> lines = lines(SHARED.resolve("expected/" + name + ".csv"));
        List<String> header = List.of(lines.get(0).split(","));
        for (InputTable form : List.of(table, untyped(table))) {
            List<RankInterval> rows = intervals(form, data).groups().stream()
                    .flatMap(group -> group.ranked().stream())
                    .toList();
            assertThat(rows).hasSize(lines.size() - 1);
            for (int row = 0; row < rows.size(); row++) {
                String[] expected = lines.get(row + 1).split(",");
                assertThat(rows.get(row).entity()).isEqualTo(expected[header.indexOf("Entity")]);
                assertThat(rows.get(row).score())
                        .isCloseTo(Double.parseDouble(expected[header.indexOf("Score")]), within(1e-8));
            }
        }
    }

    /** These files have no quoted cells. */
    private static InputTable read(String name) throws IOException {
        return table(lines(SHARED.resolve("data/" + name + ".csv")).stream()
                .map(line -> line.replace(',', '|'))
                .toArray(String[]::new));
    }

    private static List<String> lines(Path file) throws IOException {
        Assumptions.assumeTrue(Files.exists(file), "The reference file " + file + " is absent.");
        return Files.readAllLines(file);
    }
}
