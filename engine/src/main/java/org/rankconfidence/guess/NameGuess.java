package org.rankconfidence.guess;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Best;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputColumn;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Wording;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.WordedNumber;

/** What the names and types of the columns say without any rows, for callers that have none. */
public final class NameGuess {
    private final Roles roles;
    /** The columns that could hold judgements, or name the entities. */
    private final List<Column> plain;

    private NameGuess(List<InputColumn> columns) {
        this.roles = new Roles(Column.all(columns), DataOptions.defaults(), Wording.DIALOG);
        this.plain = roles.free(column ->
                column.mayHoldValues() && !column.describesRows() && !Meaning.RANKER.plainlyFits(column.words()));
    }

    public static DataOptions from(List<InputColumn> columns) {
        return new NameGuess(columns).options();
    }

    private DataOptions options() {
        Layout layout = layout();
        Best best = Best.LOWEST;
        if (layout == Layout.RANKER_ROWS || layout == Layout.LISTS) {
            roles.fillWithOnly(Setting.COUNT, NameGuess::isCount);
        }
        fillByName(layout);
        if (layout == Layout.LONG) {
            roles.fillWithOnly(Setting.GROUP, column -> column.suggests(Meaning.PERIOD));
            if (roles.get(Setting.VALUE)
                    .filter(column -> column.suggests(Meaning.HIGH_IS_GOOD, Meaning.RATING))
                    .isPresent()) {
                best = Best.HIGHEST;
            }
        } else if (layout == Layout.SCORES) {
            Estimates.groups(roles.all()).stream()
                    .findFirst()
                    .filter(roles::isFree)
                    .ifPresent(column -> roles.assign(Setting.GROUP, column));
        }
        return DataOptions.defaults()
                .withLayout(layout)
                .withBest(best)
                .withEntityColumn(header(Setting.ENTITY))
                .withRankerColumn(header(Setting.RANKER))
                .withValueColumn(header(Setting.VALUE))
                .withStandardErrorColumn(header(Setting.STANDARD_ERROR))
                .withCountColumn(header(Setting.COUNT))
                .withGroupColumn(header(Setting.GROUP));
    }

    private void fillByName(Layout layout) {
        if (layout == Layout.RANKER_ROWS || layout == Layout.LISTS) {
            roles.fillWithFirst(Setting.RANKER, column -> Meaning.RANKER.plainlyFits(column.words()));
            roles.fillWithFirst(Setting.RANKER, column -> column.suggests(Meaning.IDENTIFIER));
        } else if (layout == Layout.LONG) {
            roles.fillWithOnly(Setting.RANKER, column -> Meaning.RANKER.plainlyFits(column.words()));
            roles.fillWithOnly(Setting.ENTITY, column -> Meaning.ENTITY.plainlyFits(column.words()));
            roles.fillWithOnly(Setting.VALUE, Kinds::isNamedAsValues);
            roles.fillWithOnly(Setting.VALUE, column -> column.isNumber() && !column.describesRows());
        } else if (layout == Layout.SCORES) {
            roles.fillWithOnly(Setting.ENTITY, column -> column.suggests(Meaning.ENTITY));
            roles.fillWithOnly(Setting.STANDARD_ERROR, column -> column.suggests(Meaning.STANDARD_ERROR));
            roles.fillWithOnly(
                    Setting.VALUE, column -> column.suggests(Meaning.SCORE) && column.suggests(Meaning.RATING));
            roles.fillWithOnly(Setting.VALUE, column -> column.suggests(Meaning.SCORE));
            roles.fillWithOnly(Setting.VALUE, column -> column.isNumber() && !column.describesRows());
        }
    }

    private Layout layout() {
        if (has(column -> column.suggests(Meaning.STANDARD_ERROR))
                && (has(column -> column.suggests(Meaning.SCORE)) || plain.size() <= 3)) {
            return Layout.SCORES;
        }
        if (has(Column::isNumberedRanker)) {
            return Layout.RANKER_COLUMNS;
        }
        if (isLong()) {
            return Layout.LONG;
        }
        if (isLists()) {
            return Layout.LISTS;
        }
        return rowsAreRankers() ? Layout.RANKER_ROWS : Layout.RANKER_COLUMNS;
    }

    private boolean isLong() {
        boolean ranker = has(column -> Meaning.RANKER.plainlyFits(column.words()));
        boolean entity = has(column -> Meaning.ENTITY.plainlyFits(column.words()));
        boolean value = has(Kinds::isNamedAsValues);
        if (ranker && (entity ? value || plain.size() == 2 : value && plain.size() == 2)) {
            return true;
        }
        // One column of numbers is too few for a wide table.
        boolean oneNumber = count(Column::isNumber) == 1 && count(Column::isText) == (ranker ? 1 : 2);
        return oneNumber || (value && plain.size() == 3 && count(Column::isNumber) <= 1);
    }

    private boolean isLists() {
        List<Column> texts = plain.stream()
                .filter(column -> column.mayHoldText() && !column.suggests(Meaning.NAME))
                .toList();
        return count(column -> column.mayHoldText() && WordedNumber.placeOf(column) > 0) >= 2
                || (count(Column::isNumber) == 0
                        && texts.size() == 1
                        && !Meaning.ENTITY.plainlyFits(texts.get(0).words()));
    }

    private boolean rowsAreRankers() {
        if (has(column -> Meaning.RANKER.plainlyFits(column.words()))) {
            return true;
        }
        if (plain.isEmpty() || has(column -> Meaning.ENTITY.plainlyFits(column.words()))) {
            return false;
        }
        boolean named = count(Column::isText) > 0 || plain.get(0).mayHoldText();
        boolean survey = has(column -> isCount(column) || column.suggests(Meaning.SURVEY_RECORD));
        return survey || !named;
    }

    private static boolean isCount(Column column) {
        return column.suggests(Meaning.COUNT) && column.mayHoldValues();
    }

    private boolean has(Predicate<Column> test) {
        return roles.all().stream().anyMatch(test);
    }

    private long count(Predicate<Column> test) {
        return plain.stream().filter(test).count();
    }

    private @Nullable String header(Setting role) {
        return roles.get(role).map(Column::header).orElse(null);
    }
}
