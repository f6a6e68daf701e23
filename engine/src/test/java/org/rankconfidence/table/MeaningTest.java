package org.rankconfidence.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.table.Sheets.column;
import static org.rankconfidence.table.Sheets.split;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MeaningTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IDENTIFIER     | rownames; RespondentID; respondent_id; Unnamed: 0 | ID.4; Android; Valid
            RANKER         | Judge; judgeid; Customer No; Respondent # | Judge Dredd; Customer service
            RECORD_ID      | Ticket; Order No; InvoiceNumber; Review ID | Order of serving; Ticket price
            SUBJECT        | Store; Store name; Product line; Landing page | Store rating; Online
            WEIGHT         | Weight; final_wt; Weight (%); weight2 | Extrapolation; Weight Watchers
            SUMMARY        | Total; Grand total; Avg. rating | Total Recall; Media
            PERSONAL       | Age group; Annual income; lat; Household size | Extrapolation; Page; Flat white
            TRIALS         | Visitors; Units inspected; Emails sent; Sample size | Visitor; Conversions
            SUCCESSES      | Conversions; No. of defects; Clicks | No click; Not converted
            FAILURES       | No click; Not converted; Failed | Clicks
            RATE           | Defect rate; On-time delivery %; CTR; Share | Rate the food; Lower 95% CI; Pirate
            REVIEW_COUNT   | Reviews; Count(Rating); Number of ratings; n | Rating; Country
            MARGIN         | Margin of error (90%); MoE; 95% CI | Profit margin; Lower 95% CI
            LOWER_BOUND    | Lower 95% CI; ci_low; LCL | Flower; Low fat
            DEVIATION      | Standard deviation(Rating); SD | Variance; Std error
            NON_FINISHER   | DNF; Ret.; dsq; Did not finish | Return; DNS
            OTHER_ANSWER   | Other (please specify); Other | Mother; Other people
            PERIOD         | Week; Fiscal year; Day | Weekend; Green Day
            """)
    void aWholeNameFits(Meaning meaning, String fitting, String others) {
        assertThat(split(fitting)).allMatch(name -> column(name).suggests(meaning) && meaning.names(name));
        assertThat(split(others)).noneMatch(name -> column(name).suggests(meaning) || meaning.names(name));
    }

    @ParameterizedTest
    @EnumSource(Meaning.class)
    void everyMeaningHasEnglishWords(Meaning meaning) {
        assertThat(Vocabulary.lines("english.txt")).anyMatch(line -> line.startsWith(meaning + ":"));
    }

    @Test
    void aMentionIsAWholeWordInATextOfAnyLength() {
        String question = "Think of last year. ".repeat(100) + "Where did you go? (Select all that apply)";
        assertThat(column(question).mentions(Meaning.TICK_ALL)).isTrue();
        assertThat(column(question).suggests(Meaning.TICK_ALL)).isFalse();
        assertThat(Meaning.ORDERING.occursIn("Please rank these")).isTrue();
        assertThat(Meaning.ORDERING.occursIn("Frank's border laptop")).isFalse();
        assertThat(Meaning.PERSONAL.occursIn("How long was the extrapolation?")).isFalse();
    }

    @Test
    void onlyAPlainNameIsSurelyAStandardError() {
        assertThat(List.of("se", "std error", "score se", "standard error of mean"))
                .allMatch(Meaning.STANDARD_ERROR::plainlyFits);
        assertThat(Meaning.STANDARD_ERROR.fits("sierra se")).isTrue();
        assertThat(Meaning.STANDARD_ERROR.plainlyFits("sierra se")).isFalse();
    }

    @Test
    void aFootnoteIsKnownByItsStart() {
        assertThat(split("Source: panel of 3 March; * provisional figures; Quelle: Amt; Note that two judges left"))
                .allMatch(Meaning.NOTE::names);
        assertThat(split("Source Code; Note 10; ***; Key West; Notes")).noneMatch(Meaning.NOTE::names);
    }

    @Test
    void ordinaryNamesTakeNoRoleFromAnotherLanguage() {
        String names = "Media; War; Pain; Gift; Tag; Quote; Chef; Data; Local; Mode; Fin; Mars; Sale"
                + "; Rat; Art; Boot; Eta"
                + "; Cola; Colour; Premier; Angel; Pasta; Salsa; Coin; Chat; Fast; Hell; Bad; Kind"
                + "; Pet; Room; Cap; Stella"
                + "; Saison; Somme; Ronda; Vague; Estrella; Folio; Aperture; Clique; Dia";
        assertThat(split(names))
                .allMatch(name -> column(name).heading().meanings().isEmpty());
        assertThat(split(names)).noneMatch(Column::isNameless);
        assertThat(split(names)).allMatch(name -> WordedNumber.placeOf(column(name)) == 0);
        assertThat(column("Note").suggests(Meaning.RATING, Meaning.VALUE)).isFalse();
    }

    @Test
    void aSurveyToolsOwnColumnsAreRecordsAndNothingElse() {
        Table table = Sheets.open("Rank these - Display Order - Tea|Q1_DO_2|Timing - First Click|Timing - Page Submit");
        assertThat(table.columns())
                .allMatch(column -> column.suggests(Meaning.SURVEY_RECORD) && !column.mentions(Meaning.ORDERING));
        assertThat(column("Banner - Click Count").suggests(Meaning.SURVEY_RECORD))
                .isFalse();
    }
}
