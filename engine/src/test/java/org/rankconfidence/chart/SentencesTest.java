package org.rankconfidence.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.chart.MadeUp.entity;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;

/** Every made-up individual interval is a single rank, so a sentence that leant on one would claim too much. */
class SentencesTest {
    private static final RankOptions DEFAULTS = RankOptions.defaults();

    @Test
    void namesTheLeaderTheTopAndTheContenders() {
        List<RankInterval> ranked = List.of(
                entity("A", 1, 1, 2),
                entity("B", 2, 1, 3),
                entity("C", 3, 2, 4),
                entity("D", 4, 3, 5),
                entity("E", 5, 4, 5));
        assertThat(about(ranked, DEFAULTS))
                .containsExactly(
                        "With 95% confidence, A is 1st or 2nd.",
                        "With 95% confidence, A and B are in the top 3; two more may be.",
                        "At 95% confidence, A or B could be 1st.");
    }

    @Test
    void statesASettledOrder() {
        List<RankInterval> ranked = IntStream.rangeClosed(1, 7)
                .mapToObj(rank -> entity("E" + rank, rank, rank, rank))
                .toList();
        assertThat(about(ranked, DEFAULTS.withConfidence(0.999).withTopK(5)))
                .containsExactly(
                        "With 99.9% confidence, E1 is 1st.",
                        "With 99.9% confidence, five entities are in the top 5; no other is.");
    }

    @Test
    void namesNoLeaderWhenNothingIsSettled() {
        assertThat(about(List.of(entity("A", 1, 1, 2), entity("B", 2, 1, 2)), DEFAULTS))
                .containsExactly("At 95% confidence, the data does not settle the order: either could be 1st or last.");
    }

    @Test
    void aLeaderThatCouldBeLastIsNoFinding() {
        List<RankInterval> ranked = List.of(entity("A", 1, 1, 3), entity("B", 2, 1, 2), entity("C", 3, 2, 3));
        assertThat(about(ranked, DEFAULTS)).startsWith("A leads, but at 95% confidence, it could have any rank.");
        assertThat(about(List.of(entity("A", 1, 1, 1)), DEFAULTS)).containsExactly("With 95% confidence, A is 1st.");
    }

    @Test
    void tiedLeadersShareARangeThatHoldsForEach() {
        List<RankInterval> ranked = List.of(
                entity("A", 1, 1, 4),
                entity("B", 1, 1, 5),
                entity("C", 3, 1, 5),
                entity("D", 4, 1, 5),
                entity("E", 5, 1, 6),
                entity("F", 6, 5, 6));
        assertThat(about(ranked, DEFAULTS))
                .containsExactly(
                        "With 95% confidence, A and B are each between 1st and 5th.",
                        "At 95% confidence, none is sure to be in the top 3; five may be.",
                        "At 95% confidence, any of five entities could be 1st.");
    }

    @ParameterizedTest
    @CsvSource({"1", "3", "2147483647"})
    void saysNothingOfATopThatAddsNothing(int topK) {
        List<RankInterval> ranked = List.of(entity("A", 1, 1, 1), entity("B", 2, 2, 3), entity("C", 3, 2, 3));
        assertThat(about(ranked, DEFAULTS.withTopK(topK))).containsExactly("With 95% confidence, A is 1st.");
    }

    @ParameterizedTest
    @CsvSource({"1,1st", "2,2nd", "3,3rd", "4,4th", "11,11th", "12,12th", "23,23rd", "113,113th", "1001,'1,001st'"})
    void ordinals(int rank, String expected) {
        assertThat(Phrases.ordinal(rank)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0,0", "0.004,<1", "0.5,50", "0.996,>99", "1,100"})
    void roundingNeverMakesAShareCertain(double share, String expected) {
        assertThat(Phrases.percentage(share)).isEqualTo(expected);
    }

    @Test
    void namesThatCouldPassForPartOfTheSentenceAreQuoted() {
        assertThat(Phrases.names(List.of("Fish and chips", "7", "Luck, Andrew", "Tom Brady"), "or"))
                .isEqualTo("“Fish and chips”, “7”, “Luck, Andrew” or Tom Brady");
    }

    @Test
    void aLongNameLosesWholeWords() {
        assertThat(Labels.inSentence("Glasgow Buchanan Galleries shopping centre, second floor food court"))
                .isEqualTo("Glasgow Buchanan Galleries shopping…floor food court");
        assertThat(Labels.inSentence("A " + "x".repeat(80) + " z"))
                .isEqualTo("A " + "x".repeat(38) + "…" + "x".repeat(17) + " z");
    }

    @Test
    void theTwoSharesOfAPairAddUpTo100() {
        for (int wins = 2; wins <= 198; wins++) {
            assertThat(Integer.parseInt(Phrases.percentage(wins / 200.0))
                            + Integer.parseInt(Phrases.percentage((200 - wins) / 200.0)))
                    .isEqualTo(100);
        }
    }

    @Test
    void aSmallStandardErrorIsNotRoundedToZero() {
        assertThat(Phrases.score(1234.56789, 0.0000123456)).isEqualTo("Score 1234.568, standard error 0.0000123");
    }

    private static List<String> about(List<RankInterval> ranked, RankOptions options) {
        return Sentences.about(ranked, options, MadeUp.WHOLE_NAMES, Optional.empty());
    }
}
