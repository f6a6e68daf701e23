package org.rankconfidence.guess;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.Profile;

/** A row is an entity, with a column for each ranker. */
final class RankerColumnsRule implements Rule {
    @Override
    public Layout layout() {
        return Layout.RANKER_COLUMNS;
    }

    @Override
    public boolean fits(Draft draft) {
        return true;
    }

    @Override
    public void complete(Draft draft) {
        Roles roles = draft.roles();
        Misfits.requireValueColumns(roles, layout(), draft.wording());
        Orientation orientation = new Orientation(draft);
        fillEntity(draft);
        List<Column> columns =
                roles.chosen().isEmpty() ? ValueColumns.among(draft, roles.free(), false) : roles.chosen();
        if (roles.chosen().isEmpty()
                && columns.stream().anyMatch(column -> draft.profile(column).numbers() > 0)) {
            // Beside numbers, a column of "Good" and "Fair" is a remark.
            columns = columns.stream()
                    .filter(column -> column.isNumberedRanker()
                            || draft.profile(column).numbers() > 0
                            || !draft.profile(column).notation().isWorded())
                    .toList();
        }
        if (roles.chosen().isEmpty()
                && !draft.layoutIsChosen()
                && columns.stream().filter(Column::isNumberedRanker).count() >= 2) {
            // Beside the judges, "Place" is their verdict.
            columns = columns.stream()
                    .filter(column -> !column.suggests(Meaning.LOW_IS_GOOD, Meaning.VALUE))
                    .toList();
        }
        ValueColumns.require(draft, columns);
        doubt(draft, orientation, columns);
        draft.takeValues(columns);
        List<double[]> rankers = columns.stream()
                .map(draft::profile)
                .map(profile -> IntStream.range(0, draft.sample().size())
                        .mapToDouble(profile::value)
                        .toArray())
                .toList();
        draft.setDirection(Direction.of(
                draft,
                orientation.columnsAreRanks()
                        || Direction.areRanks(rankers, draft.sample().size())));
        draft.settleIf(draft.valuesArePlain());
    }

    /** Unless the user chose it, the column that names the rows is the first with words. */
    static void fillEntity(Draft draft) {
        if (!draft.roles().has(Setting.ENTITY)) {
            nameColumn(draft).ifPresent(column -> draft.roles().assign(Setting.ENTITY, column));
        }
    }

    static Optional<Column> nameColumn(Draft draft) {
        List<Column> free = draft.roles().free();
        List<Column> worded = free.stream()
                .filter(column -> column.mayHoldText() && holdsWords(draft, column))
                .toList();
        // Numbers can be names too, where the column says so.
        return Stream.of(
                        worded.stream()
                                .filter(column -> !draft.layoutIsChosen()
                                        && draft.tellsRowsApart(column)
                                        && draft.isMostlyFilled(column)),
                        worded.stream(),
                        free.stream().limit(1).filter(column -> column.suggests(Meaning.ENTITY, Meaning.NAME)),
                        free.stream()
                                .filter(column -> (!column.isNumber() || !draft.layoutIsChosen())
                                        && draft.tellsRowsApart(column)
                                        && (column.suggests(Meaning.IDENTIFIER, Meaning.RANKER)
                                                || column.isRowLabels())))
                .flatMap(columns -> columns.limit(1))
                .findFirst();
    }

    private static boolean holdsWords(Draft draft, Column column) {
        Profile profile = draft.profile(column);
        if (profile.notation().isWorded()) {
            boolean alone = draft.table().columns().stream()
                    .noneMatch(other -> !other.equals(column)
                            && draft.profile(other).notation().isWorded());
            return draft.holdsNames(column) || (alone && profile.numbers() == 0 && !profile.repeats());
        }
        int values = profile.numbers() + profile.numberLike();
        return profile.filled() - values > values
                && profile.notation().kind() != Notation.Kind.UNIT
                && !(draft.table().parser().hasScale() && profile.numbers() > 0);
    }

    private static void doubt(Draft draft, Orientation orientation, List<Column> columns) {
        Orientation.Verdict verdict = orientation.verdict();
        Wording wording = draft.wording();
        boolean confirmed = draft.options().isChosen(Setting.ENTITY);
        boolean byRanks = verdict.ground() == Orientation.Ground.RANKS;
        boolean wrong = verdict.rowsAreRankers()
                ? byRanks || (!confirmed && verdict.ground() == Orientation.Ground.NAMES)
                : !verdict.sure() && !confirmed && orientation.isTall();
        String fix = " If each row is a ranker, " + wording.choose(Layout.RANKER_ROWS) + "."
                + (byRanks ? "" : " If not, confirm the names with " + wording.name(Setting.ENTITY) + ".");
        if (wrong) {
            draft.assume(
                    Warning.Kind.WRONG_LAYOUT,
                    verdict.reason() + ", but it is read as entities ranked by " + Column.list(columns) + "." + fix,
                    Setting.LAYOUT);
        } else if (!verdict.sure() && !confirmed && !draft.layoutIsChosen()) {
            draft.assume(
                    Warning.Kind.ASSUMED_LAYOUT,
                    "Nothing shows which way round the table lies. Its rows are read as the entities, and "
                            + Column.list(columns) + " as the rankers. If each row is a ranker, "
                            + wording.choose(Layout.RANKER_ROWS)
                            + ". To confirm this reading, " + wording.choose(Layout.RANKER_COLUMNS) + ".",
                    Setting.LAYOUT);
        }
    }
}
