package org.rankconfidence.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rankconfidence.DataOptions;
import org.rankconfidence.work.Limits;

class SampleTest {
    @Test
    void repeatedRowsKeepTheirSharesAndRareOnesShow() {
        List<String> rows = new ArrayList<>(Collections.nCopies(3_000, "A|No"));
        rows.addAll(Collections.nCopies(1_000, "B|No"));
        rows.add("B|Yes");
        List<String> sample = spread(rows, 1);
        assertThat(sample).hasSize(1_000).contains("B|Yes").isEqualTo(spread(rows, 2));
        assertThat(Collections.frequency(sample, "A|No")).isBetween(745, 755);
    }

    @Test
    void rowsThatNeverRepeatDoNotRepeatInIt() {
        List<String> rows =
                IntStream.range(0, 3_000).mapToObj(row -> "n" + row + "|x").toList();
        assertThat(spread(rows, 1)).hasSize(1_000).doesNotHaveDuplicates().isEqualTo(spread(rows, 2));
    }

    @Test
    void longListsStayWholeWithinABudget() {
        String list = IntStream.rangeClosed(0, Limits.ENTITIES)
                .mapToObj(entity -> "Entity number " + entity)
                .collect(Collectors.joining(";"));
        List<String> rows =
                IntStream.range(0, 60).mapToObj(row -> row + "|" + list).toList();
        List<String> sample = spread(rows, 1);
        assertThat(sample.size() * list.length()).isBetween(1_000_000, Sample.MOST_LONG_CHARACTERS + 60 * 2_000);
        assertThat(rows.containsAll(sample) && sample.equals(spread(rows, 2))).isTrue();
        assertThat(open(rows).sample().isWhole()).isFalse();
    }

    @Test
    void aTableOfTheSampleHasItsRowsAndTheirPlaces() {
        Table table = Sheets.open("Who||Result", "Judge|Product|Score", "J1|Tea|06", "J1|Rum|4", "J2|Tea|");
        assertThat(cells(table.ofSample())).hasSize(3).isEqualTo(cells(table));
    }

    private static List<String> cells(Table table) {
        List<String> cells = new ArrayList<>();
        table.rows().scan(Sheets.job(), row -> cells.add(row.place() + row.text(1) + row.text(2) + row.number(2)));
        return cells;
    }

    private static Table open(List<String> rows) {
        List<String> lines = new ArrayList<>(List.of("Variant|Converted"));
        lines.addAll(rows);
        return Sheets.open(DataOptions.automatic(), lines);
    }

    private static List<String> spread(List<String> rows, int seed) {
        List<String> shuffled = new ArrayList<>(rows);
        Collections.shuffle(shuffled, new Random(seed));
        Sample sample = open(shuffled).sampledThroughout(Sheets.job()).sample();
        return IntStream.range(0, sample.size())
                .mapToObj(row -> sample.text(row, 0) + "|" + sample.text(row, 1))
                .toList();
    }
}
