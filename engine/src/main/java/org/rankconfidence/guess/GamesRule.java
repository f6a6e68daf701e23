package org.rankconfidence.guess;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.Evidence;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Praise;
import org.rankconfidence.work.Words;

/** A row holds two entities, and the winner, both scores, or how often each has won. */
final class GamesRule implements Rule {
    private static final int MOST_OTHER_COLUMNS = 3;
    private static final int FEWEST_MIRRORED = 6;

    @Override
    public Layout layout() {
        return Layout.HEAD_TO_HEAD;
    }

    @Override
    public void propose(Search search) {
        if (search.given().has(Setting.ENTITY) || !search.given().chosen().isEmpty()) {
            return;
        }
        search.lack(
                layout(),
                search.given().has(Setting.FIRST) ? Setting.SECOND : Setting.FIRST,
                "the " + (search.given().has(Setting.FIRST) ? "second" : "first") + " entity of each comparison");
        new Opponents(search).best().ifPresent(pair -> propose(search, pair));
    }

    private static void propose(Search search, List<Column> pair) {
        Kinds kinds = search.kinds;
        Draft draft = search.draft(Layout.HEAD_TO_HEAD);
        Roles roles = draft.roles;
        roles.assign(Setting.FIRST, pair.get(0));
        roles.assign(Setting.SECOND, pair.get(1));
        draft.takeNames(List.of(), Plan.Habits.USUAL);
        draft.title = pair.get(0).name() + " against " + pair.get(1).name();
        draft.explainsRows = true;
        draft.counted = Evidence.Counted.GAMES;
        Outcome outcome = new Outcome(draft, pair);
        boolean named = Opponents.areNamed(pair.get(0), pair.get(1));
        if (pair.get(0).suggests(Meaning.WINNER)
                || roles.has(
                        Setting.WINNER,
                        Setting.FIRST_SCORE,
                        Setting.SECOND_SCORE,
                        Setting.FIRST_WINS,
                        Setting.SECOND_WINS)
                || outcome.find()) {
            draft.favour(Sign.Ground.SHOWN_BY_VALUES, "Two columns hold one set of names, and never the same");
            draft.favour(Sign.Ground.SHOWN_BY_VALUES, "The table says who won");
            draft.favourIf(named, Sign.Ground.SHOWN_BY_VALUES, "The columns are named like two sides");
        } else {
            assumeFirstWon(draft, pair, named);
        }
        takeResults(draft);
        if (roles.has(Setting.FIRST_WINS) && roles.has(Setting.SECOND_WINS)) {
            takeTotals(draft, pair);
        }
        roles.get(Setting.WINNER)
                .ifPresent(winner -> draft.habits = draft.habits.withPicksAsCodes(outcome.isCoded(winner)));
        roles.fillWithFirst(Setting.RANKER, column -> column.suggests(Meaning.RANKER) && kinds.isFilled(column));
        if (pair.get(1).suggests(Meaning.OPPONENT) && !search.options.isChosen(Setting.SECOND)) {
            draft.assume(
                    Warning.Kind.SUSPECT_ROW,
                    "Each row is read as a game of its own. If a game has a row for each of its sides, keep one, or"
                            + " the result looks surer than it is. If not, confirm "
                            + pair.get(1).label() + " with " + draft.wording.name(Setting.SECOND) + ".");
        }
        if (!roles.has(Setting.WINNER, Setting.FIRST_SCORE, Setting.FIRST_WINS)) {
            // Where the first side won, its wins are the games that the row stands for.
            List<Column> key = roles.all().stream()
                    .filter(column -> pair.contains(column) || kinds.holdsNames(column) || kinds.holdsPeriods(column))
                    .toList();
            roles.fillWithOnly(
                    Setting.COUNT,
                    column -> column.suggests(Meaning.WINS, Meaning.COUNT, Meaning.TRIALS)
                            && (column.suggests(Meaning.WINS) || pair.get(0).suggests(Meaning.WINNER))
                            && kinds.holdsCounts(column)
                            && kinds.table.combinations(key) == kinds.sample.size());
        }
        if (roles.free().size() == 1 && !roles.has(Setting.FIRST_WINS)) {
            RowRoles.fillCount(
                    draft,
                    roles.all().stream().filter(column -> !roles.isFree(column)).toList());
        }
        search.offer(draft);
    }

