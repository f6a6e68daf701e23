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
import org.rankconfidence.table.RankPattern;
import org.rankconfidence.table.Table;

/** Two columns that may be the ranker and the entity of a long table: each ranker meets several entities, once each. */
final class KeyPair {
    /** What a name such as "Judge" or "Product" is worth. A name such as "Dataset" is worth one less. */
    private static final int NAMED = 4;

    private static final int ROWS_OF_A_BUSY_RANKER = 4;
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
            .thenComparingInt(pair -> pair.crossed ? pair.meetings : 0)
            .thenComparing(pair -> pair.draft.holdsNames(pair.entity));

    private final Draft draft;
    private final Column ranker;
    private final Column entity;
    private final List<Column> values;
    private final int rows;
    private final int meetings;
    private final boolean crossed;
    private final int rankerWorth;
    private final int entityWorth;
    private final boolean ranks;

    KeyPair(Draft draft, Column ranker, Column entity) {
        this.draft = draft;
        this.ranker = ranker;
        this.entity = entity;
        Table table = draft.table();
        this.rows = draft.sample().size();
        this.meetings = table.combinations(draft.withinGroups(ranker, entity));
        this.crossed = meetings > table.combinations(draft.withinGroups(ranker))
                && (meetings > table.combinations(draft.withinGroups(entity))
                        || draft.profile(ranker).distinct() == 1);
        // Under a chosen layout, one lesser name does not overrule the order of the columns, which saved workflows go
        // by.
        boolean heeded = !draft.layoutIsChosen() || (isNamed(ranker) && isNamed(entity));
        this.rankerWorth = draft.options().isChosen(Setting.RANKER)
                ? NAMED
                : heeded || isPlainlyNamed(ranker) ? worthAsRanker(ranker) : 0;
        this.entityWorth = draft.options().isChosen(Setting.ENTITY)
                ? NAMED
                : heeded || isPlainlyNamed(entity) ? -worthAsRanker(entity) : 0;
        List<Column> all = LongValues.beside(draft, ranker, entity);
        List<Column> named = all.stream().filter(LongValues::isNamedAsValues).toList();
        this.values = named.size() == 1 && rankerWorth > 0 ? named : all;
        RankPattern pattern = new RankPattern();
        if (values.size() == 1) {
            LongValues.ofRankers(draft, ranker, values.get(0)).forEach(own -> pattern.add(own, own.length, 1));
        }
        this.ranks = pattern.surelyRanks();
    }

    Column ranker() {
        return ranker;
    }

    Column entity() {
        return entity;
    }

    /** Whether the table is long by these two. Takes how many columns were tried, since one pair may fit by chance. */
    boolean isShown(int keys) {
        if (values.isEmpty() || areWide()) {
            return false;
        }
        if (areNamed()) {
            return crossed || (values.size() == 1 && draft.profile(ranker).repeats());
        }
        boolean mayBeEntity = (!entity.describesRows() || entity.suggests(Meaning.IDENTIFIER))
                && values.stream().noneMatch(column -> ListEntries.shareNames(draft, column, entity));
        return crossed && mayBeEntity && (isBusyJudge() || hasLoneValue() || isUniqueBeyondChance(keys));
    }

    /** Whether nothing but their order, or a weak hint, says which is which. */
    boolean isAssumed() {
        if (areNamed()) {
            return false;
        }
        boolean oneIsSure = rankerWorth == NAMED
                || draft.options().isChosen(Setting.ENTITY)
                || (draft.layoutIsChosen() && entityWorth == NAMED);
        boolean plain = draft.layoutIsChosen() || (values.size() == 1 && isUnique());
        return !ranks && !(oneIsSure && plain);
    }

    boolean areNamed() {
        return rankerWorth > 0 && entityWorth == NAMED;
    }

    boolean hasSeveralValues() {
        return values.size() > 1;
    }

    private boolean isUnique() {
        return crossed && meetings >= NEARLY_ALL * rows;
    }

    private boolean areWide() {
        return values.size() > 1
                && (draft.table().rowPattern(values).surelyRanks()
                        || values.stream().anyMatch(Column::isNumberedRanker));
    }

    /** A judge on many rows, beside a score, rates whatever else the rows name. */
    private boolean isBusyJudge() {
        return rankerWorth == NAMED
                && rows >= ROWS_OF_A_BUSY_RANKER * draft.profile(ranker).distinct()
                && values.size() == 1
                && LongValues.isNamedAsValues(values.get(0))
                && draft.holdsNames(entity);
    }

    /** One column of values is too few for a wide table. */
    private boolean hasLoneValue() {
        return values.size() == 1
                && Stream.of(ranker, entity)
                        .allMatch(key -> !draft.holdsValues(key)
                                || isNamed(key)
                                || key.suggests(Meaning.IDENTIFIER, Meaning.PERIOD))
                && draft.roles().free().size() <= (isUnique() ? FEW_COLUMNS : BARE_COLUMNS);
    }

    /** Two answers of a survey, such as region and age band, would meet again and again. */
    private boolean isUniqueBeyondChance(int keys) {
        double byChance = pairsAlike(ranker) * pairsAlike(entity) / Math.max(1, rows * (rows - 1.0) / 2);
        return isUnique()
                && (values.size() == 1 || !ranker.suggests(Meaning.PERIOD, Meaning.SEGMENT))
                && recurs(ranker)
                && recurs(entity)
                && byChance >= CONVINCING_MEETINGS + 2 * Math.log(Math.max(1, keys - 1));
    }

    private boolean recurs(Column column) {
        Profile profile = draft.profile(column);
        return profile.filled() >= NEARLY_ALL * rows && 2 * profile.distinct() <= profile.filled();
    }

    private double pairsAlike(Column column) {
        Map<String, Integer> counts = new HashMap<>();
        IntStream.range(0, rows).forEach(row -> counts.merge(draft.sample().text(row, column), 1, Integer::sum));
        return counts.values().stream()
                .mapToDouble(count -> count * (count - 1.0) / 2)
                .sum();
    }

    static boolean isNamed(Column column) {
        return worthAsRanker(column) != 0;
    }

    private static boolean isPlainlyNamed(Column column) {
        return Meaning.RANKER.plainlyFits(column.words()) || Meaning.ENTITY.plainlyFits(column.words());
    }

    /** Negative for an entity's name. */
    private static int worthAsRanker(Column column) {
        if (column.suggests(Meaning.RANKER)) {
            return NAMED;
        }
        return column.suggests(Meaning.TRIAL) ? NAMED - 1 : column.suggests(Meaning.ENTITY) ? -NAMED : 0;
    }
}
