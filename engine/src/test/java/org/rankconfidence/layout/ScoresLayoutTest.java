package org.rankconfidence.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.rankconfidence.input.Tables.SCORES;
import static org.rankconfidence.input.Tables.assertQuiet;
import static org.rankconfidence.input.Tables.assertRefused;
import static org.rankconfidence.input.Tables.assertWarns;
import static org.rankconfidence.input.Tables.intervals;
import static org.rankconfidence.input.Tables.scores;
import static org.rankconfidence.input.Tables.table;
import static org.rankconfidence.input.Tables.untyped;

import org.junit.jupiter.api.Test;
import org.rankconfidence.Best;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankRange;
import org.rankconfidence.Warning.Kind;

class ScoresLayoutTest {
    private static final String HEADER = "Entity|Score|Standard Error";

    @Test
    void eitherEndCanBeBest() {
        InputTable table = table("Country|Mean (Reading)|SE", "A|500|2", "B|530|2", "C|502|2");
        assertThat(intervals(table, SCORES.withBest(Best.HIGHEST))
                        .groups()
                        .get(0)
                        .ranked())
                .extracting(RankInterval::entity, RankInterval::score, RankInterval::simultaneous)
                .containsExactly(
                        tuple("B", 530.0, new RankRange(1, 1)),
                        tuple("C", 502.0, new RankRange(2, 3)),
                        tuple("A", 500.0, new RankRange(2, 3)));
        assertThat(scores(untyped(table), SCORES)).isEqualTo("A 500, C 502, B 530");
        assertQuiet(table, SCORES);
    }

    @Test
    void aRowWithoutAScoreIsUnrated() {
        IntervalResult result = intervals(table(HEADER, "A||", "B|1|0", "C|2|0.5"), SCORES);
        assertThat(result.groups().get(0).unrated()).containsExactly("A");
    }

    @Test
    void badScoresAndErrors() {
        assertRefused(table(HEADER, "A|1|0.1", "B|2|-0.1"), SCORES, "\"Standard Error\", row 2", "-0.1", "\"B\"");
        assertRefused(table(HEADER, "A|1|", "B|2|1"), SCORES, "\"Standard Error\", row 1, is blank");
        assertRefused(table(HEADER, "A|1|1", "B|Infinity|1"), SCORES, "\"Score\", row 2", "finite");
        assertRefused(table(HEADER, "A|1|1", "B|high|1"), SCORES, "\"Score\", row 2", "\"high\"");
        assertRefused(table(HEADER, "A|1|1", "A|2|1"), SCORES, "\"A\" twice", "--group");
    }

    @Test
    void aStandardDeviationIsNoStandardError() {
        InputTable table = table("Item|Mean|Standard deviation", "A|1|1", "B|2|1");
        assertRefused(table, SCORES, "the standard errors", "--se");
        assertWarns(table, SCORES.withStandardErrorColumn("Standard deviation"), Kind.SUSPECT_COLUMN, "--sd");
    }

    @Test
    void theEstimatorsOtherColumnsCheckTheOptions() {
        InputTable table =
                table("Year|Entity|Rank|Score|Standard Error|Rankers", "1|A|1|1.2|0.1|9", "1|B|2|1.8|0.1|40");
        DataOptions grouped = SCORES.withGroupColumn("Year");
        assertWarns(table, grouped.withBest(Best.HIGHEST), Kind.WRONG_DIRECTION, "\"Rank\"", "--best lowest");
        assertWarns(table, SCORES, Kind.COLUMN_LEFT_OUT, "\"Year\"", "--group");
        assertThat(intervals(table, grouped).warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.kind()).isEqualTo(Kind.INTERVALS_TOO_NARROW);
            assertThat(warning.message()).contains("\"Rankers\" goes down to 9");
        });
    }
}
