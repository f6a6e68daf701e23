package org.rankconfidence.guess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.input.Tables.AUTOMATIC;
import static org.rankconfidence.input.Tables.assertQuiet;
import static org.rankconfidence.input.Tables.assertRefused;
import static org.rankconfidence.input.Tables.assertWarns;
import static org.rankconfidence.input.Tables.inputWarnings;
import static org.rankconfidence.input.Tables.scores;
import static org.rankconfidence.input.Tables.summary;
import static org.rankconfidence.input.Tables.table;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.Best;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.Warning.Kind;
import org.rankconfidence.input.Tables;

/** What survey and ballot tools add to the answers. */
class SurveyToolsTest {
    private static final List<String> ORDERS = List.of("1|2|3", "2|3|1", "3|1|2", "1|3|2");
    private static final DataOptions HIGHEST = AUTOMATIC.withBest(Best.HIGHEST);

    @ParameterizedTest
    @ValueSource(strings = {"Q1_DO_#", "Pick one - Display Order - item #"})
    void theOrderInWhichItemsWereShownIsNoRanking(String form) {
        String shown = form.replace('#', '1') + "|" + form.replace('#', '2') + "|" + form.replace('#', '3');
        InputTable table = table(
                "Respondent|Tea|Milk|" + shown, 12, row -> row + "|5|" + (1 + row % 4) + "|" + ORDERS.get(row % 4));
        assertThat(scores(table, HIGHEST)).isEqualTo("Tea 1, Milk 2");
        assertQuiet(table, HIGHEST);
        assertRefused(table("Respondent|" + shown, 12, row -> row + "|" + ORDERS.get(row % 4)), AUTOMATIC, "--columns");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Q1_DO", "DO-Q-Q1"})
    void norIsItInOneCell(String name) {
        InputTable table = table(
                "Respondent|Tea|Milk|" + name,
                12,
                row -> row + "|5|" + (1 + row % 4) + (row % 2 == 0 ? "|a;b;c" : "|c;a;b"));
        assertThat(scores(table, HIGHEST)).isEqualTo("Tea 1, Milk 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Which do you like best?-", "Which do you like best? (Drag to order.) - "})
    void namesLoseTheWholeQuestion(String start) {
        InputTable table = table(
                "Id|Q1_1|Q1_2|Q1_3",
                "Response ID|@Tea|@Milk|@Rum".replace("@", start),
                "a|1|2|3",
                "b|1|2|3",
                "c|1|2|3");
        assertThat(scores(table, AUTOMATIC)).isEqualTo("Tea 1, Milk 2, Rum 3");
    }

    @Test
    void aQuestionThatIsAskedOfEachEntityInTurnCanBePicked() {
        InputTable table = table(
                "Submission ID|How old are you?|Where do you live?|What do you do?"
                        + "|Tea - Taste|Tea - Price|Milk - Taste|Milk - Price",
                12,
                row -> "s" + row + "|young|here|work|5|1|" + (1 + row % 4) + "|" + (2 + row % 3));
        assertRefused(table, HIGHEST, "\"Taste\"", "\"Price\"", "\"Tea\"", "\"Milk\"");
        assertThat(scores(table, HIGHEST.withQuestion("Taste"))).isEqualTo("Tea 1, Milk 2");
        assertThat(scores(table, HIGHEST.withQuestion("Price"))).isEqualTo("Milk 1, Tea 2");
    }

    @Test
    void maxDiffTasksSideBySideAreNotTakenForRanks() {
        String task = "Task # most and least [Tea]|Task # most and least [Milk]|Task # most and least [Rum]";
        InputTable table = table(
                "Respondent|" + task.replace('#', '1') + "|" + task.replace('#', '2'),
                "a|2||1|1|2|",
                "b||1|2|2||1",
                "c|1|2|||2|1",
                "d|2||1|1|2|",
                "e|2|1||1|2|");
        assertRefused(table, AUTOMATIC, "MaxDiff", "marks the most liked", "--best lowest");
        assertRefused(table, AUTOMATIC.withQuestion("Task 1"), "MaxDiff");
        assertThat(scores(table, AUTOMATIC.withBest(Best.LOWEST))).matches("Rum .*, Tea .*, Milk .*");
        assertThat(scores(table, HIGHEST)).matches("Milk .*, Tea .*, Rum .*");
    }

    @Test
    void aFewRespondentsAreNotRankedInSilence() {
        InputTable table = table("Respondent|Tea|Milk|Rum|Ale", "a|1|1|3|3", "b|2|2|2|2", "c|3|3|1|1");
        assertRefused(table, AUTOMATIC, "\"Tea, Milk, Rum and Ale\"", "--question");
    }

    @Test
    void namedRowsUnderQuestionsLeaveADoubt() {
        InputTable table = table("Name|Is it new?|Is it cheap?|Is it safe?", "Ann|5|2|2", "Bo|4|4|1", "Cy|5|3|3");
        assertWarns(table, HIGHEST, Kind.ASSUMED_LAYOUT, "ranker-columns");
    }

    @Test
    void aBallotsMarksForNoChoiceAreNamed() {
        InputTable table = table("rank1|rank2", "A|B", "B|undervote", "A|overvote", "B|A");
        assertWarns(table, AUTOMATIC, Kind.SUSPECT_VALUE, "\"overvote\" and \"undervote\"", "--not-rated");
        DataOptions told = AUTOMATIC.withNotRated(List.of("undervote", "overvote"));
        assertThat(summary(table, told)).startsWith("2 entities");
        assertThat(inputWarnings(table, told)).noneMatch(warning -> warning.kind() == Kind.SUSPECT_VALUE);
    }

    @Test
    void aRepeatedNameIsOfferedItsSeason() {
        InputTable table = table(
                "Skater|Medal|Season|Judge 1|Judge 2",
                12,
                row -> (char) ('A' + row % 11) + "|" + (row < 6 ? "gold" : "none") + "|" + (2020 + row / 4) + "|" + row
                        + "|" + (row + 1));
        assertRefused(table, Tables.COLUMNS, "differ in column \"Season\"");
    }
}
