package org.rankconfidence.guess;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.Evidence;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Flag;
import org.rankconfidence.table.ListStyle;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Profile;
import org.rankconfidence.table.WordedNumber;

/** A row is one task with its most and least liked entities, or one shown entity with flags. */
final class MaxDiffRule implements Rule {
    private static final double NEARLY_ALL = 0.9;
    private static final int MOST_OTHER_COLUMNS = 8;

    @Override
    public Layout layout() {
        return Layout.MAXDIFF;
    }

    @Override
    public void propose(Search search) {
        Kinds kinds = search.kinds;
        Draft draft = search.draft(layout());
        Roles roles = draft.roles;
        if (!roles.has(Setting.MOST)
                && search.free(column -> column.suggests(Meaning.MOST, Meaning.TASK))
                        .isEmpty()) {
            search.lack(layout(), Setting.MOST, "the most liked entity");
            return;
        }
        roles.fillWithOnly(Setting.MOST, column -> column.suggests(Meaning.MOST) && !column.suggests(Meaning.LEAST));
        roles.fillWithOnly(Setting.LEAST, column -> column.suggests(Meaning.LEAST));
        roles.fillWithFirst(Setting.RANKER, column -> column.suggests(Meaning.RANKER));
        roles.fillWithOnly(Setting.MOST, column -> marksBothEnds(kinds, column));
        Column most = roles.get(Setting.MOST).orElse(null);
        if (most == null || !(roles.has(Setting.LEAST) || marksBothEnds(kinds, most))) {
            search.lack(
                    layout(),
                    most == null ? Setting.MOST : Setting.LEAST,
                    "the " + (most == null ? "most" : "least") + " liked entity");
            return;
        }
        draft.takeNames(List.of(), Plan.Habits.USUAL);
        draft.title = "Most and least liked (MaxDiff)";
        draft.counted = Evidence.Counted.TASKS;
        if (fillTaskRows(draft, most) || fillEntityRows(draft, most)) {
            draft.explainsRows = draft.values.isEmpty()
                    || search.table.columns().size() <= 2 * draft.values.size() + MOST_OTHER_COLUMNS;
            draft.favour(Sign.Ground.SHOWN_BY_VALUES, "A column holds the most liked of those shown");
            draft.favour(Sign.Ground.SHOWN_BY_VALUES, "Another holds the least liked");
            draft.favourIf(most.suggests(Meaning.MOST), Sign.Ground.STATED_IN_WORDS, "They are named so");
            draft.favour(Sign.Ground.SHOWN_BY_VALUES, "The table says what each task showed");
        } else if (!roles.has(Setting.ENTITY)) {
            draft.needs("It is not clear which entities each task showed. Choose their columns with "
                    + draft.wording.name(Setting.COLUMNS) + ", or, if each has its own row, their column with "
                    + draft.wording.name(Setting.ENTITY) + ". The table has " + Column.list(roles.all()) + ".");
        } else if (!roles.has(Setting.RANKER, Setting.TASK)) {
            draft.needs(roles.unclear(Setting.TASK, "the task that a row belongs to"));
        }
        search.offer(draft);
    }

    private static boolean fillTaskRows(Draft draft, Column most) {
        Kinds kinds = draft.kinds;
        List<Column> shown = draft.roles.has(Setting.ENTITY) || isFlag(kinds, most) ? List.of() : shown(draft, most);
        ListStyle style =
                shown.size() == 1 ? ListEntries.inCells(kinds, shown.get(0)).style() : ListStyle.SINGLE;
        if (shown.isEmpty() || (shown.size() == 1 && style == ListStyle.SINGLE)) {
            return false;
        }
        double among = isAmongShown(kinds, most, shown, style);
        boolean positions = among < NEARLY_ALL && kinds.profile(most).movesInSteps(1);
        if (among == 0 && !positions) {
            // The others that were shown; or else the places of a list: "Best", "2nd", "3rd", "Worst".
            if (shown.stream().anyMatch(column -> WordedNumber.placeOf(column) > 0)) {
                return false;
            }
            shown = Stream.concat(
                            Stream.of(Setting.MOST, Setting.LEAST).flatMap(role -> draft.roles.get(role).stream()),
                            shown.stream())
                    .toList();
        }
        draft.takeNames(shown, Plan.Habits.lists(style, Set.of()).withPicksAsCodes(positions));
        draft.roles.fillWithFirst(
                Setting.RANKER,
                column -> RowRoles.isIdentifier(column)
                        && !column.words().contains(" ")
                        && kinds.profile(column).repeats());
        return true;
    }

