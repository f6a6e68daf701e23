package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Profile;
import org.rankconfidence.table.RankPattern;

/** Parts value columns that no question's text ties together, going by their values. */
final class LooseValues {
    static final int FEWEST_IN_BLOCK = 3;
    /** More columns than this are no form, and are not searched for blocks. */
    private static final int MOST_COLUMNS = 1_000;

    private final Kinds kinds;

    LooseValues(Kinds kinds) {
        this.kinds = kinds;
    }

    List<Block> blocks(List<Column> values) {
        List<Block> found = new ArrayList<>();
        for (List<Column> columns : byKind(withoutOutliers(values)).stream()
                .flatMap(LooseValues::apartFromQuestions)
                .toList()) {
            List<List<Column>> ranked =
                    kinds.table.rowPattern(columns).mostlyRanks() ? List.of(columns) : rankBlocks(columns);
            if (Places.areShown(kinds, columns)) {
                found.add(new Block("", columns, Block.Kind.PLACES));
            } else if (!ranked.isEmpty()) {
                ranked.forEach(block -> found.add(new Block("", block, Block.Kind.VALUES)));
            } else {
                // A column that is called just "Rating" rates something that another column names.
                found.add(new Block(
                        "",
                        columns.stream()
                                .filter(column -> !Kinds.isNamedAsValues(column)
                                        && !(column.suggests(Meaning.EVENT) && kinds.holdsFlags(column)))
                                .toList(),
                        Block.Kind.VALUES));
            }
        }
        found.removeIf(block -> block.columns().size() < 2);
        return found;
    }

    /** Beside "Sample 1" to "Sample 5", "How hungry are you?" is no sixth. */
    private static Stream<List<Column>> apartFromQuestions(List<Column> columns) {
        if (columns.size() > MOST_COLUMNS) {
            return Stream.of(columns);
        }
        Map<Boolean, List<Column>> asking = columns.stream().collect(Collectors.partitioningBy(Column::asks));
        List<Column> items = asking.getOrDefault(false, List.of());
        List<Column> questions = asking.getOrDefault(true, List.of());
        return items.size() >= FEWEST_IN_BLOCK
                        && !questions.isEmpty()
                        && !Likeness.sharedWords(items).isEmpty()
                ? Stream.of(items, questions)
                : Stream.of(columns);
    }

    /** Among small whole numbers, a column that lies far off is a row number, an age or a year, in any language. */
    private List<Column> withoutOutliers(List<Column> columns) {
        List<Profile> filled =
                columns.stream().map(kinds::profile).filter(Profile::hasValues).toList();
        if (filled.size() < FEWEST_IN_BLOCK
                || filled.stream().anyMatch(profile -> profile.notation().isWorded())) {
            return columns;
        }
        double min = filled.stream().mapToDouble(Profile::min).sorted().toArray()[filled.size() / 2];
        double max = filled.stream().mapToDouble(Profile::max).sorted().toArray()[filled.size() / 2];
        double reach = Math.max(max - min, filled.size());
        if (max > Math.max(Kinds.LARGEST_RATING, filled.size())
                || 2
                                * filled.stream()
                                        .filter(profile -> profile.movesInSteps(1))
                                        .count()
                        <= filled.size()) {
            return columns;
        }
        return columns.stream()
                .filter(column -> {
                    Profile profile = kinds.profile(column);
                    boolean numbersRows = !profile.repeats()
                            && profile.filled() >= ValueColumns.FEWEST_ROWS_TO_JUDGE
                            && profile.max() > max + reach / 2;
                    return !(profile.median() > max + reach || (numbersRows && profile.movesInSteps(1)));
                })
                .toList();
    }

    /** Numbers, worded numbers, or one family of answers. A column that shows none goes with the one before. */
    private Collection<List<Column>> byKind(List<Column> values) {
        boolean endsAreWorded = values.stream()
                        .map(kinds::profile)
                        .anyMatch(profile -> profile.notation().isWorded() && profile.numbers() > 0)
                || kinds.answers(values).size() <= 2;
        List<String> shown = values.stream()
                .map(kinds::profile)
                .map(profile -> switch (profile.notation().kind()) {
                    case KNOWN_SCALE -> profile.notation().detail();
                    case DURATION -> "times";
                    case WORDED -> endsAreWorded ? "numbers" : "worded";
                    default -> profile.filled() > 0 ? "numbers" : "";
                })
                .toList();
        String kind = shown.stream().filter(own -> !own.isEmpty()).findFirst().orElse("");
        Map<String, List<Column>> byKind = new LinkedHashMap<>();
        for (int at = 0; at < values.size(); at++) {
            kind = shown.get(at).isEmpty() ? kind : shown.get(at);
            byKind.computeIfAbsent(kind, key -> new ArrayList<>()).add(values.get(at));
        }
        return byKind.values();
    }

    /** The stretches of neighbouring columns in which each row is a whole ranking. */
    private List<List<Column>> rankBlocks(List<Column> columns) {
        List<List<Column>> blocks = new ArrayList<>();
        int from = 0;
        while (from < columns.size() && columns.size() <= MOST_COLUMNS) {
            int size = rankBlockAt(columns, from);
            if (size > 0) {
                blocks.add(columns.subList(from, from + size));
            }
            from += Math.max(1, size);
        }
        return blocks;
    }

    private int rankBlockAt(List<Column> columns, int from) {
        double highest = 0;
        for (int size = 1; from + size <= columns.size() && highest <= columns.size() - from; size++) {
            Profile profile = kinds.profile(columns.get(from + size - 1));
            if (!profile.movesInSteps(1) || profile.min() < 1) {
                return 0;
            }
            highest = Math.max(highest, profile.max());
            if (highest == size && size >= FEWEST_IN_BLOCK) {
                RankPattern pattern = kinds.table.rowPattern(columns.subList(from, from + size));
                return pattern.surelyRanks() && pattern.shareOfRanks() >= 0.9 ? size : 0;
            }
        }
        return 0;
    }
}
