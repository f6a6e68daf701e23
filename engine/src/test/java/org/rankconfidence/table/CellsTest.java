package org.rankconfidence.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.input.Tables.COLUMNS;
import static org.rankconfidence.input.Tables.LISTS;
import static org.rankconfidence.input.Tables.LONG;
import static org.rankconfidence.input.Tables.ROWS;
import static org.rankconfidence.input.Tables.assertQuiet;
import static org.rankconfidence.input.Tables.assertRefused;
import static org.rankconfidence.input.Tables.assertWarns;
import static org.rankconfidence.input.Tables.cells;
import static org.rankconfidence.input.Tables.intervals;
import static org.rankconfidence.input.Tables.refusal;
import static org.rankconfidence.input.Tables.scores;
import static org.rankconfidence.input.Tables.table;
import static org.rankconfidence.input.Tables.untyped;
import static org.rankconfidence.input.Tables.withRowIds;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.Warning.Kind;

/** What a cell can hold: numbers in many spellings, blanks, answers on a scale, counts and stray text. */
class CellsTest {
    private static final DataOptions SCALED = ROWS.withScale(List.of("Good", "Fair", "Poor"));

    @ParameterizedTest
    @ValueSource(strings = {" 2 ", "+2", "2.", "02", ".2e1", "20E-1", "\u00a02\u202f"})
    void numbersStoredAsText(String two) {
        assertThat(scores(table("Name|P", "A|3", "B|" + two, "C|2", "D|\u22121"), COLUMNS))
                .isEqualTo("D 1, B 2.5, C 2.5, A 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NA", "n/a", "N/A", "#N/A", "-", "\u2013", "?", " ", "\u00a0", "NaN"})
    void waysToWriteABlank(String blank) {
        assertThat(cells(
                        intervals(table("A|B|C", "1|2|3", blank + "|4|2"), ROWS).table()))
                .isEqualTo(
                        cells(intervals(table("A|B|C", "1|2|3", "|4|2"), ROWS).table()));
    }

    @Test
    void infinityIsAValueAndNanIsABlank() {
        InputTable table = MemoryTable.of(
                List.of("A", "B", "C", "D"),
                List.of(List.of(Double.POSITIVE_INFINITY, 1e300, Double.NEGATIVE_INFINITY, Double.NaN)));
        assertThat(scores(table, ROWS)).isEqualTo("C 1, B 2, A 3");
        assertThat(scores(untyped(table), ROWS)).isEqualTo("C 1, B 2, A 3");
        assertQuiet(table, ROWS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"poorly", "1x", "2f", "0x10", "0x1p3", "1_000", "1,5", "1,234", "1 000", "40%", "1e", "."})
    void oneStrayWordIsAnErrorWhereverItStands(String word) {
        for (int place : new int[] {1, 20, 700}) {
            InputTable wide = table("A|B|C", 700, row -> (row == place ? word : "1") + "|2|3");
            assertRefused(wide, ROWS, "Column \"A\", row " + place + ",", '"' + word + '"', "not a number");
            InputTable tall = table("Item|P|Q", 700, row -> "e" + row + "|" + (row == place ? word : row) + "|1");
            assertRefused(tall, COLUMNS, "Column \"P\", row " + place + ",", '"' + word + '"');
        }
        assertRefused(table("Judge|Item|Rank", "P|A|1", "P|B|" + word), LONG, "\"Rank\", row 2", word);
    }

    @Test
    void aStrayWordDoesNotTurnAValueColumnIntoNames() {
        InputTable table = withRowIds(table("P|Q", "1|1", "oops|2", "3|3"), row -> "e" + row);
        refusal(table, COLUMNS).hasMessageContainingAll("\"P\", row 2", "oops");
    }

    @Test
    void aColumnOfMisspeltNumbersIsNotTakenForText() {
        assertRefused(table("A|B|C", "1,5|2|3", "2,5|1|3"), ROWS, "\"A\", row 1", "\"1,5\"", "decimal point");
        assertRefused(table("Name|Judge 1|Judge 2", "A|1|good", "B|2|bad"), COLUMNS, "\"Judge 2\"", "--scale");
    }

    @Test
    void aSecondHeaderRow() {
        InputTable table = table("Q1|Q2|Q3", "Tea|Coffee|Juice", "1|2|3", "2|1|3");
        assertThat(scores(table, ROWS)).isEqualTo("Coffee 1.5, Tea 1.5, Juice 3");
        InputTable sorted = table("Q1|Q2|Q3", "1|2|3", "2|1|3", "Tea|Coffee|Juice");
        assertRefused(sorted, ROWS, "row 3", "\"Tea\"", "header");
        assertWarns(table("Order", "A;B", "Order", "B;A"), LISTS.withBlanks(Blanks.LAST), Kind.SUSPECT_ROW, "row 2");
    }

    @Test
    void aScaleRunsFromBestToWorstWhateverTheDirection() {
        InputTable table = table("A|B|C", "Poor| good|FAIR", "Fair|Good|N/A");
        assertThat(scores(table, SCALED)).isEqualTo("B 1, C 2, A 3");
        assertThat(scores(table, SCALED.withBest(Best.HIGHEST))).isEqualTo("B 1, C 2, A 3");
    }

