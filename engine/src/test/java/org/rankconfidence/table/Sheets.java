package org.rankconfidence.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.Caller;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.Wording;
import org.rankconfidence.work.Job;

/** Small made-up tables, with cells separated by "|". */
final class Sheets {
    private Sheets() {}

    static Job job() {
        return Job.of(new Caller() {});
    }

    static InputTable input(List<String> lines) {
        List<List<Object>> rows = lines.stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split("\\|", -1))
                        .map(cell -> cell.isEmpty() ? null : (Object) cell)
                        .toList())
                .toList();
        return MemoryTable.of(List.of(lines.get(0).split("\\|", -1)), rows);
    }

    static ValueParser parser(DataOptions options) {
        return ValueParser.of(options, Wording.COMMAND_LINE);
    }

    static Table open(DataOptions options, List<String> lines) {
        return Table.open(input(lines), parser(options), job());
    }

    static Table open(String... lines) {
        return open(DataOptions.automatic(), List.of(lines));
    }

    static Column column(String name) {
        return open(name).columns().get(0);
    }

    static List<String> names(Table table) {
        return table.columns().stream().map(Column::name).toList();
    }

    /** Of one column with these cells. */
    static Profile profile(DataOptions options, String cells) {
        Table table = open(
                options, Stream.concat(Stream.of("A"), split(cells).stream()).toList());
        return table.profile(table.columns().get(0));
    }

    static Profile profile(String cells) {
        return profile(DataOptions.automatic(), cells);
    }

    static List<Double> values(String cells) {
        Profile profile = profile(cells);
        return IntStream.range(0, split(cells).size()).mapToObj(profile::value).toList();
    }

    /** What each cell counts for in an average. */
    static List<Double> worths(String cells) {
        List<Double> values = values(cells);
        return values.stream().map(scale(cells)::of).toList();
    }

    static AnswerWorths scale(String cells) {
        return parser(DataOptions.automatic()).in(profile(cells).notation()).worths(values(cells));
    }

    static List<String> split(String cells) {
        return List.of(cells.split("; ", -1));
    }

    static List<Double> numbers(String numbers) {
        return Stream.of(numbers.split(" ")).map(Double::valueOf).toList();
    }
}
