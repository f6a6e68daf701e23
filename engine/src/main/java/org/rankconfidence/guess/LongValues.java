package org.rankconfidence.guess;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.Best;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Praise;
import org.rankconfidence.table.Profile;
import org.rankconfidence.table.RankPattern;

/** Finds the values of a long table: one column, or several criteria. */
final class LongValues {
    private static final int FEWEST_ROWS_EACH = 3;
    private static final int WIDEST_RATIO = 5;

    private LongValues() {}

    static boolean isNamedAsValues(Column column) {
        return column.suggests(Meaning.LOW_IS_GOOD, Meaning.HIGH_IS_GOOD, Meaning.RATING, Meaning.VALUE);
    }

    /** The columns that could hold them. A total counts only where there is nothing else. */
    static List<Column> beside(Draft draft, Column ranker, Column entity) {
        Roles roles = draft.roles();
        if (roles.has(Setting.VALUE) || !roles.chosen().isEmpty()) {
            return roles.get(Setting.VALUE).map(List::of).orElse(roles.chosen());
        }
        List<Column> others =
                roles.free(column -> !column.equals(ranker) && !column.equals(entity) && !column.isRowLabels());
        List<Column> filled = others.stream()
                .filter(column ->
                        draft.holdsValues(column) && draft.profile(column).filled() > 0 && !KeyPair.isNamed(column))
                .toList();
        return Stream.of(
                        filled.stream()
                                .filter(column -> !column.describesRows()
                                        && !column.suggests(Meaning.STANDARD_ERROR, Meaning.DEVIATION)),
                        others.stream().filter(LongValues::isNamedAsValues),
                        filled.stream()
                                .filter(column -> column.suggests(Meaning.SUMMARY)
                                        || column.words().matches("notes?|votes|duration")))
                .map(Stream::toList)
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Throws where only the user can tell. */
    static List<Column> pick(Draft draft, Column ranker, Column entity) {
        List<Column> all = beside(draft, ranker, entity);
        List<Column> named = all.stream().filter(LongValues::isNamedAsValues).toList();
        // A rank beside scores is often their outcome, or the order of serving.
        boolean rivalled = named.size() == 1
                && named.get(0).suggests(Meaning.LOW_IS_GOOD)
                && all.stream().anyMatch(column -> hint(column).equals(Optional.of(Best.HIGHEST)));
        if ((named.size() == 1 && !rivalled) || all.size() == 1) {
            return named.isEmpty() ? all : named;
        }
        List<Column> varying = all.stream()
                .filter(column -> !isFixedBy(draft, column, ranker) && !isFixedBy(draft, column, entity))
                .toList();
        if (varying.isEmpty() || named.size() > 1 || !areCriteria(draft, ranker, varying)) {
            List<Column> shown = all.isEmpty() ? draft.roles().free() : all;
            throw new RankingException("It is not clear which column holds the values"
                    + (shown.isEmpty() ? "" : ": the table has " + Column.list(shown)) + ". Choose it with "
                    + draft.wording().name(Setting.VALUE) + ", or choose several criteria to average with "
                    + draft.wording().name(Setting.COLUMNS) + ".");
        }
        return varying;
    }

    /** Each ranker's values in one column. */
    static Collection<double[]> ofRankers(Draft draft, Column ranker, Column value) {
        List<Column> key = draft.withinGroups(ranker);
        Profile profile = draft.profile(value);
        return IntStream.range(0, draft.sample().size())
                .filter(row -> !Double.isNaN(profile.value(row)))
                .boxed()
                .collect(Collectors.groupingBy(row -> draft.table().key(row, key)))
                .values()
                .stream()
                .map(rows -> rows.stream().mapToDouble(profile::value).toArray())
                .toList();
    }

    /** Criteria run one way on one scale, and are all ranks or none. */
    private static boolean areCriteria(Draft draft, Column ranker, List<Column> columns) {
        double[] highest = columns.stream()
                .mapToDouble(column -> Math.abs(draft.profile(column).max()))
                .sorted()
                .toArray();
        boolean oneScale = highest[highest.length - 1] <= WIDEST_RATIO * highest[0]
                || columns.stream()
                        .allMatch(column -> draft.profile(column).notation().isWorded());
        Set<Boolean> ranks = new HashSet<>();
        for (Column column : columns) {
            RankPattern pattern = new RankPattern();
            ofRankers(draft, ranker, column).forEach(values -> pattern.add(values, values.length, 1));
            ranks.add(pattern.surelyRanks());
        }
        return oneScale
                && ranks.size() == 1
                && columns.stream()
                                .flatMap(column -> hint(column).stream())
                                .distinct()
                                .count()
                        <= 1;
    }

    private static Optional<Best> hint(Column column) {
        return Praise.suggestedBy(column.name()).map(Praise.Clue::best);
    }

    /** A price goes with the entity and an age with the ranker. Neither is a judgement. */
    private static boolean isFixedBy(Draft draft, Column column, Column key) {
        int keys = draft.table().combinations(List.of(key));
        return draft.sample().size() >= FEWEST_ROWS_EACH * keys
                && draft.table().combinations(List.of(key, column)) == keys;
    }
}
