package org.rankconfidence.guess;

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
import org.rankconfidence.table.Profile;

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
        Profile profile = draft.kinds.profile(score);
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
        } else if (areOwn(roles) && profile.min() >= 1 && profile.max() <= draft.kinds.sample.size()) {
            // Here "Score" may be this product's own word for an average position, so it decides nothing.
            draft.direction = Direction.from(draft, List.of(), false);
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
