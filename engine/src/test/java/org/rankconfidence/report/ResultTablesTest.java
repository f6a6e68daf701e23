package org.rankconfidence.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Caller;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EstimateResult;
import org.rankconfidence.InputTable;
import org.rankconfidence.Judgements;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.ResultColumn;
import org.rankconfidence.ResultRow;
import org.rankconfidence.ResultTable;
import org.rankconfidence.rankings.NameOrder;

class ResultTablesTest {
    private static final double NONE = Double.NaN;
    private static final EstimateResult RESULT = new Judgements(
                    List.of("B", "A", "Nobody", "C"),
                    new double[][] {{1, 1, 2, NONE}, {2, 1, NONE, NONE}, {NONE, NONE, NONE, NONE}, {NONE, NONE, 3, 1}})
            .estimate(RankOptions.defaults());

    private static List<String> lines(ResultTable table) {
        List<String> lines = new ArrayList<>();
        table.forEach(row -> lines.add(row.cells().toString()));
        assertThat(lines).hasSize((int) table.rowCount());
        return lines;
    }

    @Test
    void rankingEndsWithTheUnrated() {
        assertThat(RESULT.ranking()).extracting(ResultRow::id).containsExactly("B", "A", "C", "Nobody");
        assertThat(lines(RESULT.ranking()))
                .element(0)
                .asString()
                .startsWith("[B, 1, 1.25, 0.176776")
                .endsWith(", 0.875, 3]");
        assertThat(lines(RESULT.ranking())).endsWith("[Nobody, null, null, null, null, 0]");
    }

    @Test
    void pairsRunBothWaysAndLeaveUnmetPairsBlank() {
        assertThat(lines(RESULT.pairs()))
                .containsExactly(
                        "[B, A, 1, 0, 1, 0.75]",
                        "[B, C, 1, 0, 0, 1.0]",
                        "[A, B, 0, 1, 1, 0.25]",
                        "[A, C, 0, 0, 0, null]",
                        "[C, B, 0, 1, 0, 0.0]",
                        "[C, A, 0, 0, 0, null]");
    }

    @Test
    void rankersHaveNoTauWithoutAnOrder() {
        assertThat(lines(RESULT.rankers()))
                .containsExactly("[R0, 2, 0.0, 1.0]", "[R1, 2, 0.5, null]", "[R2, 2, 0.0, 1.0]", "[R3, 1, 0.0, null]");
    }

    @Test
    void groupsComeFirstAndKeepRowIdsApart() {
        InputTable table = MemoryTable.of(
                List.of("Rank", "Name", "Ann", "Bob"),
                List.of(
                        List.of("a_b", "c", 1, 1),
                        List.of("a_b", "d", 2, 2),
                        List.of("a", "b_c", 1, 1),
                        List.of("a", "d", 2, 2)));
        DataOptions data = DataOptions.defaults().withGroupColumn("Rank").withEntityColumn("Name");

        ResultTable intervals = RankConfidence.intervals(table, data, RankOptions.defaults(), Caller.SILENT)
                .table();

        assertThat(intervals.columns()).extracting(ResultColumn::name).startsWith("Rank (Group)", "Entity", "Rank");
        assertThat(intervals).extracting(ResultRow::id).containsExactly("a_b_c", "a_d", "a\\_b_c", "a\\_b_d");
    }

    @Test
    void namesSortAsPeopleExpect() {
        List<String> sorted =
                List.of("2", "10", "apple", "Banana", "banana", "Judge", "Judge 02", "Judge 2", "Judge 2b", "Judge 10");
        List<String> names = new ArrayList<>(sorted);
        Collections.reverse(names);

        names.sort(NameOrder::compare);

        assertThat(names).isEqualTo(sorted);
    }
}
