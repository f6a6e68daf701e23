package org.rankconfidence.guess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.input.Tables.AUTOMATIC;
import static org.rankconfidence.input.Tables.TERMINAL;
import static org.rankconfidence.input.Tables.assertQuiet;
import static org.rankconfidence.input.Tables.assertRefused;
import static org.rankconfidence.input.Tables.assertWarns;
import static org.rankconfidence.input.Tables.intervals;
import static org.rankconfidence.input.Tables.scores;
import static org.rankconfidence.input.Tables.summary;
import static org.rankconfidence.input.Tables.table;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rankconfidence.Best;
import org.rankconfidence.InputTable;
import org.rankconfidence.Layout;
import org.rankconfidence.Proposal;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.Warning.Kind;

/** The tables that a business has: each gives its ranking, a question, or a refusal, and never nonsense. */
class BusinessTablesTest {

    private final Random random = new Random(12);
    private final MadeTables tables = new MadeTables(random);

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Customer|Age|Postcode|Income > Person #|[18:80]|[10000:99999]|[15000:90000] > "Age", "Postcode" and "Income"
            Name|Age|Postcode|Income|City > Person #|[18:80]|AB#|[15000:90000]|{Leeds,York} > describe the rows
            Year|Sales|Cost|Profit > 20#|[500:900]|[300:500]|[10:400] > measure different things
            Date|Temperature|Humidity|Wind > 2025-01-#|[0.0:25]|[30:99]|[0.0:30] > measure different things
            Invoice|Amount > INV-#|[10.0:900] > nothing to rank
            Ticket|Subject > T#|Printer # > no values
            Account number|Name|Zip code > [100000:999999]|Firm #|[10000:99999] > describe the rows
            """)
    void aTableWithNothingToRankIsRefusedWithWhatItLacks(String header, String row, String reason) {
        assertRefused(tables.made(header, row, 20), AUTOMATIC, reason, "A ranking needs things to compare");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Ticket|Agent|Priority|Hours|CSAT > #|{Ann,Bo,Cy}|{Low,High}|[1.0:40]|[1:5] > Agent by CSAT
            Hotel|Location|Service|Overall rating > {Ritz,Ibis}|[1:5]|[1:5]|[1:5] > Hotel by Overall rating
            Rep|Margin > {Ann,Bo}|[1.0:30]% > Rep by Margin
            reviewId|userName|app|score|thumbsUpCount > r#|u#|{Maps,Mail}|[1:5]|[0:8] > app by score
            Filiale|Datum|Bewertung > {Nord,Ost}|2025-01-[10:28]|[1:5] > Filiale by Bewertung
            Batch|Supplier|Result > #|{Ace,Bolt}|{Pass,Pass,Fail} > Supplier by Result
            Date|Variant|Users|Purchases > 2025-01-[10:28]|{A,B}|[900:1100]|[20:50] > Variant by Purchases out of Users
            Campaign|Clicks|No clicks > Offer #|[20:90]|[900:3000] > Campaign by Clicks and No clicks
            Precinct|Candidate|Votes > P#|{Ann,Bo,Cy}|[1:3] > Candidate by Votes
            Product|5|4|3|2|1 > Blend #|[40:200]|[30:90]|[5:30]|[0:9]|[0:20] > Product by the counts of 5 to 1
            Store|Rating_mean|Rating_std|Rating_count > Shop #|[3.0:5]|[0.5:1]|[20:90] > Store by Rating_mean
            ID|Overall ranking > #|{A;B;C,B;A;C,C;A;B} > Overall ranking
            Voter|Ballot > #|{ABC,BAC,CAB} > Ballot
            User country|Hotel name|Score > {UK,US,FR}|{Ritz,Ibis}|[1:5] > Hotel name by Score
            response_id|score|module_id > r#|[0:10]|[51:54] > module_id by score
            name|votes|types|bmi > P#|[20:900]|{Ice/Bug,Bug/Ice,Sky,Ice,Sky/Bug,Bug/Sky,Mud}|[1.0:3] > name by votes
            name|team|tickets|csat_mean|csat_n > Rep #|{Red,Blue}|[300:400]|[3.0:5]|[90:200] > name by csat_mean
            """)
    void aClearWinnerIsTaken(String header, String row, String title) {
        for (int rows : new int[] {40, 1_500}) {
            InputTable table = tables.made(header, row, rows);

            assertThat(titles(table).get(0)).isEqualTo(title);
            assertThat(scores(table, AUTOMATIC)).isEqualTo(scores(table, AUTOMATIC.withQuestion(title)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Invoice|Customer|Amount > INV-#|{Ace,Bolt,Cog}|[10.0:900] > Customer by Amount
            Order ID|Region|Product|Total > #|{North,South}|{Nut,Bolt}|[3.0:90] > Product by Total
            Probe|x|y|z > {red,blue,grey}|[0.0:9]|[0.0:9]|[0.0:9] > x, y and z
            Site|Zone|Crew|Kind|North|South > s#|{a,b}|{c,d}|{e,f}|[0.0:9]|[0.0:9] > Site by all columns
            Ad|Views|Clicks|Conversions > Offer #|[20000:90000]|[300:900]|[5:60] > Ad by Conversions out of Clicks
            """)
    void closeRivalsArePutToTheUser(String header, String row, String title) {
        InputTable table = tables.made(header, row, 40);

        assertRefused(table, AUTOMATIC, '"' + title + '"', "--question");
        assertThat(intervals(table, AUTOMATIC.withQuestion(title)).groups()).hasSize(1);
    }

    @Test
    void everyQuestionIsListedAndCanBePicked() {
        StringBuilder header = new StringBuilder("ID");
        for (int question = 1; question <= 30; question++) {
            header.append(String.format(Locale.ROOT, "|Topic %1$d [Tea]|Topic %1$d [Milk]", question));
        }
        InputTable table = tables.made(header.toString(), "#" + "|[1:5]".repeat(60), 12);

        assertThat(titles(table)).hasSize(30).allSatisfy(title -> {
            assertRefused(table, AUTOMATIC, '"' + title + '"');
            assertThat(summary(table, AUTOMATIC.withQuestion(title))).contains("question \"" + title + '"');
        });
    }

    @Test
    void aWordedGridIsNotPassedOverForAFewNumbers() {
        InputTable table =
                tables.made("ID|Floors|Desks|Pay|Hours|Canteen", "#|[1:9]|[2:9]" + "|{Meh,Yay,Boo}".repeat(3), 40);

        assertRefused(table, AUTOMATIC, "\"Pay\", \"Hours\" and \"Canteen\"", "--scale");
    }

    @Test
    void aBareTimeMayBeAWaitOrAVisit() {
        assertWarns(
                tables.made("Page|Time", "{Old,New}|[0.5:4]", 30), AUTOMATIC, Kind.ASSUMED_DIRECTION, "--best highest");
    }

    @Test
    void aSurveyToolsStatusIsNoAnswerInAnyLanguage() {
        InputTable table = table(
                "StartDate|Status|Finished|Q1_1|Q1_2",
                "Startdatum|Antworttyp|Beendet|Wie gut? - Tee|Wie gut? - Milch",
                "2025-01-01 10:00:00|0|1|2|5",
                "2025-01-02 10:00:00|1|0|3|4",
                "2025-01-03 10:00:00|0|1|1|4");

        assertThat(titles(table)).containsExactly("Q1 Wie gut?");
    }

    @Test
    void aCodedDesignHoldsNoRatings() {
        InputTable table = table(
                "ID|Set|Choice|Item1|Item2|Item3|Item4",
                48,
                row -> 1 + row / 16 + "|" + (1 + row / 4 % 4) + "|" + (row % 4 == 0 ? 1 : 0) + "|0".repeat(row % 4)
                        + (row % 8 < 4 ? "|1" : "|-1") + "|0".repeat(3 - row % 4));

        assertRefused(table, AUTOMATIC, "only mark which item");
    }

    @Test
    void aQuestionAboutTheTasterIsNoSample() {
        InputTable table = tables.made(
                "Timestamp|Tea 1 rating|Tea 2 rating|Tea 3 rating|How thirsty are you" + " now?",
                "2025-01-01 10:#" + "|[1:9]".repeat(4),
                30);

        assertThat(summary(table, AUTOMATIC)).startsWith("3 entities").contains("left out: Timestamp, How thirsty");
    }

    @Test
    void aBallotsPlacesMayCarryTheMachinesNumbers() {
        InputTable table = table(
                "Precinct|Mayor Choice 1 (45)|Mayor Choice 2 (50)", "P|Ann|Bo", "P|Bo|Ann", "Q|Ann|Bo", "Q|Ann|Bo");

        assertThat(scores(table, AUTOMATIC)).isEqualTo("Ann 1.25, Bo 1.75");
    }

    @Test
    void aQuestionBeyondTheScaleIsNamedAmongAllQuestions() {
        InputTable table = tables.made(
                "Rate [Tea]|Rate [Milk]|Which of these do you own? Select all",
                "{Yay,Boo}|{Yay,Boo}|{Pot;Mug,Pot,Mug}",
                30);

        assertWarns(
                table,
                AUTOMATIC.withAllQuestions(true).withScale(List.of("Yay", "Boo")),
                Kind.QUESTION_NOT_RANKED,
                "Which of these",
                "--scale");
    }

    @Test
    void rowNumbersAreNoValues() {
        for (String name : List.of("rownames", "lfd")) {
            InputTable table = table(
                    name + "|judge|wine|x", 24, row -> row + "|j" + (row - 1) / 3 + "|w" + row % 3 + "|" + row % 3);

            assertThat(scores(table, AUTOMATIC)).isEqualTo("w0 1, w1 2, w2 3");
        }
    }

    @Test
    void aRaceIsRankedByItsTimesAndNotItsLanes() {
        InputTable table = table(
                "Race|Runner|Lane|Time",
                12,
                row -> "R" + (row - 1) / 3 + "|p" + row % 3 + "|" + (3 - row % 3) + "|4:0" + row % 3);

        assertThat(scores(table, AUTOMATIC)).isEqualTo("p0 1, p1 2, p2 3");
    }

    @Test
    void aCrossTabMayLieEitherWay() {
        InputTable across = table("Store|Agree|Neutral|Disagree", "A|30|10|2", "B|5|10|20");
        InputTable down = table("Answer|A|B", "Agree|30|5", "Neutral|10|10", "Disagree|2|20", "Total|42|35");

        assertThat(scores(down, AUTOMATIC)).isEqualTo(scores(across, AUTOMATIC)).isEqualTo("A 2.667, B 1.571");
    }

    @Test
    void percentagesNeedTheirBase() {
        assertRefused(table("Item|Agree|Disagree", "A|70%|30%", "B|40%|60%"), AUTOMATIC, "percentages", "--trials");
        assertThat(summary(table("Item|Agree|Disagree|Base", "A|70|30|200", "B|40|60|300"), AUTOMATIC))
                .contains("500 respondents");
    }

    @Test
    void aPollsTotalAndPercentagesAreNoOptions() {
        InputTable poll = table("Answer|Responses|Percent", "Tea|30|60%", "Milk|15|30%", "Rum|5|10%", "Total|50|100%");

        assertThat(scores(poll, AUTOMATIC)).isEqualTo("Tea 0.6, Milk 0.3, Rum 0.1");
        assertWarns(poll, AUTOMATIC, Kind.SUSPECT_ROW, "\"Total\"", "left out");
    }

    @Test
    void aScorecardMayLieInAnyOfThreeWays() {
        for (InputTable table : List.of(
                table(
                        "Supplier|Unit cost|Quality score|Weighted score|Rank",
                        "A|10.5|91.2|8.1|1",
                        "B|20.5|80.1|6.2|2",
                        "C|30.1|70.7|4.4|3"),
                table("Criterion|A|B|C", "Unit cost|10.5|20.5|30.1", "Quality score|91.2|80.1|70.7"),
                table(
                        "Supplier|Metric|Value",
                        "A|Unit cost|10.5",
                        "B|Unit cost|20.5",
                        "C|Unit cost|30.1",
                        "A|Quality score|91.2",
                        "B|Quality score|80.1",
                        "C|Quality score|70.7"))) {
            assertThat(scores(table, AUTOMATIC)).isEqualTo("A 1, B 2, C 3");
            assertThat(scores(table, intervals(table, AUTOMATIC).reading().options()))
                    .isEqualTo("A 1, B 2, C 3");
        }
    }

    @Test
    void aMeasureOfUnknownDirectionIsAskedAboutAndEitherAnswerKeepsTheOthers() {
        InputTable table = table("Supplier|Unit cost|Quality score|Glorp", "A|10.5|91.2|0.1", "B|20.5|80.1|0.2");

        assertRefused(table, AUTOMATIC, "\"Glorp\"", "--reverse", "--best highest");
        assertThat(scores(table, AUTOMATIC.withReverse(List.of("glorp")))).isEqualTo("A 1, B 2");
        assertThat(scores(table, AUTOMATIC.withBest(Best.HIGHEST))).isEqualTo("A 1.333, B 1.667");
        assertRefused(table, AUTOMATIC.withReverse(List.of("Blip")), "\"Blip\"", "none of the rankers");
        assertWarns(
                table,
                AUTOMATIC.withBest(Best.HIGHEST).withReverse(List.of("Glorp")),
                Kind.WRONG_DIRECTION,
                "\"Unit cost\"");
    }

    @Test
    void onOneScaleACostMayBeARating() {
        InputTable table = table("Vendor|Cost|Quality", "A|5|5", "B|2|2", "C|4|4");

        assertRefused(table, AUTOMATIC, "\"Cost\"", "--reverse", "--best highest");
        assertThat(scores(table, AUTOMATIC.withBest(Best.HIGHEST))).isEqualTo("A 1, C 2, B 3");
        assertQuiet(table, AUTOMATIC.withBest(Best.HIGHEST));
        assertThat(scores(table, AUTOMATIC.withReverse(List.of("Cost")))).isEqualTo("A 2, B 2, C 2");
    }

    @Test
    void aMatrixThatCountsNoWinsSaysSo() {
        assertRefused(
                table("|A|B|C", "A||0.6|0.7", "B|0.4||0.8", "C|0.3|0.2|"), AUTOMATIC, "probabilities", "no counts");
        assertRefused(table("From|A|B|C", "A|0|60|70", "B|60|0|80", "C|70|80|0"), AUTOMATIC, "distances");
    }

    @Test
    void estimatesForSeveralVariablesAreNotTakenForALongTable() {
        InputTable table = table(
                "State|variable|estimate|moe",
                20,
                row -> "s" + (row + 1) / 2 + (row % 2 == 0 ? "|rent|7" : "|income|240") + row + "|" + (2 + row % 3));

        assertRefused(table, AUTOMATIC, "\"variable\"", "--group");
    }

    /** A sample of the rows shows few of each ranker's. */
    @ParameterizedTest
    @CsvSource({"1,RATINGS", "3,LONG"})
    void whetherRankersCompareIsJudgedOnTheWholeTable(int each, Layout layout) {
        InputTable table = table(
                "Customer|Product|Rating",
                9_000,
                row -> "c" + row % (9_000 / each) + "|p" + row % 7 + "|" + random.nextInt(1, 6));

        assertThat(intervals(table, AUTOMATIC).data().layout()).isEqualTo(layout);
    }

    @Test
    void aCatalogueWhoseSampleHasNoProductTwiceStillHoldsReviews() {
        InputTable table = table("Product|Rating", 6_000, row -> "p" + row % 1_200 + "|" + random.nextInt(1, 6));

        assertThat(RankConfidence.preview(table, AUTOMATIC, TERMINAL).options().layout())
                .isEqualTo(Layout.RATINGS);
    }

    private static List<String> titles(InputTable table) {
        return RankConfidence.proposals(table, AUTOMATIC, TERMINAL).stream()
                .map(Proposal::title)
                .toList();
    }
}
