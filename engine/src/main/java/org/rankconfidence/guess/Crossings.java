package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;

/** Questions that run across the columns' names, as taste and price do in "Tea - Taste" and "Milk - Price". */
final class Crossings {
    private static final int LONGEST_NAME = 20;

    private Crossings() {}

    /** The grids, with those that cross them. */
    static List<Block> with(Search search, List<Block> grids) {
        List<Block> all = new ArrayList<>(grids);
        if (search.given().chosen().isEmpty()) {
            all.addAll(acrossGrids(grids));
            grids.stream()
                    .filter(block -> block.text().isEmpty()
                            && !search.table.rowPattern(block.columns()).mostlyRanks())
                    .forEach(block -> all.addAll(within(search, block)));
        }
        return all;
    }

    /** Where short names have the same items after them, these may be the questions, asked of each entity in turn. */
    private static List<Block> acrossGrids(List<Block> grids) {
        List<Block> joined = grids.stream()
                .filter(block -> block.text().length() <= LONGEST_NAME
                        && block.columns().get(0).header().contains(block.text() + " - "))
                .toList();
        Map<String, List<Column>> byItem = split(
                joined.stream().flatMap(block -> block.columns().stream()).toList(),
                column -> column.title().part().item());
        return joined.size() >= 2 && byItem.values().stream().allMatch(columns -> columns.size() == joined.size())
                ? blocks(byItem, joined.get(0).kind())
                : List.of();
    }

    /** "Tea taste", "Tea price", "Milk taste" and so on; or whichever columns the user's own words pick. */
    private static List<Block> within(Search search, Block block) {
        List<Column> columns = block.columns();
        for (String form : List.of("^(\\S+) .+", "^.+ (\\S+)$")) {
            Function<Column, String> part =
                    column -> Meaning.words(column.name()).replaceFirst(form, "$1");
            Map<String, List<Column>> byPart = split(columns, part);
            long rests = columns.stream()
                    .map(column -> Meaning.words(column.name()).replace(part.apply(column), ""))
                    .distinct()
                    .count();
            if (byPart.size() >= 2 && rests > byPart.size() && byPart.size() * rests == columns.size()) {
                return blocks(byPart, block.kind());
            }
        }
        String typed = search.options.question().orElse("");
        List<Column> picked = columns.stream()
                .filter(column -> Titles.mentions(column, Titles.fold(typed)))
                .toList();
        return picked.size() >= 2 && picked.size() < columns.size()
                ? List.of(new Block(typed, picked, block.kind()))
                : List.of();
    }

    private static Map<String, List<Column>> split(List<Column> columns, Function<Column, String> key) {
        return columns.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private static List<Block> blocks(Map<String, List<Column>> byText, Block.Kind kind) {
        return byText.entrySet().stream()
                .map(entry -> new Block(entry.getKey(), entry.getValue(), kind))
                .toList();
    }
}
