package org.rankconfidence.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Best;
import org.rankconfidence.Caller;
import org.rankconfidence.DataOptions;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Judgements;
import org.rankconfidence.Layout;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.Output;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.ResultColumn;
import org.rankconfidence.ResultRow;
import org.rankconfidence.ResultTable;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;

class AidTablesTest {
    private static final RankOptions DETAILS = RankOptions.defaults().withDetails(true);

    /** E0 always has 1. E1 and E2 take turns with 2 and 6. */
    private static final Judgements PANEL =
            Judgements.of(new double[3][40]).map((entity, ranker) -> entity == 0 ? 1 : 2 + 4 * ((entity + ranker) % 2));

    @Test
    void detailsComeLastAndOnlyWhenAskedFor() {
        ResultTable plain = PANEL.intervals(RankOptions.defaults()).table();
        ResultTable detailed = PANEL.intervals(DETAILS).table();
        assertThat(plain.columns()).hasSize(11).isEqualTo(detailed.columns().subList(0, 11));
        assertThat(detailed.columns()).extracting(ResultColumn::name).endsWith("Top k", "Average", "Letters");
        assertThat(plain).allMatch(row -> row.cells().size() == 11);
        assertThat(lines(detailed, 11, 13)).containsExactly("[1.0, a]", "[4.0, b]", "[4.0, b]");
    }

    @Test
    void differencesRunBothWays() {
        assertThat(lines(PANEL.intervals(RankOptions.defaults()).differences(), 0, 4))
                .containsExactly(
                        "[E0, E1, -1.5, Ahead]",
                        "[E0, E2, -1.5, Ahead]",
                        "[E1, E0, 1.5, Behind]",
                        "[E1, E2, 0.0, Too close to call]",
                        "[E2, E0, 1.5, Behind]",
                        "[E2, E1, 0.0, Too close to call]");
    }

    @Test
    void theSummaryIsOneRowWithNoMissingText() {
        IntervalResult result = PANEL.intervals(RankOptions.defaults());
        assertThat(result.summary())
                .extracting(ResultRow::cells)
                .containsExactly(List.of(
                        3,
                        40,
                        "E0",
                        "Yes",
                        0.75,
                        "With 95% confidence, E0 is 1st.",
                        result.reading().summary(),
                        ""));
        assertThat(result).isEqualTo(PANEL.intervals(RankOptions.defaults()));
    }

    @Test
    void eachGroupHasItsOwnLeaderAndWarnings() {
        List<List<Object>> rows = new ArrayList<>();
        for (int ranker = 0; ranker < 40; ranker++) {
            rows.add(List.of("North", "2024", "Tea", "R" + ranker, 1));
            rows.add(List.of("North", "2024", "Rum", "R" + ranker, 2));
            rows.add(List.of("North", "2025", "Tea", "R" + ranker, ranker % 2));
            rows.add(List.of("North", "2025", "Rum", "R" + ranker, 1 - ranker % 2));
        }
        rows.add(List.of("North", "2025", "Gin", "R0", 9));
        for (int ranker = 0; ranker < 3; ranker++) {
            rows.add(List.of("South", "2024", "Tea", "R" + ranker, 1));
            rows.add(List.of("South", "2024", "Rum", "R" + ranker, 2));
        }
        DataOptions data = DataOptions.defaults()
                .withLayout(Layout.LONG)
                .withEntityColumn("Drink")
                .withRankerColumn("Judge")
                .withValueColumn("Place")
                .withGroupColumns(List.of("Region", "Leader"))
                .withMinRankers(2);
        IntervalResult result = RankConfidence.intervals(
                MemoryTable.of(List.of("Region", "Leader", "Drink", "Judge", "Place"), rows),
                data,
                DETAILS,
                Caller.SILENT);

        assertThat(result.summary().columns()).isEqualTo(Output.SUMMARY.columns(data, DETAILS));
        assertThat(result.summary().columns())
                .extracting(ResultColumn::name)
                .startsWith("Region", "Leader (Group)", "Entities");
        assertThat(lines(result.summary(), 0, 6))
                .containsExactly(
                        "[North, 2024, 2, 40, Tea, Yes]",
                        "[North, 2025, 2, 40, Rum, Tea, No]",
                        "[South, 2024, 2, 3, Tea, Yes]");
        assertThat(lines(result.summary(), 9, 10))
                .extracting(warnings -> warnings.contains("may be too narrow"))
                .containsExactly(false, false, true);
        assertThat(result.table())
                .filteredOn(row -> row.id().equals("North_2025_Gin"))
                .extracting(row -> row.cells().toString())
                .containsExactly(
                        "[North, 2025, Gin, null, null, null, null, null, null, null, 1, null, null, null, null]");
    }

    @Test
    void theQuestionComesAfterTheGroupColumns() {
        DataOptions data = DataOptions.automatic()
                .withGroupColumns(List.of("Question", "Year"))
                .withAllQuestions(true);
        for (Output output : Output.values()) {
            assertThat(output.columns(data, DETAILS))
                    .extracting(ResultColumn::name)
                    .startsWith("Question (Group)", "Year", "Question");
        }
    }

    @Test
    void tooManyLettersLeaveTheColumnBlankAndSayWhy() {
        DataOptions data = DataOptions.defaults()
                .withLayout(Layout.SCORES)
                .withEntityColumn("Name")
                .withValueColumn("Score")
                .withStandardErrorColumn("Error");
        MemoryTable table = MemoryTable.of(
                List.of("Name", "Score", "Error"),
                IntStream.range(0, 53)
                        .mapToObj(at -> List.of("E" + at, at, 0.01))
                        .toList());
        IntervalResult result = RankConfidence.intervals(table, data, DETAILS, Caller.SILENT);
        assertThat(lines(result.table(), 12, 13)).containsOnly("[null]");
        assertThat(result.warnings()).extracting(Warning::kind).contains(Warning.Kind.TOO_MANY_LETTERS);
        assertThat(RankConfidence.intervals(table, data, RankOptions.defaults(), Caller.SILENT)
                        .warnings())
                .extracting(Warning::kind)
                .doesNotContain(Warning.Kind.TOO_MANY_LETTERS);
    }

    @Test
    void aCountThatAnIntegerColumnCannotHoldIsBlankThereAndInTheWords() {
        DataOptions data = DataOptions.defaults()
                .withLayout(Layout.TALLY)
                .withEntityColumn("Ad")
                .withColumn(Setting.SUCCESSES, "Clicks")
                .withColumn(Setting.TRIALS, "Views")
                .withBest(Best.HIGHEST);
        IntervalResult result = RankConfidence.intervals(
                MemoryTable.of(
                        List.of("Ad", "Clicks", "Views"), List.of(List.of("A", 6e7, 2e9), List.of("B", 2e7, 1e9))),
                data,
                RankOptions.defaults(),
                Caller.SILENT);
        assertThat(lines(result.table(), 8, 9)).containsExactly("[2000000000]", "[1000000000]");
        assertThat(lines(result.summary(), 1, 2)).containsExactly("[null]");
        assertThat(lines(result.summary(), 5, 7)).singleElement().asString().contains("3,000,000,000 trials");
    }

    private static List<String> lines(ResultTable table, int from, int to) {
        List<String> lines = new ArrayList<>();
        table.forEach(row -> lines.add(row.cells().subList(from, to).toString()));
        return lines;
    }
}
