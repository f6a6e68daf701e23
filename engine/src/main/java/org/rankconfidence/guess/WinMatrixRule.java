package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.rankconfidence.Evidence;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Notation;
import org.rankconfidence.work.Limits;

/** The rows and the columns name the same entities, and a cell counts the row's wins over the column. */
final class WinMatrixRule implements Rule {
    @Override
    public Layout layout() {
        return Layout.HEAD_TO_HEAD;
    }

    @Override
    public void propose(Search search) {
        Kinds kinds = search.kinds;
        Column names = search.given()
                .get(Setting.ENTITY)
                .or(search.orientation()::names)
                .orElse(null);
        if (names == null
                || search.given().has(Setting.FIRST, Setting.SECOND)
                || search.table.columns().size() > Limits.ENTITIES + 2) {
            return;
        }
        search.lack(
                layout(),
                "The rows and the columns do not name the same entities, as those of a win matrix do. For a table of"
                        + " games, choose "
                        + search.wording.name(Setting.FIRST) + " and " + search.wording.name(Setting.SECOND)
                        + " in place of " + search.wording.name(Setting.ENTITY) + ".");
        Map<String, Integer> rows = new HashMap<>();
        IntStream.range(0, kinds.sample.size()).forEach(row -> rows.put(kinds.sample.text(row, names), row));
        List<Column> all = search.given().chosen().isEmpty()
                ? search.given().free(column -> !column.equals(names) && !Kinds.isBookkeeping(column))
                : search.given().chosen();
        List<Column> met =
                all.stream().filter(column -> rows.containsKey(column.name())).toList();
        if (met.size() < 2
                || 5 * met.size() < 4 * (kinds.sample.isWhole() ? Math.max(all.size(), rows.size()) - 1 : rows.size())
                || !kinds.holdsNames(names)
                || !kinds.tellsRowsApart(names)) {
            return;
        }
        ToIntFunction<Column> rowOf = column -> Objects.requireNonNull(rows.get(column.name()));
        Draft draft = search.draft(layout());
        draft.roles.assign(Setting.ENTITY, names);
        draft.takeNames(kinds.sample.isWhole() ? met : all, Plan.Habits.USUAL);
        boolean records = holdsRecords(kinds, met, rowOf);
        draft.shape = new Shape.WinMatrix(records);
        draft.counted = Evidence.Counted.GAMES;
        draft.title = "Wins of each row over each column";
        draft.habits = draft.habits.without(RowRoles.leaveOutRows(draft, names));
        weigh(search, draft, met, rowOf);
        if (!records) {
            requireCounts(draft, met, rowOf);
        }
        search.offer(draft);
    }

    /** "15-7" faces "7-15". The score of a home game would not. */
    private static boolean holdsRecords(Kinds kinds, List<Column> columns, ToIntFunction<Column> rowOf) {
        BiFunction<Column, Column, List<Integer>> cell =
                (row, column) -> Shape.WinMatrix.record(kinds.sample.text(rowOf.applyAsInt(row), column));
        return columns.stream().allMatch(kinds::holdsNames)
                && columns.stream()
                        .anyMatch(other -> !cell.apply(columns.get(0), other).isEmpty())
                && columns.stream()
                        .allMatch(one -> columns.stream().allMatch(other -> {
                            List<Integer> facing = new ArrayList<>(cell.apply(other, one));
                            Collections.reverse(facing);
                            return cell.apply(one, other).equals(facing);
                        }));
    }

    private static void weigh(Search search, Draft draft, List<Column> columns, ToIntFunction<Column> rowOf) {
        Kinds kinds = search.kinds;
        Column names = draft.roles.get(Setting.ENTITY).orElseThrow();

        boolean stated = names.mentions(Meaning.WINNER, Meaning.WINS);
        boolean hollow =
                columns.stream().noneMatch(column -> kinds.profile(column).value(rowOf.applyAsInt(column)) > 1);
        // Colleagues who rate or rank each other leave the diagonal blank too.
        boolean ratings = columns.stream()
                        .allMatch(column -> kinds.isOnScale(column)
                                && !(kinds.profile(column).min() < 1))
                || search.orientation().columnsAreRanks();
        draft.favourIf(
                hollow && !search.orientation().columnsAreRanks(),
                Sign.Ground.STATED_IN_WORDS,
                "The rows and the columns have the same names");
        draft.favourIf(hollow && (stated || !ratings), Sign.Ground.SHOWN_BY_VALUES, "The cells are no ratings");
        draft.favourIf(stated, Sign.Ground.SHOWN_BY_VALUES, "The rows are called winners");
    }

    private static void requireCounts(Draft draft, List<Column> columns, ToIntFunction<Column> rowOf) {
        Kinds kinds = draft.kinds;
        BiPredicate<Column, Column> mirrored =
                (one, other) -> !(Math.abs(kinds.profile(one).value(rowOf.applyAsInt(other))
                                - kinds.profile(other).value(rowOf.applyAsInt(one)))
                        > 0);
        if (columns.size() > 2
                && columns.stream().noneMatch(kinds::holdsNames)
                && columns.stream().allMatch(one -> columns.stream().allMatch(other -> mirrored.test(one, other)))) {
            draft.needs("The rows and the columns name the same things, and each cell equals its mirror image, as"
                    + " distances and correlations do. That says nothing of who is ahead: a win matrix counts how"
                    + " often each row beat each column.");
        } else if (columns.stream().anyMatch(column -> kinds.holdsNames(column))) {
            draft.needs(
                    "The rows and the columns name the same entities, but the cells are no counts of wins. Give a row"
                            + " for each game, or count how often each row beat each column.");
        } else if (columns.stream()
                        .allMatch(column -> kinds.is(column, Notation.Kind.UNIT)
                                || !(kinds.profile(column).max() > 1))
                && !columns.stream().allMatch(kinds::holdsCounts)) {
            draft.needs(
                    "The cells of this matrix are probabilities or shares, which have no counts: 0.6 could be 3 games"
                            + " of 5, or 600 of 1,000. Give the numbers of wins instead.");
        }
    }
}
