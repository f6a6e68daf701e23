package org.rankconfidence.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.input.Tables.AUTOMATIC;
import static org.rankconfidence.input.Tables.assertQuiet;
import static org.rankconfidence.input.Tables.assertRefused;
import static org.rankconfidence.input.Tables.assertWarns;
import static org.rankconfidence.input.Tables.cells;
import static org.rankconfidence.input.Tables.intervals;
import static org.rankconfidence.input.Tables.scores;
import static org.rankconfidence.input.Tables.summary;
import static org.rankconfidence.input.Tables.table;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rankconfidence.Best;
import org.rankconfidence.Criterion;
import org.rankconfidence.InputTable;
import org.rankconfidence.Warning.Kind;
import org.rankconfidence.input.Panels;

/** Head-to-head results and MaxDiff tasks. */
class TrialsTest {
    private static final Map<String, Double> TASKS = Map.of("A", 1.0, "B", 2.25, "C", 2.75);

    @ParameterizedTest
    @CsvSource({"Tea,Milk,tie", "left,right,Draw", "first,second,tie (bothbad)", "1,2,both", "2-0,1:3,1-1"})
    void waysToNameTheWinner(String first, String second, String tie) {
        InputTable table = table(
                "left|right|winner", "Tea|Milk|" + first, "Tea|Milk|" + first, "Tea|Milk|" + second, "Tea|Milk|" + tie);
        assertThat(Panels.gives(table, AUTOMATIC, Map.of("Tea", 1.375, "Milk", 1.625)))
                .isTrue();
        assertThat(summary(table, AUTOMATIC)).contains("4 games");
    }

    @Test
    void entitiesMayHaveTheNamesOfSides() {
        Map<String, Double> expected = Map.of("A", 1.0, "B", 2.0);
        assertThat(Panels.gives(table("model_a|model_b|winner", "B|A|A", "A|B|A"), AUTOMATIC, expected))
                .isTrue();
        InputTable coded = table("model_a|model_b|winner", "B|A|B", "A|C|A", "C|B|B");
        assertThat(Panels.gives(coded, AUTOMATIC, Map.of("B", 1.0, "A", 2.0, "C", 3.0)))
                .isTrue();
        InputTable sides = table("left|right|winner", "2|1|2", "3|1|2", "3|2|2", "2|3|1", "1|3|1");
        assertThat(Panels.gives(sides, AUTOMATIC, Map.of("1", 1.0, "2", 2.0, "3", 3.0)))
                .isTrue();
    }

    @Test
    void theHigherScoreWinsUnlessToldOtherwise() {
        InputTable table = table("home|away|home_score|away_score", "A|B|2|0", "B|A|1|3");
        assertThat(scores(table, AUTOMATIC)).startsWith("A");
        assertThat(scores(table, AUTOMATIC.withBest(Best.LOWEST))).startsWith("B");
        assertThat(intervals(table, AUTOMATIC).options().criterion()).isEqualTo(Criterion.STRENGTH);
    }

    @Test
    void scoresShowTheDrawsThatAWinnerColumnLeavesBlank() {
        InputTable table = table("home|away|winner|home_n|away_n", "A|B|A|2|0", "B|A|-|1|1");
        assertThat(Panels.gives(table, AUTOMATIC, Map.of("A", 1.25, "B", 1.75))).isTrue();
    }

    @Test
    void aGameWithoutAResultIsLeftOutAloud() {
        InputTable table = table("home|away|home_score|away_score", "A|B|2|0", "B|A|NA|NA", "|||", "B|A|1|");
        assertWarns(table, AUTOMATIC, Kind.ROWS_LEFT_OUT, "2 rows, first in row 2", "\"B\" against \"A\"");
        assertThat(summary(table, AUTOMATIC)).contains("1 game,");
    }

    @Test
    void badGames() {
        assertRefused(table("Winner|Loser", "A|B", "B|C", "C|C"), AUTOMATIC, "row 3", "\"C\"", "itself");
        assertRefused(table("left|right|winner", "A|B|A", "B|A|Z"), AUTOMATIC, "\"winner\", row 2", "\"Z\"", "neither");
        assertRefused(table("Winner|Loser", "A|B", "B|A", "B|"), AUTOMATIC, "\"Loser\", row 3, is blank");
    }

