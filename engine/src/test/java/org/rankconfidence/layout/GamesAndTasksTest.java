package org.rankconfidence.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.layout.Sheets.AUTOMATIC;
import static org.rankconfidence.layout.Sheets.assertRefused;
import static org.rankconfidence.layout.Sheets.assertSameResult;
import static org.rankconfidence.layout.Sheets.rank;
import static org.rankconfidence.layout.Sheets.scores;
import static org.rankconfidence.layout.Sheets.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rankconfidence.DataOptions;
import org.rankconfidence.GroupContext;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;

class GamesAndTasksTest {
    private static final DataOptions GAMES = AUTOMATIC.withLayout(Layout.HEAD_TO_HEAD);
    private static final DataOptions TOTALS = GAMES.withFirstColumn("One")
            .withSecondColumn("Two")
            .withColumn(Setting.FIRST_WINS, "Won")
            .withColumn(Setting.SECOND_WINS, "Lost");

    @Test
    void eachWinOfATotalIsAGame() {
        InputTable games = table(
                "One,Two,Winner,Times",
                "Ash,Elm,Ash,7",
                "Ash,Elm,Elm,2",
                "Ash,Elm,tie,3",
                "Elm,Oak,Elm,4",
                "Oak,Ash,Oak,1",
                "Oak,Ash,Ash,5");
        InputTable totals = table("One,Two,Won,Lost,Level", "Ash,Elm,7,2,3", "Elm,Oak,4,0,", "Oak,Ash,1,5,0");
        for (boolean advantage : List.of(false, true)) {
            assertSameResult(
                    rank(totals, TOTALS.withColumn(Setting.DRAWS, "Level").withAdvantage(advantage)),
                    rank(
                            games,
                            GAMES.withFirstColumn("One")
                                    .withSecondColumn("Two")
                                    .withWinnerColumn("Winner")
                                    .withCountColumn("Times")
                                    .withAdvantage(advantage)));
        }
        assertRefused(table("One,Two,Won,Lost", "Ash,Elm,2.5,1.5", "Elm,Oak,1,2"), TOTALS, "row 1", "--draws");
    }

    @Test
    void inAMatrixTheRowBeatTheColumn() {
        IntervalResult matrix = rank(table("Winner,Ash,Elm,Oak", "Ash,NA,7,5", "Elm,2,,4", "Oak,1,0,0"), GAMES);
        assertSameResult(matrix, rank(table("One,Two,Won,Lost", "Ash,Elm,7,2", "Elm,Oak,4,0", "Oak,Ash,1,5"), TOTALS));
        assertThat(matrix.reading().summary()).contains("19 games", "the row beat the column");
    }

    @Test
    void probabilitiesHoldNoCounts() {
        assertRefused(table("Winner,Ash,Elm,Oak", "Ash,,0.7,0.6", "Elm,0.3,,0.5", "Oak,0.4,0.5,"), GAMES, "no counts");
        IntervalResult percents = rank(table("Winner,Ash,Elm,Oak", "Ash,,70,60", "Elm,30,,55", "Oak,40,45,"), GAMES);
        assertThat(percents.warnings()).anyMatch(warning -> warning.message().contains("100"));
    }

    @Test
    void aTeamWithTooFewGamesIsAsIfItWereNotThere() {
        List<String> lines = new ArrayList<>(List.of("One,Two,Won,Lost", "Ash,Elm,7,2", "Elm,Oak,4,1", "Oak,Ash,3,5"));
        IntervalResult without = rank(table(lines), TOTALS.withAdvantage(true));
        lines.add(1, "Bay,Ash,2,0");
        IntervalResult result = rank(table(lines), TOTALS.withAdvantage(true).withMinRankers(3));
        assertThat(scores(result)).isEqualTo(scores(without));
        assertThat(result.groups().get(0).context().unranked()).containsExactly(new GroupContext.Unranked("Bay", 2));
    }

    @Test
    void aRespondentsTasksInOneRowAreOneCluster() {
        List<String> names = new ArrayList<>(List.of("Ash", "Elm", "Oak", "Yew"));
        List<String> tasks = new ArrayList<>(List.of("Respondent,Item1,Item2,Item3,Best,Worst"));
        List<String> across = new ArrayList<>(List.of("Set1_Item1,Set1_Item2,Set1_Item3,Set1_Best,Set1_Worst,"
                + "Set2_Item1,Set2_Item2,Set2_Item3,Set2_Best,Set2_Worst"));
        Random random = new Random(1);
        for (int person = 0; person < 30; person++) {
            List<String> own = new ArrayList<>();
            for (int task = 0; task < 2; task++) {
                Collections.shuffle(names, random);
                int most = random.nextInt(3);
                own.add(String.join(",", names.subList(0, 3)) + "," + names.get(most) + ","
                        + names.get((most + 1) % 3));
                tasks.add("P" + person + "," + own.get(task));
            }
            across.add(String.join(",", own));
        }
        assertSameResult(rank(table(across), AUTOMATIC), rank(table(tasks), AUTOMATIC));
    }

    @Test
    void marksUnderEachTasksEntitiesAreTheSameTasks() {
        List<List<String>> shown = List.of(List.of("Ash", "Elm", "Oak"), List.of("Elm", "Oak", "Yew"));
        List<String> tasks = new ArrayList<>(List.of("Respondent,Item1,Item2,Item3,Best,Worst"));
        List<String> marked =
                new ArrayList<>(List.of("Respondent,Q1 - Ash,Q1 - Elm,Q1 - Oak,Q2 - Elm,Q2 - Oak,Q2 - Yew"));
        Random random = new Random(1);
        for (int person = 0; person < 30; person++) {
            List<String> cells = new ArrayList<>(List.of("P" + person));
            for (List<String> task : shown) {
                List<String> marks = new ArrayList<>(List.of("Most", "", "Least"));
                Collections.shuffle(marks, random);
                cells.addAll(marks);
                tasks.add("P" + person + "," + String.join(",", task) + "," + task.get(marks.indexOf("Most")) + ","
                        + task.get(marks.indexOf("Least")));
            }
            marked.add(String.join(",", cells));
        }
        IntervalResult result = rank(table(marked), AUTOMATIC);
        assertSameResult(result, rank(table(tasks), AUTOMATIC));
        assertSameResult(rank(table(marked), result.reading().options()), result);
    }
}
