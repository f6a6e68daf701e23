package org.rankconfidence.guess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.input.Tables.AUTOMATIC;
import static org.rankconfidence.input.Tables.assertQuiet;
import static org.rankconfidence.input.Tables.assertRefused;
import static org.rankconfidence.input.Tables.assertWarns;
import static org.rankconfidence.input.Tables.scores;
import static org.rankconfidence.input.Tables.summary;
import static org.rankconfidence.input.Tables.table;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rankconfidence.InputTable;
import org.rankconfidence.Layout;
import org.rankconfidence.Warning.Kind;

/** A count that is missed, or taken twice, makes a result look surer or less sure than it is. */
class CountsTest {
    private final MadeTables tables = new MadeTables(new Random(3));

    @Test
    void aNumberBesideOneRowForEachAnswerCountsIt() {
        InputTable table =
                table("Store|Answer|Shoppers here", "A|Agree|30", "A|Disagree|10", "B|Agree|15", "B|Disagree|45");

        assertThat(scores(table, AUTOMATIC))
                .isEqualTo(scores(table("Store|Agree|Disagree", "A|30|10", "B|15|45"), AUTOMATIC));
        assertWarns(table, AUTOMATIC, Kind.ASSUMED_COLUMNS, "\"Shoppers here\"", "--count");
        assertQuiet(table, AUTOMATIC.withCountColumn("Shoppers here"));
    }

    @Test
    void clicksMayBeCountedOnRowsOfTheirOwn() {
        InputTable table = table("Headline|Action|Rate", "A|Click|14", "A|No-click|986", "B|Click|8", "B|No-click|992");

        assertThat(scores(table, AUTOMATIC)).isEqualTo("A 0.014, B 0.008");
    }

    @Test
    void aTallyLosesNoAnswerThatItDoesNotKnow() {
        String good = "A|10|20|30|40";
        String bad = "B|40|30|20|15";

        assertThat(summary(table("Item|str_disagree|disagree|agree|str_agree", good, bad), AUTOMATIC))
                .contains("205 respondents");
        InputTable unknown = table("Item|Hate it|Disagree|Agree|Spot on", good, bad);
        assertRefused(unknown, AUTOMATIC, "\"Spot on\"", "--scale");
        assertThat(scores(unknown, AUTOMATIC.withScale(List.of("Spot on", "Agree", "Disagree", "Hate it"))))
                .isEqualTo("A 3, B 2.095");
    }

    @Test
    void answersThatAllAddUpToAHundredAreAskedAbout() {
        InputTable table = table("Item|Agree|Neutral|Disagree", "A|70|20|10", "B|40|31|30", "C|20|20|60");

        assertRefused(table, AUTOMATIC, "percentages", "--trials", "--layout tally");
        assertThat(summary(table, AUTOMATIC.withLayout(Layout.TALLY))).contains("301 respondents");
    }

    @Test
    void aStepOfTheScaleThatNobodyChoseShowsInTheReading() {
        InputTable table = table("Store|Answer", "A|Strongly agree", "A|Agree", "B|Neutral", "B|Strongly disagree");

        assertThat(summary(table, AUTOMATIC))
                .contains("Strongly agree (5), Agree (4), Neutral (3), Strongly disagree (1)");
        assertThat(scores(table, AUTOMATIC)).isEqualTo("A 4.5, B 2");
    }

    @Test
    void rowsThatDoNotShareOneRateAreWarnedOf() {
        for (int seed = 0; seed < 20; seed++) {
            assertQuiet(days(new Random(seed), 0), AUTOMATIC);
            assertWarns(days(new Random(seed), 0.03), AUTOMATIC, Kind.SUSPECT_ROW, "as chance allows", "too narrow");
        }
    }

    /** Takes how far a day's own rate may lie from 5%. */
    private static InputTable days(Random random, double swing) {
        return table("Variant|Visitors|Conversions", 40, row -> {
            double rate = 0.05 + swing * (2 * random.nextDouble() - 1);
            return "V" + row % 2 + "|1000|"
                    + random.doubles(1_000).filter(draw -> draw < rate).count();
        });
    }

