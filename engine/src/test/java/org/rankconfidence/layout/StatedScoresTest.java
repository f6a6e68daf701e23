package org.rankconfidence.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rankconfidence.layout.Sheets.AUTOMATIC;
import static org.rankconfidence.layout.Sheets.assertRefused;
import static org.rankconfidence.layout.Sheets.assertSameResult;
import static org.rankconfidence.layout.Sheets.rank;
import static org.rankconfidence.layout.Sheets.row;
import static org.rankconfidence.layout.Sheets.table;

import org.junit.jupiter.api.Test;
import org.rankconfidence.Best;
import org.rankconfidence.DataOptions;
import org.rankconfidence.GroupContext;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.ValueRange;

class StatedScoresTest {
    private static final DataOptions SCORES = AUTOMATIC
            .withLayout(Layout.SCORES)
            .withEntityColumn("Area")
            .withValueColumn("Mean")
            .withBest(Best.HIGHEST);
    private static final DataOptions BOUNDS =
            SCORES.withColumn(Setting.LOW, "From").withColumn(Setting.HIGH, "To");
    private static final DataOptions DEVIATIONS =
            SCORES.withColumn(Setting.DEVIATION, "Spread").withCountColumn("Size");

    @Test
    void eachKindOfUncertaintyGivesItsStandardError() {
        InputTable table = table("Area,Mean,Spread,Size,From,To", "Ash,10,3,36,9,12", "Elm,8,2,25,7,9");
        assertThat(row(rank(table, DEVIATIONS), "Ash").standardError()).isEqualTo(0.5);
        assertThat(row(rank(table, BOUNDS), "Ash").standardError()).isCloseTo(2 / 1.959964, within(1e-6));
        DataOptions margins = SCORES.withColumn(Setting.MARGIN, "Spread").withStatedConfidence(0.9);
        assertThat(row(rank(table, margins), "Ash").standardError()).isCloseTo(3 / 1.644854, within(1e-6));
    }

    @Test
    void aMeanAndACountAreTheWidestTallyThatTheyAllow() {
        IntervalResult stated = rank(
                table("Area,Mean,Size", "Ash,5,2", "Elm,4,40", "Oak,2,8", "Yew,1,1"),
                SCORES.withCountColumn("Size").withRange(new ValueRange(1, 5)));
        IntervalResult tally = rank(
                table(
                        "Product,1 star,2 stars,3 stars,4 stars,5 stars",
                        "Ash,0,0,0,0,2",
                        "Elm,10,0,0,0,30",
                        "Oak,6,0,0,0,2",
                        "Yew,1,0,0,0,0"),
                AUTOMATIC.withLayout(Layout.TALLY));
        assertSameResult(stated, tally);
    }

    @Test
    void aFigureThatCannotBeRightIsNamed() {
        assertRefused(table("Area,Mean,From,To", "Ash,10,9,12", "Elm,8,8.5,9"), BOUNDS, "\"From\", row 2", "above");
        assertRefused(table("Area,Mean,From,To", "Ash,10,9,9.5", "Elm,8,7,9"), BOUNDS, "\"To\", row 1", "below");
        assertRefused(table("Area,Mean,Spread,Size", "Ash,10,-1,9", "Elm,8,1,9"), DEVIATIONS, "\"Spread\", row 1");
        assertRefused(table("Area,Mean,Spread,Size", "Ash,10,1,9", "Elm,8,1,"), DEVIATIONS, "\"Size\", row 2");
        assertRefused(
                table("Area,Mean,Size", "Ash,4,9", "Elm,8,9"),
                SCORES.withCountColumn("Size").withRange(new ValueRange(1, 5)),
                "\"Mean\", row 2",
                "--range");
    }

    @Test
    void aMeanOfOneValueCanBeListedWithoutARank() {
        InputTable table = table("Area,Mean,Spread,Size", "Ash,10,1,9", "Elm,8,1,9", "Oak,12,,1");
        assertRefused(table, DEVIATIONS, "row 3", "--min-rankers");
        assertThat(rank(table, DEVIATIONS.withMinRankers(2))
                        .groups()
                        .get(0)
                        .context()
                        .unranked())
                .containsExactly(new GroupContext.Unranked("Oak", 1));
    }
}
