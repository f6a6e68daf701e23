package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Praise;
import org.rankconfidence.table.Profile;
import org.rankconfidence.table.RankPattern;

/** Parts value columns that no question's text ties together, going by their values. */
final class LooseValues {
    static final int FEWEST_IN_BLOCK = 3;
    /** More columns than this are no form, and are not searched for blocks. */
    private static final int MOST_COLUMNS = 1_000;

    private final Draft draft;

    LooseValues(Draft draft) {
        this.draft = draft;
    }

    /** Takes whether the table has another question, beside which a few columns of numbers are background. */
    List<Question> questions(List<Column> values, boolean besideOthers) {
        List<Question> found = new ArrayList<>();
        Collection<List<Column>> kinds = byKind(ValueColumns.withoutOutliers(draft, values));
        for (List<Column> columns : kinds) {
            List<List<Column>> blocks =
                    draft.table().rowPattern(columns).mostlyRanks() ? List.of(columns) : rankBlocks(columns);
            if (Places.areShown(draft, columns)) {
                found.add(new Question("", columns, Question.Kind.PLACES, false));
            } else if (!blocks.isEmpty()) {
                blocks.forEach(block -> found.add(new Question("", block, Question.Kind.VALUES, block.size() < 2)));
            } else if (columns.size() >= 2) {
                boolean few = columns.size() < FEWEST_IN_BLOCK && kinds.size() > 1;
                boolean grid =
                        columns.size() > FEWEST_IN_BLOCK && columns.stream().allMatch(this::showsAScale);
                found.add(new Question("", columns, Question.Kind.VALUES, (besideOthers && !grid) || few));
            }
        }
        return found;
    }

    private boolean showsAScale(Column column) {
        return draft.profile(column).notation().isWorded()
                || Praise.statedIn(column.name()).isPresent();
    }

    /** Numbers, worded numbers, or one family of answers. A column that shows none goes with the one before. */
    private Collection<List<Column>> byKind(List<Column> values) {
        boolean endsAreWorded = values.stream()
                        .map(draft::profile)
                        .anyMatch(profile -> profile.notation().isWorded() && profile.numbers() > 0)
                || Notations.answers(draft, values).size() <= 2;
        List<String> kinds = values.stream()
                .map(draft::profile)
                .map(profile -> switch (profile.notation().kind()) {
                    case KNOWN_SCALE -> profile.notation().detail();
                    case WORDED -> endsAreWorded ? "numbers" : "worded";
                    default -> profile.filled() > 0 ? "numbers" : "";
                })
                .toList();
        String kind =
                kinds.stream().filter(shown -> !shown.isEmpty()).findFirst().orElse("");
        Map<String, List<Column>> byKind = new LinkedHashMap<>();
        for (int at = 0; at < values.size(); at++) {
            kind = kinds.get(at).isEmpty() ? kind : kinds.get(at);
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
            Profile profile = draft.profile(columns.get(from + size - 1));
            if (!profile.movesInSteps(1) || profile.min() < 1) {
                return 0;
            }
            highest = Math.max(highest, profile.max());
            if (highest == size && size >= FEWEST_IN_BLOCK) {
                RankPattern pattern = draft.table().rowPattern(columns.subList(from, from + size));
                return pattern.surelyRanks() && pattern.shareOfRanks() >= 0.9 ? size : 0;
            }
        }
        return 0;
    }
}
