package org.rankconfidence.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rankconfidence.InputRows;
import org.rankconfidence.Setting;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;

/**
 * Two rows that should be one. They are found again when needed, since keeping the place of every row would cost more
 * than its value.
 *
 * @param places such as "row 1 and row 4"
 * @param divider an unused column in which they differ: a period or segment, else that with the fewest values
 */
record Twins(String places, Optional<Column> divider) {
    static Twins find(Source source, Predicate<InputRows> test) {
        List<Column> unused = source.plan().leftOut();
        List<String> places = new ArrayList<>();
        List<List<String>> cells = new ArrayList<>();
        source.look(rows -> {
            if (test.test(rows)) {
                places.add(rows.place());
                cells.add(unused.stream()
                        .map(column -> CellText.clean(rows.text(column.index())))
                        .toList());
            }
            return places.size() < 2;
        });
        Optional<Column> divider = IntStream.range(0, cells.size() < 2 ? 0 : unused.size())
                .filter(at -> !cells.get(0).get(at).equals(cells.get(1).get(at)))
                .mapToObj(unused::get)
                .filter(column -> 2 * source.table().profile(column).distinct()
                        <= source.table().sample().size())
                .min(Comparator.comparing((Column column) -> !column.suggests(Meaning.PERIOD, Meaning.SEGMENT))
                        .thenComparingInt(
                                column -> source.table().profile(column).distinct()));
        return new Twins(
                // A sample holds the repeats of a row as copies of it.
                places.stream().distinct().count() == 1
                        ? places.get(0) + " and a row just like it"
                        : String.join(" and ", places),
                divider.filter(column -> source.plan().groups().isEmpty()));
    }

    /** A sentence that offers the divider as the group column, or empty text. */
    String groupAdvice(Source source) {
        return divider.map(column -> " They differ in column " + column.label() + ": to rank each of its values alone,"
                        + " choose it with " + source.setting(Setting.GROUP) + ".")
                .orElse("");
    }
}
