package org.rankconfidence.guess;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rankconfidence.Best;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Praise;

/** What the other columns of a table of scores say of them, as those of the estimator's own Ranking table do. */
final class Estimates {
    private static final List<String> OWN_COLUMNS = List.of("Entity", "Score", "Standard Error");

    private Estimates() {}

    static boolean areOwn(Roles roles) {
        return names(roles.all()).containsAll(OWN_COLUMNS);
    }

    /** The group columns of the estimator's Ranking table, which come before "Entity". */
    static List<Column> groups(List<Column> all) {
        int entity = names(all).indexOf("Entity");
        return entity > 0 && names(all).indexOf("Rank") == entity + 1 ? all.subList(0, entity) : List.of();
    }

    /** Settles the direction and the shape. */
    static void describe(Draft draft, Column score) {
        Roles roles = draft.roles;
        Optional<Column> ranks =
                roles.free(column -> column.suggests(Meaning.LOW_IS_GOOD) && draft.kinds.holdsNumbers(column)).stream()
                        .findFirst();
        boolean estimators = areOwn(roles) && names(roles.all()).containsAll(List.of("Rank", "Win Rate"));
        draft.shape = new Shape.Scores(
                !estimators,
                ranks,
                roles.free(column -> column.name().equals("Rankers")).stream().findFirst());
        Optional<Best> byRanks = ranks.flatMap(column -> follow(draft, column, score))
                .or(() -> Optional.of(Best.LOWEST).filter(best -> estimators));
        if (byRanks.isPresent()) {
            // Where they disagree, the reader compares the two columns and says more than a name could.
            Direction direction = Direction.from(
                    draft,
                    List.of(new Praise.Clue(
                            byRanks.get(), ranks.map(Column::name).orElse(""), true)),
                    false);
            draft.direction = direction.basis() == Direction.Basis.WORDS
                    ? direction
                    : new Direction(direction.best(), Direction.Basis.USER, List.of(), false);
        } else if (score.name().equals("Score")
                && !draft.options.isChosen(Setting.BEST)
                && mayBePositions(draft.kinds, score)) {
            // "Score" is also this product's own word for an average position. A sum can be chance, so it is never
            // silent.
            boolean own = roles.get(Setting.STANDARD_ERROR)
                    .filter(column -> OWN_COLUMNS.contains(column.name()))
                    .isPresent();
            draft.direction = own ? Direction.from(draft, List.of(), false) : null;
            if (!own && draft.options.best() == Best.AUTOMATIC) {
                draft.assume(
                        Warning.Kind.WRONG_DIRECTION,
                        "The highest score is read as the best, but the scores could be average ranks. If so, "
                                + draft.wording.choose(Best.LOWEST) + ". To confirm this reading, "
                                + draft.wording.choose(Best.HIGHEST) + ".");
            }
        }
        groups(roles.all()).stream()
                .filter(roles::isFree)
                .findFirst()
                .ifPresent(column -> draft.assume(
                        Warning.Kind.COLUMN_LEFT_OUT,
                        "Column " + column.label()
                                + " looks like the estimator's groups, whose scores cannot be compared. Choose it with "
                                + draft.wording.name(Setting.GROUP) + "."));
    }

    /** Average positions lie from 1 to N, and add up to what the ranks do. */
    private static boolean mayBePositions(Kinds kinds, Column score) {
        double[] scores =
                Arrays.stream(kinds.valuesOf(score)).filter(Double::isFinite).toArray();
        return Arrays.stream(scores).allMatch(value -> value >= 1 && value <= scores.length)
                && Math.abs(Arrays.stream(scores).sum() / scores.length - (scores.length + 1) / 2.0) <= 0.005;
    }

    /** Which end of the scores has the first rank. */
    private static Optional<Best> follow(Draft draft, Column rankColumn, Column scoreColumn) {
        Kinds kinds = draft.kinds;
        double[] ranks = kinds.valuesOf(rankColumn);
        double[] scores = kinds.valuesOf(scoreColumn);
        List<Column> group = Stream.concat(kinds.within().stream(), groups(draft.roles.all()).stream())
                .toList();
        Map<List<String>, Integer> firstOfGroup = new HashMap<>();
        int agreement = 0;
        for (int row = 0; row < ranks.length; row++) {
            if (!Double.isNaN(ranks[row] + scores[row])) {
                int first = firstOfGroup.merge(kinds.table.key(row, group), row, Math::min);
                agreement += (int) Math.signum((ranks[row] - ranks[first]) * (scores[row] - scores[first]));
            }
        }
        return agreement == 0 ? Optional.empty() : Optional.of(agreement > 0 ? Best.LOWEST : Best.HIGHEST);
    }

    private static List<String> names(List<Column> columns) {
        return columns.stream().map(Column::name).toList();
    }
}
