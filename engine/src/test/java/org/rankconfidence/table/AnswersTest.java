package org.rankconfidence.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.input.Tables.AUTOMATIC;
import static org.rankconfidence.input.Tables.COLUMNS;
import static org.rankconfidence.input.Tables.ROWS;
import static org.rankconfidence.input.Tables.assertQuiet;
import static org.rankconfidence.input.Tables.assertRefused;
import static org.rankconfidence.input.Tables.assertWarns;
import static org.rankconfidence.input.Tables.scores;
import static org.rankconfidence.input.Tables.summary;
import static org.rankconfidence.input.Tables.table;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.Best;
import org.rankconfidence.InputTable;
import org.rankconfidence.Warning.Kind;

/** Values that are written as more than a number, and words that say which end is best. */
class AnswersTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Very satisfied|Somewhat satisfied|Neutral|Dissatisfied",
                "Extremely important|Very important|Slightly important|Not at all important",
                "agree strongly|Tend to agree|Undecided|DISAGREE",
                "Very likely|Likely|Unlikely|Very unlikely",
                "Excellent|Very good|Fair|Poor",
                "Always|Often|Rarely|Never",
                "First choice|Second choice|Third choice|Fourth choice",
                "Rank 1|Rank 2|Rank 3|Rank 10",
                "1. Wahl|2. Wahl|3. Wahl|4. Wahl",
                "(3) Major|(2) Medium|(1) Minor|(0) None",
                "Strongly agree (5)|4|3|Strongly disagree (1)",
                "1 (best)|2|3|4 (worst)",
                "5 stars|4 stars|2 stars|1 star"
            })
    void answersFromBestToWorstNeedNoTyping(String answers) {
        InputTable table = table("Respondent|A|B|C|D", "P|" + answers, "Q|" + answers, "R|" + answers);
        assertThat(scores(table, AUTOMATIC)).isEqualTo("A 1, B 2, C 3, D 4");
        assertQuiet(table, AUTOMATIC);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Important|Quite important|Not important",
                "Agree|Satisfied|Disagree",
                "Agree|Disgree|Disagree",
                "Slightly important|Neutral|Not at all important"
            })
    void answersWhoseOrderIsInDoubtAreAskedFor(String answers) {
        List<String> three = List.of(answers.split("\\|"));
        InputTable table = table("Q [A]|Q [B]", 9, row -> three.get(row % 3) + "|" + three.get(row / 2 % 3));
        assertRefused(table, AUTOMATIC, '"' + three.get(1) + '"', "--scale");
    }

    @Test
    void anAnswerThatIsNoneIsABlankAndTheReadingSaysSo() {
        InputTable table = table("ID|A|B|C", "1|Agree|Don’t know|Disagree", "2|Agree|Neutral|Disagree");
        assertThat(summary(table, AUTOMATIC)).contains("read as blank: Don’t know");
        assertThat(scores(table, AUTOMATIC)).isEqualTo("A 1, B 2, C 3");
        assertThat(summary(table, AUTOMATIC.withScale(List.of("Agree", "Neutral", "Disagree"))))
                .contains("read as blank: Don’t know");
        InputTable coded = table("ID|A|B|C", "1|5 - Great|9 - Not applicable|1 - Poor", "2|5 - Great|3|1 - Poor");
        assertThat(scores(coded, AUTOMATIC)).isEqualTo("A 1, B 2, C 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9%|40 %|100%",
                "$5|$900|$1,200.50",
                "-€3|€9,5|€10",
                "9,5 €|10 €|11 €",
                "2/10|9/10|10/10",
                "9.1 ± 4|10 ± 0.2|11(0.5)"
            })
    void numbersWithAUnitThatTheWholeColumnShares(String rising) {
        List<String> three = List.of(rising.split("\\|"));
        assertThat(scores(table("Item|P", 3, row -> "e" + row + "|" + three.get(row - 1)), COLUMNS))
                .isEqualTo("e1 1, e2 2, e3 3");
    }

    @Test
    void unitsThatDisagree() {
        assertRefused(table("Item|P", "A|40%", "B|50%", "C|0.6"), COLUMNS, "\"P\", row 3", "\"0.6\"", "\"%\"");
        assertRefused(table("Item|P", "A|900 €", "B|950 €", "C|1.200 €"), COLUMNS, "row 3", "1.200");
        assertWarns(table("Respondent|A|B", "P|4%|5", "Q|6%|7"), ROWS, Kind.SUSPECT_COLUMN, "different units");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Rate it (1 = poor, 5 = excellent) > HIGHEST
            From 1 (worst) to 10 (best) > HIGHEST
            From not important (1) to very important (7) > HIGHEST
            Poor = 1, Great = 5 > HIGHEST
            With 1 being your favourite and 6 being your least favourite > LOWEST
            Use 1 for the most important > LOWEST
            Score them, where 10 is the highest > HIGHEST
            1 = sehr gut, 6 = schlecht > LOWEST
            Error (lower is better) > LOWEST
            Rank from 1 to 5 (most important first) > AUTOMATIC
            Pick your top 3 most useful > AUTOMATIC
            On a scale of 1-5, how good is it? > AUTOMATIC
            """)
    void aQuestionSaysWhichEndIsBest(String question, Best best) {
        assertThat(Praise.statedIn(question).map(Praise.Clue::best).orElse(Best.AUTOMATIC))
                .isEqualTo(best);
    }
}
