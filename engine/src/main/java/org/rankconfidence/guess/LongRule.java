package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;

/** A row holds a ranker, an entity and a value. Each column of values is a proposal, and so is the mean of criteria. */
final class LongRule implements Rule {
    private static final int MOST_KEYS = 12;
    private static final int MOST_COLUMNS_OF_BARE_NUMBERS = 4;

    @Override
    public Layout layout() {
        return Layout.LONG;
    }

    @Override
    public void propose(Search search) {
        int before = search.offers().size();
        SplitPeriods.in(search).ifPresent(periods -> proposePairs(new Search(search, periods)));
        if (search.offers().size() == before) {
            proposePairs(search);
        }
    }

    private void proposePairs(Search search) {
        boolean insisted = search.insistsOn(layout());
        List<Column> keys = keys(search, insisted);
        List<KeyPair> pairs = new ArrayList<>();
        for (Column ranker : search.candidates(Setting.RANKER, keys::contains)) {
            for (Column entity : search.candidates(Setting.ENTITY, keys::contains)) {
                if (!ranker.equals(entity)) {
                    pairs.add(new KeyPair(search, ranker, entity));
                }
            }
        }
        pairs.removeIf(pair -> !insisted && !pair.isPlausible(keys.size()));
        KeyPair best = pairs.stream()
                .max(KeyPair.MERIT)
                .filter(pair -> insisted || pair.isShown())
                .orElse(null);
        if (best == null) {
            search.lack(
                    layout(),
                    search.given().has(Setting.RANKER) ? Setting.ENTITY : Setting.RANKER,
                    search.given().has(Setting.RANKER) ? "the entities" : "the rankers");
            return;
        }
        search.lack(layout(), Setting.VALUE, "the values");
        List<KeyPair> rivals = pairs.stream()
                .filter(other -> !other.equals(best) && KeyPair.MERIT.compare(other, best) == 0)
                .toList();
        boolean assumed = best.isAssumed()
                || (!best.areNamed()
                        && !best.periods
                        && (!rivals.isEmpty() || pairs.stream().anyMatch(KeyPair::areNamed)));
        // Months may have both regions and products to rank.
        Stream.concat(
                        Stream.of(best),
                        rivals.stream().filter(other -> best.periods && other.ranker.equals(best.ranker)))
                .forEach(pair -> LongValues.choices(search, pair)
                        .forEach((columns, standing) -> propose(search, pair, columns, standing, assumed)));
    }

    /** The columns that could name rankers or entities. */
    private static List<Column> keys(Search search, boolean insisted) {
        Kinds kinds = search.kinds;
        List<Column> free = search.free(column ->
                !column.suggests(Meaning.SUMMARY, Meaning.WEIGHT, Meaning.COUNT, Meaning.LANE, Meaning.SURVEY_RECORD)
                        && !Kinds.isNamedAsValues(column));
        boolean narrow = search.given().free().size() <= MOST_COLUMNS_OF_BARE_NUMBERS;
        return free.stream()
                .filter(column -> KeyPair.isNamed(column)
                        || column.suggests(Meaning.IDENTIFIER, Meaning.PERIOD)
                        || (kinds.profile(column).words() > 0 && !kinds.holdsValues(column))
                        || (narrow && kinds.profile(column).movesInSteps(1) && !column.isNumberedRanker()))
                .filter(column -> insisted
                        || kinds.profile(column).repeats()
                        || column.suggests(Meaning.ENTITY)
                        || (!kinds.sample.isWhole() && (KeyPair.isNamed(column) || kinds.holdsPeriods(column))))
                .filter(column -> insisted
                        || (kinds.isMostlyFilled(column)
                                && !search.orientation().isRankedInRows(column)))
                .sorted(Comparator.comparing(column -> !KeyPair.isNamed(column)))
                .limit(MOST_KEYS)
                .toList();
    }

