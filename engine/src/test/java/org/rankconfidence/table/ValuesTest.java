package org.rankconfidence.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rankconfidence.table.Sheets.numbers;
import static org.rankconfidence.table.Sheets.parser;
import static org.rankconfidence.table.Sheets.profile;
import static org.rankconfidence.table.Sheets.split;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.Best;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputRows;
import org.rankconfidence.ValueRange;

class ValuesTest {
    private static final DataOptions AUTOMATIC = DataOptions.automatic();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Disagree; Neutral; Agree; Strongly agree               | 2 3 4 5 | 5 | 4
            Strongly disagree; Disagree; Neutral; Agree            | 1 2 3 4 | 5 | 4
            Strongly disagree; Disagree; Agree; Strongly agree     | 1 2 3 4 | 4 | 3
            Disagree; Agree; Strongly agree                        | 2 3 4   | 4 | 3
            Agree; Strongly agree                                  | 4 5     | 5 | 4
            Disagree; Neutral; Agree                               | 1 2 3   | 3 | 2
            Disagree; Neutral; Somewhat agree; Agree               | 2 4 5 6 | 7 | 6
            Slightly useful; Very useful; Extremely useful         | 2 4 5   | 5 | 4
            Not important; Somewhat important; Very important      | 1 2 3   | 3 | 2
            Good; Very good; Excellent                             | 3 4 5   | 5 | 4
            Rarely; Sometimes; Often                               | 2 3 4   | 5 | 4
            2 - Poor; 5 - Great; 3                                 | 2 5 3   | 5 | 4
            6/10; 8/10                                             | 6 8     | 10 | 9
            No; No                                                 | 0 0     | 1 | 0
            """)
    void answersCountFromTheWorstOfTheirWholeScale(String cells, String worths, double best, double second) {
        assertThat(Sheets.worths(cells)).isEqualTo(numbers(worths));
        assertThat(Sheets.scale(cells).best()).isEqualTo(best);
        assertThat(Sheets.scale(cells).secondBest()).isEqualTo(second);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Gold; Silver; Bronze       | 3 2 1   | true
            10 - Wow; 5 - Meh; 0 - Ugh | 10 5 0  | true
            1; 2; 3                    | 1 2 3   | false
            2; 3; 1                    | 3 2 1   | true
            """)
    void theUsersScaleKeepsTheNumbersThatItCarries(String scale, String expected, boolean highestIsBest) {
        ValueParser parser = parser(AUTOMATIC.withScale(split(scale)));
        AnswerWorths worths = parser.worths(List.of(2.0));
        assertThat(split(scale)).map(answer -> worths.of(parser.ofText(answer))).isEqualTo(numbers(expected));
        assertThat(List.of(worths.best(), worths.secondBest()))
                .isEqualTo(numbers(expected).subList(0, 2));
        assertThat(worths.highestIsBest()).isEqualTo(highestIsBest);
    }

    @Test
    void numbersTakeTheirEndsFromTheRangeAndTheDirection() {
        List<Double> seen = List.of(2.0, 4.0);
        assertThat(parser(AUTOMATIC).worths(seen).within(new ValueRange(1, 5)).best())
                .isEqualTo(5);
        assertThat(parser(AUTOMATIC).worths(seen, Best.LOWEST).secondBest()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1:23; 2:00; 0:59                                         | 83 120 59
            00:01:23; 00:02; 00:00:59                                | 83 120 59
            PT1M23S; PT2M; PT59S                                     | 83 120 59
            1m 23s; 2 min; 59s                                       | 83 120 59
            1899-12-31T00:01:23; 1899-12-31T00:02; 1899-12-31T00:00:59 | 83 120 59
            59.8; 1:02.3; 58                                         | 59.8 62.3 58
            59:30; 1:02:10; 22:10                                    | 3570 3730 1330
            1h 5m; 1:10; 55m                                         | 3900 4200 3300
            13:08; 13:07:30; 09:00                                   | 47280 47250 32400
            """)
    void durationsAreSeconds(String cells, String seconds) {
        assertThat(profile(cells).notation().kind()).isEqualTo(Notation.Kind.DURATION);
        assertThat(Sheets.values(cells)).isEqualTo(numbers(seconds));
    }

    @ParameterizedTest
    @ValueSource(strings = {"100m; 200m; 400m", "2:1; 0:3", "X; Y; X", "Yes; No; Maybe", "NC; SC; VA", "DNS; FTP; SSH"})
    void lookalikesStayText(String cells) {
        assertThat(profile(cells).notation().kind()).isEqualTo(Notation.Kind.TEXT);
        assertThat(profile(cells).texts()).containsAll(split(cells));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Pass; Fail; PASS", "OK; Defective; ok", "On time; Late; On time", "Réussi; Échec; réussi"})
    void aPairOfOutcomesIsAFlagWhoseGoodEndIsOne(String cells) {
        assertThat(profile(cells).notation().kind()).isEqualTo(Notation.Kind.FLAG);
        assertThat(Sheets.values(cells)).containsExactly(1.0, 0.0, 1.0);
        assertThat(Praise.ofAnswers(split(cells)))
                .contains(new Praise.Clue(Best.HIGHEST, split(cells).get(0), true));
    }

    @Test
    void outcomesAmongNamesOrBesideAnOpponentStayText() {
        assertThat(profile("Lost; Success; Fargo").notation().kind()).isEqualTo(Notation.Kind.TEXT);
        Table games = Sheets.open("Team|Opponent|Result", "A|B|Won", "B|C|Lost");
        assertThat(games.profile(games.columns().get(2)).notation().kind()).isEqualTo(Notation.Kind.TEXT);
    }

    @Test
    void ticksAreFlags() {
        assertThat(Sheets.values("Checked; Unchecked; ✓; Not selected; 1")).containsExactly(1.0, 0.0, 1.0, 0.0, 1.0);
    }

    @Test
    void nonFinishersAndAbsencesAreNoWords() {
        Profile profile = profile("1:02; DNF; Ret; DNS; DNF; 1:05");
        assertThat(profile.notation().kind()).isEqualTo(Notation.Kind.DURATION);
        assertThat(profile.lasts()).containsExactly("DNF", "Ret");
        assertThat(profile.absences()).containsExactly("DNS");
        assertThat(profile("1; DNF; absent; 2").words()).isZero();
    }

    @Test
    void theUserOverrulesTheKnownWords() {
        DataOptions options =
                AUTOMATIC.withLast(List.of("out", "DNS", "99", "x")).withNotRated(List.of("dnf", "x"));
        ValueParser parser = parser(options);
        assertThat(split("OUT; DNS; 99; DSQ")).allMatch(text -> parser.isLast(text) && !parser.isBlank(text));
        assertThat(split("DNF; x; absent")).allMatch(text -> parser.isBlank(text) && !parser.isLast(text));
        assertThat(profile(options, "1; 99; 2").max()).isEqualTo(2);
        assertThatThrownBy(() -> parser(options.withScale(List.of("in", "out"))))
                .hasMessageContainingAll("\"out\"", "--scale", "--last");
    }

    @Test
    void composedAndDecomposedAccentsAreOneName() {
        assertThat(profile("Zo\u00eb; Zoe\u0308").texts()).containsExactly("Zo\u00eb");
        assertThat(Sheets.column("Cafe\u0301").name()).isEqualTo("Caf\u00e9");
    }

    @Test
    void aListCellSplitsOnlyBetweenItsElements() {
        assertThat(ListStyle.ELEMENTS.split("1. Tea; green" + InputRows.BETWEEN_ELEMENTS + "2. A > B"))
                .map(ListStyle.Entry::name)
                .containsExactly("1. Tea; green", "2. A > B");
    }
}
