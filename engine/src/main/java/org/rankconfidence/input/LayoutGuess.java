package org.rankconfidence.input;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Best;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputColumn;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Wording;

/** Guesses the layout and roles from the names and types of the columns. The readers check it against the rows. */
public final class LayoutGuess {
    private final Roles roles;
    /** The columns that could hold judgements, or name the entities. */
    private final List<Column> plain;

    private LayoutGuess(List<InputColumn> columns) {
        this.roles = new Roles(columns, DataOptions.defaults(), Wording.DIALOG);
        this.plain = roles.free(
                column -> column.mayHoldValues() && !column.describesRows() && !column.suggests(Meaning.RANKER));
    }

    public static DataOptions from(List<InputColumn> columns) {
        return new LayoutGuess(columns).options();
    }

    private DataOptions options() {
        Layout layout = layout();
        Best best = Best.LOWEST;
        if (layout == Layout.RANKER_ROWS || layout == Layout.LISTS) {
            roles.fillWithOnly(Setting.COUNT, LayoutGuess::isCount);
        }
        LayoutRoles.fillByName(roles, layout);
        if (layout == Layout.LONG) {
            roles.fillWithOnly(Setting.GROUP, column -> column.suggests(Meaning.PERIOD));
            if (roles.get(Setting.VALUE)
                    .filter(column -> column.suggests(Meaning.HIGH_IS_GOOD, Meaning.RATING))
                    .isPresent()) {
                best = Best.HIGHEST;
            }
        } else if (layout == Layout.SCORES) {
            ScoresReader.estimatorGroup(roles).ifPresent(column -> roles.assign(Setting.GROUP, column));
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
        boolean ranker = has(column -> column.suggests(Meaning.RANKER));
        boolean entity = has(column -> column.suggests(Meaning.ENTITY));
        boolean value = has(LayoutRoles::suggestsValues);
        if (ranker && (entity ? value || plain.size() == 2 : value && plain.size() == 2)) {
            return true;
        }
        // One column of numbers is too few for a wide table.
        boolean oneNumber = count(Column::isNumber) == 1 && count(Column::isText) == (ranker ? 1 : 2);
        return oneNumber || (value && plain.size() == 3 && count(Column::isNumber) <= 1);
    }

    private boolean isLists() {
        List<Column> texts = ListColumns.candidates(roles).stream()
                .filter(column -> !column.suggests(Meaning.RANKER))
                .toList();
        return count(column -> column.mayHoldText() && ListColumns.ordinal(column) > 0) >= 2
                || (count(Column::isNumber) == 0
                        && texts.size() == 1
                        && !texts.get(0).suggests(Meaning.ENTITY));
    }

    private boolean rowsAreRankers() {
        if (has(column -> column.suggests(Meaning.RANKER))) {
            return true;
        }
        if (plain.isEmpty() || has(column -> column.suggests(Meaning.ENTITY))) {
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
