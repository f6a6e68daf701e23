package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rankconfidence.Best;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Praise;
import org.rankconfidence.table.Sample;
import org.rankconfidence.table.Sides;

/** A row is one comparison: two entities, and the winner or both scores. */
final class HeadToHeadRule implements Rule {
    private static final int MOST_COLUMNS = 200;
    private static final double NEARLY_ALL = 0.9;
    private static final Pattern SCORES =
            Pattern.compile(".*\\b(score|goals?|points|pts|runs|winner|wins?|tore|goles|buts)\\d?\\b.*|ft[ha]g|[ha]g");

    @Override
    public Layout layout() {
        return Layout.HEAD_TO_HEAD;
    }

    @Override
    public boolean fits(Draft draft) {
        Roles roles = draft.roles();
        boolean insisted = Misfits.allowsOnly(draft.options(), layout());
        List<Column> pair = sides(draft, insisted).orElse(null);
        if (pair == null) {
            return insisted;
        }
        roles.fillWithFirst(Setting.FIRST, pair.get(0)::equals);
        roles.fillWithFirst(Setting.SECOND, pair.get(1)::equals);
        boolean firstWon = pair.get(0).suggests(Meaning.WINNER);
        boolean decided =
                roles.has(Setting.WINNER) || roles.has(Setting.FIRST_SCORE) || roles.has(Setting.SECOND_SCORE);
        if (firstWon || decided || findOutcome(draft, pair)) {
            return true;
        }
        if (!draft.options().isChosen(Setting.FIRST)) {
            draft.assume(
                    Warning.Kind.ASSUMED_COLUMNS,
                    "No column says who won, so the entity in " + pair.get(0).label()
                            + " is read as beating the one in "
                            + pair.get(1).label() + ". If another column says so, choose it with "
                            + draft.wording().name(Setting.WINNER) + ", or the scores with "
                            + draft.wording().name(Setting.FIRST_SCORE) + " and "
                            + draft.wording().name(Setting.SECOND_SCORE)
                            + ". To confirm this reading, choose the winners with "
                            + draft.wording().name(Setting.FIRST) + ".",
                    Setting.FIRST);
        }
        // Without a result, two columns of names are more likely a short list, or a ranker and an entity.
        return insisted
                || (!ListsRule.haveDistinctPlaces(pair)
                        && roles.free(column -> !column.describesRows() && !column.suggests(Meaning.RANKER))
                                        .size()
                                <= (Sides.arePaired(pair.get(0), pair.get(1)) ? 3 : 0));
    }

    private static Optional<List<Column>> sides(Draft draft, boolean insisted) {
        Roles roles = draft.roles();
        List<Column> open = roles.free(column -> !column.suggests(Meaning.RANKER, Meaning.SURVEY_RECORD)
                && !column.isNumberedRanker()
                && draft.profile(column).filled() > 0
                && (draft.holdsNames(column) || mayHoldNumbersAsNames(draft, column)));
        if (open.size() > MOST_COLUMNS) {
            return Optional.empty();
        }
        List<List<Column>> pairs = new ArrayList<>();
        for (Column first : roles.get(Setting.FIRST).map(List::of).orElse(open)) {
            for (Column second : roles.get(Setting.SECOND).map(List::of).orElse(open)) {
                boolean ordered = isNamedPair(first, second)
                        || roles.has(Setting.FIRST)
                        || roles.has(Setting.SECOND)
                        || (first.index() < second.index() && !isNamedPair(second, first));
                if (!first.equals(second) && ordered && (insisted || areOpponents(draft, first, second, open))) {
                    pairs.add(List.of(first, second));
                }
            }
        }
        return pairs.stream()
                .max(Comparator.<List<Column>, Boolean>comparing(
                                pair -> areOpponents(draft, pair.get(0), pair.get(1), open))
                        .thenComparing(pair -> isNamedPair(pair.get(0), pair.get(1)))
                        .thenComparing(pair -> draft.holdsNames(pair.get(0)))
                        .thenComparingInt(pair -> draft.profile(pair.get(0)).distinct()));
    }

    private static boolean mayHoldNumbersAsNames(Draft draft, Column column) {
        return draft.profile(column).movesInSteps(1)
                && (column.suggests(Meaning.WINNER, Meaning.LOSER, Meaning.IDENTIFIER)
                        || column.words().matches("left|right|(player|team|item|model|option) ?[12ab]"));
    }

