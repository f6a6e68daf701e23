package org.rankconfidence.guess;

import java.util.List;
import java.util.stream.Stream;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;

/** Finds who a row's ranker is, and how many it stands for, once the value columns are taken. */
final class RowRoles {
    private RowRoles() {}

    static void fill(Draft draft, List<Column> values) {
        Roles roles = draft.roles();
        roles.fillWithFirst(Setting.RANKER, column -> column.suggests(Meaning.RANKER) && draft.isFilled(column));
        roles.fillWithFirst(Setting.RANKER, column -> isIdentifier(column) && draft.tellsRowsApart(column));
        roles.fillWithFirst(
                Setting.RANKER,
                column -> isIdentifier(column)
                        && draft.isFilled(column)
                        && (draft.layoutIsChosen() || !column.words().endsWith(" id")));
        roles.fillWithFirst(Setting.RANKER, Column::isRowLabels);
        boolean named = roles.has(Setting.RANKER);
        roles.fillWithFirst(Setting.RANKER, column -> labelsRows(draft, column));
        draft.setRankersAreNamed(named
                || roles.get(Setting.RANKER)
                        .filter(column -> namesPeople(draft, column))
                        .isPresent());
        // Rows that were counted are all different. Otherwise "Frequency" may well be an answer.
        if (!draft.layoutIsChosen() && !draft.roles().has(Setting.RANKER) && areTallied(draft, values)) {
            roles.fillWithOnly(Setting.COUNT, column -> isCount(draft, column));
        }
    }

    static boolean isCount(Draft draft, Column column) {
        return column.suggests(Meaning.COUNT)
                && draft.profile(column).movesInSteps(1)
                && draft.profile(column).min() >= 0;
    }

    private static boolean areTallied(Draft draft, List<Column> values) {
        List<Column> key = Stream.concat(
                        values.stream(),
                        draft.roles().all().stream()
                                .filter(column -> draft.holdsNames(column) || column.suggests(Meaning.PERIOD)))
                .toList();
        boolean ranks = values.stream().anyMatch(draft::holdsNames)
                || draft.table().rowPattern(values).mostlyRanks();
        return ranks && draft.table().combinations(key) == draft.sample().size();
    }

    private static boolean isIdentifier(Column column) {
        return column.suggests(Meaning.IDENTIFIER) && !column.suggests(Meaning.SURVEY_RECORD);
    }

    private static boolean labelsRows(Draft draft, Column column) {
        if (draft.layoutIsChosen()) {
            return draft.layout() == Layout.LISTS
                    ? column.suggests(Meaning.NAME)
                    : column.index() == 0
                            && draft.profile(column).words()
                                    > draft.profile(column).numbers();
        }
        return (column.index() == 0 || column.suggests(Meaning.NAME, Meaning.TRIAL)) && namesPeople(draft, column);
    }

    private static boolean namesPeople(Draft draft, Column column) {
        return draft.holdsNames(column) && draft.tellsRowsApart(column);
    }
}
