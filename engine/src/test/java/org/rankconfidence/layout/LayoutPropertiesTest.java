package org.rankconfidence.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.input.Tables.COLUMNS;
import static org.rankconfidence.input.Tables.SCORES;
import static org.rankconfidence.input.Tables.TERMINAL;
import static org.rankconfidence.input.Tables.cells;
import static org.rankconfidence.input.Tables.estimate;
import static org.rankconfidence.input.Tables.inputWarnings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Blanks;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataGuess;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EstimateResult;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Layout;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.ResultColumn;
import org.rankconfidence.input.Judgements;

/** The same judgements give the same tables however they are written down. */
class LayoutPropertiesTest {
    private static final int TRIALS = 120;

    @Test
    void theFourLayoutsGiveTheSameTables() {
        for (int seed = 0; seed < TRIALS; seed++) {
            boolean ties = seed % 3 == 0;
            Judgements judgements = Judgements.random(seed, ties, 1);
            DataOptions base = options(seed, Layout.RANKER_COLUMNS);
            EstimateResult expected = RankConfidence.estimate(judgements.write(base), base, ranking(seed), TERMINAL);
            for (Layout layout : layouts(ties)) {
                DataOptions data = options(seed, layout);
                EstimateResult actual = RankConfidence.estimate(judgements.write(data), data, ranking(seed), TERMINAL);
                assertSame(cells(actual.ranking()), cells(expected.ranking()), seed);
                assertSame(cells(actual.pairs()), cells(expected.pairs()), seed);
                assertSame(cells(actual.rankers()), cells(expected.rankers()), seed);
                assertSame(intervalRows(judgements, data, seed), intervalRows(judgements, base, seed), seed);
            }
        }
    }

    @Test
    void aCountEqualsRepeatedRows() {
        for (int seed = 0; seed < TRIALS; seed++) {
            DataOptions data = options(seed, seed % 3 == 0 ? Layout.LISTS : Layout.RANKER_ROWS);
            DataOptions counted = data.withCountColumn("Times");
            Judgements judgements = Judgements.random(seed, seed % 3 == 1, 1);
            assertSame(intervalRows(judgements, counted, seed), intervalRows(judgements.repeated(), data, seed), seed);
            assertSame(
                    cells(estimate(judgements.write(counted), counted).pairs()),
                    cells(estimate(judgements.repeated().write(data), data).pairs()),
                    seed);
        }
    }

    @Test
    void aGroupEqualsItsRowsAlone() {
        for (int seed = 0; seed < TRIALS / 2; seed++) {
            boolean ties = seed % 3 == 0;
            Judgements judgements = Judgements.random(seed, ties, 3);
            for (Layout layout : layouts(ties)) {
                DataOptions data = options(seed, layout);
                List<List<Object>> expected = new ArrayList<>();
                for (String group : List.of("g0", "g1", "g2")) {
                    for (List<Object> row : intervalRows(judgements.only(group), data, seed)) {
                        expected.add(
                                Stream.concat(Stream.of(group), row.stream()).toList());
                    }
                }
                assertSame(intervalRows(judgements, data.withGroupColumn("Zone"), seed), expected, seed);
            }
        }
    }

    @Test
    void theEstimatorsRankingGivesTheIntervalsOfTheRawTable() {
        for (int seed = 0; seed < TRIALS; seed++) {
            boolean grouped = seed % 5 == 0;
            Judgements judgements = Judgements.random(seed, seed % 3 == 0, grouped ? 2 : 1);
            DataOptions data = options(seed, Layout.RANKER_ROWS).withGroupColumn(grouped ? "Zone" : null);
            EstimateResult estimate = RankConfidence.estimate(judgements.write(data), data, ranking(seed), TERMINAL);
            InputTable scores = MemoryTable.of(
                    estimate.ranking().columns().stream()
                            .map(ResultColumn::name)
                            .toList(),
                    cells(estimate.ranking()));
            DataOptions read = grouped ? DataGuess.from(scores.columns()) : SCORES;
            IntervalResult actual = RankConfidence.intervals(scores, read, ranking(seed), TERMINAL);
            int rankers = actual.table().columns().stream()
                    .map(ResultColumn::name)
                    .toList()
                    .indexOf("Rankers");
            assertSame(
                    without(rankers, cells(actual.table())),
                    without(rankers, intervalRows(judgements, data, seed)),
                    seed);
            assertThat(inputWarnings(scores, read)).isEmpty();
        }
    }

    private static List<Layout> layouts(boolean ties) {
        return List.of(Layout.RANKER_COLUMNS, Layout.RANKER_ROWS, Layout.LONG, Layout.LISTS)
                .subList(0, ties ? 3 : 4);
    }

    private static DataOptions options(int seed, Layout layout) {
        return COLUMNS.withLayout(layout).withBlanks(Blanks.values()[seed % 2]);
    }

    private static RankOptions ranking(int seed) {
        return RankOptions.defaults().withCriterion(Criterion.values()[seed / 2 % 2]);
    }

    private static List<List<Object>> intervalRows(Judgements judgements, DataOptions data, int seed) {
        return cells(RankConfidence.intervals(judgements.write(data), data, ranking(seed), TERMINAL)
                .table());
    }

    private static List<List<Object>> without(int column, List<List<Object>> rows) {
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .filter(i -> i != column)
                        .mapToObj(row::get)
                        .toList())
                .toList();
    }

    /** Sums taken in another order may differ in their last digits. */
    private static void assertSame(List<List<Object>> actual, List<List<Object>> expected, int seed) {
        assertThat(actual).as("seed %d", seed).isNotEmpty().hasSameSizeAs(expected);
        for (int row = 0; row < actual.size(); row++) {
            List<Object> cells = new ArrayList<>(actual.get(row));
            for (int i = 0; i < cells.size(); i++) {
                if (cells.get(i) instanceof Double a
                        && expected.get(row).get(i) instanceof Double b
                        && Math.abs(a - b) < 1e-10) {
                    cells.set(i, b);
                }
            }
            assertThat(cells).as("seed %d", seed).isEqualTo(expected.get(row));
        }
    }
}
