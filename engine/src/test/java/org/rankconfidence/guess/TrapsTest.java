package org.rankconfidence.guess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.input.Tables.AUTOMATIC;
import static org.rankconfidence.input.Tables.LISTS;
import static org.rankconfidence.input.Tables.LONG;
import static org.rankconfidence.input.Tables.ROWS;
import static org.rankconfidence.input.Tables.assertQuiet;
import static org.rankconfidence.input.Tables.assertRefused;
import static org.rankconfidence.input.Tables.assertWarns;
import static org.rankconfidence.input.Tables.scores;
import static org.rankconfidence.input.Tables.summary;
import static org.rankconfidence.input.Tables.table;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.Best;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.Warning.Kind;
import org.rankconfidence.input.Panels;
import org.rankconfidence.input.Tables;

/** Tables whose names, or first rows, point to a reading that is not theirs. */
class TrapsTest {
    private static final Panels PANEL = new Panels(24, 9);
    private static final String DRINKS = Panels.headed("@");

    private final Random random = new Random(10);

    @Test
    void aFirstRowOfWordsIsNoHeaderUnderRealNames() {
        InputTable table = table("Race|A|B|C", "r0|DNF|DNS|", "r1|1|2|3", "r2|1|2|3");
        assertThat(summary(table, AUTOMATIC))
                .startsWith("3 entities, 3 rankers")
                .contains("behind all others: DNF");
        assertThat(scores(table, ROWS.withNotRated(List.of("DNF", "DNS")))).isEqualTo("A 1, B 2, C 3");
        assertRefused(table("M1|M2|M3", "ill|away|", "1|2|3", "1|2|3"), ROWS, "row 1", "\"ill\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1|2|3|4", "Q1_1|Q1_2|Q1_3|Q1_4", "Winner|2nd|3rd|4th", "Gold|Silver|Bronze|Tin"})
    void aPlaceOnWhichAllAgreeStaysInTheList(String header) {
        InputTable table = table(header, "A|B|C|D", "A|C|D|B", "A|D|B|C", "A|B|D|C");
        assertThat(scores(table, LISTS)).isEqualTo("A 1, B 2.75, D 3, C 3.25");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Winner|Runner-up|Third|Fourth|Fifth", "Best|2nd|3rd|4th|Worst", "Gold|Silver|Bronze|4th|5th"})
    void placesThatAreOnlyPartlyNamedAsSuch(String header) {
        assertThat(Panels.gives(PANEL.lists(header, "", "|"), AUTOMATIC, PANEL.meanRanks()))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {" -> ", " \u227b ", " / "})
    void moreSeparators(String separator) {
        assertThat(Panels.gives(PANEL.lists("Order", "", separator), AUTOMATIC, PANEL.meanRanks()))
                .isTrue();
    }

    @Test
    void aFileThatWasNotSplitIsNoList() {
        assertRefused(table("Voter;Tea;Milk", "1;1;2", "2;2;1"), AUTOMATIC, "3 columns in one", "delimiter");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Loser", "Which is worse?"})
    void aColumnOfLosers(String name) {
        InputTable table = PANEL.games(
                "Judge|Player 1|Player 2|" + name, (won, two) -> String.join("|", two) + "|" + two.get(won ? 1 : 0));
        assertThat(Panels.gives(table, AUTOMATIC, PANEL.meanRanks())).isTrue();
    }

    @Test
    void resultsInOtherForms() {
        InputTable halves = PANEL.games(
                "Judge|Home|Away|HT home goals|HT away goals|Full time home goals|Full time away goals",
                (won, two) -> String.join("|", two) + (won ? "|0|1|2|1" : "|1|0|1|2"));
        InputTable sides =
                PANEL.games("Judge|Team|Opponent|Result", (won, two) -> String.join("|", two) + (won ? "|W" : "|L"));
        InputTable unnamed =
                PANEL.games("Judge|Eins|Zwei|Drei", (won, two) -> String.join("|", two) + "|" + two.get(won ? 0 : 1));
        for (InputTable table : List.of(halves, sides, unnamed)) {
            assertThat(Panels.gives(table, AUTOMATIC, PANEL.meanRanks())).isTrue();
        }
        assertWarns(sides, AUTOMATIC, Kind.SUSPECT_ROW, "a row for each of its sides");
        assertWarns(unnamed, AUTOMATIC, Kind.ASSUMED_COLUMNS, "\"Drei\"", "--winner");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Manager|Employee|Score", "Teacher|Task|Score", "Team|Idea|Score"})
    void longRolesThatOneWeakNameSuggestsAreStated(String header) {
        assertWarns(PANEL.ratings(header, Panels::points), AUTOMATIC, Kind.ASSUMED_COLUMNS, "--ranker and --entity");
    }

    @Test
    void underAChosenLayoutOneWeakNameLeavesTheOrderOfTheColumns() {
        InputTable table = PANEL.ratings("Teacher|Task|Score", Panels::points);
        assertThat(Panels.gives(table, LONG.withBest(Best.HIGHEST), PANEL.meanRanks()))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Position", "Order"})
    void theOrderOfServingIsNotTakenForTheValue(String name) {
        InputTable table = PANEL.ratings(
                "Panelist|Sample|Liking|" + name,
                (ranker, rank) -> Panels.points(ranker, rank) + "|" + (1 + (ranker + rank) % 5));
        assertThat(RankConfidence.proposals(table, AUTOMATIC, Tables.TERMINAL)
                        .get(0)
                        .title())
                .isEqualTo("Sample by Liking");
        assertThat(Panels.gives(table, AUTOMATIC.withQuestion("Liking"), PANEL.meanRanks()))
                .isTrue();
        if (name.equals("Position")) {
            assertRefused(table, AUTOMATIC, "\"Sample by Liking\"", "--question");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Cost control", "Weight loss", "Goals conceded", "Risk score", "Place of work"})
    void aWordThatOthersTurnRoundDecidesNothing(String name) {
        assertWarns(
                PANEL.ratings("Judge|Item|" + name, Panels::points),
                AUTOMATIC,
                Kind.ASSUMED_DIRECTION,
                "--best highest");
    }

    @Test
    void questionsAboutRanks() {
        assertQuiet(
                PANEL.rows(Panels.headed("Rank your top 5 (most important first) [@]"), "", Panels::rank), AUTOMATIC);
        for (String question : List.of(
                "Rank from worst to best", "Give 5 points to your favourite", "1 being the one you would not lose")) {
            InputTable table = PANEL.rows(Panels.headed(question + " [@]"), "", Panels::rank);
            assertWarns(table, AUTOMATIC, Kind.WRONG_DIRECTION, "lowest value is read", "--best highest");
        }
        assertWarns(PANEL.lists("Order from worst to best", "", ";"), AUTOMATIC, Kind.WRONG_DIRECTION, "worst first");
    }

    @Test
    void columnsThatAreNoJudgesOrEntitiesAreNamed() {
        InputTable sheet = table("Skater|Judge 1|Judge 2|Judge 3|Bib", "A|1|2|1|1", "B|2|1|3|2", "C|3|3|2|3");
        assertWarns(sheet, AUTOMATIC, Kind.SUSPECT_COLUMN, "\"Bib\"");
        InputTable placed = table("Skater|Judge 1|Judge 2|Place", "A|9|8|1", "B|7|7|2", "C|5|6|3");
        assertWarns(placed, AUTOMATIC.withBest(Best.HIGHEST), Kind.COLUMN_LEFT_OUT, "\"Place\"");
        InputTable survey = table("Respondent|Agreed|" + DRINKS, 30, row -> row + "|1|" + ratings(5));
        assertWarns(survey, AUTOMATIC.withBest(Best.HIGHEST), Kind.SUSPECT_COLUMN, "\"Agreed\"");
    }

    @Test
    void namesThatLookLikeQuestionsAndQuestionsThatLookLikeNames() {
        DataOptions data = AUTOMATIC.withBest(Best.HIGHEST);
        InputTable teas = table("Respondent|Tea - green|Tea - black|Milk|Juice", 30, row -> row + "|" + ratings(4));
        assertThat(summary(teas, data)).startsWith("4 entities");
        InputTable grids = table(
                "Respondent|" + Panels.headed("@_taste") + "|" + Panels.headed("@_look"),
                30,
                row -> row + "|" + ratings(10));
        assertRefused(grids, data, "\"taste\" and \"look\"", "--question");
        assertThat(summary(grids, data.withQuestion("look"))).startsWith("5 entities");
        InputTable tagged = table(
                "ID|" + DRINKS + "|Tags", 30, row -> row + "|" + ratings(5) + (row % 2 == 0 ? "|a;b;c" : "|c;a;b"));
        assertRefused(tagged, data, "2 questions");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Customer|Product|Team|Market|Timing", "Left|Right|Centre|Winner|Back"})
    void rowsThatAreRankingsOutweighTheirColumnsNames(String header) {
        assertThat(summary(PANEL.rows("Respondent|" + header, "#|", Panels::rank), AUTOMATIC))
                .startsWith("5 entities, 24 rankers, one row per ranker");
    }

    @Test
    void numberedNamesDownTheSideAreEntities() {
        InputTable table = table("Entity|Ann|Bo", "250 ml|7|8", "330 ml|9|9", "500 ml|4|2");
        assertThat(scores(table, AUTOMATIC)).isEqualTo("500 ml 1, 250 ml 2, 330 ml 3");
    }

    @Test
    void aTableOfMeansIsAskedForItsStandardErrors() {
        assertRefused(table("Country|Mean|SD", "A|5.1|1.2", "B|4.2|0.9"), AUTOMATIC, "\"SD\"", "--count", "--se");
        assertQuiet(table("Country|Mean|SD|N", "A|5.1|1.2|40", "B|4.2|0.9|35"), AUTOMATIC.withBest(Best.HIGHEST));
        assertQuiet(table("term|estimate|std.error", "A|5.1|0.2", "B|4.2|0.1"), AUTOMATIC.withBest(Best.HIGHEST));
    }

    @ParameterizedTest
    @ValueSource(strings = {"local|visita", "hemma|borta"})
    void theSidesStandingsAreNotTheirScores(String sides) {
        String header = Stream.of("", "ranking_", "x_")
                .map(start -> start + sides.replace("|", "|" + start))
                .collect(Collectors.joining("|"));
        InputTable games =
                table(header, "A|B|1|2|3|0", "B|C|2|3|2|1", "C|A|3|1|0|4", "B|A|2|1|1|2", "A|C|1|3|2|0", "C|B|3|2|0|1");
        assertThat(scores(games, AUTOMATIC)).matches("A .*, B .*, C .*");
        assertWarns(games, AUTOMATIC, Kind.ASSUMED_COLUMNS, "\"x_", "--first-score");
    }

    @Test
    void aFitStatisticIsNoEntity() {
        InputTable utilities = table(
                "Respondent|RLH|Tea|Milk|Juice",
                30,
                row -> row + "|" + random.doubles(4).mapToObj(Double::toString).collect(Collectors.joining("|")));
        assertThat(summary(utilities, AUTOMATIC)).startsWith("3 entities").endsWith("left out: RLH");
    }

    @Test
    void freeAnswersToAQuestionDoNotNameEntities() {
        InputTable form = table(
                "What do you use it for?|Tea|Milk|Juice", 12, row -> "use " + (char) ('a' + row) + "|" + ratings(3));
        assertThat(summary(form, AUTOMATIC)).startsWith("3 entities, 12 rankers");
    }

    @Test
    void anUnknownScaleIsAskedForWhereOtherQuestionsPartItsColumns() {
        List<String> scale = List.of("Mucho", "Algo", "Nada");
        InputTable form = table(
                "Index|Sabor|Ciudad|Precio|Barrio|Olor|Motivo",
                30,
                row -> row
                        + IntStream.range(0, 3)
                                .mapToObj(at -> "|" + scale.get(random.nextInt(3)) + "|" + (char) ('p' + at)
                                        + (char) ('a' + row % 7))
                                .collect(Collectors.joining()));
        assertRefused(form, AUTOMATIC, "\"Sabor\", \"Precio\" and \"Olor\"", "--scale");
        assertThat(summary(form, AUTOMATIC.withScale(scale))).startsWith("3 entities, 30 rankers");
    }

    private String ratings(int count) {
        return random.ints(count, 1, 6).mapToObj(Integer::toString).collect(Collectors.joining("|"));
    }
}
