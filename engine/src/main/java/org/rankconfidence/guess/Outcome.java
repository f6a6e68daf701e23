package org.rankconfidence.guess;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Profile;
import org.rankconfidence.table.Sample;
import org.rankconfidence.table.Sides;

/** Finds the winner column, or the two scores, of comparisons between two sides. */
final class Outcome {
    private static final int MOST_COLUMNS = 200;
    private static final double NEARLY_ALL = 0.9;

    private final Draft draft;
    private final Kinds kinds;
    private final Roles roles;
    private final Sample sample;
    private final List<Column> pair;
    private final Map<Column, Sides> sides = new HashMap<>();

    Outcome(Draft draft, List<Column> pair) {
        this.draft = draft;
        this.kinds = draft.kinds;
        this.roles = draft.roles;
        this.sample = kinds.sample;
        this.pair = pair;
    }

    /** Fills the roles, and says whether there were any to fill. */
    boolean find() {
        List<List<Column>> scores = scorePairs();
        if (takeWins(scores)) {
            return true;
        }
        List<List<Column>> named = scores.stream()
                .filter(two -> two.get(0).mentions(Meaning.GAME_SCORE, Meaning.WINNER))
                .filter(two -> !areStandings(two))
                .toList();
        for (Column winner : roles.free(column -> column.suggests(Meaning.WINNER))) {
            Optional<List<Column>> fuller =
                    scores.stream().filter(two -> showDraws(winner, two)).findFirst();
            if (fuller.isPresent()) {
                return takeScores(fuller.get());
            }
        }
        roles.fillWithFirst(
                Setting.WINNER, column -> column.suggests(Meaning.WINNER) && (named.isEmpty() || resolves(column)));
        if (!roles.has(Setting.WINNER) && !named.isEmpty()) {
            List<List<Column>> last = named.stream()
                    .filter(two -> two.get(0).mentions(Meaning.FINAL))
                    .toList();
            List<List<Column>> likeliest = last.size() == 1 ? last : named;
            return likeliest.size() == 1 ? takeScores(likeliest.get(0)) : assumeScores(named);
        }
        roles.fillWithFirst(
                Setting.WINNER,
                column -> column.suggests(Meaning.OUTCOME, Meaning.LOSER, Meaning.LEAST) && resolves(column));
        if (roles.has(Setting.WINNER) || assumeWinner() || assumeScores(scores)) {
            return true;
        }
        if (Sides.arePaired(pair.get(0), pair.get(1)) && !Places.areNamed(pair)) {
            // The reader will say what is wrong with its values.
            roles.fillWithOnly(Setting.WINNER, column -> column.suggests(Meaning.OUTCOME));
        }
        return roles.has(Setting.WINNER);
    }

    /** Entities may be called "A" or "1" themselves, and only the whole column shows what is meant. */
    boolean isCoded(Column winner) {
        return kinds.table.share(winner, row -> code(winner, row).isPresent())
                > kinds.table.share(
                        winner,
                        row -> namesASide(winner, row) || code(winner, row).equals(Optional.of(Sides.Winner.TIE)));
    }

    /** Totals for the pair, unless the row also has one game's winner or score: then they are the sides' records. */
    private boolean takeWins(List<List<Column>> paired) {
        List<Column> lost = roles.free(column -> holdsNumbers(column) && column.suggests(Meaning.LOSSES));
        Optional<List<Column>> wins = paired.stream()
                .filter(two ->
                        two.get(0).mentions(Meaning.WINS) && !two.get(0).mentions(Meaning.PROBABILITY, Meaning.RATE))
                .findFirst()
                .or(() ->
                        roles
                                .free(column ->
                                        holdsNumbers(column) && column.suggests(Meaning.WINS) && lost.size() == 1)
                                .stream()
                                .findFirst()
                                .map(won -> List.of(won, lost.get(0))))
                .filter(two -> paired.stream()
                        .noneMatch(other -> !other.equals(two) && other.get(0).mentions(Meaning.GAME_SCORE)))
                .filter(two -> roles.free(column -> kinds.holdsNames(column)
                                && column.suggests(Meaning.WINNER, Meaning.OUTCOME)
                                && resolves(column))
                        .isEmpty());
        wins.ifPresent(two -> {
            roles.assign(Setting.FIRST_WINS, two.get(0));
            roles.assign(Setting.SECOND_WINS, two.get(1));
            roles.fillWithOnly(Setting.DRAWS, column -> holdsNumbers(column) && column.mentions(Meaning.DRAWS));
        });
        return wins.isPresent();
    }

