package org.rankconfidence.guess;

import java.util.List;
import java.util.stream.Stream;
import org.rankconfidence.Best;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Praise;
import org.rankconfidence.table.Sides;

/** A row is one comparison: two entities, and the winner or both scores. */
final class HeadToHeadRule implements Rule {
    private static final int MOST_OTHER_COLUMNS = 3;

    @Override
    public Layout layout() {
        return Layout.HEAD_TO_HEAD;
    }

    @Override
    public boolean fits(Draft draft) {
        Roles roles = draft.roles();
        boolean insisted = Misfits.allowsOnly(draft.options(), layout());
        List<Column> pair = Opponents.find(draft, insisted).orElse(null);
        if (pair == null) {
            return insisted;
        }
        roles.fillWithFirst(Setting.FIRST, pair.get(0)::equals);
        roles.fillWithFirst(Setting.SECOND, pair.get(1)::equals);
        if (pair.get(0).suggests(Meaning.WINNER)
                || Stream.of(Setting.WINNER, Setting.FIRST_SCORE, Setting.SECOND_SCORE)
                        .anyMatch(roles::has)
                || new Outcome(draft, pair).find()) {
            return true;
        }
        if (!draft.options().isChosen(Setting.FIRST)) {
            assumeFirstWon(draft, pair);
        }
        // Without a result, two columns of names are more likely a short list, or a ranker and an entity.
        int others = roles.free(column -> !column.describesRows() && !column.suggests(Meaning.RANKER))
                .size();
        return insisted
                || (!Places.areNamed(pair)
                        && others <= (Sides.arePaired(pair.get(0), pair.get(1)) ? MOST_OTHER_COLUMNS : 0));
    }

    private static void assumeFirstWon(Draft draft, List<Column> pair) {
        Wording wording = draft.wording();
        draft.assume(
                Warning.Kind.ASSUMED_COLUMNS,
                "No column says who won, so the entity in " + pair.get(0).label() + " is read as beating the one in "
                        + pair.get(1).label() + ". If another column says so, choose it with "
                        + wording.name(Setting.WINNER) + ", or the scores with " + wording.name(Setting.FIRST_SCORE)
                        + " and " + wording.name(Setting.SECOND_SCORE) + ". Otherwise choose the column of the winners"
                        + " with " + wording.name(Setting.FIRST) + ".",
                Setting.FIRST);
    }

    @Override
    public void complete(Draft draft) {
        Roles roles = draft.roles();
        List<Column> pair = List.of(
                roles.require(Setting.FIRST, "the first entity of each comparison"),
                roles.require(Setting.SECOND, "the second entity of each comparison"));
        if (roles.has(Setting.FIRST_SCORE) || roles.has(Setting.SECOND_SCORE)) {
            takeScores(draft);
        }
        roles.get(Setting.WINNER).ifPresent(winner -> draft.setPicksAreCodes(new Outcome(draft, pair).isCoded(winner)));
        roles.fillWithFirst(
                Setting.RANKER,
                column ->
                        column.suggests(Meaning.RANKER) && draft.profile(column).filled() > 0);
        if (Sides.isOpponent(pair.get(1)) && !draft.options().isChosen(Setting.SECOND)) {
            draft.assume(
                    Warning.Kind.SUSPECT_ROW,
                    "Each row is read as a game of its own. If a game has a row for each of its sides, keep one, or the"
                            + " result looks surer than it is. If not, confirm "
                            + pair.get(1).label() + " with "
                            + draft.wording().name(Setting.SECOND) + ".");
        }
        if (roles.free().size() == 1) {
            roles.fillWithOnly(Setting.COUNT, column -> RowRoles.isCount(draft, column) && isTallied(draft, column));
        }
        draft.settleIf(
                Opponents.areNamed(pair.get(0), pair.get(1)) || draft.options().isChosen(Setting.FIRST));
    }

    private static boolean isTallied(Draft draft, Column count) {
        List<Column> others = draft.roles().all().stream()
                .filter(other -> !other.equals(count))
                .toList();
        return draft.table().combinations(others) == draft.sample().size();
    }

    private static void takeScores(Draft draft) {
        Roles roles = draft.roles();
        if (roles.has(Setting.WINNER)) {
            throw new RankingException("Both " + draft.wording().name(Setting.WINNER) + " and a score column are set,"
                    + " and they could disagree. Keep the winner or the two scores.");
        }
        Column first = roles.require(Setting.FIRST_SCORE, "the first entity's score");
        draft.takeValues(List.of(first, roles.require(Setting.SECOND_SCORE, "the second entity's score")));
        List<Praise.Clue> clues = Praise.suggestedBy(first.name()).stream().toList();
        if (draft.options().isChosen(Setting.BEST)) {
            draft.setDirection(new Direction(draft.options().best(), Direction.Basis.USER, clues, false));
        } else if (!clues.isEmpty() && clues.get(0).best() == Best.LOWEST) {
            draft.setDirection(new Direction(Best.LOWEST, Direction.Basis.WORDS, clues, false));
        } else {
            draft.setDirection(new Direction(Best.HIGHEST, Direction.Basis.CUSTOM, clues, false));
        }
    }
}
