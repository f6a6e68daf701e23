package org.rankconfidence.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.layout.Sheets.assertRefused;
import static org.rankconfidence.layout.Sheets.assertSameResult;
import static org.rankconfidence.layout.Sheets.by;
import static org.rankconfidence.layout.Sheets.rank;
import static org.rankconfidence.layout.Sheets.row;
import static org.rankconfidence.layout.Sheets.scores;
import static org.rankconfidence.layout.Sheets.table;
import static org.rankconfidence.layout.Sheets.warnings;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rankconfidence.Best;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.GroupContext;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Layout;
import org.rankconfidence.Periods;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Warning;

/** What the layouts with rankers share: averages, the fewest rankers, non-finishers, directions and periods. */
class RankersTest {
    private static final DataOptions COLUMNS = DataOptions.defaults().withBest(Best.HIGHEST);
    private static final DataOptions ROWS =
            COLUMNS.withLayout(Layout.RANKER_ROWS).withRankerColumn("Who");
    private static final DataOptions LONG =
            ROWS.withLayout(Layout.LONG).withEntityColumn("Item").withValueColumn("Value");
    private static final List<String> ITEMS = List.of("Ash", "Elm", "Oak", "Yew");

    /** The same cells, by ranker and then by entity, in one of the three layouts. */
    private static InputTable in(Layout layout, List<String> rankers, List<List<String>> cells) {
        List<String> lines = new ArrayList<>();
        if (layout == Layout.RANKER_COLUMNS) {
            lines.add("Item," + String.join(",", rankers));
            for (int item = 0; item < ITEMS.size(); item++) {
                int at = item;
                lines.add(ITEMS.get(at)
                        + cells.stream().map(row -> "," + row.get(at)).collect(Collectors.joining()));
            }
            return table(lines);
        }
        lines.add(layout == Layout.LONG ? "Who,Item,Value" : "Who," + String.join(",", ITEMS));
        for (int who = 0; who < rankers.size(); who++) {
            for (int item = 0; layout == Layout.LONG && item < ITEMS.size(); item++) {
                lines.add(rankers.get(who) + "," + ITEMS.get(item) + ","
                        + cells.get(who).get(item));
            }
            if (layout == Layout.RANKER_ROWS) {
                lines.add(rankers.get(who) + "," + String.join(",", cells.get(who)));
            }
        }
        return table(lines);
    }

    /** Asserts that all three layouts agree, and returns their result. */
    private static IntervalResult inAll(
            List<String> rankers, List<String> rows, UnaryOperator<DataOptions> data, RankOptions options) {
        List<List<String>> cells = rows.stream().map(Sheets::cells).toList();
        IntervalResult result = rank(in(Layout.RANKER_COLUMNS, rankers, cells), data.apply(COLUMNS), options);
        for (DataOptions other : List.of(ROWS, LONG)) {
            assertSameResult(rank(in(other.layout(), rankers, cells), data.apply(other), options), result);
        }
        return result;
    }

    private static IntervalResult inAll(UnaryOperator<DataOptions> data, RankOptions options, String... rows) {
        return inAll(List.of("Ann", "Bob", "Cyd", "Dee").subList(0, rows.length), List.of(rows), data, options);
    }

    @Test
    void theMeanIsInTheTablesUnitsAndStandsBesideAPosition() {
        String[] rows = {"51,50,1,2", "51,50,2,", "0,101,3,4"};
        assertThat(scores(inAll(data -> data, by(Criterion.MEAN), rows))).isEqualTo("Elm 67, Ash 34, Yew 3, Oak 2");
        IntervalResult positions = inAll(data -> data, RankOptions.defaults().withDetails(true), rows);
        assertThat(row(positions, "Ash").average()).hasValue(34);
        assertThat(row(positions, "Yew").average()).hasValue(3);
    }

    @Test
    void wordsHaveTheSameAverageUnderBothCriteria() {
        String[] rows = {"Good,Fair,Poor,Good", "Good,Good,Fair,Poor"};
        UnaryOperator<DataOptions> scale = data -> data.withScale(List.of("Good", "Fair", "Poor"));
        assertThat(scores(inAll(scale, by(Criterion.MEAN), rows))).isEqualTo("Ash 3, Elm 2.5, Yew 2, Oak 1.5");
        assertThat(row(inAll(scale, RankOptions.defaults().withDetails(true), rows), "Elm")
                        .average())
                .hasValue(2.5);
    }

    @ParameterizedTest
    @EnumSource(names = {"CPDP", "STRENGTH", "MEAN"})
    void anEntityWithTooFewRankersIsAsIfItWereNotThere(Criterion criterion) {
        IntervalResult result = inAll(data -> data.withMinRankers(2), by(criterion), "3,2,9,1", "2,3,,1", "3,1,,2");
        assertSameResult(result, inAll(data -> data, by(criterion), "3,2,,1", "2,3,,1", "3,1,,2"));
        assertThat(result.groups().get(0).context().unranked()).containsExactly(new GroupContext.Unranked("Oak", 1));
    }

    @Test
    void unrankedEntitiesDoNotCountTowardsTheLimit() {
        List<String> lines = new ArrayList<>(List.of("Who,Item,Value"));
        IntStream.range(0, 70_000).forEach(item -> lines.add("Ann,Item " + item + ",3"));
        lines.addAll(List.of("Ann,Ash,5", "Ann,Elm,1", "Bob,Ash,4", "Bob,Elm,2"));
        assertThat(scores(rank(table(lines), LONG.withMinRankers(2)))).isEqualTo("Ash 1, Elm 2");
    }

