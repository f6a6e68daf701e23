package org.rankconfidence.guess;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.Best;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.Praise;
import org.rankconfidence.table.Profile;
import org.rankconfidence.table.RankPattern;

/** Finds the values of a long table: one column, or several criteria. */
final class LongValues {
    private LongValues() {}

    /** The columns that could hold them. A total counts only where there is nothing else. */
    static List<Column> beside(Search search, Column ranker, Column entity) {
        Kinds kinds = search.kinds;
        Roles roles = search.given();
        if (roles.has(Setting.VALUE) || !roles.chosen().isEmpty()) {
            return roles.get(Setting.VALUE).map(List::of).orElse(roles.chosen());
        }
        List<Column> others =
                search.free(column -> !column.equals(ranker) && !column.equals(entity) && !column.isRowLabels());
        List<Column> filled = others.stream()
                .filter(column -> kinds.holdsValues(column)
                        && kinds.isFilled(column)
                        && (Kinds.isNamedAsValues(column) || !kinds.numbersRows(column))
                        && (!KeyPair.isNamed(column)
                                || kinds.ratesAnAspect(column)
                                || isCriterion(kinds, column, others)))
                .toList();
        return Stream.of(
                        filled.stream()
                                .filter(column -> !Kinds.isBookkeeping(column)
                                        || (kinds.is(column, Notation.Kind.DURATION)
                                                && !column.suggests(Meaning.SURVEY_RECORD)))
                                .filter(column -> !ScoresRule.isSpread(column)),
                        others.stream().filter(Kinds::isNamedAsValues),
                        filled.stream()
                                .filter(column -> column.suggests(Meaning.SUMMARY, Meaning.CHANNEL, Meaning.AMOUNT)
                                        || (column.suggests(Meaning.VOTES, Meaning.COUNT)
                                                && (ranker.suggests(Meaning.RANKER) || kinds.holdsPeriods(ranker)))))
                .map(Stream::toList)
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** "Design" beside "Pitch" and "Usefulness", with numbers like theirs, names nothing. */
    private static boolean isCriterion(Kinds kinds, Column column, List<Column> others) {
        return column.suggests(Meaning.SUBJECT)
                && !column.suggests(Meaning.IDENTIFIER)
                && ValueColumns.isAlike(
                        kinds.table,
                        column,
                        others.stream()
                                .filter(other -> !KeyPair.isNamed(other)
                                        && !Kinds.isBookkeeping(other)
                                        && !Kinds.isNamedAsValues(other))
                                .toList());
    }

    /** Each way to take values from the columns beside a pair. */
    static Map<List<Column>, Standing> choices(Search search, KeyPair pair) {
        Kinds kinds = search.kinds;
        List<Column> all = beside(search, pair.ranker, pair.entity);
        if (all.size() == 1 || !search.given().chosen().isEmpty()) {
            return Map.of(all, Standing.MAIN);
        }
        // A price goes with the entity and an age with the ranker. Neither is a judgement.
        List<Column> varying = all.stream()
                .filter(column -> Kinds.isNamedAsValues(column)
                        || (!kinds.isFixedBy(column, pair.ranker) && !kinds.isFixedBy(column, pair.entity)))
                .toList();
        List<Column> leading = leading(varying);
        boolean criteria =
                leading.isEmpty() && varying.size() > 1 && !pair.periods && areCriteria(kinds, pair.ranker, varying);
        Map<List<Column>, Standing> choices = new LinkedHashMap<>();
        if (criteria) {
            choices.put(varying, Standing.MAIN);
        }
        varying.forEach(column -> choices.put(
                List.of(column),
                leading.contains(column) || (leading.isEmpty() && !criteria) ? Standing.MAIN : Standing.SIDE));
        return choices;
    }

    /** The columns that are named as the verdict. A rank beside scores is often their outcome, or the order served. */
    private static List<Column> leading(List<Column> columns) {
        List<Column> named = columns.stream().filter(Kinds::isNamedAsValues).toList();
        boolean rivalled = named.size() == 1 && named.get(0).suggests(Meaning.LOW_IS_GOOD);
        List<Column> overall = columns.stream()
                .filter(column -> column.mentions(Meaning.OVERALL))
                .toList();
        List<Column> liking = columns.stream()
                .filter(column -> column.mentions(Meaning.LIKING))
                .toList();
        if (!named.isEmpty()) {
            return columns.stream()
                    .filter(column ->
                            named.contains(column) || (rivalled && hint(column).equals(Optional.of(Best.HIGHEST))))
                    .toList();
        }
        return overall.size() == 1 ? overall : liking.size() == 1 ? liking : List.of();
    }

    /** Each ranker's values in one column, by its name and its group. */
    static Map<List<String>, double[]> byRanker(Kinds kinds, Column ranker, Column value) {
        List<Column> key = kinds.within(ranker);
        Profile profile = kinds.profile(value);
        return IntStream.range(0, kinds.sample.size())
                .filter(row -> !Double.isNaN(profile.value(row)))
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> kinds.table.key(row, key),
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                rows -> rows.stream()
                                        .mapToDouble(profile::value)
                                        .toArray())));
    }

    static boolean areSurelyRanks(Kinds kinds, Column ranker, Column value) {
        RankPattern pattern = new RankPattern();
        byRanker(kinds, ranker, value).values().forEach(own -> pattern.add(own, own.length, 1));
        return pattern.surelyRanks();
    }

    /** Criteria are judgements that run one way on one scale, and are all ranks or none. */
    private static boolean areCriteria(Kinds kinds, Column ranker, List<Column> columns) {
        return Likeness.of(kinds, columns).isAlike()
                && columns.stream().noneMatch(column -> column.mentions(Meaning.SENSATION))
                && columns.stream()
                                .map(column -> kinds.is(column, Notation.Kind.FLAG))
                                .distinct()
                                .count()
                        == 1
                && columns.stream()
                                .map(column -> areSurelyRanks(kinds, ranker, column))
                                .distinct()
                                .count()
                        == 1
                && columns.stream()
                                .flatMap(column -> hint(column).stream())
                                .distinct()
                                .count()
                        <= 1;
    }

    private static Optional<Best> hint(Column column) {
        return Praise.suggestedBy(column.name()).map(Praise.Clue::best);
    }
}
