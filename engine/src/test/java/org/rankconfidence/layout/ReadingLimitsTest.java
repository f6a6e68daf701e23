package org.rankconfidence.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rankconfidence.input.Tables.COLUMNS;
import static org.rankconfidence.input.Tables.LISTS;
import static org.rankconfidence.input.Tables.LONG;
import static org.rankconfidence.input.Tables.ROWS;
import static org.rankconfidence.input.Tables.SCORES;
import static org.rankconfidence.input.Tables.assertRefused;
import static org.rankconfidence.input.Tables.estimate;
import static org.rankconfidence.input.Tables.refusal;
import static org.rankconfidence.input.Tables.table;
import static org.rankconfidence.input.Tables.withRowIds;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Caller;
import org.rankconfidence.InputTable;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.work.Limits;

/** Reading stops early where it must: at the limits, and when it is cancelled. */
class ReadingLimitsTest {
    private static final int TOO_MANY = Limits.ENTITIES + 1;

    @Test
    void tooManyEntitiesPointAtTheLayout() {
        String names = IntStream.range(0, TOO_MANY).mapToObj(i -> "e" + i).collect(Collectors.joining("|"));
        assertRefused(table("Name|P", TOO_MANY, row -> "e" + row + "|1"), COLUMNS, "5,000", "--layout ranker-rows");
        assertRefused(table(names, "1|".repeat(TOO_MANY - 1) + "1"), ROWS, "5,000", "--layout ranker-columns");
        assertRefused(table("Judge|Item|Rank", TOO_MANY, row -> "P|e" + row + "|1"), LONG, "5,000", "swapped");
        assertRefused(table("Order", names.replace('|', ';')), LISTS, "5,000", "wrong layout");
        assertRefused(table("Entity|Score|SE", TOO_MANY, row -> "e" + row + "|1|1"), SCORES, "5,000");
    }

    @Test
    void theLimitIsForEachGroup() {
        InputTable table = table("G|Item|P", TOO_MANY + 1, row -> (row - 1) / 6 + "|e" + row + "|" + row % 6);
        assertThat(estimate(table, COLUMNS.withGroupColumn("G")).ranking().rowCount())
                .isEqualTo(TOO_MANY + 1);
    }

    @Test
    void hugeCellsGiveShortMessages() {
        String huge = "x".repeat(1_000_000);
        assertRefused(table("Name|P", "A|1", huge + "|2"), COLUMNS, "\"Name\", row 2", "1,000,000 characters");
        assertRefused(table("Order", "A;" + huge), LISTS, "\"Order\", row 1", "limit is 1,000");
        assertRefused(table("A|" + huge, "1|2"), ROWS, "column number 2", "limit is 1,000");
        refusal(table("A|B", "1|2", "1|" + huge.replace('x', '9')), ROWS)
                .message()
                .contains("row 2")
                .hasSizeLessThan(500);
    }

    @Test
    void cancellingStopsTheReading() {
        AtomicInteger read = new AtomicInteger();
        InputTable table = withRowIds(table("A|B", 5_000, row -> "1|2"), row -> "Row" + read.incrementAndGet());
        Caller impatient = new Caller() {
            @Override
            public boolean isCancelled() {
                return read.get() > 100;
            }
        };
        assertThatThrownBy(() -> RankConfidence.estimate(table, ROWS, RankOptions.defaults(), impatient))
                .isInstanceOf(CancellationException.class);
        assertThat(read.get()).isLessThan(1_000);
    }

    @Test
    void aMemoryTableRefusesRowsThatDoNotFit() {
        assertThatThrownBy(() -> MemoryTable.of(List.of("A", "B"), List.of(List.of(1))))
                .hasMessage("Row 1 has 1 cells, but there are 2 columns.");
        assertThatThrownBy(() -> MemoryTable.of(List.of("A"), List.of(List.of(true))))
                .hasMessageContaining("java.lang.Boolean");
    }
}
