package org.rankconfidence.guess;

import java.util.List;
import java.util.Optional;
import org.rankconfidence.Evidence;
import org.rankconfidence.Layout;
import org.rankconfidence.Measure;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;

/** A row is an option of a poll, with its votes. An option may have several rows, such as one for each district. */
final class VotesRule implements Rule {
    @Override
    public Layout layout() {
        return Layout.CHOICES;
    }

    @Override
    public void propose(Search search) {
        Kinds kinds = search.kinds;
        if (!search.given().chosen().isEmpty() || search.given().has(Setting.RANKER)) {
            return;
        }
        List<Column> names =
                search.candidates(Setting.ENTITY, column -> kinds.holdsNames(column) && !Kinds.isBookkeeping(column));
        List<Column> named = names.stream()
                .filter(column -> column.suggests(Meaning.ENTITY, Meaning.VALUE, Meaning.PICK_ONE))
                .toList();
        for (Column votes : search.candidates(
                Setting.COUNT,
                column -> kinds.holdsCounts(column)
                        && (column.suggests(Meaning.COUNT, Meaning.VOTES)
                                || (column.suggests(Meaning.REVIEW_COUNT)
                                        && names.stream().noneMatch(name -> name.suggests(Meaning.SUBJECT)))
                                || column.mentions(Meaning.VOTES)))) {
            for (Column option : named.isEmpty() ? names : named) {
                propose(search, option, votes, names.size() == 1 || named.size() == 1);
            }
        }
    }

    private static void propose(Search search, Column option, Column votes, boolean only) {
        Kinds kinds = search.kinds;
        Draft draft = search.draft(Layout.CHOICES);
        draft.roles.assign(Setting.ENTITY, option);
        draft.roles.assign(Setting.COUNT, votes);
        draft.shape = new Shape.Votes();
        draft.counted = Evidence.Counted.VOTES;
        draft.measure = new Measure(Measure.Kind.SHARE, votes.name(), "");
        draft.direction = Direction.byCustom(draft, List.of());
        draft.rankBy(option.name(), votes.name());
        // A count beside ratings or lists says how many gave them.
        boolean alone = draft.roles
                        .free(column -> kinds.holdsValues(column)
                                && kinds.isFilled(column)
                                && (!Kinds.isBookkeeping(column) || column.mentions(Meaning.MEAN))
                                && !SuccessesRule.isRate(kinds, column)
                                && !column.suggests(Meaning.LOW_IS_GOOD)
                                && !column.mentions(Meaning.VOTES))
                        .isEmpty()
                && search.blocks().stream().noneMatch(Block::mayHoldLists)
                && draft.roles.free(column -> column.suggests(Meaning.RANKER)).isEmpty();
        boolean distinct = kinds.tellsRowsApart(option);
        draft.favourIf(
                alone && (distinct || votes.mentions(Meaning.VOTES)),
                Sign.Ground.SHOWN_BY_VALUES,
                "The table holds nothing but counts of its names");
        draft.favourIf(
                alone && votes.mentions(Meaning.VOTES), Sign.Ground.STATED_IN_WORDS, "The counts are called votes");
        boolean judged = !draft.roles
                .free(column -> column.mentions(Meaning.MEAN, Meaning.RATING, Meaning.STARS))
                .isEmpty();
        draft.favourIf(
                !alone
                        && distinct
                        && !judged
                        && votes.suggests(Meaning.VOTES)
                        && search.orientation().names().equals(Optional.of(option)),
                Sign.Ground.STATED_IN_WORDS,
                "Each name has its votes, and no rating");
        draft.standing = alone && (only || distinct) ? Standing.MAIN : Standing.SIDE;
        draft.habits = draft.habits.without(RowRoles.leaveOutRows(draft, option));
        search.offer(draft);
    }
}
