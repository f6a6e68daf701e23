package org.rankconfidence.guess;

import java.util.List;
import java.util.Optional;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Praise;

/** A row holds a ranker, an entity and a value, or one value for each of several criteria. */
final class LongRule implements Rule {
    private static final int FEWEST_ROWS_EACH = 3;
    private static final int WIDEST_RATIO = 5;

    @Override
    public Layout layout() {
        return Layout.LONG;
    }

    static boolean suggestsValues(Column column) {
        return column.suggests(Meaning.LOW_IS_GOOD, Meaning.HIGH_IS_GOOD, Meaning.RATING, Meaning.VALUE);
    }

    @Override
    public boolean fits(Draft draft) {
        Roles roles = draft.roles();
        boolean insisted = draft.layoutIsChosen()
                || roles.has(Setting.VALUE)
                || (roles.has(Setting.RANKER) && roles.has(Setting.ENTITY));
        Optional<KeyPair> pair = KeyPair.best(draft, insisted);
        if (pair.isEmpty() || (!insisted && isWide(draft, pair.get()))) {
            return insisted;
        }
        pair.get().assign(draft);
        return true;
    }

    private static boolean isWide(Draft draft, KeyPair pair) {
        List<Column> values = KeyPair.valuesBeside(draft, pair.ranker(), pair.entity());
        return values.size() >= 2
                && (draft.table().rowPattern(values).surelyRanks()
                        || values.stream().anyMatch(Column::isNumberedRanker));
    }

    @Override
    public void complete(Draft draft) {
        Roles roles = draft.roles();
        Column ranker = roles.require(Setting.RANKER, "the rankers");
        Column entity = roles.require(Setting.ENTITY, "the entities");
        if (roles.has(Setting.VALUE) && !roles.chosen().isEmpty()) {
            throw new RankingException("Both " + draft.wording().name(Setting.VALUE) + " and "
                    + draft.wording().name(Setting.COLUMNS) + " are set. Keep the first to rank by one column, or the"
                    + " second to rank by the mean of several.");
        }
        List<Column> columns = roles.get(Setting.VALUE)
                .map(List::of)
                .orElseGet(() -> roles.chosen().isEmpty() ? valueColumns(draft, ranker, entity) : roles.chosen());
        if (columns.size() == 1 && roles.isFree(columns.get(0))) {
            roles.assign(Setting.VALUE, columns.get(0));
        }
        if (columns.stream().allMatch(draft::holdsNames)
                && !draft.table().parser().hasScale()) {
            throw Notations.unknownScale(draft, columns);
        }
        draft.takeValues(columns);
        int entities = draft.profile(entity).distinct();
        boolean ranks = columns.size() == 1
                && Direction.areRanks(KeyPair.valuesOfRankers(draft, ranker, columns.get(0)), entities);
        draft.setDirection(Direction.of(draft, ranks));
        draft.settleIf(draft.valuesArePlain()
                && (columns.size() == 1 || !roles.chosen().isEmpty()));
    }

    private static List<Column> valueColumns(Draft draft, Column ranker, Column entity) {
        List<Column> all = KeyPair.valuesBeside(draft, ranker, entity);
        List<Column> named = all.stream().filter(LongRule::suggestsValues).toList();
        // A rank beside scores is often their outcome, and not the ranker's own.
        boolean rivalled = named.size() == 1
                && named.get(0).suggests(Meaning.LOW_IS_GOOD)
                && all.stream().anyMatch(column -> column.words().endsWith("score"));
        if ((named.size() == 1 && !rivalled) || all.size() == 1) {
            return named.isEmpty() ? all : named;
        }
        List<Column> varying = all.stream()
                .filter(column -> !isFixedBy(draft, column, ranker) && !isFixedBy(draft, column, entity))
                .toList();
        long directions = varying.stream()
                .flatMap(column -> Praise.suggestedBy(column.name()).stream())
                .map(Praise.Clue::best)
                .distinct()
                .count();
        if (varying.isEmpty() || named.size() > 1 || directions > 1 || !shareAScale(draft, varying)) {
            List<Column> shown = all.isEmpty() ? draft.roles().free() : all;
            throw new RankingException("It is not clear which column holds the values"
                    + (shown.isEmpty() ? "" : ": the table has " + Column.list(shown)) + ". Choose it with "
                    + draft.wording().name(Setting.VALUE) + ", or choose several criteria to average with "
                    + draft.wording().name(Setting.COLUMNS) + ".");
        }
        return varying;
    }

    /** A price goes with the entity and an age with the ranker. Neither is a judgement. */
    private static boolean isFixedBy(Draft draft, Column column, Column key) {
        int keys = draft.table().combinations(List.of(key));
        return draft.sample().size() >= FEWEST_ROWS_EACH * keys
                && draft.table().combinations(List.of(key, column)) == keys;
    }

    private static boolean shareAScale(Draft draft, List<Column> columns) {
        double[] highest = columns.stream()
                .mapToDouble(column -> Math.abs(draft.profile(column).max()))
                .sorted()
                .toArray();
        return highest[highest.length - 1] <= WIDEST_RATIO * highest[0]
                || columns.stream()
                        .allMatch(column -> draft.profile(column).notation().isWorded());
    }
}
