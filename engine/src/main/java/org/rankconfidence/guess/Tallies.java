package org.rankconfidence.guess;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;

/** What the two kinds of tally share. */
final class Tallies {
    private Tallies() {}

    /**
     * Starts a proposal for each column that could name the entities. A row for each day adds up, so the names need
     * not tell the rows apart.
     */
    static void forEachEntity(Search search, Consumer<Draft> proposer) {
        Kinds kinds = search.kinds;
        List<Column> names = search.candidates(
                Setting.ENTITY,
                column -> (kinds.holdsNames(column)
                                || (Kinds.isNamedAsSubject(column)
                                        && kinds.profile(column).movesInSteps(1)))
                        && kinds.isMostlyFilled(column)
                        && (kinds.profile(column).distinct() > 1 || kinds.firstRowsOnly)
                        && !kinds.holdsPeriods(column)
                        && !column.suggests(Meaning.SURVEY_RECORD, Meaning.CHANNEL));
        List<Column> distinct = names.stream()
                .filter(kinds::tellsRowsApart)
                .filter(column -> !column.suggests(Meaning.IDENTIFIER, Meaning.RECORD_ID))
                .sorted(Comparator.comparing(column -> kinds.profile(column).filled() < kinds.sample.size()))
                .limit(1)
                .toList();
        List<Column> named = names.stream().filter(Kinds::isNamedAsSubject).toList();
        List<Column> likeliest = !distinct.isEmpty() ? distinct : named.isEmpty() ? names : named;
        for (Column column :
                names.isEmpty() ? search.orientation().names().stream().toList() : names) {
            Draft draft = search.draft(Layout.TALLY);
            draft.roles.assign(Setting.ENTITY, column);
            draft.standing = likeliest.contains(column) || (names.isEmpty() && !kinds.holdsPeriods(column))
                    ? Standing.MAIN
                    : Standing.ASIDE;
            if (!column.suggests(Meaning.RANKER) || !kinds.tellsRowsApart(column) || search.insistsOn(Layout.TALLY)) {
                draft.habits = draft.habits.without(RowRoles.leaveOutRows(draft, column));
                proposer.accept(draft);
            }
        }
    }
}
