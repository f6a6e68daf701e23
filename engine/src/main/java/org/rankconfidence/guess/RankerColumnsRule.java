package org.rankconfidence.guess;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rankconfidence.Evidence;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.work.Words;

/** A row is an entity, with a column for each ranker: a judge, a period, or a measure of a scorecard. */
final class RankerColumnsRule implements Rule {
    private static final int MANY_ROWS = 30;
    private static final int MANY_ROWS_PER_COLUMN = 10;
    private static final int MOST_READ_FOR_RANKS = 1_000;
    private static final int MOST_COMPARED = 12;

    @Override
    public Layout layout() {
        return Layout.RANKER_COLUMNS;
    }

    @Override
    public void propose(Search search) {
        Kinds kinds = search.kinds;
        Orientation orientation = search.orientation();
        Draft draft = search.draft(layout());
        RowRoles.fillEntity(search, draft);
        List<Column> columns = search.given().chosen().isEmpty()
                ? rankers(draft)
                : search.given().chosen();
        if (columns.stream().noneMatch(kinds::isFilled) && !search.options.isChosen(Setting.COLUMNS)) {
            return;
        }
        draft.takeValues(columns);
        draft.ranks = () -> orientation.columnsAreRanks()
                || Direction.areRanks(
                        columns.stream()
                                .limit(MOST_READ_FOR_RANKS)
                                .map(kinds::valuesOf)
                                .toList(),
                        kinds.sample.size());
        boolean periods = orientation.columnsArePeriods();
        boolean judges =
                periods || orientation.columnsAreRanks() || columns.stream().anyMatch(Column::isNumberedRanker);
        Likeness likeness = judges ? Likeness.SIMILAR : Likeness.of(kinds, columns);
        Set<String> reversed =
                Scorecard.reversed(draft, columns.stream().map(Column::name).toList(), likeness);
        boolean measures = draft.counted == Evidence.Counted.MEASURES;
        weigh(search, draft, measures || periods || columns.size() == 1);
        takeRows(draft, reversed);
        ValueColumns.checkNames(draft);
        draft.rankBy(
                draft.entities(),
                columns.size() == 1
                        ? columns.get(0).name()
                        : measures ? "all measures" : periods ? "period" : "all columns");
        boolean stated = orientation.isSure() || search.options.isChosen(Setting.ENTITY);
        boolean swamped = !stated
                && draft.unexplained().size() > Math.max(2, columns.size())
                && !search.options.isChosen(Setting.COLUMNS);
        draft.standing = swamped
                ? Standing.ASIDE
                : columns.size() == 1 || !draft.need().isEmpty() ? Standing.MINOR : Standing.MAIN;
        draft.guesswork = columns.size() == 1
                ? !draft.unexplained().isEmpty() && !orientation.columnsAreRanks()
                : likeness != Likeness.ONE_SCALE && (!stated || (!judges && haveAPart(kinds, columns)));
        search.offer(draft);
    }

    /** One of two judges is not the lower on every row, as the shots made are of those taken. */
    private static boolean haveAPart(Kinds kinds, List<Column> columns) {
        return columns.size() <= MOST_COMPARED
                && kinds.sample.size() >= MANY_ROWS
                && columns.stream().allMatch(kinds::holdsCounts)
                && columns.stream()
                        .anyMatch(part -> columns.stream()
                                .anyMatch(whole -> kinds.table.share(
                                                part,
                                                row -> kinds.profile(part).value(row)
                                                        < kinds.profile(whole).value(row))
                                        == 1));
    }

    /** Beside other columns, "Place" and "Weighted score" are their outcome. */
    private static List<Column> rankers(Draft draft) {
        List<Column> columns = ValueColumns.withoutRemarks(draft.kinds, ValueColumns.among(draft, false));
        List<Column> own = columns.stream()
                .filter(column -> !column.suggests(Meaning.LOW_IS_GOOD, Meaning.VALUE, Meaning.DERIVED))
                .toList();
        return own.size() >= 2 ? own : columns;
    }

