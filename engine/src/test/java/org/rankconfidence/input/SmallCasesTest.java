package org.rankconfidence.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.rankconfidence.input.Tables.COLUMNS;
import static org.rankconfidence.input.Tables.LISTS;
import static org.rankconfidence.input.Tables.LONG;
import static org.rankconfidence.input.Tables.ROWS;
import static org.rankconfidence.input.Tables.TERMINAL;
import static org.rankconfidence.input.Tables.assertQuiet;
import static org.rankconfidence.input.Tables.assertRefused;
import static org.rankconfidence.input.Tables.assertWarns;
import static org.rankconfidence.input.Tables.cells;
import static org.rankconfidence.input.Tables.estimate;
import static org.rankconfidence.input.Tables.intervals;
import static org.rankconfidence.input.Tables.scores;
import static org.rankconfidence.input.Tables.table;
import static org.rankconfidence.input.Tables.untyped;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EstimateGroup;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Layout;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankEstimate;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankRange;
import org.rankconfidence.RankingException;
import org.rankconfidence.Warning;
import org.rankconfidence.Warning.Kind;

/** Small tables whose right result can be worked out by hand. */
class SmallCasesTest {
    private static final InputTable GAPS = table("Name|P|Q|R|S|T", "A|2|2|1|1|1", "B|3|3|2|2|2", "C|1|1|||");

    @Test
    void blanksAsNotRated() {
        IntervalResult result = intervals(GAPS, COLUMNS);
        assertThat(scores(GAPS, COLUMNS)).isEqualTo("C 1, A 2, B 3");
        assertThat(result.groups().get(0).ranked().get(0).rankers()).hasValue(2);
        assertThat(result.warnings())
                .extracting(Warning::kind)
                .containsExactly(Kind.THINLY_RATED_LEADER, Kind.INTERVALS_TOO_NARROW);
    }

    @Test
    void blanksAsRankedLast() {
        assertThat(scores(GAPS, COLUMNS.withBlanks(Blanks.LAST))).isEqualTo("A 1.4, C 2.2, B 2.4");
    }

    @Test
    void anEntityThatNobodyRatedKeepsTheLastRowAndChangesNothing() {
        IntervalResult without = intervals(table("B|C", "1|2", "1|2", "2|1"), ROWS);
        for (IntervalResult result : List.of(
                intervals(table("A|B|C", "|1|2", "|1|2", "|2|1"), ROWS),
                intervals(untyped(table("A|B|C", "NA|1|2", "|1|2", "|2|1")), ROWS),
                intervals(table("Name|P|Q|R", "A|||", "B|1|1|2", "C|2|2|1"), COLUMNS),
                intervals(
                        table("Judge|Item|Rank", "P|A|", "P|B|1", "P|C|2", "Q|B|1", "Q|C|2", "R|B|2", "R|C|1"),
                        LONG))) {
            List<List<Object>> rows = cells(result.table());
            assertThat(rows.subList(0, 2)).isEqualTo(cells(without.table()));
            assertThat(rows.get(2)).startsWith("A").filteredOn(Objects::nonNull).containsExactly("A", 0);
            assertThat(result.warnings()).extracting(Warning::kind).contains(Kind.UNRATED_ENTITIES);
        }
    }

    @Test
    void aRankerWithFewerThanTwoValuesDoesNoHarm() {
        EstimateGroup with = estimate(table("A|B|C", "1|2|3", "2|1|3", "1|3|2", "|5|", "||"), ROWS)
                .groups()
                .get(0);
        EstimateGroup without = estimate(table("A|B|C", "1|2|3", "2|1|3", "1|3|2"), ROWS)
                .groups()
                .get(0);
        for (int i = 0; i < 3; i++) {
            RankEstimate expected = without.ranked().get(i);
            assertThat(with.ranked().get(i).entity()).isEqualTo(expected.entity());
            assertThat(with.ranked().get(i).score()).isCloseTo(expected.score(), within(1e-12));
            assertThat(with.ranked().get(i).standardError()).isCloseTo(expected.standardError(), within(1e-12));
        }
    }

