package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Profile;
import org.rankconfidence.table.RankPattern;
import org.rankconfidence.table.Table;

/**
 * Two columns that may be the ranker and the entity of a long table: each ranker meets several entities, once each.
 *
 * @param unique the share of the rows that the two tell apart
 * @param names how much their names speak for them
 * @param ranks whether each ranker's values are ranks
 */
record KeyPair(Column ranker, Column entity, double unique, int names, boolean ranks, boolean assumed) {
    private static final int NAMED = 4;
    private static final int BOTH_NAMED = 2 * NAMED - 1;
    private static final int ROWS_OF_A_BUSY_RANKER = 4;
    private static final int MOST_KEYS = 12;
    private static final int MOST_COLUMNS_OF_BARE_NUMBERS = 4;
    private static final double NEARLY_ALL = 0.95;
    private static final double CONVINCING_MEETINGS = 4;

    /** Takes whether the table is known to be long, so that some pair must do. */
    static Optional<KeyPair> best(Draft draft, boolean insisted) {
        Roles roles = draft.roles();
        List<Column> keys = keys(draft, insisted);
        List<KeyPair> pairs = new ArrayList<>();
        for (Column ranker : roles.get(Setting.RANKER).map(List::of).orElse(keys)) {
            for (Column entity : roles.get(Setting.ENTITY).map(List::of).orElse(keys)) {
                if (!ranker.equals(entity)) {
                    weigh(draft, ranker, entity, insisted, keys.size()).ifPresent(pairs::add);
                }
            }
        }
        Comparator<KeyPair> merit = Comparator.<KeyPair>comparingInt(pair -> Math.max(pair.names, BOTH_NAMED - 1))
                .thenComparing(pair -> pair.unique >= NEARLY_ALL)
                .thenComparingInt(KeyPair::names)
                .thenComparing(KeyPair::ranks)
                .thenComparingDouble(KeyPair::unique)
                .thenComparing(pair -> draft.holdsNames(pair.entity));
        return pairs.stream().max(merit).map(best -> {
            boolean rivalled = best.names < BOTH_NAMED
                    && pairs.stream().anyMatch(other -> !other.equals(best) && merit.compare(other, best) == 0);
            return rivalled ? new KeyPair(best.ranker, best.entity, best.unique, best.names, best.ranks, true) : best;
        });
    }

    private static List<Column> keys(Draft draft, boolean insisted) {
        List<Column> free =
                draft.roles().free(column -> !column.suggests(Meaning.SUMMARY, Meaning.WEIGHT, Meaning.COUNT));
        boolean narrow = free.size() <= MOST_COLUMNS_OF_BARE_NUMBERS;
        return free.stream()
                .filter(column -> !LongRule.suggestsValues(column))
                .filter(column -> isNamed(column)
                        || column.suggests(Meaning.IDENTIFIER, Meaning.PERIOD)
                        || (draft.profile(column).words() > 0 && !draft.holdsValues(column))
                        || (narrow && draft.profile(column).movesInSteps(1)))
                .filter(column -> insisted || draft.profile(column).repeats() || column.suggests(Meaning.ENTITY))
                .filter(column -> insisted
                        || 2 * draft.profile(column).filled() > draft.sample().size())
                .sorted(Comparator.comparing(column -> !isNamed(column)))
                .limit(MOST_KEYS)
                .sorted(Comparator.comparingInt(Column::index))
                .toList();
    }

    private static Optional<KeyPair> weigh(Draft draft, Column ranker, Column entity, boolean insisted, int keys) {
        Table table = draft.table();
        int rows = draft.sample().size();
        int meetings = table.combinations(draft.withinGroups(ranker, entity));
        boolean crossed = meetings > table.combinations(draft.withinGroups(ranker))
                && (meetings > table.combinations(draft.withinGroups(entity))
                        || draft.profile(ranker).distinct() == 1);
        int names = worth(draft, ranker, Setting.RANKER) + worth(draft, entity, Setting.ENTITY);
        List<Column> values = valuesBeside(draft, ranker, entity);
        if (values.stream().filter(LongRule::suggestsValues).count() == 1
                && ranker.suggests(Meaning.RANKER, Meaning.TRIAL)) {
            values = values.stream().filter(LongRule::suggestsValues).toList();
        }
        boolean texts = Stream.of(ranker, entity)
                .allMatch(column -> !draft.holdsValues(column)
                        || isNamed(column)
                        || column.suggests(Meaning.IDENTIFIER, Meaning.PERIOD));
        boolean lone = values.size() == 1 && texts && draft.roles().free().size() <= 8;
        boolean plausible = (!entity.describesRows() || entity.suggests(Meaning.IDENTIFIER))
                && values.stream().noneMatch(column -> ListEntries.shareNames(draft, column, entity));
        // A judge on many rows, beside a score, rates whatever else the rows name.
        boolean scoring = names == NAMED
                && ranker.suggests(Meaning.RANKER)
                && rows >= ROWS_OF_A_BUSY_RANKER * draft.profile(ranker).distinct()
                && values.size() == 1
                && LongRule.suggestsValues(values.get(0))
                && draft.holdsNames(entity);
        boolean shown = names >= BOTH_NAMED
                || (plausible && scoring)
                || (plausible
                        && lone
                        && (meetings >= NEARLY_ALL * rows
                                || draft.roles().free().size() <= 4))
                || (plausible
                        && (values.size() == 1 || !ranker.suggests(Meaning.PERIOD, Meaning.SEGMENT))
                        && meetings >= NEARLY_ALL * rows
                        && recursThroughout(draft, ranker)
                        && recursThroughout(draft, entity)
                        && chanceMeetings(draft, ranker, entity)
                                >= CONVINCING_MEETINGS + 2 * Math.log(Math.max(1, keys - 1)));
        boolean namedInFull = names >= BOTH_NAMED
                && values.size() == 1
                && draft.profile(ranker).repeats();
        if (!insisted && (values.isEmpty() || !shown || !(crossed || namedInFull))) {
            return Optional.empty();
        }
        boolean ranks = values.size() == 1
                && draft.profile(values.get(0)).hasValues()
                && areSurelyRanks(valuesOfRankers(draft, ranker, values.get(0)));
        boolean assumed = names < NAMED - 1
                ? !ranks
                : names < BOTH_NAMED && !draft.layoutIsChosen() && (values.size() > 1 || meetings < NEARLY_ALL * rows);
        return Optional.of(new KeyPair(
                ranker,
                entity,
                crossed ? (double) meetings / rows : 0,
                names - (values.isEmpty() ? BOTH_NAMED : 0),
                ranks,
                assumed));
    }

