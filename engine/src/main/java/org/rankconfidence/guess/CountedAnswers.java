package org.rankconfidence.guess;

import java.util.List;
import java.util.Optional;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.Column;

/** Where each entity has each answer on one row, the one other number says how many gave it, whatever its name. */
final class CountedAnswers {
    private static final int MOST_COLUMNS = 6;

    private CountedAnswers() {}

    /** Whether a column counts one of the others, and so holds no values of its own. */
    static boolean areCountedBy(Search search, Column entity, List<Column> answers, Column column) {
        return answers.size() <= MOST_COLUMNS
                && answers.stream()
                        .anyMatch(answer -> countOf(search, entity, answer).equals(Optional.of(column)));
    }

    /** Gives the draft that count, and says whether there is one. */
    static boolean take(Search search, Draft draft, Column entity, Column answer) {
        Optional<Column> count =
                countOf(search, entity, answer).filter(column -> !draft.roles.has(Setting.COUNT, Setting.RANKER));
        count.ifPresent(column -> {
            draft.roles.assign(Setting.COUNT, column);
            draft.favour(Sign.Ground.SHOWN_BY_VALUES, "Each name has each answer once");
            draft.assume(
                    Warning.Kind.ASSUMED_COLUMNS,
                    "Each answer has one row, so column " + column.label()
                            + " is read as how many gave it. To confirm that, choose it with "
                            + draft.wording.name(Setting.COUNT) + ". If it holds percentages, use a table of counts.",
                    Setting.COUNT);
        });
        return count.isPresent();
    }

    private static Optional<Column> countOf(Search search, Column entity, Column answer) {
        Kinds kinds = search.kinds;
        int rows = kinds.sample.size();
        int answers = kinds.profile(answer).distinct();
        if (answers < 2
                || !(kinds.isOnScale(answer) || kinds.holdsFlags(answer))
                || kinds.table.combinations(kinds.within(entity, answer)) < rows
                || 5 * rows < 4 * answers * kinds.table.combinations(kinds.within(entity))) {
            return Optional.empty();
        }
        List<Column> numbers = search.free(column -> !column.equals(entity)
                && !column.equals(answer)
                && kinds.holdsNumbers(column)
                && !Kinds.isBookkeeping(column)
                && !column.name().contains("%"));
        return numbers.stream()
                .filter(column -> numbers.size() == 1 && kinds.holdsCounts(column) && !kinds.isOnScale(column))
                .findFirst();
    }
}
