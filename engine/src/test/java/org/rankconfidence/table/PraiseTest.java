package org.rankconfidence.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.table.Sheets.split;

import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rankconfidence.Best;
import org.rankconfidence.ValueRange;

class PraiseTest {
    @Test
    void aMeasuresNameSuggestsItsDirection() {
        expect(
                Praise::suggestedBy,
                "Quality score; On-time delivery %; Service rating; Sales; Revenue; Conversions; Converted; Clicks"
                        + "; Mean(Rating); Average rating; Overall liking; Cost savings; Return on investment; F1"
                        + "; Deals won; Won; Successes; Hits; Deals closed",
                "Mean rank; Unit cost; Lead time (days); Defect rate; Defects; Returns; Complaints; Churned; Wait time"
                        + "; Price; Cost per click; Sales rank; Time (s); Minutes to resolve",
                "Bitterness; Value; Estimate; Risk score; Goals against; Rate the place; Time Warner; Price rating"
                        + "; Not converted; Sales tax; Costa");
    }

    @Test
    void aQuestionsWordingHintsAtIt() {
        expect(
                Praise::askedIn,
                "Rate how much you like each blend; How satisfied are you?; How likely are you to recommend us? (0-10)",
                "Please rank these venues; Rank these by how much you like them",
                "How bitter is it?; Rate the difficulty; Rank each on a scale; Rank these from worst to best; Venue");
    }

    private static void expect(
            Function<String, Optional<Praise.Clue>> reader, String highest, String lowest, String neither) {
        assertThat(split(highest))
                .allMatch(name -> reader.apply(name).map(Praise.Clue::best).equals(Optional.of(Best.HIGHEST)));
        assertThat(split(lowest))
                .allMatch(name -> reader.apply(name).map(Praise.Clue::best).equals(Optional.of(Best.LOWEST)));
        assertThat(split(neither)).allMatch(name -> reader.apply(name).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            How likely are you to recommend us? (0-10) | 0  | 10
            Rate Harbour (1 = poor, 5 = excellent)     | 1  | 5
            Rating out of 5                            | 0  | 5
            On a scale from 1 to 7, how was it?        | 1  | 7
            Bewertung von 1 bis 6                      | 1  | 6
            Note sur 20                                | 0  | 20
            Mood (-3 to +3)                            | -3 | 3
            """)
    void aNameStatesItsRange(String name, double low, double high) {
        assertThat(Praise.statedRange(name)).contains(new ValueRange(low, high));
    }

    @Test
    void otherSpansAreNoRange() {
        assertThat(split("Children 0-5; Age (18-24); Score 2024-01-05; Question 2 out of 5; Rating"))
                .allMatch(name -> Praise.statedRange(name).isEmpty());
    }
}
