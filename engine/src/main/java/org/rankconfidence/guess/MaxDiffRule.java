package org.rankconfidence.guess;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Flag;
import org.rankconfidence.table.ListStyle;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Profile;
import org.rankconfidence.work.Words;

/** A row is one task with its most and least liked entities, or one shown entity with flags. */
final class MaxDiffRule implements Rule {
    private static final Pattern BOTH_ENDS = Pattern.compile("(?i)\\b(most|best)\\b.*\\b(least|worst)\\b");
    private static final double NEARLY_ALL = 0.9;

    @Override
    public Layout layout() {
        return Layout.MAXDIFF;
    }

    @Override
    public boolean fits(Draft draft) {
        Roles roles = draft.roles();
        boolean insisted = Misfits.allowsOnly(draft.options(), layout());
        roles.fillWithOnly(Setting.MOST, column -> column.suggests(Meaning.MOST) && !column.suggests(Meaning.LEAST));
        roles.fillWithOnly(Setting.LEAST, column -> column.suggests(Meaning.LEAST));
        roles.fillWithFirst(Setting.RANKER, column -> column.suggests(Meaning.RANKER));
        if (!roles.has(Setting.MOST)
                && !roles.free(column -> column.suggests(Meaning.TASK)).isEmpty()) {
            roles.fillWithOnly(Setting.MOST, column -> marksBothEnds(draft, column));
        }
        Column most = roles.get(Setting.MOST).orElse(null);
        if (most == null || !(roles.has(Setting.LEAST) || marksBothEnds(draft, most))) {
            return insisted;
        }
        List<Column> shown = roles.has(Setting.ENTITY) || isFlag(draft, most) ? List.of() : shown(draft, most);
        if (shown.isEmpty()) {
            return fillEntityRows(draft, most) || insisted;
        }
        ListStyle style =
                shown.size() == 1 ? ListEntries.inCells(draft, shown.get(0)).style() : ListStyle.SINGLE;
        if (shown.size() == 1 && style == ListStyle.SINGLE) {
            return fillEntityRows(draft, most) || insisted;
        }
        if (!insisted && !draft.profile(most).movesInSteps(1) && isAmongShown(draft, most, shown, style) == 0) {
            // The ends of a list: "Best", "2nd", "3rd", "Worst".
            return false;
        }
        draft.takeLists(shown, style, Set.of());
        draft.setPicksAreCodes(isAmongShown(draft, most, shown, style) < NEARLY_ALL
                && draft.profile(most).movesInSteps(1));
        roles.fillWithFirst(
                Setting.RANKER,
                column -> column.words().equals("id") && draft.profile(column).repeats());
        return true;
    }

    private static boolean fillEntityRows(Draft draft, Column most) {
        Roles roles = draft.roles();
        roles.fillWithFirst(Setting.TASK, column -> column.suggests(Meaning.TASK));
        roles.fillWithFirst(Setting.ENTITY, column -> column.suggests(Meaning.ENTITY) && draft.holdsNames(column));
        roles.fillWithOnly(Setting.ENTITY, column -> draft.holdsNames(column) && !column.describesRows());
        roles.fillWithFirst(Setting.ENTITY, column -> column.suggests(Meaning.ENTITY));
        roles.fillWithFirst(
                Setting.RANKER,
                column -> column.suggests(Meaning.IDENTIFIER)
                        && draft.profile(column).repeats());
        boolean flags = isFlag(draft, most);
        List<Column> person = roles.get(Setting.RANKER).stream().toList();
        roles.fillWithOnly(Setting.ENTITY, column -> draft.holdsNames(column) && dividesRows(draft, person, column));
        if (flags && !person.isEmpty() && !picksOnceEach(draft, most, person)) {
            roles.fillWithFirst(Setting.TASK, column -> picksOnceEach(draft, most, List.of(person.get(0), column)));
        }
        Column entity = roles.get(Setting.ENTITY).orElse(null);
        draft.setPicksAreCodes(flags);
        return entity != null
                && (flags || ListEntries.shareNames(draft, entity, most))
                && (roles.has(Setting.RANKER) || roles.has(Setting.TASK));
    }

    private static boolean dividesRows(Draft draft, List<Column> key, Column column) {
        return draft.table()
                        .combinations(
                                Stream.concat(key.stream(), Stream.of(column)).toList())
                > draft.table().combinations(key);
    }