    private static void propose(Search search, KeyPair pair, List<Column> columns, Standing standing, boolean assumed) {
        Kinds kinds = search.kinds;
        Draft draft = search.draft(Layout.LONG);
        draft.shape = search.start.shape;
        Roles roles = draft.roles;
        Setting[] open = Stream.of(Setting.RANKER, Setting.ENTITY)
                .filter(role -> !roles.has(role))
                .toArray(Setting[]::new);
        roles.assign(Setting.RANKER, pair.ranker);
        roles.assign(Setting.ENTITY, pair.entity);
        if (roles.has(Setting.VALUE) && !roles.chosen().isEmpty()) {
            draft.needs("Both " + draft.wording.name(Setting.VALUE) + " and " + draft.wording.name(Setting.COLUMNS)
                    + " are set. Keep the first to rank by one column, or the second to rank by the mean of several.");
        } else if (columns.size() == 1 && roles.chosen().isEmpty()) {
            roles.assign(Setting.VALUE, columns.get(0));
        }
        draft.takeValues(columns);
        draft.rankBy(pair.entity.name(), columns.size() == 1 ? columns.get(0).name() : "the mean of its criteria");
        draft.standing = standing;
        draft.explainsRows = true;
        draft.ranks = () -> columns.size() == 1
                && Direction.areRanks(
                        LongValues.byRanker(kinds, pair.ranker, columns.get(0)).values(),
                        kinds.profile(pair.entity).distinct());
        draft.favour(Sign.Ground.SHOWN_BY_VALUES, "Each ranker meets several entities");
        draft.favourIf(
                pair.areNamed() || pair.periods,
                Sign.Ground.SHOWN_BY_VALUES,
                "The columns are named like a ranker and an entity");
        draft.favourIf(pair.values.size() == 1, Sign.Ground.STATED_IN_WORDS, "There is one column of values");
        if (!pair.ranker.suggests(Meaning.RANKER, Meaning.TRIAL)
                && !search.options.isChosen(Setting.RANKER)
                && !roles.free(ScoresRule::isSpread).isEmpty()) {
            draft.oppose(Sign.Ground.SENSELESS, "The values are estimates, each with a margin of its own");
        }
        draft.guesswork = (assumed || (pair.periods && !Kinds.isNamedAsSubject(pair.entity)))
                && !(columns.size() == 1 && kinds.isOnScale(columns.get(0)) && pair.isUnique());
        if (assumed && open.length > 0) {
            assumeRoles(
                    draft,
                    pair.values.size() > 1
                            ? " If the columns of values are the entities, " + draft.wording.choose(Layout.RANKER_ROWS)
                                    + "."
                            : "",
                    open);
        }
        if (columns.size() == 1
                && draft.shape.equals(Shape.PLAIN)
                && (draft.options.isChosen(Setting.REVERSE)
                        || (kinds.holdsNames(pair.ranker) && !pair.ranker.suggests(Meaning.RANKER) && !pair.periods))) {
            Map<String, double[]> rankers = new LinkedHashMap<>();
            LongValues.byRanker(kinds, pair.ranker, columns.get(0))
                    .forEach((key, values) -> rankers.put(key.get(0), values));
            draft.shape = new Shape.Sheet(
                    Scorecard.reversedAmong(
                            draft, rankers, draft.ranks.getAsBoolean() || pair.ranker.suggests(Meaning.RANKER)),
                    "",
                    Set.of());
        }
        search.offer(draft);
    }

    /** Takes further advice, and the roles that nothing showed. */
    static void assumeRoles(Draft draft, String advice, Setting... open) {
        draft.assume(
                Warning.Kind.ASSUMED_COLUMNS,
                "Column " + draft.roles.get(Setting.RANKER).orElseThrow().label() + " is read as the rankers and "
                        + draft.roles.get(Setting.ENTITY).orElseThrow().label()
                        + " as the entities, though their names do not say so. Confirm or change this with "
                        + Stream.of(open).map(draft.wording::name).collect(Collectors.joining(" and ")) + "." + advice,
                open);
    }
}
