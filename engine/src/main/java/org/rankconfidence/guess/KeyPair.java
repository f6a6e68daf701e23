package org.rankconfidence.guess;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Profile;

/** Two columns that may be the ranker and the entity of a long table: each ranker meets several entities, once each. */
final class KeyPair {
    /** What a name such as "Judge" or "Product" is worth. "Dataset", "Month" and "Store" are worth one less. */
    private static final int NAMED = 4;

    private static final int FEW_COLUMNS = 8;
    private static final int BARE_COLUMNS = 4;
    private static final double NEARLY_ALL = 0.95;
    private static final double CONVINCING_MEETINGS = 4;

    /** A ranker's name counts most. A pair that tells the rows apart then beats an entity's name. */
    static final Comparator<KeyPair> MERIT = Comparator.<KeyPair, Boolean>comparing(pair -> !pair.values.isEmpty())
            .thenComparingInt(pair -> pair.rankerWorth)
            .thenComparing(pair -> pair.isUnique() && (pair.entityWorth > 0 || pair.recurs(pair.entity)))
            .thenComparingInt(pair -> pair.entityWorth)
            .thenComparing(KeyPair::isUnique)
            .thenComparing(pair -> pair.ranks)
            .thenComparingDouble(pair -> pair.crossed ? pair.meetings.distinct() : 0)
            .thenComparing(pair -> pair.kinds.holdsNames(pair.entity));

    final Column ranker;
    final Column entity;
    final List<Column> values;
    final boolean periods;
    private final Kinds kinds;
    private final Roles roles;
    private final Meetings meetings;
    private final boolean rankerChosen;
    private final boolean crossed;
    private final int rankerWorth;
    private final int entityWorth;
    private final boolean ranks;

    KeyPair(Search search, Column ranker, Column entity) {
        this.kinds = search.kinds;
        this.roles = search.given();
        this.rankerChosen = roles.has(Setting.RANKER)
                && (search.start.shape.equals(Shape.PLAIN) || search.options.isChosen(Setting.RANKER));
        this.ranker = ranker;
        this.entity = entity;
        this.periods = kinds.holdsPeriods(ranker);
        this.meetings = Meetings.inSample(kinds, ranker, entity);
        this.crossed = meetings.comparing() > 0
                && (kinds.table.combinations(kinds.within(ranker, entity))
                                > kinds.table.combinations(kinds.within(entity))
                        || kinds.profile(ranker).distinct() == 1);
        // A column that never changes is more likely a note on the whole table than its one ranker.
        int mostWorth = kinds.profile(ranker).distinct() == 1 && !Meaning.RANKER.plainlyFits(ranker.words()) && !periods
                ? 0
                : NAMED;
        this.rankerWorth =
                roles.has(Setting.RANKER) ? NAMED : Math.min(mostWorth, periods ? NAMED - 1 : worthAsRanker(ranker));
        this.entityWorth = roles.has(Setting.ENTITY) ? NAMED : -worthAsRanker(entity);
        List<Column> all = LongValues.beside(search, ranker, entity);
        List<Column> named = all.stream().filter(Kinds::isNamedAsValues).toList();
        this.values = named.size() == 1 && rankerWorth > 0 ? named : all;
        this.ranks = values.size() == 1 && LongValues.areSurelyRanks(kinds, ranker, values.get(0));
    }

    /** Whether the table may be long by these two. Takes how many columns were tried, as one pair may fit by chance. */
    boolean isPlausible(int keys) {
        boolean mayBeEntity = (!Kinds.isBookkeeping(entity) || entity.suggests(Meaning.IDENTIFIER) || entityWorth > 0)
                && (entityWorth > 0 || !entity.suggests(Meaning.RECORD_ID))
                && !kinds.holdsPeriods(entity)
                && values.stream().noneMatch(column -> kinds.shareNames(column, entity));
        if (values.isEmpty() || areWide() || !mayBeEntity) {
            return false;
        }
        if (Stream.of(ranker, entity)
                        .anyMatch(key -> kinds.holdsValues(key)
                                && !isNamed(key)
                                && !key.suggests(Meaning.IDENTIFIER, Meaning.PERIOD))
                && !roles.has(Setting.RANKER, Setting.ENTITY)) {
            // Bare numbers can pass for names only in a design that chance would not give.
            return meetings.distinct() == 1
                    && crossed
                    && (ranks || meetings.filled() >= NEARLY_ALL)
                    && isUniqueBeyondChance(keys);
        }
        if (periods && !rankerChosen) {
            // Reviews and orders have dates too, but not one row for each date and store.
            boolean records = !roles.free(column -> column.suggests(Meaning.RECORD_ID, Meaning.RANKER)
                                    && kinds.profile(column).distinct() > 1)
                            .isEmpty()
                    || (!kinds.sample.isWhole()
                            && values.stream().allMatch(column -> kinds.isOnScale(column) || kinds.holdsFlags(column))
                            && !crossed);
            return !records
                    && (entityWorth > 0 || (crossed && recurs(entity) && !entity.suggests(Meaning.IDENTIFIER)))
                    && (isUnique() || !kinds.sample.isWhole() || isUniqueByThird());
        }
        if (areNamed()) {
            return crossed || !kinds.sample.isWhole() || (values.size() == 1 && meetings.comparing() > 0);
        }
        boolean busyJudge = rankerWorth == NAMED
                && values.size() == 1
                && Kinds.isNamedAsValues(values.get(0))
                && kinds.holdsNames(entity)
                && !kinds.tellsRowsApart(entity);
        return crossed && (busyJudge || hasLoneValue() || isUniqueBeyondChance(keys));
    }