    /** Without a result, two columns of names are more likely a short list, or a ranker and an entity. */
    private static void assumeFirstWon(Draft draft, List<Column> pair, boolean named) {
        Wording wording = draft.wording;
        int others = draft.roles
                .free(column -> !column.describesRows() && !column.suggests(Meaning.RANKER))
                .size();
        draft.favourIf(
                !Places.areNamed(pair) && others <= (named ? MOST_OTHER_COLUMNS : 0),
                Sign.Ground.SHOWN_BY_VALUES,
                "Two columns hold one set of names, and never the same");
        if (!draft.options.isChosen(Setting.FIRST)) {
            draft.assume(
                    Warning.Kind.ASSUMED_COLUMNS,
                    "No column says who won, so the entity in " + pair.get(0).label()
                            + " is read as beating the one in " + pair.get(1).label()
                            + ". If another column says so, choose it with " + wording.name(Setting.WINNER)
                            + ", or the scores with " + wording.name(Setting.FIRST_SCORE) + " and "
                            + wording.name(Setting.SECOND_SCORE)
                            + ". Otherwise choose the column of the winners with " + wording.name(Setting.FIRST) + ".",
                    Setting.FIRST);
        }
    }

    /** A report that can be filtered by either team lists each pair from both sides. */
    private static void takeTotals(Draft draft, List<Column> pair) {
        Kinds kinds = draft.kinds;
        List<Column> wins = Stream.of(Setting.FIRST_WINS, Setting.SECOND_WINS)
                .map(role -> draft.roles.get(role).orElseThrow())
                .toList();
        draft.favour(Sign.Ground.SHOWN_BY_VALUES, "The table counts each side's wins");
        List<Column> own = kinds.within(pair.get(0), pair.get(1), wins.get(0), wins.get(1));
        List<Column> swapped = kinds.within(pair.get(1), pair.get(0), wins.get(1), wins.get(0));
        Set<List<String>> rows = IntStream.range(0, kinds.sample.size())
                .mapToObj(row -> kinds.table.key(row, own))
                .collect(Collectors.toSet());
        Set<List<String>> pairs = rows.stream().map(row -> row.subList(0, 2)).collect(Collectors.toSet());
        List<List<String>> facing = IntStream.range(0, kinds.sample.size())
                .mapToObj(row -> kinds.table.key(row, swapped))
                .filter(row -> pairs.contains(row.subList(0, 2)))
                .toList();
        if (facing.size() < FEWEST_MIRRORED || !rows.containsAll(facing)) {
            return;
        }
        if (kinds.sample.isWhole() && facing.size() == kinds.sample.size()) {
            draft.shape = new Shape.MirroredTotals();
        } else {
            draft.assume(
                    Warning.Kind.SUSPECT_ROW,
                    "Some pairs, such as " + Words.list(facing.get(0).subList(0, 2))
                            + ", have a row from each side with the same wins, and both rows count. If they are the"
                            + " same games, keep one, or the result looks surer than it is.");
        }
    }

    private static void takeResults(Draft draft) {
        Roles roles = draft.roles;
        List<List<Setting>> given = Stream.of(
                        List.of(Setting.WINNER),
                        List.of(Setting.FIRST_SCORE, Setting.SECOND_SCORE),
                        List.of(Setting.FIRST_WINS, Setting.SECOND_WINS))
                .filter(way -> way.stream().anyMatch(roles::has))
                .toList();
        if (given.size() > 1) {
            draft.needs("Both " + draft.wording.name(given.get(0).get(0)) + " and "
                    + draft.wording.name(given.get(1).get(0))
                    + " are set, and they could disagree. Keep one way to say who won.");
        }
        given.stream()
                .flatMap(List::stream)
                .filter(role -> !roles.has(role))
                .forEach(role -> draft.needs(roles.unclear(role, "the other side's results")));
        if (roles.has(Setting.FIRST_SCORE) && roles.has(Setting.SECOND_SCORE)) {
            draft.takeValues(Stream.of(Setting.FIRST_SCORE, Setting.SECOND_SCORE)
                    .map(role -> roles.get(role).orElseThrow())
                    .toList());
            draft.direction = Direction.byCustom(
                    draft,
                    Praise.suggestedBy(draft.values.get(0).name()).stream().toList());
        }
    }
}
