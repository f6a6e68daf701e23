package org.rankconfidence.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.rankconfidence.Best;
import org.rankconfidence.Caller;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EstimateResult;
import org.rankconfidence.InputColumn;
import org.rankconfidence.InputRows;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Layout;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.ResultTable;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;

/** Small made-up tables written as text, and short ways to rank them. */
public final class Tables {
    public static final DataOptions AUTOMATIC = DataOptions.automatic();
    /** The lowest is chosen as the best, so that no test has to expect a warning that it was assumed. */
    public static final DataOptions COLUMNS = DataOptions.defaults().withBest(Best.LOWEST);

    public static final DataOptions ROWS = COLUMNS.withLayout(Layout.RANKER_ROWS);
    public static final DataOptions LONG = COLUMNS.withLayout(Layout.LONG);
    public static final DataOptions LISTS = COLUMNS.withLayout(Layout.LISTS);
    public static final DataOptions SCORES = COLUMNS.withLayout(Layout.SCORES);

    public static final Caller TERMINAL = new Caller() {
        @Override
        public Wording wording() {
            return Wording.COMMAND_LINE;
        }
    };

    private static final List<Warning.Kind> STATISTICAL = List.of(
            Warning.Kind.UNRATED_ENTITIES,
            Warning.Kind.UNLINKED_SETS,
            Warning.Kind.UNMET_PAIRS,
            Warning.Kind.MAJORITY_CYCLE,
            Warning.Kind.TOO_FEW_RANKERS,
            Warning.Kind.THINLY_RATED_LEADER,
            Warning.Kind.DOMINANT_UNIT,
            Warning.Kind.SINGLE_VALUES,
            Warning.Kind.INTERVALS_TOO_NARROW);

    private Tables() {}

    /** A header and rows, with cells separated by "|". Plain numbers become numbers, and empty cells are missing. */
    public static InputTable table(String... lines) {
        List<List<Object>> rows = Arrays.stream(lines)
                .skip(1)
                .map(line ->
                        Arrays.stream(line.split("\\|", -1)).map(Tables::cell).toList())
                .toList();
        return MemoryTable.of(List.of(lines[0].split("\\|", -1)), rows);
    }

    /** A header and rows that are made from their number, which counts from 1. */
    public static InputTable table(String header, int rows, IntFunction<String> row) {
        return table(IntStream.rangeClosed(0, rows)
                .mapToObj(number -> number == 0 ? header : row.apply(number))
                .toArray(String[]::new));
    }

    /** The same cells with no column types and all as text, as a CSV file has them. */
    public static InputTable untyped(InputTable table) {
        return new View(table, true, null);
    }

    /** The same cells with an id for each row, as a KNIME table has. */
    public static InputTable withRowIds(InputTable table, IntFunction<String> ids) {
        return new View(table, false, ids);
    }

    public static EstimateResult estimate(InputTable table, DataOptions data) {
        return RankConfidence.estimate(table, data, RankOptions.defaults(), TERMINAL);
    }

    public static IntervalResult intervals(InputTable table, DataOptions data) {
        return RankConfidence.intervals(table, data, RankOptions.defaults(), TERMINAL);
    }

    /** For example "A 1.333, B 1.667", in rank order. */
    public static String scores(InputTable table, DataOptions data) {
        return intervals(table, data).groups().stream()
                .flatMap(group -> group.ranked().stream())
                .map(row -> String.format(Locale.ROOT, "%s %.3f", row.entity(), row.score())
                        .replaceFirst("\\.?0+$", ""))
                .collect(Collectors.joining(", "));
    }

    /** How the table was read, which must not depend on whether its columns have types. */
    public static String summary(InputTable table, DataOptions data) {
        String summary = intervals(table, data).reading().summary();
        assertThat(intervals(untyped(table), data).reading().summary()).isEqualTo(summary);
        return summary;
    }

    public static List<List<Object>> cells(ResultTable table) {
        List<List<Object>> rows = new ArrayList<>();
        table.forEach(row -> rows.add(row.cells()));
        return rows;
    }

    /** The warnings about how the table was read. */
    public static List<Warning> inputWarnings(InputTable table, DataOptions data) {
        return intervals(table, data).warnings().stream()
                .filter(warning -> !STATISTICAL.contains(warning.kind()))
                .toList();
    }

    /** Asserts that reading gives this one warning, with or without column types. */
    public static void assertWarns(InputTable table, DataOptions data, Warning.Kind kind, String... parts) {
        for (InputTable form : List.of(table, untyped(table))) {
            assertThat(inputWarnings(form, data)).singleElement().satisfies(warning -> {
                assertThat(warning.kind()).isEqualTo(kind);
                assertThat(warning.message()).contains(parts);
            });
        }
    }

    public static void assertQuiet(InputTable table, DataOptions data) {
        assertThat(inputWarnings(table, data)).isEmpty();
        assertThat(inputWarnings(untyped(table), data)).isEmpty();
    }

    /** Asserts that reading fails, with or without column types. */
    public static void assertRefused(InputTable table, DataOptions data, String... parts) {
        refusal(table, data).hasMessageContainingAll(parts);
        refusal(untyped(table), data).hasMessageContainingAll(parts);
    }

    public static AbstractThrowableAssert<?, ?> refusal(InputTable table, DataOptions data) {
        return assertThatThrownBy(() -> intervals(table, data)).isInstanceOf(RankingException.class);
    }

    private static Object cell(String text) {
        if (text.matches("-?(0|[1-9]\\d{0,17})")) {
            return Long.valueOf(text);
        }
        if (text.matches("-?\\d+\\.\\d+")) {
            return Double.valueOf(text);
        }
        return text.isEmpty() ? null : text;
    }

    private record View(InputTable table, boolean untyped, IntFunction<String> ids) implements InputTable {
        @Override
        public List<InputColumn> columns() {
            return table.columns().stream()
                    .map(column -> untyped ? new InputColumn(column.name(), InputColumn.Type.UNTYPED) : column)
                    .toList();
        }

        @Override
        public InputRows open() {
            InputRows rows = table.open();
            return new InputRows() {
                private int row = -1;

                @Override
                public boolean next() {
                    row++;
                    return rows.next();
                }

                @Override
                public double number(int column) {
                    return untyped ? Double.NaN : rows.number(column);
                }

                @Override
                public String text(int column) {
                    return rows.text(column);
                }

                @Override
                public String rowId() {
                    return ids == null ? rows.rowId() : ids.apply(row);
                }

                @Override
                public String place() {
                    return rows.place();
                }

                @Override
                public double fractionRead() {
                    return rows.fractionRead();
                }

                @Override
                public void close() {
                    rows.close();
                }
            };
        }
    }
}
