package org.rankconfidence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The exports in cases/ whose right result was computed elsewhere, and the inputs that once went wrong. */
class ExpectedCasesTest {
    static List<String> withResults() {
        return Cases.with("expected");
    }

    @ParameterizedTest
    @MethodSource("withResults")
    void anExportGivesItsExpectedResult(String name) throws IOException {
        Run.assertMatches(
                Cases.run(name).result(), Files.readString(Cases.beside(name, "expected")), column -> true, 1e-7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            unlike-measures.csv > by Overall liking
            several-measures.csv > also: "Airline by Seat rating", "Airline by Food rating"
            several-measures.csv > read as: 3 entities
            recommend.csv > use --criterion nps
            weighted-scorecard.csv > warning: The row "Weight" is left out
            home-advantage.csv > --advantage
            scorecard.csv > lowest is best for Unit cost, Lead time (days), Defect rate
            win-matrix.csv > the row beat the column
            faults/judges-200.csv > read as: 200 entities, 3 rankers
            faults/weight-extrapolation.csv > "Extrapolation" is left out. If it holds survey weights
            faults/car-sierra.csv > read as: 3 entities, 6 rankers
            faults/lists-1000.csv > read as: 1,000 entities, 3 rankers
            """)
    void withNoOptionsTheUserIsTold(String name, String words) {
        Run run = Cases.run(name, List.of());

        assertThat(run.result()).isNotEmpty();
        assertThat(run.err()).contains(words);
    }

    @Test
    void listsOfTooManyEntitiesNameTheLimit() {
        assertThat(Cases.run("faults/lists-6000.csv").refusal()).contains("5,000", "only the lists");
    }

    @Test
    void anExtremeConfidenceStillTellsDistantScoresApart() {
        Run run = Cases.run("faults/confidence.csv", List.of("--confidence=0.9999999999999999"));

        assertThat(run.column("Best Rank")).isEqualTo(run.column("Worst Rank")).containsExactly("1", "2", "3");
    }

    @Test
    void theSurveyAsItsOwnersSavedItListsItsQuestionsAndRanksTheFilmsByATitle() throws IOException {
        String survey = Checkout.shared("data/star-wars-survey.csv").toString();
        List<String> titles = Run.of("questions", survey).result().lines().toList();

        assertThat(titles)
                .satisfiesExactly(
                        title -> assertThat(title).startsWith("Please rank the Star Wars films"),
                        title -> assertThat(title).startsWith("Please state whether you view"),
                        title -> assertThat(title).startsWith("Which of the following Star Wars films have you seen?"),
                        title -> assertThat(title).isEqualTo("Which character shot first?"));
        Run.assertMatches(
                Run.of(Cases.arguments(survey, List.of("--question=" + titles.get(0))))
                        .result(),
                Files.readString(Checkout.shared("expected/star-wars-films-cpdp.csv")),
                column -> !column.equals("Entity"),
                1e-8);
    }
}
