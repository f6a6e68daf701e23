package org.rankconfidence.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Caller;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EstimateResult;
import org.rankconfidence.InputTable;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.input.Tables;

/** Tables with so many rows that a second thread stores them. */
class LongTablesTest {
    private static final int ROWS = 14_000;
    private static final String HEADER = "Name|Region|Jury|Weight|Tea|Coffee|Juice";
    private static final DataOptions DATA = Tables.ROWS
            .withRankerColumn("Name")
            .withGroupColumn("Region")
            .withClusterColumn("Jury")
            .withWeightColumn("Weight");

    private final Random random = new Random(5);
    private final List<String> rows =
            IntStream.rangeClosed(0, ROWS).mapToObj(this::row).toList();

    @Test
    void theResultIsThatOfOneThread() {
        InputTable table = Tables.table(HEADER, ROWS, rows::get);

        EstimateResult alone = estimate(table, 1);
        EstimateResult shared = estimate(table, 2);

        assertThat(alone.groups()).hasSize(2);
        assertThat(Tables.cells(shared.ranking())).isEqualTo(Tables.cells(alone.ranking()));
        assertThat(Tables.cells(shared.rankers()))
                .hasSizeGreaterThan(ROWS / 2)
                .isEqualTo(Tables.cells(alone.rankers()));
        assertThat(shared.warnings()).isEqualTo(alone.warnings());
    }

    @Test
    void aLateFaultNamesItsRow() {
        InputTable table = Tables.table(HEADER, ROWS, row -> row == 12_345 ? "Ann|North|J1|-2|1|2|3" : rows.get(row));

        Tables.assertRefused(table, DATA, "row 12", "345", "-2");
    }

    private String row(int number) {
        return String.join(
                "|",
                number % 97 == 0 ? "" : "Person " + number,
                random.nextBoolean() ? "North" : "South",
                "J" + random.nextInt(300),
                Double.toString(random.nextInt(20) / 8.0),
                rating(),
                rating(),
                rating());
    }

    private String rating() {
        return random.nextInt(8) == 0 ? "" : Integer.toString(1 + random.nextInt(5));
    }

    private static EstimateResult estimate(InputTable table, int threads) {
        return RankConfidence.estimate(table, DATA, RankOptions.defaults(), new Caller() {
            @Override
            public int threads() {
                return threads;
            }
        });
    }
}
