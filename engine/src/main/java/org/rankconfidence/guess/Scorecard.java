package org.rankconfidence.guess;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.rankconfidence.Best;
import org.rankconfidence.Evidence;
import org.rankconfidence.Layout;
import org.rankconfidence.Measure;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.table.Praise;
import org.rankconfidence.work.Words;

/** Rankers that are measures, such as cost and quality, each with a best end of its own. */
final class Scorecard {
    private Scorecard() {}

    /**
     * Settles which rankers run the other way.
     *
     * @param rankers their names, in the table's order
     * @param likeness of their values
     */
    static Set<String> reversed(Draft draft, List<String> rankers, Likeness likeness) {
        Set<String> listed = listed(draft, rankers);
        boolean told = !listed.isEmpty() || draft.options.isChosen(Setting.BEST);
        if (likeness == Likeness.SIMILAR || rankers.size() < 2 || (draft.oneDirection && listed.isEmpty())) {
            return listed;
        }
        Map<String, Best> byWords = new LinkedHashMap<>();
        rankers.forEach(name ->
                byWords.put(name, Direction.clueIn(name).map(Praise.Clue::best).orElse(Best.AUTOMATIC)));
        if (likeness != Likeness.ONE_SCALE) {
            return ofMeasures(draft, byWords, listed, told);
        }
        if (byWords.containsValue(Best.LOWEST) && byWords.containsValue(Best.HIGHEST) && !draft.ranks.getAsBoolean()) {
            askIfRatings(draft, byWords, listed, told);
        }
        return listed;
    }

    /**
     * The same for rankers that the rows name. They are measures only where their names say so, since judges and data
     * sets may each have a scale of their own.
     */
    static Set<String> reversedAmong(Draft draft, Map<String, double[]> rankers, boolean surelyJudges) {
        List<String> names = List.copyOf(rankers.keySet());
        Likeness likeness = surelyJudges || names.size() < 2
                ? Likeness.SIMILAR
                : Likeness.of(names, List.copyOf(rankers.values()), 0);
        return reversed(draft, names, likeness == Likeness.DISTANT ? Likeness.SIMILAR : likeness);
    }

    private static Set<String> ofMeasures(Draft draft, Map<String, Best> byWords, Set<String> listed, boolean told) {
        Best base = draft.options.best() == Best.AUTOMATIC ? Best.HIGHEST : draft.options.best();
        Best other = base == Best.HIGHEST ? Best.LOWEST : Best.HIGHEST;
        // With both a best end and a list of exceptions, the user has said it all.
        boolean complete = !listed.isEmpty() && draft.options.best() != Best.AUTOMATIC;
        boolean mixed = byWords.containsValue(Best.LOWEST) && byWords.containsValue(Best.HIGHEST);
        Map<String, Best> ends = new LinkedHashMap<>();
        byWords.forEach((name, words) -> {
            boolean overruled = complete || (told && (words == Best.AUTOMATIC || (!mixed && listed.isEmpty())));
            ends.put(name, listed.contains(name) ? other : overruled ? base : words);
        });
        List<String> against = named(
                ends,
                (name, end) ->
                        byWords.get(name) != Best.AUTOMATIC && byWords.get(name) != end && !listed.contains(name));
        if (!against.isEmpty()) {
            draft.assume(
                    Warning.Kind.WRONG_DIRECTION,
                    "For " + Words.list(against) + " the " + base.keyword()
                            + " value is read as the best, though the name suggests the opposite. "
                            + howToReverse(draft, "all that run the other way") + ".");
        }
        List<String> unknown = named(ends, (name, end) -> end == Best.AUTOMATIC);
        if (!unknown.isEmpty()) {
            draft.needs("The table holds measures of different kinds, and nothing says which end is best for "
                    + Words.list(unknown, Notations.MOST_LISTED)
                    + ". " + howToReverse(draft, "those whose low values are good")
                    + ". If high values are good for all of these, " + draft.wording.choose(Best.HIGHEST)
                    + ". Leave out any that has no good end, by choosing the others with "
                    + draft.wording.name(Setting.COLUMNS) + ".");
        }
        List<String> reversed = named(ends, (name, end) -> end == other);
        draft.direction = new Direction(
                base,
                draft.options.isChosen(Setting.BEST) ? Direction.Basis.USER : Direction.Basis.CUSTOM,
                List.of(),
                false,
                ends);
        draft.measure = new Measure(Measure.Kind.MIXED, "", "");
        draft.counted = Evidence.Counted.MEASURES;
        draft.options = draft.options.withReverse(reversed);
        return Set.copyOf(reversed);
    }

    /** On one scale, "Cost" may be what a supplier charges or how good its price is. */
    private static void askIfRatings(Draft draft, Map<String, Best> byWords, Set<String> listed, boolean told) {
        List<String> low = named(byWords, (name, end) -> end == Best.LOWEST);
        if (!told) {
            draft.needs("The values are on one scale, but low ones seem good for " + Words.list(low)
                    + " and high ones for " + Words.list(named(byWords, (name, end) -> end == Best.HIGHEST)) + ". "
                    + howToReverse(draft, "those whose low values are good")
                    + ". If all are ratings in which high is good, " + draft.wording.choose(Best.HIGHEST) + ".");
        }
        Map<String, Best> alike = new LinkedHashMap<>();
        byWords.forEach((name, end) -> alike.put(name, told ? Best.AUTOMATIC : end));
        Measure ratings = listed.isEmpty() && told ? draft.measure : new Measure(Measure.Kind.MIXED, "", "");
        ofMeasures(draft, alike, listed, told);
        draft.measure = ratings;
    }

    /** The rankers that the user reverses, as the table spells them. Of a long table, the sample shows only some. */
    private static Set<String> listed(Draft draft, List<String> rankers) {
        Set<String> listed = new LinkedHashSet<>();
        for (String typed : draft.options.reverse()) {
            Optional<String> match = rankers.stream()
                    .filter(typed::equals)
                    .findFirst()
                    .or(() -> rankers.stream()
                            .filter(name -> Titles.fold(name).equals(Titles.fold(typed)))
                            .findFirst());
            if (match.isEmpty() && (draft.kinds.sample.isWhole() || draft.layout == Layout.RANKER_COLUMNS)) {
                draft.needs(draft.wording.name(Setting.REVERSE) + " names " + Words.quote(typed)
                        + ", which is none of the rankers: " + Words.list(rankers, Notations.MOST_LISTED)
                        + ". Correct it.");
            }
            listed.add(match.orElse(typed));
        }
        return listed;
    }

    private static String howToReverse(Draft draft, String which) {
        return (draft.wording == Wording.DIALOG ? "Choose each one's under " : "Name " + which + " in ")
                + draft.wording.name(Setting.REVERSE);
    }

    private static List<String> named(Map<String, Best> ends, BiPredicate<String, Best> test) {
        return ends.keySet().stream()
                .filter(name -> test.test(name, ends.get(name)))
                .toList();
    }
}
