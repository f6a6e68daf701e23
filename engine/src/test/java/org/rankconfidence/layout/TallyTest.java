package org.rankconfidence.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.layout.Sheets.AUTOMATIC;
import static org.rankconfidence.layout.Sheets.assertRefused;
import static org.rankconfidence.layout.Sheets.assertSameResult;
import static org.rankconfidence.layout.Sheets.by;
import static org.rankconfidence.layout.Sheets.rank;
import static org.rankconfidence.layout.Sheets.row;
import static org.rankconfidence.layout.Sheets.scores;
import static org.rankconfidence.layout.Sheets.table;
import static org.rankconfidence.layout.Sheets.warnings;

import org.junit.jupiter.api.Test;
import org.rankconfidence.Best;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;

class TallyTest {
    private static final DataOptions TALLY = AUTOMATIC.withLayout(Layout.TALLY);
    private static final DataOptions RATES = TALLY.withColumn(Setting.SUCCESSES, "Orders")
            .withColumn(Setting.TRIALS, "Visits")
            .withBest(Best.HIGHEST);
    private static final String STARS = "Product,1 star,2 stars,3 stars,4 stars,5 stars";

    @Test
    void anEntitysRowsAddUpHoweverManyTheTrials() {
        IntervalResult result = rank(
                table("Page,Visits,Orders", "Ash,3000000000,60000000", "Elm,100,1", "Ash,1000000000,60000000"), RATES);
        assertThat(scores(result)).isEqualTo("Ash 0.03, Elm 0.01");
        assertThat(row(result, "Ash").count()).hasValue(4_000_000_000L);
        assertThat(result.reading().summary()).contains("4,000,000,100");
    }

    @Test
    void aRateIsWholeSuccessesWithinItsPrintedPrecision() {
        assertSameResult(
                rank(table("Page,Visits,Orders", "Ash,3,66.7%", "Elm,3,66%", "Oak,8400,2.1%"), RATES),
                rank(table("Page,Visits,Orders", "Ash,3,2", "Elm,3,2", "Oak,8400,176"), RATES));
        IntervalResult misfit = rank(table("Page,Visits,Orders", "Ash,3,40%", "Elm,3,66%", "Oak,7,14.3%"), RATES);
        assertThat(warnings(misfit, Warning.Kind.SUSPECT_VALUE)).contains("in row 1.", "\"40%\" of 3 is read as 1");
        assertRefused(table("Page,Visits,Orders", "Ash,10,40%", "Elm,,10%"), RATES, "\"Visits\", row 2", "no base");
    }

    @Test
    void aCountThatCannotBeOneIsNamed() {
        assertRefused(table("Page,Visits,Orders", "Ash,10,4", "Elm,10,11"), RATES, "\"Orders\", row 2", "10 trials");
        assertRefused(table("Page,Visits,Orders", "Ash,10,-4", "Elm,10,1"), RATES, "row 1", "-4", "whole number");
        assertRefused(table("Page,Visits,Orders", "Ash,10.5,4", "Elm,10,1"), RATES, "\"Visits\", row 1", "10.5");
        assertRefused(table(STARS, "Ash,10%,20%,30%,20%,20%", "Elm,5%,5%,30%,30%,30%"), TALLY, "--trials");
    }

    @Test
    void blankSuccessesAreNotTakenForNone() {
        IntervalResult result = rank(table("Page,Visits,Orders", "Ash,10,4", "Elm,10,1", "Ash,90,"), RATES);
        assertThat(scores(result)).isEqualTo("Ash 0.4, Elm 0.1");
        assertThat(warnings(result, Warning.Kind.ROWS_LEFT_OUT)).contains("row 3", "enter 0");
    }

    @Test
    void roundedSharesGiveBackTheirWholeBase() {
        assertSameResult(
                rank(
                        table(STARS + ",Base", "Ash,14%,14%,14%,29%,29%,7", "Elm,33%,33%,34%,0%,0%,300"),
                        TALLY.withColumn(Setting.TRIALS, "Base")),
                rank(table(STARS, "Ash,1,1,1,2,2", "Elm,99,99,102,0,0"), TALLY));
        assertThat(Shares.counts(new double[] {0.45, 0.55}, 10))
                .satisfies(counts -> assertThat(counts[0] + counts[1]).isEqualTo(10));
    }

    @Test
    void aTotalColumnIsChecked() {
        IntervalResult result =
                rank(table(STARS + ",Total", "Ash,1,1,1,2,2,7", "Elm,9,9,2,0,0,25", "Oak,1,2,3,4,5,15"), TALLY);
        assertThat(warnings(result, Warning.Kind.SUSPECT_ROW)).contains("\"Total\"", "row 2", "25 against 20");
    }

    @Test
    void aRowThatSumsUpTheOthersIsNamedWhateverItIsCalled() {
        IntervalResult result =
                rank(table("Page,Visits,Orders", "Ash,100,4", "Elm,200,9", "Oak,150,2", "Whole site,450,15"), RATES);
        assertThat(warnings(result, Warning.Kind.SUSPECT_ROW)).contains("\"Whole site\"");
    }

    @Test
    void aCrossTabMayLieEitherWay() {
        IntervalResult expected =
                rank(table(STARS, "Ash,10,10,20,40,20", "Elm,30,10,5,5,0", "Oak,0,20,60,80,40"), TALLY);
        assertSameResult(
                rank(
                        table(
                                "Rating,Ash,Elm,Oak",
                                "1 star,10,30,0",
                                "2 stars,10,10,20",
                                "3 stars,20,5,60",
                                "4 stars,40,5,80",
                                "5 stars,20,0,40"),
                        TALLY),
                expected);
        assertSameResult(
                rank(
                        table(
                                "Rating,Ash,Elm,Oak",
                                "1 star,10%,60%,0%",
                                "2 stars,10%,20%,10%",
                                "3 stars,20%,10%,30%",
                                "4 stars,40%,10%,40%",
                                "5 stars,20%,0%,20%",
                                "Base,100,50,200"),
                        TALLY),
                expected);
    }

    @Test
    void npsRefusesFiveStars() {
        assertRefused(table(STARS, "Ash,1,1,1,2,2", "Elm,9,9,2,0,0"), TALLY, by(Criterion.NPS), "1 to 5", "0 to 10");
    }
}