    @Test
    void quantilesAreBounds() {
        InputTable table = table("Model|score|score_q025|score_q975", "A|80.5|78.5|82.5", "B|70.5|68.5|72.5");

        assertThat(summary(table, AUTOMATIC)).contains("95% bounds (score, from score_q025 to score_q975)");
        assertQuiet(table, AUTOMATIC);
    }

    @Test
    void pointsBetweenThousandsMakeNoScorecard() {
        InputTable table = table("Variant|Visitors|Conversions", "A|26.602|785", "B|24.113|640", "C|9.871|301");

        assertRefused(table, AUTOMATIC, "\"26.602\"", "whole number", "thousands");
    }

    @Test
    void aLongNameIsNoFootnoteWhereItHasCounts() {
        InputTable table = table("Topic|Clicks|Visitors", "How to save on all your bills|10|100", "Tea|20|400");

        assertThat(scores(table, AUTOMATIC)).isEqualTo("How to save on all your bills 0.1, Tea 0.05");
    }

    @Test
    void anAverageRestsOnTheCountOfItsRatings() {
        InputTable table =
                tables.made("title|editions_count|average_rating|ratings_count", "Book #|[2:40]|[3.0:5]|[200:900]", 20);

        assertThat(summary(table, AUTOMATIC)).contains("counted by ratings_count");
    }

    @Test
    void aStandardErrorIsOfTheColumnBeforeIt() {
        InputTable table = tables.made(
                "Model|glorp|standard_error|mode|tag|note|avg_length", "M#|[40.0:70]|[1.0:2]|a|b|c|[300:900]", 12);

        assertThat(summary(table, AUTOMATIC)).contains("(glorp, standard_error)");
    }

    @Test
    void winsBesideAWinnerAndALoserAreGames() {
        InputTable table = table("winner|loser|wins", "A|B|9", "B|A|1", "B|C|8", "C|B|2", "A|C|7", "C|A|3");

        assertThat(scores(table, AUTOMATIC)).isEqualTo(scores(totals(), AUTOMATIC));
    }

    @Test
    void aPairThatIsListedFromBothSidesCountsOnce() {
        InputTable table = table(
                "Team 1|Team 2|Played|Wins 1|Wins 2",
                "A|B|10|9|1",
                "B|A|10|1|9",
                "B|C|10|8|2",
                "C|B|10|2|8",
                "A|C|10|7|3",
                "C|A|10|3|7");

        assertThat(scores(table, AUTOMATIC)).isEqualTo(scores(totals(), AUTOMATIC));
        assertThat(summary(table, AUTOMATIC)).contains("30 games", "counted once");
    }

    @Test
    void aMatrixMayHoldRecordsButNoScores() {
        InputTable records = table("|A|B|C", "A|X|9-1|7-3", "B|1-9|X|8-2", "C|3-7|2-8|X");

        assertThat(scores(records, AUTOMATIC)).isEqualTo(scores(totals(), AUTOMATIC));
        assertRefused(table("|A|B|C", "A|X|2-1|0-3", "B|1-1|X|2-2", "C|3-1|2-0|X"), AUTOMATIC, "no counts of wins");
    }

    @Test
    void aPartAndItsWholeAreNoTwoJudges() {
        Random random = new Random(1);
        InputTable table = table("Player|GLM|GLA", 40, row -> {
            int part = random.nextInt(200, 500);
            return "p" + row + "|" + part + "|" + (2 * part + random.nextInt(200));
        });

        assertRefused(table, AUTOMATIC, "Nothing shows what this table is meant to rank");
    }

    private static InputTable totals() {
        return table("Team 1|Team 2|Wins 1|Wins 2", "A|B|9|1", "B|C|8|2", "A|C|7|3");
    }
}
