package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.rankconfidence.Evidence;
import org.rankconfidence.Layout;
import org.rankconfidence.Measure;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Sides;

/** A row holds an entity's trials, and its successes as a count or a rate. Each such pair is a proposal. */
final class SuccessesRule implements Rule {
    private static final int MOST_COMPARED = 12;
    /** After a number, as in "Quality (35%)", it belongs to that. */
    private static final Pattern PERCENT_SIGN = Pattern.compile("(?<!\\d)(?<!\\d )%");

    @Override
    public Layout layout() {
        return Layout.TALLY;
    }

    @Override
    public void propose(Search search) {
        Kinds kinds = search.kinds;
        if (!search.given().chosen().isEmpty()) {
            return;
        }
        List<Column> numbers = search.free(column -> kinds.holdsNumbers(column)
                && (!Kinds.isBookkeeping(column) || column.suggests(Meaning.COUNT, Meaning.SUMMARY, Meaning.TRIALS)));
        List<Column> some = numbers.size() <= MOST_COMPARED
                ? numbers
                : numbers.stream()
                        .filter(column -> isTrials(column) || isSuccesses(column) || isRate(kinds, column))
                        .limit(MOST_COMPARED)
                        .toList();
        List<Column> counts = some.stream()
                .filter(column -> (kinds.holdsCounts(column) || isMiswritten(column, numbers))
                        && !isRate(kinds, column)
                        && !column.isNumberedRanker())
                .toList();
        List<List<Column>> pairs = new ArrayList<>();
        for (Column trials : search.candidates(Setting.TRIALS, counts::contains)) {
            for (Column successes : search.candidates(
                    Setting.SUCCESSES,
                    column -> counts.contains(column) || (some.contains(column) && isRate(kinds, column)))) {
                if (!successes.equals(trials) && fit(search, successes, trials, numbers.size())) {
                    pairs.add(List.of(successes, trials));
                }
            }
        }
        // A rate adds nothing to the counts that it is made of, and a base nothing to its standard error.
        List<List<Column>> counted =
                pairs.stream().filter(pair -> !isRate(kinds, pair.get(0))).toList();
        boolean stated = !search.given().has(Setting.SUCCESSES, Setting.TRIALS)
                && !search.insistsOn(layout())
                && !search.free(column -> column.suggests(Meaning.STANDARD_ERROR))
                        .isEmpty();
        pairs.removeIf(pair -> isRate(kinds, pair.get(0))
                && (stated || counted.stream().anyMatch(other -> isQuotient(kinds, pair.get(0), other))));
        for (List<Column> pair : pairs) {
            Tallies.forEachEntity(search, draft -> {
                // The trials are those of the counted successes, and another rate may have another base.
                draft.standing = counted.isEmpty() || counted.contains(pair) ? draft.standing : draft.standing.lower();
                propose(search, draft, pair.get(0), pair.get(1));
            });
        }
    }

    /** One name may do where the table has nothing else and the numbers agree. The reader names a row that does not. */
    private static boolean fit(Search search, Column successes, Column trials, int numbers) {
        Kinds kinds = search.kinds;
        boolean namedTrials = search.given().has(Setting.TRIALS) || isTrials(trials);
        boolean namedSuccesses = search.given().has(Setting.SUCCESSES) || isSuccesses(successes);
        if (isRate(kinds, successes)) {
            // A poll's percentages are shares of all its answers, and not of each row's own.
            boolean ofAll = !namedSuccesses
                    && trials.suggests(Meaning.COUNT, Meaning.VOTES, Meaning.REVIEW_COUNT)
                    && isProportional(kinds, successes, trials);
            return namedTrials
                    && !ofAll
                    && (namedSuccesses || numbers <= 2 || successes.suggests(Meaning.RATE))
                    && kinds.profile(successes).median() <= 100;
        }
        double within = kinds.table.share(
                successes,
                row -> !(kinds.profile(successes).value(row)
                        > kinds.profile(trials).value(row)));
        if (search.given().has(Setting.SUCCESSES) && search.given().has(Setting.TRIALS)) {
            return true;
        }

        if ((!trials.series().isEmpty() && trials.series().equals(successes.series()))
                || Sides.arePaired(successes, trials)
                || Sides.arePaired(trials, successes)) {
            return false;
        }
        // Clicks are the trials of conversions.
        if (namedSuccesses && (namedTrials || isSuccesses(trials))) {
            if (namedTrials && !isTrials(successes)) {
                return within >= 0.5 || numbers <= 2;
            }
            return within == 1
                    && kinds.profile(successes).median() < kinds.profile(trials).median()
                    && trials.index() < successes.index();
        }
        return (namedTrials || namedSuccesses)
                && numbers <= 2
                && within == 1
                && !successes.mentions(Meaning.AMOUNT, Meaning.RATING, Meaning.STARS, Meaning.MEAN)
                && !trials.mentions(Meaning.FAILURES)
                && !successes.suggests(Meaning.LOW_IS_GOOD, Meaning.VALUE)
                && (namedTrials || !trials.mentions(Meaning.AMOUNT));
    }