    private static boolean isNamedPair(Column first, Column second) {
        return Sides.arePaired(first, second) || (first.suggests(Meaning.WINNER) && second.suggests(Meaning.LOSER));
    }

    /** Opponents come from one set of names and never meet themselves. A third such column makes a list. */
    private static boolean areOpponents(Draft draft, Column first, Column second, List<Column> others) {
        boolean named = isNamedPair(first, second);
        boolean texts = draft.holdsNames(first) && draft.holdsNames(second);
        boolean oneSet = texts
                ? ListEntries.shareNames(draft, first, second)
                        || (named && (draft.sample().size() < 20 || first.suggests(Meaning.WINNER)))
                : named
                        && !draft.holdsNames(first)
                        && !draft.holdsNames(second)
                        && !first.name().matches("[WL]")
                        && draft.roles()
                                        .free(other -> !first.series().isEmpty()
                                                && other.series().equals(first.series()))
                                        .size()
                                <= 2
                        && (first.suggests(Meaning.WINNER)
                                || !draft.roles()
                                        .free(other -> other.suggests(Meaning.WINNER, Meaning.OUTCOME))
                                        .isEmpty());
        return oneSet
                && differ(draft, first, second)
                && 2
                                * Math.min(
                                        draft.profile(first).filled(),
                                        draft.profile(second).filled())
                        > draft.sample().size()
                && others.stream()
                        .noneMatch(third -> !third.equals(first)
                                && !third.equals(second)
                                && (ListEntries.shareNames(draft, third, first)
                                        || ListEntries.shareNames(draft, third, second))
                                && differ(draft, third, first)
                                && differ(draft, third, second));
    }

    private static boolean differ(Draft draft, Column one, Column other) {
        Sample sample = draft.sample();
        long same = IntStream.range(0, sample.size())
                .filter(row -> !sample.text(row, one).isEmpty()
                        && sample.text(row, one).equals(sample.text(row, other)))
                .count();
        return same <= Math.max(sample.size() >= 3 ? 1 : 0, 0.05 * sample.size());
    }

    private static boolean findOutcome(Draft draft, List<Column> pair) {
        Roles roles = draft.roles();
        List<List<Column>> scores = scorePairs(draft, pair);
        Optional<List<Column>> namedScores = scores.stream()
                .filter(two -> SCORES.matcher(two.get(0).words()).matches())
                .findFirst();
        roles.fillWithFirst(
                Setting.WINNER,
                column -> column.suggests(Meaning.WINNER) && (namedScores.isEmpty() || resolves(draft, pair, column)));
        if (!roles.has(Setting.WINNER) && namedScores.isPresent()) {
            assignScores(roles, namedScores.get());
            return true;
        }
        roles.fillWithFirst(
                Setting.WINNER, column -> column.suggests(Meaning.OUTCOME) && resolves(draft, pair, column));
        if (roles.has(Setting.WINNER)) {
            return true;
        }
        roles.fillWithOnly(
                Setting.WINNER,
                column -> draft.holdsNames(column)
                        && resolves(draft, pair, column)
                        && !differ(draft, column, pair.get(1)));
        List<Column> numbers = roles.free(
                column -> !column.describesRows() && draft.profile(column).numbers() > 0);
        if (!roles.has(Setting.WINNER) && (!scores.isEmpty() || numbers.size() == 2)) {
            List<Column> two = scores.isEmpty() ? numbers : scores.get(0);
            assignScores(roles, two);
            draft.assume(
                    Warning.Kind.ASSUMED_COLUMNS,
                    "Columns " + Column.list(two) + " are read as the scores of " + Column.list(pair)
                            + ". Confirm or change this with " + draft.wording().name(Setting.FIRST_SCORE) + " and "
                            + draft.wording().name(Setting.SECOND_SCORE) + ".",
                    Setting.FIRST_SCORE,
                    Setting.SECOND_SCORE);
            return true;
        }
        if (Sides.arePaired(pair.get(0), pair.get(1)) && !ListsRule.haveDistinctPlaces(pair)) {
            // The reader will say what is wrong with its values.
            roles.fillWithOnly(Setting.WINNER, column -> column.suggests(Meaning.OUTCOME));
        }
        return roles.has(Setting.WINNER);
    }

