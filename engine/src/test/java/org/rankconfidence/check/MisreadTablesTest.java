package org.rankconfidence.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.input.Tables.COLUMNS;
import static org.rankconfidence.input.Tables.LISTS;
import static org.rankconfidence.input.Tables.LONG;
import static org.rankconfidence.input.Tables.ROWS;
import static org.rankconfidence.input.Tables.assertQuiet;
import static org.rankconfidence.input.Tables.assertRefused;
import static org.rankconfidence.input.Tables.assertWarns;
import static org.rankconfidence.input.Tables.scores;
import static org.rankconfidence.input.Tables.table;
import static org.rankconfidence.input.Tables.untyped;
import static org.rankconfidence.input.Tables.withRowIds;

import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.Layout;
import org.rankconfidence.Warning.Kind;

/** Tables that can be read, but probably not as the user meant; and ordinary ones, which must give no warning. */
class MisreadTablesTest {
    private final Random random = new Random(1);

    @Test
    void topFewBallotsReadAsNotRated() {
        InputTable ballots = table("A|B|C|D|E", "1|2|||", "|1|2|3|", "2|||1|3", "1|2|3|4|5");
        assertWarns(ballots, ROWS, Kind.BLANKS_LOOK_LAST, "3 of 4 rankers", "--blank last");
        assertQuiet(ballots, ROWS.withBlanks(Blanks.LAST));
        InputTable topTwo = table("1st choice|2nd choice", "A|B", "C|A", "B|C");
        assertWarns(topTwo, LISTS, Kind.BLANKS_LOOK_LAST, "--blank last");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Year", "Total", "Average", "Age"})
    void aColumnNamedAsNoJudgementIsLeftOutAloud(String name) {
        InputTable table = table("A|B|" + name, "1|2|2020", "2|1|2021", "1|2|2021");
        assertThat(scores(table, ROWS)).isEqualTo("A 1.333, B 1.667");
        assertWarns(table, ROWS, Kind.COLUMN_LEFT_OUT, '"' + name + '"', "--columns");
        assertQuiet(table, ROWS.withColumns(List.of("A", "B")));
        assertWarns(table, ROWS.withColumns(List.of("A", "B", name)), Kind.SUSPECT_COLUMN, '"' + name + '"');
    }

    @Test
    void identifiersAndPlainTextAreLeftOutQuietly() {
        InputTable sheet = table("ID|Name|Team|P|Q|Comment", "1|A|Red|2|2|", "2|B|Red|1|1|fine");
        assertThat(scores(untyped(sheet), COLUMNS)).isEqualTo("B 1, A 2");
        assertQuiet(sheet, COLUMNS);
        InputTable survey = table("RespondentID|A|B|Age", "901|1|2|18-29", "377|1|2|> 60");
        assertThat(scores(untyped(survey), ROWS)).isEqualTo("A 1, B 2");
        assertQuiet(survey, ROWS);
    }

    @Test
    void codesAreNotTakenForIdentifiers() {
        assertThat(scores(table("DE|ID|NO|SE", "1|2|3|4"), ROWS)).isEqualTo("DE 1, ID 2, NO 3, SE 4");
        assertThat(scores(table("K|L|M|N", "1|2|3|4"), ROWS)).isEqualTo("K 1, L 2, M 3, N 4");
    }

    @Test
    void aColumnThatOnlyItsValuesGiveAway() {
        assertWarns(ratingsWith(row -> row * 7 % 41), ROWS, Kind.SUSPECT_COLUMN, "\"X\" looks like an ID");
        assertWarns(ratingsWith(row -> 2020 + row % 3), ROWS, Kind.SUSPECT_COLUMN, "\"X\" looks like a year");
        assertWarns(ratingsWith(row -> 18 + row * 5 % 60), ROWS, Kind.SUSPECT_COLUMN, "\"X\"", "--columns");
        InputTable sheet = table("Name|X|P|Q", "A|50311|1|2", "B|70992|2|1", "C|60001|3|3");
        assertWarns(sheet, COLUMNS, Kind.SUSPECT_COLUMN, "\"X\"", "a ranker");
    }

    @Test
    void aTotalOrAverageUnderAnotherName() {
        InputTable total = table("Name|P|Q|R|X", "A|1|2|1|4", "B|2|1|3|6", "C|3|4|2|9", "D|4|3|4|11");
        assertWarns(total, COLUMNS, Kind.SUSPECT_COLUMN, "\"X\" looks like a total");
        InputTable mean = table("Name|P|Q|R|X", "A|1|2|1|1.33", "B|2|1|3|2", "C|3|4|2|3", "D|4|3|4|3.67");
        assertWarns(mean, COLUMNS, Kind.SUSPECT_COLUMN, "\"X\" looks like a total or an average");
    }

    @Test
    void aTotalRow() {
        assertWarns(table("Name|P|Q", "A|1|2", "B|2|1", "Total|3|3"), COLUMNS, Kind.SUSPECT_ROW, "\"Total\"");
        assertWarns(table("Voter|A|B", "Ann|1|2", "AVERAGE|1|2"), ROWS, Kind.SUSPECT_ROW, "\"AVERAGE\"", "ranker");
        assertWarns(table("A|B", "3|5", "4|2", "5|5", "1|4", "13|16"), ROWS, Kind.SUSPECT_ROW, "total", "13");
    }

    @Test
    void aTextColumnWithAFewNumbersIsLeftOutAloud() {
        InputTable table = table("A|B|Why", "1|2|taste", "1|2|0", "1|2|price", "2|1|habit");
        assertThat(scores(table, ROWS)).isEqualTo("A 1.25, B 1.75");
        assertWarns(table, ROWS, Kind.COLUMN_LEFT_OUT, "\"Why\"");
        assertWarns(table("A|B|C", "1|none|2", "2|none|1"), ROWS, Kind.COLUMN_LEFT_OUT, "\"B\"");
    }

    @Test
    void aCountColumnThatWasNotChosen() {
        assertWarns(table("Ballots|A|B", "40|1|2", "3|2|1"), ROWS, Kind.COLUMN_LEFT_OUT, "\"Ballots\"", "--count");
        assertWarns(table("Count|Order", "40|A;B", "3|B;A"), LISTS, Kind.COLUMN_LEFT_OUT, "\"Count\"", "--count");
    }

    @Test
    void aSurveyReadWithItsRowsAsEntities() {
        InputTable ranks =
                table("Name|Tea|Milk|Juice", 12, row -> "p" + row + "|" + (row % 2 == 0 ? "1|2|3" : "3|1|2"));
        assertWarns(ranks, COLUMNS, Kind.WRONG_LAYOUT, "Each row looks like a ranking", "--layout ranker-rows");
        InputTable ratings = table("Name|Tea|Milk|Juice", 60, row -> "p" + row + "|" + ratings(3, 1, 5));
        assertWarns(ratings, COLUMNS, Kind.WRONG_LAYOUT, "far more rows", "--layout ranker-rows", "--entity");
        assertQuiet(ratings, COLUMNS.withEntityColumn("Name"));
        assertWarns(table("Respondent|Tea|Milk", "Ann|4|5", "Bo|5|3"), COLUMNS, Kind.WRONG_LAYOUT, "like rankers");
    }

    @Test
    void aJudgingSheetReadWithItsColumnsAsEntities() {
        InputTable ranks = table("Dish|Ann|Bo|Cy", "A|1|1|2", "B|2|3|1", "C|3|2|4", "D|4|4|3");
        assertWarns(ranks, ROWS, Kind.WRONG_LAYOUT, "Each column looks like a ranking", "--layout ranker-columns");
        assertWarns(table("Judge 1|Judge 2", "7|8", "9|6"), ROWS, Kind.WRONG_LAYOUT, "named like rankers");
        InputTable named = withRowIds(table("Ann|Bo", "7|8", "9|6"), List.of("Tea", "Milk")::get);
        assertWarns(named, ROWS, Kind.WRONG_LAYOUT, "names of their own");
    }

    @Test
    void aDirectionThatContradictsTheColumnName() {
        assertWarns(table("From|To|Points", "P|A|12", "P|B|8"), LONG, Kind.WRONG_DIRECTION, "--best highest");
        InputTable ranks = table("From|To|Rank", "P|A|1", "P|B|2");
        assertWarns(ranks, LONG.withBest(Best.HIGHEST), Kind.WRONG_DIRECTION, "--best lowest");
    }

    @Test
    void longRolesTakenFromTheirOrderAreStated() {
        InputTable table = table("Wer|Was|Note", "Ann|A|1", "Ann|B|2");
        DataOptions data = LONG.withValueColumn("Note");
        assertWarns(table, data, Kind.ASSUMED_COLUMNS, "\"Wer\" is read as the rankers", "--ranker and --entity");
        assertQuiet(table, data.withRankerColumn("Wer"));
    }

    @Test
    void listColumnsAreFoundAmongOthers() {
        InputTable form = table("ID|Name|Office|Rank these", "1|Ann|Rome|A;B;", "2|Bo|Oslo|A;B;");
        assertThat(scores(form, LISTS)).isEqualTo("A 1, B 2");
        assertQuiet(form, LISTS);
        assertThat(scores(table("Office|Third choice|1st choice|Choice 2", "Rome|C|A|B"), LISTS))
                .isEqualTo("A 1, B 2, C 3");
        assertRefused(table("Drinks|Meals", "A;B|X;Y"), LISTS, "\"Drinks\" and \"Meals\"", "--question");
        InputTable unclear = table("Office|Top|Next", "Rome|A|B", "Oslo|B|A");
        assertWarns(unclear, LISTS.withBlanks(Blanks.LAST), Kind.SUSPECT_COLUMN, "\"Office\"", "--columns");
    }

    @ParameterizedTest
    @CsvSource({"0,10", "1,5", "1,7", "0,100", "-2,2"})
    void ordinaryRatingsGiveNoWarning(int lowest, int highest) {
        for (int trial = 0; trial < 20; trial++) {
            DataOptions rows = ROWS.withBest(Best.values()[trial % 2]);
            assertQuiet(table("ID|A|B|C|D|E", 10 + 5 * trial, row -> row + "|" + ratings(5, lowest, highest)), rows);
            InputTable sheet = table("Dish|P|Q|R|S|T", 6 + trial, row -> "d" + row + "|" + ratings(5, lowest, highest));
            assertQuiet(sheet, rows.withLayout(Layout.RANKER_COLUMNS));
        }
    }

    private InputTable ratingsWith(IntUnaryOperator extra) {
        return table("A|B|X|C", 40, row -> ratings(2, 1, 5) + "|" + extra.applyAsInt(row) + "|" + ratings(1, 1, 5));
    }

    /** One in ten is blank. */
    private String ratings(int count, int lowest, int highest) {
        return IntStream.range(0, count)
                .mapToObj(i -> random.nextInt(10) == 0 ? "" : "" + random.nextInt(lowest, highest + 1))
                .collect(Collectors.joining("|"));
    }
}