    private static boolean fillEntityRows(Draft draft, Column most) {
        Kinds kinds = draft.kinds;
        Roles roles = draft.roles;
        roles.fillWithFirst(Setting.TASK, column -> column.suggests(Meaning.TASK));
        roles.fillWithFirst(Setting.ENTITY, column -> column.suggests(Meaning.ENTITY) && kinds.holdsNames(column));
        roles.fillWithOnly(Setting.ENTITY, column -> kinds.holdsNames(column) && !column.describesRows());
        roles.fillWithFirst(Setting.ENTITY, column -> column.suggests(Meaning.ENTITY));
        roles.fillWithFirst(
                Setting.RANKER,
                column -> column.suggests(Meaning.IDENTIFIER)
                        && kinds.profile(column).repeats());
        boolean flags = isFlag(kinds, most);
        List<Column> person = roles.get(Setting.RANKER).stream().toList();
        roles.fillWithOnly(Setting.ENTITY, column -> kinds.holdsNames(column) && dividesRows(kinds, person, column));
        if (flags && !person.isEmpty() && !picksOnceEach(kinds, most, person)) {
            roles.fillWithFirst(Setting.TASK, column -> picksOnceEach(kinds, most, List.of(person.get(0), column)));
        }
        Column entity = roles.get(Setting.ENTITY).orElse(null);
        draft.habits = draft.habits.withPicksAsCodes(flags);
        return entity != null
                && (flags || kinds.shareNames(entity, most))
                && (roles.has(Setting.RANKER) || roles.has(Setting.TASK));
    }

    private static boolean dividesRows(Kinds kinds, List<Column> key, Column column) {
        return kinds.table.combinations(
                        Stream.concat(key.stream(), Stream.of(column)).toList())
                > kinds.table.combinations(key);
    }

    /** Whether rows that agree in these columns have one most liked entity at most, as a task has. */
    private static boolean picksOnceEach(Kinds kinds, Column most, List<Column> key) {
        List<List<String>> picks = IntStream.range(0, kinds.sample.size())
                .filter(row -> Flag.of(kinds.sample.text(row, most)) > 0)
                .mapToObj(row -> kinds.table.key(row, key))
                .toList();
        return Set.copyOf(picks).size() == picks.size();
    }

    /** The columns of the entities that a task showed: those that hold its picks, or else a numbered series. */
    private static List<Column> shown(Draft draft, Column most) {
        Kinds kinds = draft.kinds;
        Roles roles = draft.roles;
        if (!roles.chosen().isEmpty()) {
            return roles.chosen();
        }
        List<Column> sharing = roles.free(column -> kinds.shareNames(column, most));
        if (sharing.size() >= 2) {
            // In a small table, a place may never have held a pick.
            return roles.free(column -> sharing.contains(column)
                    || (!column.series().isEmpty()
                            && column.series().equals(sharing.get(0).series())));
        }
        Optional<List<Column>> series = roles
                .free(column -> Meaning.ENTITY.fits(column.series()) || Meaning.SHOWN.fits(column.series()))
                .stream()
                .collect(Collectors.groupingBy(Column::series, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(columns -> columns.size() >= 2)
                .findFirst();
        return series.orElseGet(() -> roles
                .free(column -> kinds.holdsNames(column)
                        && isAmongShown(
                                        kinds,
                                        most,
                                        List.of(column),
                                        ListEntries.inCells(kinds, column).style())
                                >= NEARLY_ALL)
                .stream()
                .limit(1)
                .toList());
    }

    private static double isAmongShown(Kinds kinds, Column pick, List<Column> shown, ListStyle style) {
        return kinds.table.share(
                pick,
                row -> kinds.table.key(row, shown).stream()
                        .flatMap(cell -> style.split(cell).stream())
                        .anyMatch(entry -> entry.name().equals(kinds.sample.text(row, pick))));
    }

    private static boolean isFlag(Kinds kinds, Column column) {
        return kinds.table.share(column, row -> !Double.isNaN(Flag.of(kinds.sample.text(row, column)))) >= NEARLY_ALL;
    }

    /** 1 for the most liked, -1 for the least, and 0 for the rest. */
    private static boolean marksBothEnds(Kinds kinds, Column column) {
        Profile profile = kinds.profile(column);
        return profile.words() == 0 && profile.min() == -1 && profile.max() == 1 && profile.movesInSteps(1);
    }
}
