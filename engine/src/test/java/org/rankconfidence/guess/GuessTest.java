package org.rankconfidence.guess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.input.Tables.AUTOMATIC;
import static org.rankconfidence.input.Tables.ROWS;
import static org.rankconfidence.input.Tables.TERMINAL;
import static org.rankconfidence.input.Tables.assertQuiet;
import static org.rankconfidence.input.Tables.assertRefused;
import static org.rankconfidence.input.Tables.assertWarns;
import static org.rankconfidence.input.Tables.intervals;
import static org.rankconfidence.input.Tables.scores;
import static org.rankconfidence.input.Tables.summary;
import static org.rankconfidence.input.Tables.table;
import static org.rankconfidence.input.Tables.untyped;
import static org.rankconfidence.input.Tables.withRowIds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.Best;
import org.rankconfidence.EntityNames;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.Reading;
import org.rankconfidence.Repeats;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning.Kind;
import org.rankconfidence.input.Panels;

/** Tables in many shapes, read with no options. */
class GuessTest {
    private static final Panels PANEL = new Panels(24, 1);
    private static final String STAMP = "2031-04-01 09:00:#|";
    private static final List<String> AGREEMENT =
            List.of("Strongly agree", "Agree", "Neither agree nor disagree", "Disagree", "Strongly disagree");

    static Stream<Arguments> surveyShapes() {
        return Stream.of(
                shape(
                        "one row per ranker; lowest is best (ranks); left out: Timestamp",
                        PANEL.rows("Timestamp|" + Panels.headed("@"), STAMP, Panels::rank)),
                shape(
                        "one row per ranker; lowest",
                        PANEL.rows("Teilnahme|" + Panels.headed("@"), "Person #|", Panels::rank)),
                shape("left out: №", PANEL.rows("№|" + Panels.headed("@"), "#|", Panels::rank)),
                shape(
                        "question \"Sort them\"",
                        PANEL.rows("Team|Years|" + Panels.headed("Sort them [@]"), "Sales|#|", Panels::rank)),
                shape(
                        "highest is best (from \"15 = best\")",
                        PANEL.rows("ID|" + Panels.headed("Taste of @ (1 = worst, 15 = best)"), "#|", Panels::points)),
                shape(
                        "highest is best (from \"score\")",
                        PANEL.rows("Dataset|" + Panels.headed("score: @"), "set#|", Panels::points)),
                shape(
                        "(from \"1st choice\")",
                        PANEL.rows(
                                Panels.headed("@"),
                                "",
                                (ranker, rank) -> List.of("1st", "2nd", "3rd", "4th", "5th")
                                                .get(rank - 1) + " choice")),
                shape("(from \"Ranked #1\")", PANEL.rows(Panels.headed("@"), "", (ranker, rank) -> "Ranked #" + rank)),
                shape(
                        "highest is best (from \"5 - Great\")",
                        PANEL.rows(
                                Panels.headed("@"),
                                "",
                                (ranker, rank) -> List.of("5 - Great", "4", "3", "2", "1 - Poor")
                                        .get(rank - 1))),
                shape(
                        "best to worst: " + String.join(", ", AGREEMENT),
                        PANEL.rows("ID|" + Panels.headed("@"), "#|", (ranker, rank) -> AGREEMENT.get(rank - 1))));
    }