    /** Whether rows that agree in these columns have one most liked entity at most, as a task has. */
    private static boolean picksOnceEach(Draft draft, Column most, List<Column> key) {
        List<List<String>> picks = IntStream.range(0, draft.sample().size())
                .filter(row -> Flag.of(draft.sample().text(row, most)) > 0)
                .mapToObj(row -> draft.table().key(row, key))
                .toList();
        return Set.copyOf(picks).size() == picks.size();
    }

    /** The columns of the entities that a task showed: those that hold its picks, or else a numbered series. */
    private static List<Column> shown(Draft draft, Column most) {
        Roles roles = draft.roles();
        if (!roles.chosen().isEmpty()) {
            return roles.chosen();
        }
        List<Column> sharing = roles.free(column -> ListEntries.shareNames(draft, column, most));
        if (sharing.size() >= 2) {
            // In a small table, a place may never have held a pick.
            return roles.free(column -> sharing.contains(column)
                    || (!column.series().isEmpty()
                            && column.series().equals(sharing.get(0).series())));
        }
        Optional<List<Column>> series = roles
                .free(column ->
                        Meaning.ENTITY.fits(column.series()) || column.series().matches("shown|alt|pos(ition)?|choice"))
                .stream()
                .collect(Collectors.groupingBy(Column::series, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(columns -> columns.size() >= 2)
                .findFirst();
        return series.orElseGet(() -> roles
                .free(column -> draft.holdsNames(column)
                        && isAmongShown(
                                        draft,
                                        most,
                                        List.of(column),
                                        ListEntries.inCells(draft, column).style())
                                >= NEARLY_ALL)
                .stream()
                .limit(1)
                .toList());
    }

    private static double isAmongShown(Draft draft, Column pick, List<Column> shown, ListStyle style) {
        return draft.table()
                .share(
                        pick,
                        row -> draft.table().key(row, shown).stream()
                                .flatMap(cell -> style.split(cell).stream())
                                .anyMatch(entry ->
                                        entry.name().equals(draft.sample().text(row, pick))));
    }

    private static boolean isFlag(Draft draft, Column column) {
        return draft.table()
                        .share(
                                column,
                                row -> !Double.isNaN(Flag.of(draft.sample().text(row, column))))
                >= NEARLY_ALL;
    }

    /** 1 for the most liked, -1 for the least, and 0 for the rest. */
    private static boolean marksBothEnds(Draft draft, Column column) {
        Profile profile = draft.profile(column);
        return profile.words() == 0 && profile.min() == -1 && profile.max() == 1 && profile.movesInSteps(1);
    }

    @Override
    public void complete(Draft draft) {
        Roles roles = draft.roles();
        if (!marksBothEnds(draft, roles.require(Setting.MOST, "the most liked entity"))) {
            roles.require(Setting.LEAST, "the least liked entity");
        }
        if (draft.values().isEmpty()) {
            if (!roles.has(Setting.ENTITY)) {
                throw new RankingException("It is not clear which entities each task showed. Choose their columns with "
                        + draft.wording().name(Setting.COLUMNS) + ", or, if each has its own row, their column with "
                        + draft.wording().name(Setting.ENTITY) + ". The table has " + Column.list(roles.all()) + ".");
            }
            if (!roles.has(Setting.RANKER)) {
                roles.require(Setting.TASK, "the task that a row belongs to");
            }
        }
        draft.settleIf(true);
    }

    /** The two codes in such a task's columns would pass for ranks, and either may mean the most liked. */
    static void refuseTasksSideBySide(Draft draft, List<Question> questions) {
        if (!questions.isEmpty() && questions.stream().allMatch(question -> isOneTask(draft, question))) {
            throw new RankingException("The table seems to hold MaxDiff tasks side by side, such as "
                    + Words.quote(questions.get(0).text())
                    + ". That shape cannot be read: it needs a row for each task, or for each entity that"
                    + " a task showed. If these are ranks or ratings after all, choose their columns with "
                    + draft.wording().name(Setting.COLUMNS) + ".");
        }
    }

    private static boolean isOneTask(Draft draft, Question question) {
        return question.columns().size() > 2
                && BOTH_ENDS.matcher(question.text()).find()
                && IntStream.range(0, draft.sample().size())
                        .allMatch(row -> question.columns().stream()
                                        .filter(column -> !Double.isNaN(
                                                draft.profile(column).value(row)))
                                        .count()
                                <= 2);
    }
}