    private static void propose(Search search, Draft draft, Column successes, Column trials) {
        Kinds kinds = search.kinds;
        boolean rate = isRate(kinds, successes);
        boolean percent = successes.name().contains("%")
                || kinds.profile(successes).notation().detail().equals("%")
                || kinds.profile(successes).max() > 1;
        draft.roles.assign(Setting.SUCCESSES, successes);
        draft.roles.assign(Setting.TRIALS, trials);
        draft.takeValues(List.of(successes));
        draft.shape = new Shape.Successes(!rate ? 0 : percent ? 100 : 1);
        draft.counted = Evidence.Counted.TRIALS;
        draft.measure = new Measure(Measure.Kind.SHARE, successes.name(), "");
        draft.rankBy(draft.entities(), successes.name());
        draft.title += (rate ? " among " : " out of ") + trials.name();
        draft.favour(Sign.Ground.SHOWN_BY_VALUES, "One column counts a part of the other");
        draft.favourIf(
                isTrials(trials) || isSuccesses(trials), Sign.Ground.SHOWN_BY_VALUES, "A column is named like trials");
        draft.favourIf(isSuccesses(successes) || rate, Sign.Ground.SHOWN_BY_VALUES, "A column is named like successes");
        draft.favour(Sign.Ground.SUGGESTED_BY_NAME, "Counts are no rankers");
        if (rate && !percent) {
            draft.assume(
                    Warning.Kind.SUSPECT_VALUE,
                    "The rates in " + successes.label()
                            + " are read as fractions, so that 0.5 is half. If they are percentages, add % to the"
                            + " column's name.");
        }
        search.offer(draft);
    }

    /** Beside nothing but its successes, 26.602 visitors are a count with a fault, which the reader names. */
    private static boolean isMiswritten(Column trials, List<Column> numbers) {
        return numbers.size() == 2
                && trials.suggests(Meaning.TRIALS)
                && numbers.stream().anyMatch(other -> !other.equals(trials) && other.suggests(Meaning.SUCCESSES));
    }

    private static boolean isTrials(Column column) {
        return (column.mentions(Meaning.TRIALS)
                        || column.suggests(Meaning.COUNT, Meaning.REVIEW_COUNT)
                        || (column.suggests(Meaning.SUMMARY)
                                && !column.mentions(Meaning.MEAN, Meaning.RATING, Meaning.LOW_IS_GOOD)))
                && (column.suggests(Meaning.TRIALS) || !column.mentions(Meaning.SUCCESSES));
    }

    private static boolean isSuccesses(Column column) {
        return (column.mentions(Meaning.SUCCESSES, Meaning.EVENT, Meaning.WINS) && !column.mentions(Meaning.FAILURES))
                || column.suggests(Meaning.FAILURES);
    }

    static boolean isRate(Kinds kinds, Column column) {
        return column.mentions(Meaning.RATE)
                || PERCENT_SIGN.matcher(column.name()).find()
                || kinds.profile(column).notation().detail().equals("%");
    }

    private static boolean isProportional(Kinds kinds, Column rate, Column count) {
        double factor = kinds.profile(rate).max() / kinds.profile(count).max();
        return kinds.table.share(
                        rate,
                        row -> !(Math.abs(kinds.profile(rate).value(row)
                                        - factor * kinds.profile(count).value(row))
                                > 0.03 * kinds.profile(rate).max()))
                >= 0.9;
    }

    private static boolean isQuotient(Kinds kinds, Column rate, List<Column> pair) {
        return DoubleStream.of(1, 100)
                .anyMatch(whole -> kinds.table.share(rate, row -> {
                            double exact = whole
                                    * kinds.profile(pair.get(0)).value(row)
                                    / kinds.profile(pair.get(1)).value(row);
                            return !(Math.abs(kinds.profile(rate).value(row) - exact) > 0.0051 * whole);
                        })
                        >= 0.9);
    }
}