    @ParameterizedTest
    @EnumSource(names = {"LOWEST", "HIGHEST"})
    void nonFinishersAreLevelBehindAllFinishersWhicheverEndIsBest(Best best) {
        String last = best == Best.LOWEST ? "50" : "-50";
        UnaryOperator<DataOptions> data = plain -> plain.withBest(best).withLast(List.of("777"));
        IntervalResult result = inAll(data, RankOptions.defaults(), "DNF,2,1,Ret", "1,2,777,3", "DNS,3,2,1");
        assertSameResult(
                result, inAll(data, RankOptions.defaults(), last + ",2,1," + last, "1,2," + last + ",3", ",3,2,1"));
        assertThat(result.reading().summary()).contains("behind all others: 777, DNF, Ret", "read as blank: DNS");
    }

    @Test
    void aNonFinisherHasNoAverage() {
        InputTable table = table("Item,Ann,Bob", "Ash,3,DNF", "Elm,2,4", "Oak,1,1");
        assertRefused(table, COLUMNS, by(Criterion.MEAN), "\"Bob\", row 1", "DNF", "--criterion cpdp");
        assertThat(row(rank(table, COLUMNS, RankOptions.defaults().withDetails(true)), "Ash")
                        .average())
                .isEmpty();
    }

    @Test
    void aReversedRankerCountsAsIfNegated() {
        IntervalResult result = inAll(
                data -> data.withReverse(List.of("Bob")), RankOptions.defaults(), "4,3,2,1", "1,2,4,3", "4,2,3,1");
        assertSameResult(result, inAll(data -> data, RankOptions.defaults(), "4,3,2,1", "-1,-2,-4,-3", "4,2,3,1"));
        assertThat(result.reading().summary()).contains("Bob");
    }

    @Test
    void aRowOfWeightsIsAColumnOfWeightsTurned() {
        assertSameResult(
                rank(
                        table(
                                "Item,Ann,Bob,Cyd,Dee",
                                "Ash,3,1,2,1",
                                "Weight,50%,30%,20%,0%",
                                "Elm,2,3,1,2",
                                "Oak,1,2,3,3"),
                        COLUMNS.withWeightColumn("Weight")),
                rank(
                        table("Who,Weight,Ash,Elm,Oak", "Ann,5,3,2,1", "Bob,3,1,3,2", "Cyd,2,2,1,3"),
                        ROWS.withWeightColumn("Weight")));
        assertRefused(
                table("Item,Ann,Bob", "Weight,1,", "Ash,3,1", "Elm,2,3"),
                COLUMNS.withWeightColumn("Weight"),
                "\"Bob\", row 1");
    }

    @ParameterizedTest
    @EnumSource(names = {"CPDP", "MEAN"})
    void periodsInAnyOrderAreOneSeries(Criterion criterion) {
        Random random = new Random(2);
        double[] levels = new double[ITEMS.size()];
        List<String> months = new ArrayList<>();
        List<String> rows = new ArrayList<>();
        for (int month = 0; month < 36; month++) {
            Arrays.setAll(levels, item -> 0.8 * levels[item] + random.nextGaussian());
            months.add(YearMonth.of(2020, 1).plusMonths(month).toString());
            rows.add(Arrays.stream(levels)
                    .mapToObj(level -> Long.toString(Math.round(500 + 20 * level)))
                    .collect(Collectors.joining(",")));
        }
        IntervalResult inOrder = inAll(months, rows, data -> data.withPeriods(Periods.YES), by(criterion));
        IntervalResult plain = inAll(months, rows, data -> data.withPeriods(Periods.NO), by(criterion));
        Collections.shuffle(months, new Random(3));
        Collections.shuffle(rows, new Random(3));
        IntervalResult shuffled = inAll(months, rows, data -> data, by(criterion));

        assertSameResult(shuffled, inOrder);
        assertThat(row(shuffled, "Ash").standardError())
                .isGreaterThan(row(plain, "Ash").standardError());
        assertThat(shuffled.reading().summary()).contains("the rankers are months", "--periods no");
        assertThat(plain.reading().summary()).contains("36 rankers").doesNotContain("month");
    }

    @Test
    void oneNumberForEachEntitySaysWhatElseIsNeeded() {
        IntervalResult result = rank(table("Item,Sales", "Ash,30", "Elm,20", "Oak,25"), COLUMNS);
        assertThat(warnings(result, Warning.Kind.SINGLE_VALUES)).contains("\"Sales\"", "standard error");
    }

    @Test
    void writeInsDoNotHideThatBallotsListATopFew() {
        List<String> names = List.of("Ash", "Elm", "Oak", "Yew", "Fir", "Bay");
        List<String> lines = new ArrayList<>(List.of("Ballot"));
        Random random = new Random(4);
        for (int voter = 0; voter < 200; voter++) {
            double[] liking = IntStream.range(0, names.size())
                    .mapToDouble(at -> at + 2 * random.nextGaussian())
                    .toArray();
            lines.add(IntStream.range(0, names.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(at -> liking[at]))
                    .limit(3)
                    .map(names::get)
                    .collect(Collectors.joining(";")));
        }
        lines.addAll(List.of("Mickey;Ash;Elm", "Donald;Oak;Ash"));
        IntervalResult result = rank(
                table(lines), DataOptions.defaults().withLayout(Layout.LISTS).withColumns(List.of("Ballot")));
        assertThat(warnings(result, Warning.Kind.BLANKS_LOOK_LAST)).contains("--blank last");
    }
}