    /** Whether most values come from rankers who rated several entities. Of periods, most have most entities once. */
    boolean isShown() {
        Meetings all = Meetings.inTable(kinds, ranker, entity);
        return all.comparing() >= 0.5
                && (!periods
                        || rankerChosen
                        || (all.filled() >= 0.5 && (all.distinct() >= NEARLY_ALL || isUniqueByThird())));
    }

    /** Whether nothing but their order, or a weak hint, says which is which. */
    boolean isAssumed() {
        boolean oneIsSure = rankerWorth == NAMED || roles.has(Setting.ENTITY);
        return !areNamed() && !periods && !ranks && !(oneIsSure && values.size() == 1 && isUnique());
    }

    boolean areNamed() {
        return (rankerWorth > 0 && entityWorth == NAMED) || (rankerWorth == NAMED && entityWorth > 0);
    }

    boolean isUnique() {
        return crossed && meetings.distinct() >= NEARLY_ALL;
    }

    /** Months, regions and products, with a row for nearly every combination. */
    private boolean isUniqueByThird() {
        int pairs = kinds.table.combinations(kinds.within(ranker, entity));
        return roles.free(third -> kinds.holdsNames(third) && !third.equals(entity) && !third.equals(ranker)).stream()
                .anyMatch(third -> kinds.table.combinations(kinds.within(ranker, entity, third)) == kinds.sample.size()
                        && kinds.sample.size()
                                >= 0.8 * pairs * kinds.profile(third).distinct());
    }

    private boolean areWide() {
        return values.size() > 1
                && (kinds.table.rowPattern(values).surelyRanks()
                        || values.stream().anyMatch(Column::isNumberedRanker));
    }

    /** One column of values is too few for a wide table. Names that say nothing must meet once each. */
    private boolean hasLoneValue() {
        return values.size() == 1
                && (isUnique()
                        ? roles.free().size() <= FEW_COLUMNS && (ranks || meetings.filled() >= 0.25 || rankerWorth > 0)
                        : rankerWorth > 0 && roles.free().size() <= BARE_COLUMNS);
    }

    /** Two answers of a survey, such as region and age band, would meet again and again. */
    private boolean isUniqueBeyondChance(int keys) {
        int rows = kinds.sample.size();
        double byChance = pairsAlike(ranker) * pairsAlike(entity) / Math.max(1, rows * (rows - 1.0) / 2);
        return isUnique()
                && (values.size() == 1 || !ranker.suggests(Meaning.SEGMENT))
                && recurs(ranker)
                && recurs(entity)
                && byChance * (1 - 20 * (1 - meetings.distinct()))
                        >= CONVINCING_MEETINGS + 2 * Math.log(Math.max(1, keys - 1));
    }

    private boolean recurs(Column column) {
        Profile profile = kinds.profile(column);
        return profile.filled() >= NEARLY_ALL * kinds.sample.size() && 2 * profile.distinct() <= profile.filled();
    }

    private double pairsAlike(Column column) {
        Map<String, Integer> counts = new HashMap<>();
        IntStream.range(0, kinds.sample.size())
                .forEach(row -> counts.merge(kinds.sample.text(row, column), 1, Integer::sum));
        return counts.values().stream()
                .mapToDouble(count -> count * (count - 1.0) / 2)
                .sum();
    }

    static boolean isNamed(Column column) {
        return worthAsRanker(column) != 0;
    }

    /** Negative for an entity's name. */
    private static int worthAsRanker(Column column) {
        if (column.suggests(Meaning.RANKER, Meaning.TRIAL)) {
            return column.suggests(Meaning.RANKER) ? NAMED : NAMED - 1;
        }
        return column.suggests(Meaning.ENTITY) ? -NAMED : column.suggests(Meaning.SUBJECT) ? 1 - NAMED : 0;
    }
}