    static Stream<Arguments> otherShapes() {
        return Stream.of(
                shape(
                        "one column per ranker; lowest is best (ranks)",
                        PANEL.columns("Getränk", ranker -> "Gast" + (char) ('a' + ranker), Panels::rank)),
                shape(
                        "one column per ranker; highest",
                        PANEL.columns(
                                "Model",
                                ranker -> "Accuracy " + ranker,
                                (ranker, rank) -> Panels.points(ranker, rank) + "%")),
                shape("(Wer rates Was by Wie); lowest is best (ranks)", PANEL.ratings("Wer|Was|Wie", Panels::rank)),
                shape(
                        "highest is best (from \"rating\"); left out: price",
                        PANEL.ratings(
                                "user|item|rating|price",
                                (ranker, rank) -> Panels.points(ranker, rank) + "|" + ranker * rank)),
                shape(
                        "lowest is best (from \"Time (s)\")",
                        PANEL.ratings("Task|Method|Time (s)", (ranker, rank) -> "" + (ranker + 0.37 * rank))),
                shape("ordered lists (Reihe)", PANEL.lists("Ort|Reihe", "Bad Ems|", ";")),
                shape("ordered lists", PANEL.lists("Voter|Order", "v#|", ", ")),
                shape("ordered lists", PANEL.lists("Order", "", " ")),
                shape("ordered lists", PANEL.lists("Order", "", "\n")),
                shape("ordered lists", PANEL.lists("Order", "", " > ")),
                shape("ordered lists (5 columns)", PANEL.lists("Team|1|2|3|4|5", "Sales|", "|")),
                shape("ordered lists (5 columns)", PANEL.lists("1. Wahl|2. Wahl|3. Wahl|4. Wahl|5. Wahl", "", "|")),
                shape(
                        "(Winner beats Loser)",
                        PANEL.games(
                                "Judge|Loser|Winner", (won, two) -> two.get(won ? 1 : 0) + "|" + two.get(won ? 0 : 1))),
                shape(
                        "by winner",
                        PANEL.games(
                                "judge|model_a|model_b|winner",
                                (won, two) -> String.join("|", two) + (won ? "|model_a" : "|model_b"))),
                shape(
                        "by winner",
                        PANEL.games(
                                "judge|right|left|winner",
                                (won, two) -> String.join("|", two) + (won ? "|right" : "|left"))),
                shape(
                        "by Sieger",
                        PANEL.games(
                                "Juror|Eins|Zwei|Sieger",
                                (won, two) -> String.join("|", two) + "|" + two.get(won ? 0 : 1))),
                shape(
                        "by is_B_selected",
                        PANEL.games(
                                "observer|condition_A|condition_B|is_B_selected",
                                (won, two) -> String.join("|", two) + (won ? "|0" : "|1"))),
                shape(
                        "by FTR",
                        PANEL.games(
                                "Judge|HomeTeam|AwayTeam|FTR",
                                (won, two) -> String.join("|", two) + (won ? "|H" : "|A"))),
                shape(
                        "by home_score, away_score",
                        PANEL.games(
                                "judge|home|away|away_score|home_score|host",
                                (won, two) -> String.join("|", two) + (won ? "|0|2|" : "|3|1|") + two.get(0))));
    }

