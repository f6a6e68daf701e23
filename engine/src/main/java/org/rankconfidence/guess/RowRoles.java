package org.rankconfidence.guess;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.Profile;
import org.rankconfidence.table.Timeline;
import org.rankconfidence.work.Words;

/** Finds the column that names a table's rows, and the one that says how many people a row stands for. */
final class RowRoles {
    /** A first or last row with no values and a name this long is a title or a footnote. */
    private static final int WORDS_OF_A_NOTE = 5;

    private RowRoles() {}

    /** The column that names the rows if they are entities. */
    static Optional<Column> nameColumn(Search search) {
        Kinds kinds = search.kinds;
        List<Column> free = search.given().free(column -> !kinds.passesAsNumbers(column));
        List<Column> worded =
                free.stream().filter(column -> holdsWords(kinds, column)).toList();
        Predicate<Column> distinct = column -> kinds.tellsRowsApart(column) && kinds.isMostlyFilled(column);
        List<Column> names = worded.stream()
                .filter(column ->
                        distinct.test(column) && !column.suggests(Meaning.IDENTIFIER, Meaning.PERSONAL, Meaning.DATE))
                .toList();
        // Numbers can be names too, where the column says so.
        return Stream.of(
                        names.stream().filter(column -> kinds.profile(column).filled() == kinds.sample.size()),
                        names.stream(),
                        worded.stream().filter(distinct),
                        worded.stream()
                                .sorted(Comparator.comparingInt(
                                        column -> -kinds.profile(column).distinct())),
                        free.stream()
                                .limit(1)
                                .filter(column -> Kinds.isNamedAsSubject(column) || column.suggests(Meaning.NAME)),
                        free.stream()
                                .filter(column -> (column.suggests(
                                                        Meaning.IDENTIFIER,
                                                        Meaning.RANKER,
                                                        Meaning.PERIOD,
                                                        Meaning.RECORD_ID)
                                                || column.isRowLabels())
                                        && kinds.tellsRowsApart(column)))
                .flatMap(columns -> columns.limit(1))
                .findFirst();
    }

    /** Gives the entities to that column, unless it names records or periods, which nobody ranks unasked. */
    static void fillEntity(Search search, Draft draft) {
        if (!draft.roles.has(Setting.ENTITY)) {
            search.orientation()
                    .names()
                    .filter(draft.roles::isFree)
                    .ifPresent(column -> draft.roles.assign(Setting.ENTITY, column));
        }
    }

    static boolean holdsWords(Kinds kinds, Column column) {
        if (!column.mayHoldText() || kinds.passesAsNumbers(column)) {
            return false;
        }
        Profile profile = kinds.profile(column);
        if (profile.notation().isWorded()) {
            boolean alone = kinds.table.columns().stream()
                    .noneMatch(other -> !other.equals(column)
                            && kinds.profile(other).notation().isWorded());
            return kinds.holdsNames(column) || (alone && profile.numbers() == 0 && !profile.repeats());
        }
        int values = profile.numbers() + profile.numberLike();
        return profile.filled() - values > values
                && (kinds.is(column, Notation.Kind.TEXT) || kinds.is(column, Notation.Kind.PLAIN))
                && !(kinds.table.parser().hasScale() && profile.numbers() > 0);
    }

