package org.rankconfidence.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.input.Tables.AUTOMATIC;
import static org.rankconfidence.input.Tables.COLUMNS;
import static org.rankconfidence.input.Tables.ROWS;
import static org.rankconfidence.input.Tables.assertQuiet;
import static org.rankconfidence.input.Tables.assertRefused;
import static org.rankconfidence.input.Tables.assertWarns;
import static org.rankconfidence.input.Tables.intervals;
import static org.rankconfidence.input.Tables.scores;
import static org.rankconfidence.input.Tables.summary;
import static org.rankconfidence.input.Tables.table;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.Warning.Kind;
import org.rankconfidence.input.Panels;

/** The columns of weights and clusters. */
class SamplingTest {
    private static final DataOptions WEIGHTED = AUTOMATIC.withWeightColumn("W");

    @Test
    void aWeightCountsInEveryLayoutThatHasRankers() {
        for (InputTable table : List.of(
                table("Voter|W|A|B", "P|3|1|2", "Q|1|2|1", "R|0|2|1"),
                table("Voter|W|Order", "P|3|A;B", "Q|1|B;A", "R|0|B;A"),
                table("Judge|W|Item|Rank", "P|3|A|1", "P|3|B|2", "Q|1|A|2", "Q|1|B|1", "R|0|A|2", "R|0|B|1"),
                table(
                        "Voter|W|Item|Best|Worst",
                        "P|3|A|1|0",
                        "P|3|B|0|1",
                        "Q|1|A|0|1",
                        "Q|1|B|1|0",
                        "R|0|A|0|1",
                        "R|0|B|1|0"),
                table("Voter|W|Winner|Loser", "P|3|A|B", "Q|1|B|A", "R|0|B|A"))) {
            assertThat(Panels.gives(table, WEIGHTED, Map.of("A", 1.25, "B", 1.75)))
                    .isTrue();
            assertThat(summary(table, WEIGHTED)).contains("2 rankers", "weighted by W");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-1", "Infinity", "heavy"})
    void aWeightIsAFiniteNumberFromZeroUp(String weight) {
        String found = weight.isEmpty() ? "is blank" : '"' + weight + '"';
        assertRefused(table("W|A|B", "2|1|2", weight + "|2|1"), WEIGHTED, "\"W\", row 2", found);
        assertRefused(table("Judge|W|Item|Rank", "P|1|A|1", "P|" + weight + "|B|2"), WEIGHTED, "\"W\", row 2", found);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "0"})
    void aWeightIsTheSameOnAllOfARankersRows(String other) {
        for (InputTable table : List.of(
                table("Voter|W|A|B", "P|1.5|1|2", "P|" + other + "|2|1"),
                table("Judge|W|Item|Rank", "P|1.5|A|1", "P|" + other + "|B|2"),
                table("Voter|W|Winner|Loser", "P|1.5|A|B", "P|" + other + "|B|A"))) {
            assertRefused(table, WEIGHTED, "\"W\", row 2", '"' + other + '"', "\"P\"", "1.5");
        }
        InputTable waves = table("Voter|G|W|A|B", "P|x|1.5|1|2", "P|y|2|2|1");
        assertThat(intervals(waves, WEIGHTED.withGroupColumn("G")).groups()).hasSize(2);
    }

    @Test
    void aClusterCannotBeBlankButAnEmptyRowCan() {
        DataOptions data = WEIGHTED.withClusterColumn("C");
        assertRefused(table("C|W|A|B", "x|1|1|2", "|1|2|1"), data, "\"C\", row 2, is blank", "--cluster");
        assertThat(summary(table("C|W|A|B", "x|1|1|2", "|||", "x|1|2|1", "y|1|2|1"), data))
                .contains("3 rankers in 2 clusters");
    }

    @Test
    void namesakesInDifferentClustersAreDifferentRankers() {
        InputTable table = table("Jury|Judge|Item|Rank", "x|P|A|1", "x|P|B|2", "y|P|A|2", "y|P|B|1");
        assertThat(summary(table, AUTOMATIC.withClusterColumn("Jury"))).contains("2 rankers in 2 clusters");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Weight", "wt", "wt_final", "sampleWeight", "Faktor"})
    void aColumnThatLooksLikeAWeightIsNeitherRankedNorApplied(String name) {
        InputTable table = table("A|B|C|" + name, "1|2|3|0.41", "2|1|3|1.73", "1|2|3|2.2");
        for (DataOptions data : List.of(AUTOMATIC, ROWS)) {
            assertThat(scores(table, data)).isEqualTo("A 1.333, B 1.667, C 3");
            assertWarns(table, data, Kind.UNUSED_WEIGHT, '"' + name + '"', "--weight");
        }
    }

    @Test
    void messagesPointToWeightsAndClusters() {
        assertRefused(table("N|A|B", "1.5|1|2"), ROWS.withCountColumn("N"), "\"1.5\"", "--weight");
        InputTable twice = table("Voter|A|B", "Ann|1|2", "Bo|1|2", "Ann|2|1");
        assertWarns(twice, AUTOMATIC, Kind.REPEATED_RANKER, "--cluster");
        assertQuiet(twice, AUTOMATIC.withClusterColumn("Voter"));
        assertQuiet(twice, AUTOMATIC.withClusterColumn("Voter").withRankerColumn("Voter"));
    }

    @Test
    void aColumnForEachRankerTakesNeither() {
        InputTable sheet = table("Item|W|Judge 1|Judge 2", "A|1|1|2", "B|1|2|1");
        assertRefused(sheet, WEIGHTED, "--weight does not apply", "Transposer");
        assertRefused(sheet, COLUMNS.withClusterColumn("W"), "--cluster does not apply", "Transposer");
    }
}