    static Stream<Arguments> headerRows() {
        String codes = "StartDate|Progress|ResponseId|Q4_1|Q4_2|Q4_3|Q4_4|Q4_5";
        String texts = "Start Date|Progress|Response ID|" + Panels.headed("Sort them - @");
        String ids = "{\"ImportId\":\"x\"}|".repeat(7) + "{\"ImportId\":\"x\"}";
        String items = "|" + Panels.headed("@");
        return Stream.of(
                shape(
                        "question \"Q4 Sort them\"",
                        PANEL.rows(List.of(codes, texts, ids), STAMP + "100|R_#|", Panels::rank)),
                shape("question \"Q4 Sort them\"", PANEL.rows(List.of(codes, texts), STAMP + "100|R_#|", Panels::rank)),
                shape("question \"Sort them\"", PANEL.rows(List.of("ID|Sort them||||", items), "#|", Panels::rank)),
                shape(
                        "question \"Sort them\"",
                        PANEL.rows(List.of("ID|Sort them|Column2|Column3|Column4|Column5", items), "#|", Panels::rank)),
                shape(
                        "question \"Agree?\"",
                        PANEL.rows(
                                List.of("ID|Agree?|empty_C|empty_D|empty_E|empty_F", items),
                                "#|",
                                (ranker, rank) -> AGREEMENT.get(rank - 1))),
                shape(
                        "one row per ranker; 2 header rows; lowest",
                        PANEL.rows(List.of("Our poll|||||", "ID" + items), "#|", Panels::rank)));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource({"surveyShapes", "otherShapes", "headerRows"})
    void theRightResultWithNoWarning(String said, InputTable table) {
        assertThat(summary(table, AUTOMATIC))
                .startsWith("5 entities, 24 rankers, ")
                .contains(said);
        assertThat(Panels.gives(table, AUTOMATIC, PANEL.meanRanks()))
                .as(scores(table, AUTOMATIC))
                .isTrue();
        assertQuiet(table, AUTOMATIC);
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource({"surveyShapes", "otherShapes", "headerRows"})
    void theReadingsOptionsReadItTheSameWay(String said, InputTable table) {
        Reading reading = intervals(table, AUTOMATIC).reading();
        assertThat(Panels.gives(table, reading.options(), PANEL.meanRanks())).isTrue();
        assertThat(RankConfidence.preview(table, AUTOMATIC, TERMINAL)).isEqualTo(reading);
    }

    @Test
    void aReadingSaysWhoDecidedWhat() {
        InputTable table = PANEL.ratings("Judge|Item|Note", Panels::points);
        assertThat(intervals(table, AUTOMATIC.withEntityColumn("item"))
                        .reading()
                        .sources())
                .containsEntry(Setting.LAYOUT, Reading.Source.SHOWN)
                .containsEntry(Setting.ENTITY, Reading.Source.CHOSEN)
                .containsEntry(Setting.BEST, Reading.Source.ASSUMED);
    }

    @Test
    void severalQuestionsAreListedUntilOneIsPicked() {
        String header = "Timestamp|Day [Mon]|Day [Fri]|" + Panels.headed("Drink’s rank [@]");
        InputTable table = PANEL.rows(header, STAMP + "1|2|", Panels::rank);
        assertRefused(table, AUTOMATIC, "2 questions", "\"Day\" and \"Drink’s rank\"", "--question");
        assertRefused(table, AUTOMATIC.withQuestion("Food"), "\"Food\"", "\"Day\"");
        assertThat(Panels.gives(table, AUTOMATIC.withQuestion("DRINK'S"), PANEL.meanRanks()))
                .isTrue();
        assertThat(Panels.gives(table, AUTOMATIC.withColumns(List.of("drink*")), PANEL.meanRanks()))
                .isTrue();
        assertThat(scores(table, AUTOMATIC.withQuestion("day"))).isEqualTo("Mon 1, Fri 2");
        assertWarns(table, ROWS, Kind.SUSPECT_COLUMN, "2 questions", "--question");
    }

    @Test
    void namesAreShortUnlessFullOrBareNumbers() {
        InputTable table = table("ID|Rank: Tea|Rank: Milk", "1|1|2", "2|1|2");
        assertThat(scores(table, AUTOMATIC)).isEqualTo("Tea 1, Milk 2");
        assertThat(scores(table, AUTOMATIC.withNames(EntityNames.FULL))).isEqualTo("Rank: Tea 1, Rank: Milk 2");
        assertThat(scores(table("ID|Q2_1|Q2_2", "1|1|2", "2|1|2"), AUTOMATIC)).isEqualTo("Q2_1 1, Q2_2 2");
    }

    @Test
    void severalCriteriaAreAveraged() {
        InputTable table = table(
                "Judge|Project|Design|Pitch|Total",
                "P|A|0.1|0.2|0.3",
                "P|B|0.3|0|0.3",
                "Q|A|0.9|0.1|1",
                "Q|B|0.4|0.4|0.8");
        assertThat(scores(table, AUTOMATIC.withBest(Best.HIGHEST))).isEqualTo("A 1.25, B 1.75");
        InputTable rows = table("Judge|Project|Criterion|Score", "P|A|x|1", "P|A|y|5", "P|B|x|2", "P|B|y|3");
        assertRefused(rows, AUTOMATIC, "\"P\"", "\"A\"", "--repeats mean", "\"Criterion\"");
        assertThat(scores(rows, AUTOMATIC.withRepeats(Repeats.MEAN))).isEqualTo("A 1, B 2");
    }

    @Test
    void entitiesWithNumbersInTheirNamesAreNoRanks() {
        InputTable table = table(
                "Timestamp|Wens 1|Wens 2",
                "2031-04-01|2. Milk|1. Tea",
                "2031-04-02|2. Milk|1. Tea",
                "2031-04-03|1. Tea|2. Milk");
        assertThat(scores(table, AUTOMATIC)).isEqualTo("2. Milk 1.333, 1. Tea 1.667");
    }

    @Test
    void aScaleInAnotherLanguageIsAskedForWithAllItsAnswers() {
        InputTable table = table(
                "A|B|C|D", "Bien|Excellent|Bien|Nul", "Nul|Excellent|Nul|Bien", "Excellent|Bien|Passable|Passable");
        assertRefused(table, AUTOMATIC, "\"A\", \"B\", \"C\" and \"D\"", "\"Passable\"", "--scale");
        assertThat(scores(table, AUTOMATIC.withScale(List.of("Excellent", "Bien", "Passable", "Nul"))))
                .startsWith("B 1.333");
    }

    @Test
    void aTableOfScores() {
        assertThat(scores(table("Entity|Score|Standard Error", "A|1.8|0.1", "B|1.2|0.1"), AUTOMATIC))
                .isEqualTo("B 1.2, A 1.8");
        assertThat(scores(table("Country|Score|SE", "A|480|2", "B|530|3"), AUTOMATIC))
                .isEqualTo("B 530, A 480");
        assertThat(scores(table("Respondent|Golf SE|Polo", "1|1|2", "2|1|2"), AUTOMATIC))
                .isEqualTo("Golf SE 1, Polo 2");
    }

    @Test
    void talliedBallotsAreCountedAndAnAnswerIsNot() {
        assertThat(summary(table("Ballots|A|B|C", "40|1|2|3", "3|2|1|3"), AUTOMATIC))
                .contains("43 rankers", "counted by Ballots");
        InputTable survey = table("Frequency|A|B|C", "7|1|2|3", "9|1|2|3", "8|2|1|3");
        assertWarns(survey, AUTOMATIC, Kind.COLUMN_LEFT_OUT, "\"Frequency\"", "--count");
    }

    @Test
    void tickedBoxesAreNoRanking() {
        InputTable ticks =
                table("ID|Which do you own?", "1|Car;Bike", "2|Bike", "3|Car;Bike;Boat", "4|Car", "5|Bike;Boat");
        assertThat(scores(ticks, AUTOMATIC)).isEqualTo("Bike 0.8, Car 0.6, Boat 0.4");
        InputTable beside = PANEL.rows("Owns|Course|" + Panels.headed("@"), "Car;Bike|Intro - to - tea|", Panels::rank);
        assertThat(Panels.gives(beside, AUTOMATIC, PANEL.meanRanks())).isTrue();
    }

    /** Sorted by the grid's first column, the first rows of a long table show only part of it. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theOrderOfRowsMakesNoDifferenceBeyondTheSample(int seed) {
        Random random = new Random(seed);
        List<String> rows = new ArrayList<>();
        for (int row = 0; row < 3_000; row++) {
            IntFunction<String> answer = column -> AGREEMENT.get(random.nextInt(5));
            rows.add(row + "|" + answer.apply(0) + "|" + answer.apply(1) + "|" + (row > 2_990 ? answer.apply(2) : "")
                    + "|" + (row == 2_999 ? "too long" : ""));
        }
        Set<Object> results = new HashSet<>();
        for (int order = 0; order < 3; order++) {
            InputTable table = untyped(table("ID|A|B|C|Why", rows.size(), row -> rows.get(row - 1)));
            IntervalResult result = intervals(table, AUTOMATIC);
            results.add(List.of(result.reading(), result.warnings(), scores(table, AUTOMATIC)));
            assertThat(result.reading().summary()).startsWith("3 entities").endsWith("left out: Why");
            Collections.shuffle(rows, random);
        }
        assertThat(results).hasSize(1);
    }

    @Test
    void aLongTableOfPlainNumbersIsReadOnce() {
        int[] reads = {0};
        InputTable table =
                withRowIds(new Panels(20_000, 2).rows(Panels.headed("@"), "", Panels::rank), row -> "Row" + reads[0]++);
        assertThat(intervals(table, AUTOMATIC).reading().summary()).contains("20,000 rankers");
        assertThat(reads[0]).isLessThanOrEqualTo(21_000);
    }

    private static Arguments shape(String said, InputTable table) {
        return Arguments.of(said, table);
    }
}
