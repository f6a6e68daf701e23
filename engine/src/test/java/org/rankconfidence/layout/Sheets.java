package org.rankconfidence.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rankconfidence.Caller;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;

/** Small tables written as comma-separated text, and short ways to rank them. */
final class Sheets {
    static final DataOptions AUTOMATIC = DataOptions.automatic();

    private static final Pattern COMMA = Pattern.compile(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)");
    private static final Caller TERMINAL = new Caller() {
        @Override
        public Wording wording() {
            return Wording.COMMAND_LINE;
        }
    };

    private Sheets() {}

    static InputTable table(String... lines) {
        return table(List.of(lines));
    }

    static InputTable table(List<String> lines) {
        List<List<Object>> rows = lines.stream()
                .skip(1)
                .map(line -> cells(line).stream().map(Sheets::value).toList())
                .toList();
        return MemoryTable.of(cells(lines.get(0)), rows);
    }

    static List<String> cells(String line) {
        return Arrays.stream(line.indexOf('"') < 0 ? line.split(",", -1) : COMMA.split(line, -1))
                .map(cell -> cell.replace("\"", ""))
                .toList();
    }

    private static Object value(String text) {
        if (text.matches("-?\\d{1,18}")) {
            return Long.valueOf(text);
        }
        if (text.matches("-?\\d+\\.\\d+")) {
            return Double.valueOf(text);
        }
        return text.isEmpty() ? null : text;
    }

    static RankOptions by(Criterion criterion) {
        return RankOptions.defaults().withCriterion(criterion);
    }

    static IntervalResult rank(InputTable table, DataOptions data) {
        return rank(table, data, RankOptions.defaults());
    }

    static IntervalResult rank(InputTable table, DataOptions data, RankOptions options) {
        return RankConfidence.intervals(table, data, options, TERMINAL);
    }

    /** For example "A 1.333, B 1.667", in rank order. */
    static String scores(IntervalResult result) {
        return result.groups().stream()
                .flatMap(group -> group.ranked().stream())
                .map(row -> String.format(Locale.ROOT, "%s %.3f", row.entity(), row.score())
                        .replaceFirst("\\.?0+$", ""))
                .collect(Collectors.joining(", "));
    }

    static RankInterval row(IntervalResult result, String entity) {
        return result.groups().get(0).ranked().stream()
                .filter(row -> row.entity().equals(entity))
                .findFirst()
                .orElseThrow();
    }

    /** All the messages of one kind, as one text. */
    static String warnings(IntervalResult result, Warning.Kind kind) {
        return result.warnings().stream()
                .filter(warning -> warning.kind() == kind)
                .map(Warning::message)
                .collect(Collectors.joining("\n"));
    }

    static void assertSameResult(IntervalResult actual, IntervalResult expected) {
        assertThat(actual.groups()).hasSameSizeAs(expected.groups()).isNotEmpty();
        for (int group = 0; group < actual.groups().size(); group++) {
            assertSameRows(actual.groups().get(group), expected.groups().get(group));
        }
    }

    static void assertSameRows(IntervalGroup actual, IntervalGroup expected) {
        assertThat(actual.ranked()).hasSameSizeAs(expected.ranked());
        for (int at = 0; at < actual.ranked().size(); at++) {
            RankInterval own = actual.ranked().get(at);
            RankInterval other = expected.ranked().get(at);
            assertThat(List.of(own.entity(), own.simultaneous(), own.individual(), own.count()))
                    .isEqualTo(List.of(other.entity(), other.simultaneous(), other.individual(), other.count()));
            assertThat(own.score()).isCloseTo(other.score(), within(1e-9));
            assertThat(own.standardError()).isCloseTo(other.standardError(), within(1e-9));
        }
    }

    static void assertRefused(InputTable table, DataOptions data, String... parts) {
        assertRefused(table, data, RankOptions.defaults(), parts);
    }

    static void assertRefused(InputTable table, DataOptions data, RankOptions options, String... parts) {
        assertThatThrownBy(() -> rank(table, data, options))
                .isInstanceOf(RankingException.class)
                .hasMessageContainingAll(parts);
    }
}