    /** Takes whether the columns could not be entities, so that the way round is in no doubt. */
    private static void weigh(Search search, Draft draft, boolean plain) {
        Kinds kinds = search.kinds;
        Orientation orientation = search.orientation();
        Sign rows = orientation.forRows();
        boolean confirmed = search.options.isChosen(Setting.ENTITY);
        if (confirmed && rows.ground() != Sign.Ground.SHOWN_BY_VALUES) {
            draft.favour(Sign.Ground.STATED_IN_WORDS, "The entities' column is chosen");
        } else {
            orientation.weigh(draft, false);
        }
        draft.roles
                .get(Setting.ENTITY)
                .filter(column -> !kinds.tellsRowsApart(column) && (rows.favours() || !orientation.isSure()))
                .ifPresent(column -> draft.oppose(
                        Sign.Ground.SHOWN_BY_VALUES, "Column " + column.label() + " names things on several rows"));
        boolean byRanks = rows.ground() == Sign.Ground.SHOWN_BY_VALUES;
        boolean tall = !plain
                && !orientation.isSure()
                && draft.roles.groups().isEmpty()
                && kinds.sample.size() >= Math.max(MANY_ROWS, MANY_ROWS_PER_COLUMN * draft.values.size());
        String turn = " If each row is a ranker, " + draft.wording.choose(Layout.RANKER_ROWS) + ".";
        if (rows.favours()
                ? byRanks || (!confirmed && rows.ground() == Sign.Ground.STATED_IN_WORDS)
                : tall && !confirmed) {
            draft.assume(
                    Warning.Kind.WRONG_LAYOUT,
                    (rows.favours() ? rows.reason() : "The table has far more rows than columns, as a survey has")
                            + ", but it is read as entities ranked by " + Column.list(draft.values) + "." + turn
                            + (byRanks
                                    ? ""
                                    : " If not, confirm the names with " + draft.wording.name(Setting.ENTITY) + "."),
                    Setting.LAYOUT);
        } else if (!plain && !orientation.isSure() && !confirmed && !search.insistsOn(Layout.RANKER_COLUMNS)) {
            draft.assume(
                    Warning.Kind.ASSUMED_LAYOUT,
                    "Nothing shows which way round the table lies. Its rows are read as the entities, and "
                            + Column.list(draft.values) + " as the rankers." + turn + " To confirm this reading, "
                            + draft.wording.choose(Layout.RANKER_COLUMNS) + ".",
                    Setting.LAYOUT);
        }
    }

    /** Finds the row of weights, and the rows that are no entities. */
    private static void takeRows(Draft draft, Set<String> reversed) {
        Kinds kinds = draft.kinds;
        Column names = draft.roles.get(Setting.ENTITY).orElse(null);
        String wanted = draft.roles.weightRow();
        Set<String> leftOut = names == null ? new HashSet<>() : RowRoles.leaveOutRows(draft, names);
        String weights = "";
        for (int row = 0; names != null && row < kinds.sample.size(); row++) {
            String name = kinds.sample.text(row, names);
            if (!wanted.isEmpty() && Titles.fold(name).equals(Titles.fold(wanted))) {
                weights = name;
            } else if (wanted.isEmpty() && Meaning.WEIGHT.names(name) && holdsWeights(draft, row)) {
                leftOut.add(name);
                draft.assume(
                        Warning.Kind.UNUSED_WEIGHT,
                        "The row " + Words.quote(name)
                                + " is left out, and all columns count alike. If it holds their weights, name it with "
                                + draft.wording.name(Setting.WEIGHT) + ".");
            }
        }
        if (draft.roles.has(Setting.WEIGHT)) {
            draft.needs(Misfits.doesNotApply(Setting.WEIGHT, draft.options, draft.layout, draft.wording)
                    + " Weights of the columns go in a row.");
        } else if (!wanted.isEmpty() && weights.isEmpty()) {
            draft.needs("Column " + Words.quote(wanted)
                    + " is not in the table, and no row has that name. Choose another for "
                    + draft.wording.name(Setting.WEIGHT) + ". The table has " + Column.list(draft.roles.all()) + ".");
        }
        draft.shape = new Shape.Sheet(reversed, weights, leftOut);
    }

    /** Among a product's features, "Weight" is one more entity. */
    private static boolean holdsWeights(Draft draft, int row) {
        double sum = Arrays.stream(draft.kinds.valuesOf(row, draft.values))
                .filter(Double::isFinite)
                .sum();
        return draft.counted == Evidence.Counted.MEASURES
                || Math.abs(sum - 1) <= 0.011
                || Math.abs(sum - 100) <= 1.1
                || (draft.values.stream()
                                .anyMatch(column ->
                                        Direction.clueIn(column.name()).isPresent())
                        && !draft.ranks.getAsBoolean());
    }
}