    private static int worth(Draft draft, Column column, Setting role) {
        if (draft.options().isChosen(role)) {
            return NAMED;
        }
        int asRanker = column.suggests(Meaning.RANKER) ? NAMED : column.suggests(Meaning.TRIAL) ? NAMED - 1 : 0;
        int asEntity = column.suggests(Meaning.ENTITY) ? NAMED : 0;
        return role == Setting.RANKER ? asRanker - asEntity : asEntity - asRanker;
    }

    private static boolean isNamed(Column column) {
        return column.suggests(Meaning.RANKER, Meaning.ENTITY, Meaning.TRIAL);
    }

    private static boolean recursThroughout(Draft draft, Column column) {
        Profile profile = draft.profile(column);
        return profile.filled() >= NEARLY_ALL * draft.sample().size() && 2 * profile.distinct() <= profile.filled();
    }

    /** How many pairs of rows would agree in both columns if these were unrelated answers of a survey. */
    private static double chanceMeetings(Draft draft, Column one, Column other) {
        double rows = draft.sample().size();
        return pairsAlike(draft, one) * pairsAlike(draft, other) / Math.max(1, rows * (rows - 1) / 2);
    }

    private static double pairsAlike(Draft draft, Column column) {
        Map<String, Integer> counts = new HashMap<>();
        IntStream.range(0, draft.sample().size())
                .forEach(row -> counts.merge(draft.sample().text(row, column), 1, Integer::sum));
        return counts.values().stream()
                .mapToDouble(count -> count * (count - 1.0) / 2)
                .sum();
    }

    private static boolean areSurelyRanks(Collection<double[]> rankers) {
        RankPattern pattern = new RankPattern();
        rankers.forEach(values -> pattern.add(values, values.length, 1));
        return pattern.surelyRanks();
    }

    /** The columns that could hold the values. A total counts only where there is nothing else. */
    static List<Column> valuesBeside(Draft draft, Column ranker, Column entity) {
        Roles roles = draft.roles();
        if (roles.has(Setting.VALUE) || !roles.chosen().isEmpty()) {
            return roles.get(Setting.VALUE).map(List::of).orElse(roles.chosen());
        }
        List<Column> others =
                roles.free(column -> !column.equals(ranker) && !column.equals(entity) && !column.isRowLabels());
        List<Column> filled = others.stream()
                .filter(column ->
                        draft.holdsValues(column) && draft.profile(column).filled() > 0 && !isNamed(column))
                .toList();
        return Stream.of(
                        filled.stream()
                                .filter(column -> !column.describesRows()
                                        && !column.suggests(Meaning.STANDARD_ERROR, Meaning.DEVIATION)),
                        others.stream().filter(LongRule::suggestsValues),
                        filled.stream()
                                .filter(column -> column.suggests(Meaning.SUMMARY)
                                        || column.words().matches("notes?|votes|duration")))
                .map(Stream::toList)
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    static Collection<double[]> valuesOfRankers(Draft draft, Column ranker, Column value) {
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

    void assign(Draft draft) {
        Roles roles = draft.roles();
        Setting[] open = Stream.of(Setting.RANKER, Setting.ENTITY)
                .filter(role -> !roles.has(role))
                .toArray(Setting[]::new);
        roles.fillWithFirst(Setting.RANKER, ranker::equals);
        roles.fillWithFirst(Setting.ENTITY, entity::equals);
        if (assumed && open.length > 0) {
            draft.assume(
                    Warning.Kind.ASSUMED_COLUMNS,
                    "Column " + ranker.label() + " is read as the rankers and " + entity.label()
                            + " as the entities, though their names do not say so. Confirm or change this with "
                            + Stream.of(open).map(draft.wording()::name).collect(Collectors.joining(" and ")) + "."
                            + (draft.layoutIsChosen()
                                            || valuesBeside(draft, ranker, entity)
                                                            .size()
                                                    < 2
                                    ? ""
                                    : " If the columns of values are the entities, "
                                            + draft.wording().choose(Layout.RANKER_ROWS) + "."),
                    open);
        }
    }
}
