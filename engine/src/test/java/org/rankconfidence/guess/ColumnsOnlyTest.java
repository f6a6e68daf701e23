package org.rankconfidence.guess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rankconfidence.input.Tables.COLUMNS;
import static org.rankconfidence.input.Tables.LISTS;
import static org.rankconfidence.input.Tables.ROWS;
import static org.rankconfidence.input.Tables.SCORES;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.DataGuess;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputColumn;
import org.rankconfidence.Layout;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.Wording;

/** What is known before any row is read: the guess, and faults in the options. */
class ColumnsOnlyTest {
    /** A column whose name starts with "%" holds numbers. */
    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Player|%Expert 1|%Expert 2|%Year > RANKER_COLUMNS
            Dish|%Ann|%Bo|%Cy > RANKER_COLUMNS
            %ID|Product|%Ann|%Bo > RANKER_COLUMNS
            %Judge 1|%Judge 2 > RANKER_COLUMNS
            %Respondent|%Tea|%Milk|Age > RANKER_ROWS ranker=Respondent
            %Respondent|Tea|Milk|Juice > RANKER_ROWS ranker=Respondent
            %ID|Start time|Email|Name|%Tea|%Milk > RANKER_ROWS ranker=ID
            %Ballots|%Kiss|%Wright > RANKER_ROWS count=Ballots
            %Tea|%Milk|%Juice > RANKER_ROWS
            %Year|From|To|%Points > LONG ranker=From entity=To value=Points group=Year highest
            %userId|%movieId|%rating|%timestamp > LONG ranker=userId entity=movieId value=rating highest
            Judge|Wine|%Place > LONG ranker=Judge value=Place
            Wer|Was|%Zahl > LONG value=Zahl
            %ID|Start time|Completion time|Email|Name|Rank these drinks > LISTS ranker=ID
            Voter|1st choice|2nd choice|%Count > LISTS ranker=Voter count=Count
            Entity|%Rank|%Score|%Standard Error|%Win Rate|%Rankers > SCORES entity=Entity value=Score se=Standard Error
            Zone|Entity|%Rank|%Score|%SE > SCORES entity=Entity value=Score se=SE group=Zone
            """)
    void guessesFromNamesAndTypes(String header, String expected) {
        DataOptions guess = DataGuess.from(columns(header));
        String described = guess.layout()
                + guess.rankerColumn().map(" ranker="::concat).orElse("")
                + guess.entityColumn().map(" entity="::concat).orElse("")
                + guess.valueColumn().map(" value="::concat).orElse("")
                + guess.standardErrorColumn().map(" se="::concat).orElse("")
                + guess.countColumn().map(" count="::concat).orElse("")
                + guess.groupColumn().map(" group="::concat).orElse("")
                + (guess.best() == Best.HIGHEST ? " highest" : "");
        assertThat(described).isEqualTo(expected);
        assertThatCode(() -> check(header, guess)).doesNotThrowAnyException();
    }

    @Test
    void guessesSomethingForAnyColumns() {
        assertThat(DataGuess.from(List.of()).layout()).isEqualTo(Layout.RANKER_COLUMNS);
        List<String> names = List.of("", "ID", "Rank", "Entity", "Score", "SE", "N", "Year", "Judge", "1st", "X");
        Random random = new Random(2);
        for (int trial = 0; trial < 500; trial++) {
            List<InputColumn> columns = random.ints(1 + trial % 6, 0, names.size())
                    .mapToObj(name -> new InputColumn(names.get(name), InputColumn.Type.values()[random.nextInt(4)]))
                    .toList();
            DataOptions guess = DataGuess.from(columns);
            assertThat(DataOptions.ROLES.stream().flatMap(role -> guess.column(role).stream()))
                    .isSubsetOf(columns.stream().map(InputColumn::name).toList());
        }
    }

    @Test
    void aColumnThatHasVanished() {
        assertFault("Name|%P", COLUMNS.withGroupColumn("Region"), "\"Region\" is not in the table", "\"Group column\"");
        assertFault("Name|%P", COLUMNS.withColumns(List.of("Q")), "\"Columns to rank\"", "\"Name\" and \"P\"");
        assertFault("Name|%P", COLUMNS.withColumns(List.of("Q*")), "\"Columns to rank\"", "pattern \"Q*\"");
    }

    @Test
    void aColumnWithTwoJobs() {
        DataOptions data = COLUMNS.withEntityColumn("Name");
        assertFault("Name|%P", data.withGroupColumn("Name"), "both \"Entity column\" and \"Group column\"");
        assertFault("Name|%P", data.withColumns(List.of("P", "P")), "\"P\" is listed twice");
    }

    @Test
    void noUsableColumns() {
        assertFault("Name", COLUMNS.withEntityColumn("Name"), "No column is left to rank");
    }

    @Test
    void optionsThatDoNotFitTheLayout() {
        assertFault("Name|%N|%P", COLUMNS.withCountColumn("N"), "\"Count column\" does not", "\"One row per ranker\"");
        assertFault("Order", LISTS.withScale(List.of("a", "b")), "\"Text scale\" does not apply");
        assertFault("Entity|%Score|%SE", SCORES.withBlanks(Blanks.LAST), "\"Blanks mean\" does not apply");
    }

    @Test
    void badScales() {
        assertFault("A|B", ROWS.withScale(List.of("Good,Bad")), "only one answer");
        assertFault("A|B", ROWS.withScale(List.of("Good", " ", "Bad")), "Answer 2", "empty");
        assertFault("A|B", ROWS.withScale(List.of("Good", "Bad", "Good ")), "\"Good\" twice");
        assertFault("A|B", ROWS.withScale(List.of("1", "1.0")), "\"1.0\" twice");
        assertFault("A|B", ROWS.withScale(List.of("Good", "Bad")).withNotRated(List.of("bad")), "\"Bad\" is in both");
    }

    private static void assertFault(String header, DataOptions data, String... parts) {
        assertThatThrownBy(() -> check(header, data))
                .isInstanceOf(RankingException.class)
                .hasMessageContainingAll(parts);
    }

    private static void check(String header, DataOptions data) {
        RankConfidence.checkIntervals(columns(header), data, RankOptions.defaults(), Wording.DIALOG);
    }

    private static List<InputColumn> columns(String header) {
        return Stream.of(header.split("\\|"))
                .map(name -> name.startsWith("%")
                        ? new InputColumn(name.substring(1), InputColumn.Type.NUMBER)
                        : new InputColumn(name, InputColumn.Type.TEXT))
                .toList();
    }
}