    @Test
    void aScaleMayHoldNumbersAndSignsOfABlank() {
        InputTable mixed = table("A|B|C", "2.0|3 - Great|1 - Poor");
        assertThat(scores(mixed, ROWS.withScale(List.of("3 - Great", "2", "1 - Poor"))))
                .isEqualTo("B 1, A 2, C 3");
        assertThat(scores(table("A|B|C", "-|--|+"), ROWS.withScale(List.of("+", "-", "--"))))
                .isEqualTo("C 1, A 2, B 3");
        assertThat(scores(table("A|B", "a|A"), ROWS.withScale(List.of("A", "a"))))
                .isEqualTo("B 1, A 2");
    }

    @Test
    void answersThatAreNotOnTheScaleAreListed() {
        InputTable table = table("A|B", "Good|Meh", "Awful|Fair", "Awful|4", "Awful|Poor");
        assertRefused(table, SCALED, "\"A\", row 2", "\"Awful\", \"Meh\", \"4\"", "--scale", "--not-rated");
        assertRefused(table("A|B", "Gut|Mittel", "Mittel|Mies", "Mies|Gut"), ROWS, "\"Mittel\"", "--scale");
    }

    @Test
    void aColumnWithNothingOnTheScaleIsNotDroppedInSilence() {
        assertWarns(table("A|B|C", "Good|Fair|Awful", "Poor|Fair|Awful"), SCALED, Kind.COLUMN_LEFT_OUT, "\"C\"");
        assertWarns(table("A|B|C", "Good|Fair|1", "Poor|Fair|2"), SCALED, Kind.COLUMN_LEFT_OUT, "\"C\"");
    }

    @Test
    void notRatedValuesMatchAsNumbersAndAsText() {
        InputTable table = table("A|B|C", "1|2|3", "0.0|4|2", "2|99|don't KNOW");
        DataOptions data = ROWS.withNotRated(List.of("0", "99.0", "Don't know"));
        List<List<Object>> expected =
                cells(intervals(table("A|B|C", "1|2|3", "|4|2", "2||"), ROWS).table());
        assertThat(cells(intervals(table, data).table())).isEqualTo(expected);
        assertThat(cells(intervals(untyped(table), data).table())).isEqualTo(expected);
    }

    @Test
    void zeroBesideRanksDoesNotWinInSilence() {
        InputTable table = table("Respondent|A|B|C|D|E", "Ann|1|2|3|4|5", "Bo|1|2|3|0|0");
        assertWarns(table, ROWS, Kind.SUSPECT_VALUE, "value 0", "\"Bo\"", "--not-rated");
        assertQuiet(table, ROWS.withNotRated(List.of("0")).withBlanks(Blanks.LAST));
        assertQuiet(table, ROWS.withBest(Best.HIGHEST));
    }

    @ParameterizedTest
    @ValueSource(strings = {"99", "999", "-1", "-99"})
    void aCodeForNoAnswerIsPointedOut(String code) {
        InputTable table = table("A|B|C", 40, row -> row % 5 + 1 + "|" + (row == 7 ? code : "4") + "|" + (row % 3 + 2));
        assertWarns(table, ROWS, Kind.SUSPECT_VALUE, "\"B\", row 7, holds " + code, "--not-rated");
        assertQuiet(table, ROWS.withNotRated(List.of(code)));
    }

    @Test
    void ninetyNineAmongPercentagesIsAValue() {
        assertQuiet(table("A|B|C", "99|80|65", "99|70|72"), ROWS);
        assertThat(scores(table("A|B", "999|99"), ROWS)).isEqualTo("B 1, A 2");
    }

    @Test
    void wholeNumbersWithTooManyDigits() {
        InputTable table = table("A|B", "9007199254740992|9007199254740993");
        assertWarns(table, ROWS, Kind.DIGITS_LOST, "\"A\", row 1", "9007199254740992");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.5", "-1", "many", "3000000000", "Infinity", ""})
    void aCountIsAWholeNumberFromZeroUp(String count) {
        String found = count.isEmpty() ? "is blank" : '"' + count + '"';
        assertRefused(table("N|A|B", "2|1|2", count + "|2|1"), ROWS.withCountColumn("N"), "\"N\", row 2", found);
        assertRefused(table("N|Order", "2|A;B", count + "|B;A"), LISTS.withCountColumn("N"), "\"N\", row 2", found);
    }

    @Test
    void emptyRowsAreSkipped() {
        DataOptions counted = ROWS.withCountColumn("N").withGroupColumn("G");
        assertThat(scores(table("G|N|A|B", "x|3|1|2", "|||", "x|1|2|1"), counted))
                .isEqualTo("A 1.25, B 1.75");
        assertThat(scores(table("Name|P", "A|1", "|", "B|2"), COLUMNS)).isEqualTo("A 1, B 2");
        assertThat(scores(table("Judge|Item|Rank", "P|A|1", "||", "P|B|2"), LONG))
                .isEqualTo("A 1, B 2");
    }
}