    /** Fills in the ranker and the count of a table in which a row is a respondent, once its values are taken. */
    static void fillRespondents(Draft draft) {
        Kinds kinds = draft.kinds;
        Roles roles = draft.roles;
        fillNamedRanker(draft);
        roles.fillWithFirst(
                Setting.RANKER,
                column -> isIdentifier(column)
                        && kinds.isFilled(column)
                        && !column.words().contains(" "));
        roles.fillWithFirst(Setting.RANKER, Column::isRowLabels);
        boolean named = roles.has(Setting.RANKER);
        Predicate<Column> namesPeople = column -> kinds.holdsNames(column) && kinds.tellsRowsApart(column);
        roles.fillWithFirst(
                Setting.RANKER,
                column -> (column.index() == 0 || column.suggests(Meaning.NAME, Meaning.TRIAL))
                        && namesPeople.test(column));
        roles.fillWithFirst(
                Setting.RANKER,
                column -> draft.layout == Layout.RANKER_ROWS
                        && !column.suggests(Meaning.SURVEY_RECORD)
                        && kinds.tellsRowsApart(column)
                        && namesPeriods(kinds, column));
        draft.habits = draft.habits.withRankersNamed(
                named || roles.get(Setting.RANKER).filter(kinds::tellsRowsApart).isPresent());
        // Rows that were counted are all different. Otherwise "Frequency" may well be an answer.
        if (!roles.has(Setting.RANKER) && (draft.layout != Layout.RANKER_ROWS || draft.ranks.getAsBoolean())) {
            fillCount(
                    draft,
                    Stream.concat(
                                    draft.values.stream(),
                                    roles.all().stream()
                                            .filter(column ->
                                                    kinds.holdsNames(column) || column.suggests(Meaning.PERIOD)))
                            .toList());
        }
    }

    static void fillNamedRanker(Draft draft) {
        draft.roles.fillWithFirst(
                Setting.RANKER, column -> column.suggests(Meaning.RANKER) && draft.kinds.isFilled(column));
        draft.roles.fillWithFirst(Setting.RANKER, column -> isIdentifier(column) && draft.kinds.tellsRowsApart(column));
    }

    /** Takes the columns in which no two rows are alike if the rows were counted. */
    static void fillCount(Draft draft, List<Column> key) {
        Kinds kinds = draft.kinds;
        if (draft.countsUnasked) {
            draft.roles.fillWithOnly(
                    Setting.COUNT,
                    column -> column.suggests(Meaning.COUNT, Meaning.REVIEW_COUNT)
                            && kinds.holdsCounts(column)
                            && kinds.table.combinations(key) == kinds.sample.size());
        }
    }

    /** Whether a column names evenly spaced periods. A sample of many shows them only one by one. */
    static boolean namesPeriods(Kinds kinds, Column column) {
        return kinds.holdsPeriods(column)
                && (!kinds.sample.isWhole()
                        || Timeline.of(kinds.cells(column)).isPresent()
                        || column.suggests(Meaning.PERIOD));
    }

    static boolean isIdentifier(Column column) {
        return column.suggests(Meaning.IDENTIFIER) && !column.suggests(Meaning.SURVEY_RECORD);
    }

    /** The names of the rows that only sum up the others or are a footnote, which the draft then warns of. */
    static Set<String> leaveOutRows(Draft draft, Column names) {
        Kinds kinds = draft.kinds;
        Set<String> left = new LinkedHashSet<>();
        List<Column> figures = draft.values.isEmpty()
                ? draft.roles.all().stream()
                        .filter(column -> !column.isRowLabels())
                        .toList()
                : draft.values;
        for (int row = 0; row < kinds.sample.size() && figures.size() <= Kinds.COLUMNS_LOOKED_AT; row++) {
            String name = kinds.sample.text(row, names);
            boolean last =
                    (row == 0 || row == kinds.sample.size() - 1) && name.split(" ", -1).length >= WORDS_OF_A_NOTE;
            if (Meaning.SUMMARY.names(name) && !Meaning.OVERALL.names(name) && !draft.ranks.getAsBoolean()) {
                left.add(name);
            } else if ((last || Meaning.NOTE.names(name))
                    && Arrays.stream(kinds.valuesOf(row, figures)).allMatch(Double::isNaN)) {
                left.add(name);
            }
        }
        if (!left.isEmpty()) {
            draft.assume(
                    Warning.Kind.SUSPECT_ROW,
                    Words.list(List.copyOf(left)) + " in column " + names.label()
                            + " looks like a total or a note, and is left out. If it is to be ranked, rename it.");
        }
        return left;
    }
}