    @Test
    void withoutAResultTheFirstWonAndAWarningSaysSo() {
        InputTable table = table("left|right", "A|B", "A|C", "B|C");
        assertWarns(table, AUTOMATIC, Kind.ASSUMED_COLUMNS, "\"left\" is read as beating", "--winner");
        assertQuiet(table, AUTOMATIC.withFirstColumn("right"));
        assertThat(scores(table, AUTOMATIC.withFirstColumn("right"))).startsWith("C");
    }

    @Test
    void aCountRepeatsAGameAndOnePersonsGamesAreOneCluster() {
        InputTable once = table("Winner|Loser", "A|B", "A|B", "A|B", "B|A");
        assertThat(cells(intervals(table("Winner|Loser|Count", "A|B|3", "B|A|1"), AUTOMATIC)
                        .table()))
                .isEqualTo(cells(intervals(once, AUTOMATIC).table()));
        InputTable votes = table("Voter|Winner|Loser", "P|A|B", "P|A|B", "Q|A|B", "R|B|A");
        assertThat(intervals(votes, AUTOMATIC).groups().get(0).ranked().get(0).rankers())
                .hasValue(3);
        InputTable clustered = table("C|Winner|Loser", "P|A|B", "P|A|B", "Q|A|B", "R|B|A");
        assertThat(intervals(votes, AUTOMATIC).groups().get(0).ranked().get(0).standardError())
                .isEqualTo(intervals(clustered, AUTOMATIC.withClusterColumn("C"))
                        .groups()
                        .get(0)
                        .ranked()
                        .get(0)
                        .standardError());
    }

    @Test
    void maxDiffInEveryShape() {
        for (InputTable table : List.of(
                table("Respondent|Item 1|Item 2|Item 3|Most|Least", "P|A|B|C|A|C", "Q|C|A|B|A|", "Q|B|C|A||"),
                table("Respondent|Item 1|Item 2|Item 3|Best|Worst", "P|A|B|C|1|3", "Q|C|A|B|2|"),
                table("Respondent|Shown|Best|Worst", "P|A;B;C|A|C", "Q|C;A;B|A|"),
                table(
                        "resp|set|item|best|worst",
                        "P|1|A|1|0",
                        "P|1|B|0|0",
                        "P|1|C|0|1",
                        "Q|1|A|TRUE|",
                        "Q|1|B||",
                        "Q|1|C||"),
                table(
                        "resp|set|item|best|worst",
                        "P|1|A|A|C",
                        "P|1|B|A|C",
                        "P|1|C|A|C",
                        "Q|1|A|A|",
                        "Q|1|B|A|",
                        "Q|1|C|A|"),
                table("resp|task|item|answer", "P|1|A|1", "P|1|B|0", "P|1|C|-1", "Q|1|A|1", "Q|1|B|0", "Q|1|C|0"))) {
            assertThat(summary(table, AUTOMATIC)).contains("2 rankers, MaxDiff");
            assertThat(Panels.gives(table, AUTOMATIC, TASKS)).isTrue();
        }
    }

    @Test
    void badTasks() {
        String header = "Item 1|Item 2|Item 3|Best|Worst";
        assertRefused(table(header, "A|B|C|A|C", "A|B|C|B|B"), AUTOMATIC, "row 2", "\"B\"", "both");
        assertRefused(table(header, "A|B|C|A|C", "A|B|C|Z|B"), AUTOMATIC, "\"Best\", row 2", "\"Z\"");
        assertWarns(table(header, "A|B|C|A|C", "A|B|C||"), AUTOMATIC, Kind.ROWS_LEFT_OUT, "row 2");
        InputTable flags = table("resp|item|best|worst", "P|A|1|0", "P|B|0|1", "P|A|0|1", "P|B|1|0");
        assertRefused(flags, AUTOMATIC, "\"P\"", "twice", "--task");
    }
}
