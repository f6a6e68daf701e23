package org.rankconfidence.guess;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rankconfidence.Best;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Praise;
import org.rankconfidence.table.Profile;

/** A row holds an entity, its score and its standard error. */
public final class ScoresRule implements Rule {
    private static final int MOST_OTHER_FIGURES = 3;

    @Override
    public Layout layout() {
        return Layout.SCORES;
    }

    @Override
    public boolean fits(Draft draft) {
        Roles roles = draft.roles();
        fillByName(roles, column -> draft.profile(column).numbers() > 0);
        RankerColumnsRule.fillEntity(draft);
        if (!roles.has(Setting.STANDARD_ERROR) || draft.options().isChosen(Setting.STANDARD_ERROR)) {
            return roles.has(Setting.STANDARD_ERROR) || spread(draft).isPresent();
        }
        // A "Golf SE" with whole ranks is a car, and errors beside each rating belong to a long table.
        Column errors = roles.require(Setting.STANDARD_ERROR, "the standard errors");
        boolean plausible = roles.get(Setting.VALUE)
                        .filter(column -> column.suggests(Meaning.SCORE))
                        .isPresent()
                || errors.words().contains("err")
                || (roles.get(Setting.VALUE)
                                .filter(column -> column.name().length() > 2)
                                .isPresent()
                        && !draft.profile(errors).movesInSteps(1));
        return plausible
                && (roles.get(Setting.ENTITY).map(draft::tellsRowsApart).orElse(true)
                        || estimatorGroup(roles.all()).isPresent()
                        || roles.free(column -> column.suggests(Meaning.RANKER, Meaning.TRIAL))
                                .isEmpty());
    }

    /** The column that says how sure each mean is, in a table of means that has no standard errors. */
    private static Optional<Column> spread(Draft draft) {
        Roles roles = draft.roles();
        boolean means = roles.all().stream()
                        .anyMatch(column -> column.suggests(Meaning.SCORE, Meaning.SUMMARY, Meaning.RATING)
                                || column.words().equals("elo"))
                && roles.get(Setting.ENTITY)
                        .filter(draft::holdsNames)
                        .filter(draft::tellsRowsApart)
                        .isPresent()
                && roles.free(column -> draft.profile(column).numbers() > 0).size() <= MOST_OTHER_FIGURES;
        return roles
                .free(column -> means
                        && column.suggests(
                                Meaning.DEVIATION,
                                Meaning.VARIANCE,
                                Meaning.MARGIN,
                                Meaning.LOWER_BOUND,
                                Meaning.UPPER_BOUND))
                .stream()
                .findFirst();
    }

    static void fillByName(Roles roles, Predicate<Column> holdsNumbers) {
        roles.fillWithOnly(Setting.ENTITY, column -> column.suggests(Meaning.ENTITY));
        roles.fillWithOnly(Setting.STANDARD_ERROR, column -> column.suggests(Meaning.STANDARD_ERROR));
        roles.fillWithOnly(Setting.VALUE, column -> column.words().equals("score"));
        roles.fillWithOnly(Setting.VALUE, column -> column.suggests(Meaning.SCORE));
        roles.fillWithOnly(Setting.VALUE, column -> holdsNumbers.test(column) && !column.describesRows());
    }

    /** The group column of the estimator's Ranking table, which comes just before "Entity". */
    public static Optional<Column> estimatorGroup(List<Column> all) {
        List<String> names = all.stream().map(Column::name).toList();
        return names.indexOf("Entity") == 1 && names.indexOf("Rank") == 2 ? Optional.of(all.get(0)) : Optional.empty();
    }

    @Override
    public void complete(Draft draft) {
        Optional<Column> spread = draft.roles().has(Setting.STANDARD_ERROR) ? Optional.empty() : spread(draft);
        if (spread.isPresent()) {
            throw new RankingException(
                    "The table holds scores, but no column holds the standard errors. Compute them from"
                            + " column " + spread.get().label() + ", and choose them with "
                            + draft.wording().name(Setting.STANDARD_ERROR)
                            + ": divide a standard deviation by the square root"
                            + " of the count, a 95% margin of error by 1.96, or the width of a 95% interval by 3.92."
                            + " If each column is a ranker, " + draft.wording().choose(Layout.RANKER_COLUMNS) + ".");
        }
        Column scores = draft.roles().require(Setting.VALUE, "the scores");
        Column errors = draft.roles().require(Setting.STANDARD_ERROR, "the standard errors");
        draft.takeValues(List.of(scores, errors));
        Optional<Best> byRanks = followRanks(draft, scores);
        boolean free = draft.options().best() == Best.AUTOMATIC;
        if (byRanks.isPresent() && !draft.options().isChosen(Setting.BEST) && (free || byRanks.get() == Best.LOWEST)) {
            Praise.Clue clue = new Praise.Clue(byRanks.get(), "Rank", true);
            draft.setDirection(new Direction(clue.best(), Direction.Basis.WORDS, List.of(clue), false));
        } else if (byRanks.isPresent()) {
            // The reader compares the two columns, and says more than the names could.
            draft.setDirection(new Direction(draft.options().best(), Direction.Basis.USER, List.of(), false));
        } else {
            draft.takeValues(List.of(scores));
            Direction direction = Direction.of(draft, areMeanRanks(draft, scores));
            draft.takeValues(List.of(scores, errors));
            // "Score" is this product's own word for a mean rank, so it is no objection to them.
            draft.setDirection(
                    direction.ranks()
                            ? new Direction(direction.best(), direction.basis(), List.of(), true)
                            : direction);
        }
    }

    /** Which end of the scores has the first rank, where the table has ranks too. */
    private static Optional<Best> followRanks(Draft draft, Column scores) {
        Profile own = draft.profile(scores);
        for (Column column : draft.roles().free(free -> free.words().equals("rank"))) {
            Profile ranks = draft.profile(column);
            List<Column> group = draft.withinGroups();
            int agreement = 0;
            for (int row = 1; row < draft.sample().size(); row++) {
                for (int other = 0; other < row; other++) {
                    double product = (ranks.value(row) - ranks.value(other)) * (own.value(row) - own.value(other));
                    if (Math.abs(product) > 0
                            && draft.table()
                                    .key(row, group)
                                    .equals(draft.table().key(other, group))) {
                        agreement += product > 0 ? 1 : -1;
                    }
                }
            }
            if (agreement != 0) {
                return Optional.of(agreement > 0 ? Best.LOWEST : Best.HIGHEST);
            }
        }
        // The estimator's own table, with all entities level.
        boolean estimators =
                draft.roles().all().stream().map(Column::name).toList().containsAll(List.of("Rank", "Win Rate"));
        return estimators ? Optional.of(Best.LOWEST) : Optional.empty();
    }

    /** Mean ranks lie from 1 to N, and add up to what the ranks do. */
    private static boolean areMeanRanks(Draft draft, Column scores) {
        Profile profile = draft.profile(scores);
        double count = profile.numbers();
        double sum = IntStream.range(0, draft.sample().size())
                .mapToDouble(profile::value)
                .filter(value -> !Double.isNaN(value))
                .sum();
        return profile.min() >= 1 && profile.max() <= count && Math.abs(sum - count * (count + 1) / 2) <= 0.005 * count;
    }
}