    @Test
    void oneRankerWithTies() {
        assertThat(estimate(table("Name|P", "A|1", "B|2", "C|2", "D|2", "E|3"), COLUMNS)
                        .groups()
                        .get(0)
                        .ranked())
                .extracting(RankEstimate::score, RankEstimate::rank)
                .containsExactly(tuple(1.0, 1), tuple(3.0, 2), tuple(3.0, 2), tuple(3.0, 2), tuple(5.0, 5));
    }

    @Test
    void aCycleOfMajorities() {
        InputTable cycle = table("Order", "A;B;C", "B;C;A", "C;A;B");
        assertThat(scores(cycle, LISTS)).isEqualTo("A 2, B 2, C 2");
        assertThat(intervals(cycle, LISTS).groups().get(0).ranked())
                .extracting(RankInterval::rank, RankInterval::simultaneous)
                .containsOnly(tuple(1, new RankRange(1, 3)));
        RankOptions wins = RankOptions.defaults().withCriterion(Criterion.CTPDP);
        assertThat(RankConfidence.intervals(cycle, LISTS, wins, TERMINAL).warnings())
                .extracting(Warning::kind)
                .contains(Kind.MAJORITY_CYCLE);
    }

    @Test
    void onlyTheOrderWithinARankerCounts() {
        assertThat(scores(table("Name|P|Q|R", "A|51|51|0", "B|50|50|100"), COLUMNS.withBest(Best.HIGHEST)))
                .isEqualTo("A 1.333, B 1.667");
        assertThat(cells(intervals(table("A|B|C|D|E", "1|2|3|5|6", "6|1|2|3|5"), ROWS)
                        .table()))
                .isEqualTo(cells(intervals(table("A|B|C|D|E", "1|2|3|4|5", "5|1|2|3|4"), ROWS)
                        .table()));
    }

    @Test
    void listsInOneCell() {
        InputTable lists = table("Order", "A;B;C;D;E;", "A;C;D;E;B;", "C;A;B;D;E;");
        assertThat(scores(lists, LISTS)).isEqualTo("A 1.333, C 2, B 3.333, D 3.667, E 4.667");
        assertThat(scores(lists, LISTS.withBest(Best.HIGHEST))).isEqualTo(scores(lists, LISTS));
        assertQuiet(lists, LISTS);
    }

    @Test
    void tooFewEntitiesOrNoValues() {
        assertRefused(table("Name|P|Q", "A|1|2"), COLUMNS, "at least two entities", "only for \"A\"");
        assertRefused(table("Name|P|Q", "A||", "B|NA|"), COLUMNS, "no values");
        assertRefused(table("Respondent|A", "1|1"), ROWS, "at least two entities", "\"A\"");
        assertRefused(table("N|A|B", "0|1|2"), ROWS.withCountColumn("N"), "no values");
        assertRefused(table("G|A|B", "x|1|", "y||2"), ROWS.withGroupColumn("G"), "no group", "--group");
    }

    @Test
    void oneGroupWithTooFewEntitiesLeavesTheOthers() {
        InputTable table = table("G|A|B", "x|1|2", "y|5|", "z|2|1");
        assertWarns(table, ROWS.withGroupColumn("G"), Kind.GROUP_NOT_RANKED, "Group \"y\"", "only for \"A\"");
        assertThat(scores(table, ROWS.withGroupColumn("G"))).isEqualTo("A 1, B 2, B 1, A 2");
    }

    @Test
    void anEmptyTableGivesEmptyTablesInEveryLayout() {
        for (Layout layout : Layout.values()) {
            DataOptions data = COLUMNS.withLayout(layout);
            InputTable empty = table("Judge|Entity|Score|Standard Error");
            assertWarns(empty, data, Kind.EMPTY_TABLE, "empty");
            assertWarns(MemoryTable.of(List.of(), List.of()), data, Kind.EMPTY_TABLE, "empty");
            assertThat(intervals(empty, data).table()).isEmpty();
            assertThat(intervals(empty, data).table().columns())
                    .isEqualTo(intervals(GAPS, COLUMNS).table().columns());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 95, -0.5, Double.NaN})
    void confidenceOutsideZeroToOne(double confidence) {
        RankOptions options = RankOptions.defaults().withConfidence(confidence);
        assertThatThrownBy(() -> RankConfidence.intervals(GAPS, COLUMNS, options, TERMINAL))
                .isInstanceOf(RankingException.class)
                .hasMessageContaining("--confidence");
    }
}
