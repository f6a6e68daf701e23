package org.rankconfidence.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Best;
import org.rankconfidence.ComparisonGroup;
import org.rankconfidence.Evidence;
import org.rankconfidence.Plot;
import org.rankconfidence.RankChange;
import org.rankconfidence.Verdict;

class AverageChangesTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    @Test
    void aChangeIsToldInTheUsersUnitsAndNotAgainstTheOthers() {
        Plot plot = plot(
                MadeUpAverages.STARS, Best.HIGHEST, change("Tea", 1, 3.9, 4.3, 0.3), change("Rum", 2, 3, 3.1, 0.3));
        assertThat(plot.sentences())
                .containsExactly("Wave: Autumn against Spring. Tea rose clearly, from 3.9 to 4.3 stars."
                        + " No other change is"
                        + " larger than chance. Rum may still have moved: the data cannot rule out a change of up to"
                        + " 0.4 stars.");
        assertThat(Svg.of(plot).rows().get(0).texts("text"))
                .containsExactly("1st", "3.9", "Tea", "1st", "4.3", "Tea", "+0.4", "+0.1 to +0.7", "Rose clearly");
        assertThat(plot.html()).doesNotContain("against the others", "Positions gained");
    }

    @Test
    void aRiseInWhatIsBadLooksAndReadsAsBadNews() {
        Plot plot = plot(MadeUpAverages.RATE, Best.LOWEST, change("Acme", 1, 0.012, 0.031, 0.008));
        assertThat(plot.sentences().get(0)).endsWith("Acme rose clearly, from 1.2% to 3.1%, which is worse.");
        assertThat(Svg.of(plot).rows().get(0).with("polygon", "fill", "#c25400"))
                .hasSize(2);
        assertThat(Svg.of(plot).words()).contains("Change in percentage points", "Rose clearly (worse)");
    }

    @Test
    void tooFewValuesClaimNothing() {
        RankChange few = change("Ely", 2, 20, -10, NO_LIMIT);
        assertThat(plot(MadeUpAverages.NPS, Best.HIGHEST, few).sentences().get(0))
                .endsWith("There is too little data to tell whether anything changed.");
        Plot plot = plot(MadeUpAverages.NPS, Best.HIGHEST, change("York", 1, 30, 37, 9), few);
        assertThat(plot.sentences().get(0)).endsWith("a change of up to 16 points, or of any size for Ely.");
        assertThat(plot.svg()).contains("too few values").doesNotContain("Infinity", "NaN");
    }

    static RankChange change(String name, int rank, double from, double to, double half) {
        double change = to - from;
        Verdict verdict = change > half ? Verdict.HIGHER : change < -half ? Verdict.LOWER : Verdict.NO_CLEAR_CHANGE;
        return new RankChange(name, rank, rank, from, to, change, change - half, change + half, verdict);
    }

    static Plot plot(MadeUpAverages kind, Best best, RankChange... changes) {
        return Plot.of(MadeUpChanges.comparison(List.of(new ComparisonGroup(
                "Autumn",
                Evidence.of(110),
                Evidence.of(120),
                0,
                List.of(changes),
                List.of(),
                List.of("Autumn"),
                kind.criterion(),
                kind.measure(),
                best))));
    }
}