    private static void assignScores(Roles roles, List<Column> scores) {
        roles.assign(Setting.FIRST_SCORE, scores.get(0));
        roles.assign(Setting.SECOND_SCORE, scores.get(1));
    }

    /** Columns of numbers that are named as a pair, in the order of the sides. */
    private static List<List<Column>> scorePairs(Draft draft, List<Column> sides) {
        List<Column> numbers = draft.roles()
                .free(column -> draft.profile(column).numbers() > 0 && !column.suggests(Meaning.IDENTIFIER));
        return numbers.stream()
                .limit(MOST_COLUMNS)
                .flatMap(first -> numbers.stream()
                        .filter(second -> Sides.arePaired(first, second))
                        .map(second -> Sides.areCrossed(sides, List.of(first, second))
                                ? List.of(second, first)
                                : List.of(first, second)))
                .toList();
    }

    private static boolean resolves(Draft draft, List<Column> pair, Column winner) {
        Sides sides = new Sides(pair.get(0), pair.get(1));
        return share(
                        draft,
                        winner,
                        row -> namesASide(draft, pair, winner, row)
                                || sides.decode(draft.sample().text(row, winner))
                                        .isPresent())
                >= NEARLY_ALL;
    }

    private static boolean namesASide(Draft draft, List<Column> pair, Column winner, int row) {
        return draft.table().key(row, pair).contains(draft.sample().text(row, winner));
    }

    /** Among the rows in which the column is filled. */
    static double share(Draft draft, Column column, IntPredicate test) {
        int[] filled = IntStream.range(0, draft.sample().size())
                .filter(row -> !CellText.isBlank(draft.sample().text(row, column)))
                .toArray();
        return (double) IntStream.of(filled).filter(test).count() / Math.max(1, filled.length);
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
        roles.get(Setting.WINNER).ifPresent(winner -> {
            // Entities may be called "A" or "1" themselves, and only the whole column shows what is meant.
            Sides sides = new Sides(pair.get(0), pair.get(1));
            IntFunction<Optional<Sides.Winner>> code =
                    row -> sides.decode(draft.sample().text(row, winner));
            draft.setPicksAreCodes(share(draft, winner, row -> code.apply(row).isPresent())
                    > share(
                            draft,
                            winner,
                            row -> namesASide(draft, pair, winner, row)
                                    || code.apply(row).equals(Optional.of(Sides.Winner.TIE))));
        });
        roles.fillWithFirst(
                Setting.RANKER,
                column ->
                        column.suggests(Meaning.RANKER) && draft.profile(column).filled() > 0);
        roles.fillWithOnly(
                Setting.COUNT,
                column -> RowRoles.isCount(draft, column)
                        && draft.table()
                                        .combinations(roles.all().stream()
                                                .filter(other -> !other.equals(column))
                                                .toList())
                                == draft.sample().size()
                        && roles.free().size() == 1);
        draft.settleIf(isNamedPair(pair.get(0), pair.get(1)) || draft.options().isChosen(Setting.FIRST));
    }

    private static void takeScores(Draft draft) {
        Roles roles = draft.roles();
        if (roles.has(Setting.WINNER)) {
            throw new RankingException("Both " + draft.wording().name(Setting.WINNER) + " and a score column are set,"
                    + " and they could disagree. Keep the winner or the two scores.");
        }
        Column first = roles.require(Setting.FIRST_SCORE, "the first entity's score");
        draft.takeValues(List.of(first, roles.require(Setting.SECOND_SCORE, "the second entity's score")));
        Optional<Praise.Clue> clue = Praise.suggestedBy(first.name());
        List<Praise.Clue> clues = clue.stream().toList();
        if (draft.options().isChosen(Setting.BEST)) {
            draft.setDirection(new Direction(draft.options().best(), Direction.Basis.USER, clues, false));
        } else {
            Best best = clue.map(Praise.Clue::best).orElse(Best.HIGHEST);
            draft.setDirection(new Direction(
                    best, best == Best.LOWEST ? Direction.Basis.WORDS : Direction.Basis.CUSTOM, clues, false));
        }
    }
}
