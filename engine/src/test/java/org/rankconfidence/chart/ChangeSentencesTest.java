package org.rankconfidence.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.chart.MadeUpChanges.change;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rankconfidence.ComparisonGroup;
import org.rankconfidence.Evidence;
import org.rankconfidence.Plot;
import org.rankconfidence.RankChange;

class ChangeSentencesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5 | 2 |  1 | Price rose clearly against the others, from 5th to 2nd.
            2 | 5 | -1 | Price fell clearly against the others, from 2nd to 5th.
            2 | 2 |  1 | Price rose clearly against the others, but is 2nd in both.
            2 | 2 | -1 | Price fell clearly against the others, but is 2nd in both.
            2 | 3 |  1 | Price rose clearly against the others, though its rank went from 2nd to 3rd.
            3 | 2 | -1 | Price fell clearly against the others, though its rank went from 3rd to 2nd.
            """)
    void aClearChangeIsToldWithWhatTheRankDid(int from, int to, double gain, String sentence) {
        assertThat(about(change("Taste", 1, 1, -0.125, 0.5), change("Price", from, to, gain, 0.5)))
                .containsExactly(
                        sentence + " No other change is larger than chance.",
                        "Taste may still have moved: the data cannot rule out a change of up to 0.63 positions.");
    }

    @Test
    void noClearChangeSaysHowLargeOneCouldBe() {
        assertThat(about(change("A", 2, 1, 0.25, 0.5), change("B", 1, 2, -0.51, 0.7), change("C", 3, 3, 0.1, 0.5)))
                .containsExactly(
                        "No change is larger than chance, but the data cannot rule out a change of up to 1.3"
                                + " positions.",
                        "B and A changed rank with no clear change of their own, perhaps by chance or because"
                                + " others moved.");
    }

    @Test
    void oneVeryWideIntervalDoesNotSpeakForAll() {
        assertThat(about(change("A", 1, 1, 0, 0.2), change("B", 2, 2, 0, 1.9), change("C", 3, 3, 0, 0.25)))
                .containsExactly("No change is larger than chance, but the data cannot rule out a change of 0.25"
                        + " positions for a typical one, and far more for some.");
    }

    @Test
    void anOvertakenEntityIsNotSaidToHaveFallen() {
        assertThat(about(change("A", 2, 1, 1, 0.5), change("B", 1, 2, 0, 1)))
                .last()
                .asString()
                .startsWith("B went from 1st to 2nd with no clear change of its own, ");
    }

    @Test
    void intervalsThatSpanEverythingClaimNothing() {
        assertThat(about(change("A", 1, 1, 0, 1), change("B", 2, 2, 0, 1)))
                .containsExactly("There is too little data to tell whether anything changed.");
        assertThat(about()).containsExactly("The two groups have too few entities in common to compare.");
    }

    @Test
    void manyChangesAreListedLargestFirst() {
        assertThat(about(
                        change("A", 4, 1, 1, 0.5),
                        change("B", 5, 2, 3, 0.5),
                        change("C", 6, 3, 2, 0.5),
                        change("D", 1, 4, -1, 0.5),
                        change("E", 2, 5, -2, 0.5),
                        change("F", 3, 6, -3, 0.5),
                        change("G", 7, 7, -0.6, 0.5)))
                .containsExactly("B, C and A rose clearly against the others."
                        + " F, E, D and G fell clearly against the others.");
    }

    @Test
    void aListNamesThoseWhoseRankWentTheOtherWay() {
        assertThat(about(
                        change("A", 2, 1, -0.6, 0.5),
                        change("B", 4, 2, 3.6, 0.5),
                        change("C", 1, 3, -2, 0.5),
                        change("D", 3, 4, -1, 0.5)))
                .singleElement()
                .asString()
                .endsWith("C, D and A fell clearly against the others, though A went from 2nd to 1st.");
    }

    @Test
    void pairingCountsRankersOrClusters() {
        Evidence plain = Evidence.of(40);
        Evidence clustered = new Evidence(40, Evidence.Counted.RANKERS, OptionalInt.of(8), OptionalDouble.empty());
        assertThat(pairing(plain, 30)).isEqualTo("30 rankers are in both groups, and their answers are paired.");
        assertThat(pairing(clustered, 1)).startsWith("1 cluster is in both groups");
        assertThat(pairing(plain, 0)).isEqualTo("No answers are paired: the two groups count as independent.");
    }

    @Test
    void thePlotGivesALineForEveryGroupEvenThoseItCannotShow() {
        List<String> lines =
                Plot.of(MadeUpChanges.shuffled(120, MadeUp.names(5), 1)).sentences();
        assertThat(lines).hasSize(120).last().asString().startsWith("Wave: Wave 120 against Spring. ");
        assertThat(Plot.of(MadeUpChanges.comparison(change("A\nB", 2, 1, 1, 0.5), change("C", 1, 2, -1, 0.5)))
                        .sentences())
                .containsExactly("Wave: Autumn against Spring. A B rose clearly against the others, from 2nd to 1st."
                        + " C fell clearly against the others,"
                        + " from 1st to 2nd.");
    }

    @ParameterizedTest
    @CsvSource({"0,0", "1e-15,0", "0.0004,+0.0004", "-0.004,−0.004", "0.006,+0.01", "-1.236,−1.24", "12.34,+12.3"})
    void aFigureBesideZeroKeepsItsSide(double value, String shown) {
        assertThat(Phrases.signed(value)).isEqualTo(shown);
    }

    private static String pairing(Evidence evidence, int paired) {
        return ChangeSentences.pairing(new ComparisonGroup("", evidence, evidence, paired, List.of(), List.of()));
    }

    private static List<String> about(RankChange... changes) {
        return ChangeSentences.about(List.of(changes), MadeUp.WHOLE_NAMES, ChangeUnits.POSITIONS);
    }
}
