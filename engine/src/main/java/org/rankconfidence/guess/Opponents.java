package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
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

    private final Kinds kinds;
    private final Roles roles;
    private final boolean insisted;
    private final List<Column> open;

    Opponents(Search search) {
        this.kinds = search.kinds;
        this.roles = search.given();
        this.insisted = search.insistsOn(Layout.HEAD_TO_HEAD);
        this.open = search.free(column -> !column.suggests(Meaning.RANKER, Meaning.SURVEY_RECORD)
                && !column.isNumberedRanker()
                && (kinds.holdsNames(column) || holdsNumbersAsNames(column)));
    }

    static boolean areNamed(Column first, Column second) {
        return Sides.arePaired(first, second) || (first.suggests(Meaning.WINNER) && second.suggests(Meaning.LOSER));
    }

    /** The first side and the second. Where the layout is decided, some pair must do. */
    Optional<List<Column>> best() {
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
                        .thenComparing(pair -> kinds.holdsNames(pair.get(0)))
                        .thenComparing(pair -> !pair.get(0).mentions(Meaning.STAFF))
                        .thenComparingInt(pair ->
                                -Math.max(pair.get(0).index(), pair.get(1).index())));
    }

    private boolean holdsNumbersAsNames(Column column) {
        return !column.suggests(Meaning.WINS, Meaning.LOSSES)
                && (column.suggests(Meaning.WINNER, Meaning.LOSER, Meaning.IDENTIFIER)
                        || (roles.all().size() <= MOST_COLUMNS_UNNAMED
                                && !column.mentions(Meaning.GAME_SCORE, Meaning.WINS, Meaning.STANDING, Meaning.RATING)
                                && roles.all().stream()
                                        .anyMatch(other ->
                                                Sides.arePaired(column, other) || Sides.arePaired(other, column))))
                && kinds.profile(column).movesInSteps(1);
    }

    /** Opponents come from one set of names and never meet themselves. A third such column makes a list. */
    private boolean meet(Column first, Column second) {
        return (kinds.holdsNames(first) ? shareNames(first, second) : shareNumbers(first, second))
                && 2
                                * Math.min(
                                        kinds.profile(first).filled(),
                                        kinds.profile(second).filled())
                        > kinds.sample.size()
                && kinds.differ(first, second)
                && open.stream().noneMatch(third -> continues(third, first, second));
    }

    private boolean shareNames(Column first, Column second) {
        if (!kinds.holdsNames(second)) {
            return false;
        }
        if (areNamed(first, second)) {
            return kinds.shareNames(first, second)
                    || kinds.sample.size() < FEWEST_ROWS_TO_SHARE_NAMES
                    || first.suggests(Meaning.WINNER);
        }
        return roles.all().size() <= MOST_COLUMNS_UNNAMED
                && kinds.shareNames(first, second)
                && 4 * kinds.profile(first).count(kinds.profile(second).texts()::contains)
                        >= kinds.profile(first).filled()
                && roles.all().stream()
                                .filter(other -> kinds.shareNames(other, first))
                                .count()
                        <= MOST_COLUMNS_OF_NAMES
                && kinds.answers(List.of(first, second)).size() >= FEWEST_ENTITIES_UNNAMED;
    }

    /** "Item 1" and "Item 2" hold ratings, unless they stand alone beside a result. */
    private boolean shareNumbers(Column first, Column second) {
        return areNamed(first, second)
                && !kinds.holdsNames(second)
                && first.name().length() > 1
                && !kinds.table
                        .rowPattern(roles.free(column ->
                                kinds.holdsNumbers(column) && !column.suggests(Meaning.RANKER, Meaning.IDENTIFIER)))
                        .surelyRanks()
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
                && (kinds.shareNames(third, first) || kinds.shareNames(third, second))
                && kinds.differ(third, first)
                && kinds.differ(third, second);
    }
}