    /** A venue's country names the home side too, but never the other. */
    private boolean assumeWinner() {
        roles.fillWithOnly(
                Setting.WINNER,
                column -> kinds.holdsNames(column)
                        && resolves(column)
                        && kinds.table.share(column, row -> isSecond(column, row)) >= 1 - NEARLY_ALL);
        roles.get(Setting.WINNER)
                .filter(column -> kinds.profile(column).count(text -> text.matches("\\d+ ?[-:\u2013] ?\\d+")) == 0)
                .ifPresent(column -> draft.assume(
                        Warning.Kind.ASSUMED_COLUMNS,
                        "Column " + column.label() + " is read as the winners, though its name does not say so. To"
                                + " confirm that, choose it with "
                                + draft.wording.name(Setting.WINNER)
                                + ". If it holds the losers, rename it \"Loser\".",
                        Setting.WINNER));
        return roles.has(Setting.WINNER);
    }

    private boolean assumeScores(List<List<Column>> paired) {
        List<Column> two = paired.isEmpty()
                ? roles.free(column -> !column.describesRows()
                        && !column.suggests(Meaning.RANKER, Meaning.TASK)
                        && holdsNumbers(column))
                : paired.get(0);
        if (two.size() != 2) {
            return false;
        }
        if (paired.isEmpty() && pair.get(0).index() > pair.get(1).index()) {
            two = List.of(two.get(1), two.get(0));
        }
        draft.assume(
                Warning.Kind.ASSUMED_COLUMNS,
                "Columns " + Column.list(two) + " are read as the scores of " + Column.list(pair)
                        + ". Confirm or change this with " + draft.wording.name(Setting.FIRST_SCORE) + " and "
                        + draft.wording.name(Setting.SECOND_SCORE) + ". If they count wins, choose them with "
                        + draft.wording.name(Setting.FIRST_WINS) + " and " + draft.wording.name(Setting.SECOND_WINS)
                        + ".",
                Setting.FIRST_SCORE,
                Setting.SECOND_SCORE);
        return takeScores(two);
    }

    private boolean takeScores(List<Column> scores) {
        roles.assign(Setting.FIRST_SCORE, scores.get(0));
        roles.assign(Setting.SECOND_SCORE, scores.get(1));
        return true;
    }

    /** Columns of numbers that are named as a pair, in the order of the sides. Those that are no results come last. */
    private List<List<Column>> scorePairs() {
        List<Column> numbers = roles.free(column -> holdsNumbers(column) && !column.suggests(Meaning.IDENTIFIER));
        return numbers.stream()
                .limit(MOST_COLUMNS)
                .flatMap(first -> numbers.stream()
                        .filter(second -> Sides.arePaired(first, second) || Sides.follow(pair, first, second))
                        .map(second ->
                                Sides.follow(pair, second, first) ? List.of(second, first) : List.of(first, second)))
                .distinct()
                .sorted(Comparator.comparing(Outcome::areStandings))
                .toList();
    }

    private static boolean areStandings(List<Column> two) {
        return two.get(0).mentions(Meaning.STANDING);
    }

    /** Whether the higher score always names the winner, whose column has blanks where the scores may show draws. */
    private boolean showDraws(Column winner, List<Column> scores) {
        Profile first = kinds.profile(scores.get(0));
        Profile second = kinds.profile(scores.get(1));
        IntPredicate agrees = row -> sample.text(row, winner)
                        .equals(sample.text(row, pair.get(first.value(row) > second.value(row) ? 0 : 1)))
                && Math.abs(first.value(row) - second.value(row)) > 0;
        return kinds.profile(winner).filled() < sample.size() && kinds.table.share(winner, agrees) >= 0.99;
    }

    private boolean holdsNumbers(Column column) {
        return kinds.profile(column).numbers() > kinds.profile(column).words();
    }

    private boolean resolves(Column winner) {
        return kinds.table.share(
                        winner,
                        row -> namesASide(winner, row) || code(winner, row).isPresent())
                >= NEARLY_ALL;
    }

    private boolean isSecond(Column winner, int row) {
        return sample.text(row, winner).equals(sample.text(row, pair.get(1)))
                || code(winner, row).equals(Optional.of(Sides.Winner.SECOND));
    }

    private boolean namesASide(Column winner, int row) {
        return kinds.table.key(row, pair).contains(sample.text(row, winner));
    }

    private Optional<Sides.Winner> code(Column winner, int row) {
        return sides.computeIfAbsent(winner, key -> new Sides(pair.get(0), pair.get(1), key))
                .decode(sample.text(row, winner));
    }
}
