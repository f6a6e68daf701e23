package org.rankconfidence.guess;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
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
    private static final Pattern SCORES = Pattern.compile(
            ".*\\b(score|goals?|points|pts|runs|winner|wins?|tore|goles|gols?|buts)\\d?\\b.*|ft[ha]g|[ha]g");

    /** What is known of the sides before they meet. */
    private static final Pattern STANDINGS = Pattern.compile(".*\\b(rank|ranking|rang|seed|elo|odds|age|ht)\\d?\\b.*");

    private static final Pattern FINAL = Pattern.compile("ft[ha]g|.*\\b(ft|full|final)\\b.*");

    private final Draft draft;
    private final Roles roles;
    private final Sample sample;
    private final List<Column> pair;
    private final Map<Column, Sides> sides = new HashMap<>();

    Outcome(Draft draft, List<Column> pair) {
        this.draft = draft;
        this.roles = draft.roles();
        this.sample = draft.sample();
        this.pair = pair;
    }

    /** Fills the roles, and says whether there were any to fill. */
    boolean find() {
        List<List<Column>> scores = scorePairs();
        List<List<Column>> named = scores.stream()
                .filter(two -> SCORES.matcher(two.get(0).words()).matches())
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
                    .filter(two -> FINAL.matcher(two.get(0).words()).matches())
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
        return draft.table().share(winner, row -> code(winner, row).isPresent())
                > draft.table()
                        .share(
                                winner,
                                row -> namesASide(winner, row)
                                        || code(winner, row).equals(Optional.of(Sides.Winner.TIE)));
    }

    /** A venue's country names the home side too, but never the other. */
    private boolean assumeWinner() {
        roles.fillWithOnly(
                Setting.WINNER,
                column -> draft.holdsNames(column)
                        && resolves(column)
                        && draft.table().share(column, row -> isSecond(column, row)) >= 1 - NEARLY_ALL);
        roles.get(Setting.WINNER)
                .filter(column -> draft.profile(column).count(text -> text.matches("\\d+ ?[-:\u2013] ?\\d+")) == 0)
                .ifPresent(column -> draft.assume(
                        Warning.Kind.ASSUMED_COLUMNS,
                        "Column " + column.label() + " is read as the winners, though its name does not say so. To"
                                + " confirm that, choose it with "
                                + draft.wording().name(Setting.WINNER)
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
                        + ". Confirm or change this with " + draft.wording().name(Setting.FIRST_SCORE) + " and "
                        + draft.wording().name(Setting.SECOND_SCORE) + ".",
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
        return STANDINGS.matcher(two.get(0).words()).matches();
    }

    /** Whether the higher score always names the winner, whose column has blanks where the scores may show draws. */
    private boolean showDraws(Column winner, List<Column> scores) {
        Profile first = draft.profile(scores.get(0));
        Profile second = draft.profile(scores.get(1));
        IntPredicate agrees = row -> sample.text(row, winner)
                        .equals(sample.text(row, pair.get(first.value(row) > second.value(row) ? 0 : 1)))
                && Math.abs(first.value(row) - second.value(row)) > 0;
        return draft.profile(winner).filled() < sample.size() && draft.table().share(winner, agrees) >= 0.99;
    }

    private boolean holdsNumbers(Column column) {
        return draft.profile(column).numbers() > draft.profile(column).words();
    }

    private boolean resolves(Column winner) {
        return draft.table()
                        .share(
                                winner,
                                row -> namesASide(winner, row)
                                        || code(winner, row).isPresent())
                >= NEARLY_ALL;
    }

    private boolean isSecond(Column winner, int row) {
        return sample.text(row, winner).equals(sample.text(row, pair.get(1)))
                || code(winner, row).equals(Optional.of(Sides.Winner.SECOND));
    }

    private boolean namesASide(Column winner, int row) {
        return draft.table().key(row, pair).contains(sample.text(row, winner));
    }

    private Optional<Sides.Winner> code(Column winner, int row) {
        return sides.computeIfAbsent(winner, key -> new Sides(pair.get(0), pair.get(1), key))
                .decode(sample.text(row, winner));
    }
}
