package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Sample;
import org.rankconfidence.table.Sides;

/** Finds the two columns that name the sides of each comparison. */
final class Opponents {
    private static final int MOST_COLUMNS = 200;
    /** In a wider table, two columns can pass for opponents by chance, unless their names say so too. */
    private static final int MOST_COLUMNS_UNNAMED = 20;

    private static final int FEWEST_ROWS_TO_SHARE_NAMES = 20;
    private static final int FEWEST_ENTITIES_UNNAMED = 3;

    /** The two sides and the winner. */
    private static final int MOST_COLUMNS_OF_NAMES = 3;

    private final Draft draft;
    private final List<Column> open;

    private Opponents(Draft draft) {
        this.draft = draft;
        this.open = draft.roles()
                .free(column -> !column.suggests(Meaning.RANKER, Meaning.SURVEY_RECORD)
                        && !column.isNumberedRanker()
                        && (draft.holdsNames(column) || holdsNumbersAsNames(column)));
    }

    /** The first side and the second. Takes whether the layout is decided, so that some pair must do. */
    static Optional<List<Column>> find(Draft draft, boolean insisted) {
        return new Opponents(draft).best(insisted);
    }

    static boolean areNamed(Column first, Column second) {
        return Sides.arePaired(first, second) || (first.suggests(Meaning.WINNER) && second.suggests(Meaning.LOSER));
    }

    private Optional<List<Column>> best(boolean insisted) {
        Roles roles = draft.roles();
        boolean anyChosen = roles.has(Setting.FIRST) || roles.has(Setting.SECOND);
        List<Column> some = open.size() > MOST_COLUMNS ? List.of() : open;
        List<List<Column>> pairs = new ArrayList<>();
        for (Column first : roles.get(Setting.FIRST).map(List::of).orElse(some)) {
            for (Column second : roles.get(Setting.SECOND).map(List::of).orElse(some)) {
                boolean inOrder = anyChosen
                        || areNamed(first, second)
                        || (first.index() < second.index() && !areNamed(second, first));
                if (!first.equals(second) && inOrder && (insisted || meet(first, second))) {
                    pairs.add(List.of(first, second));
                }
            }
        }
        return pairs.stream()
                .max(Comparator.<List<Column>, Boolean>comparing(pair -> meet(pair.get(0), pair.get(1)))
                        .thenComparing(pair -> areNamed(pair.get(0), pair.get(1)))
                        .thenComparing(pair -> draft.holdsNames(pair.get(0)))
                        .thenComparing(pair -> !pair.get(0).words().matches(".*\\b(coach|manager|response|answer).*"))
                        .thenComparingInt(pair ->
                                -Math.max(pair.get(0).index(), pair.get(1).index())));
    }

    private boolean holdsNumbersAsNames(Column column) {
        return (column.suggests(Meaning.WINNER, Meaning.LOSER, Meaning.IDENTIFIER)
                        || column.words().matches("left|right|(player|team|item|model|option) ?[0ab]"))
                && draft.profile(column).movesInSteps(1);
    }

    /** Opponents come from one set of names and never meet themselves. A third such column makes a list. */
    private boolean meet(Column first, Column second) {
        return (draft.holdsNames(first) ? shareNames(first, second) : shareNumbers(first, second))
                && 2
                                * Math.min(
                                        draft.profile(first).filled(),
                                        draft.profile(second).filled())
                        > draft.sample().size()
                && differ(draft, first, second)
                && open.stream().noneMatch(third -> continues(third, first, second));
    }

    private boolean shareNames(Column first, Column second) {
        if (!draft.holdsNames(second)) {
            return false;
        }
        if (areNamed(first, second)) {
            return ListEntries.shareNames(draft, first, second)
                    || draft.sample().size() < FEWEST_ROWS_TO_SHARE_NAMES
                    || first.suggests(Meaning.WINNER);
        }
        return draft.roles().all().size() <= MOST_COLUMNS_UNNAMED
                && ListEntries.shareNames(draft, first, second)
                && draft.roles().all().stream()
                                .filter(other -> ListEntries.shareNames(draft, other, first))
                                .count()
                        <= MOST_COLUMNS_OF_NAMES
                && Notations.answers(draft, List.of(first, second)).size() >= FEWEST_ENTITIES_UNNAMED;
    }

    /** "Item 1" and "Item 2" hold ratings, unless they stand alone beside a result. */
    private boolean shareNumbers(Column first, Column second) {
        Roles roles = draft.roles();
        return areNamed(first, second)
                && !draft.holdsNames(second)
                && first.name().length() > 1
                && (first.series().isEmpty()
                        || roles.free(other -> other.series().equals(first.series()))
                                        .size()
                                <= 2)
                && !roles.free(other -> other.suggests(Meaning.WINNER, Meaning.OUTCOME))
                        .isEmpty();
    }

    private boolean continues(Column third, Column first, Column second) {
        return !third.equals(first)
                && !third.equals(second)
                && (ListEntries.shareNames(draft, third, first) || ListEntries.shareNames(draft, third, second))
                && differ(draft, third, first)
                && differ(draft, third, second);
    }

    /** Whether two columns differ in each row, but for the odd slip. */
    static boolean differ(Draft draft, Column one, Column other) {
        Sample sample = draft.sample();
        long same = IntStream.range(0, sample.size())
                .filter(row -> !sample.text(row, one).isEmpty()
                        && sample.text(row, one).equals(sample.text(row, other)))
                .count();
        return same <= Math.max(sample.size() >= 3 ? 1 : 0, 0.05 * sample.size());
    }
}
