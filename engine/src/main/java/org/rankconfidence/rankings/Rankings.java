package org.rankconfidence.rankings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Blanks;
import org.rankconfidence.Evidence;
import org.rankconfidence.work.MemoryBudget;

/**
 * One group's judgements, at two bytes a value.
 *
 * <p>Ranker {@code l} owns the entries from {@code start(l)} up to {@code start(l + 1)}, from best to worst. Entities
 * are numbered in order of name, so the numbers do not depend on the order of rows or columns. Blanks are never stored,
 * not even when they are ranked last.
 */
public final class Rankings {
    /** Marks an entry that is level with the one before it. */
    static final int LEVEL = 1 << 15;

    private final List<String> entities;
    private final List<String> unrated;
    private final IntFunction<String> rankerNames;
    private final Blanks blanks;
    private final char[] entries;
    private final int[] starts;
    private final int[] counts;
    private final int rows;
    private final Totals totals;
    private final Design design;
    private final boolean complete;
    private final int comparers;
    private final Units units;
    private final @Nullable HeadCount heads;

    /**
     * Sums over all rankers, counts included.
     *
     * @param rows the stored rankers
     * @param placed for each entity, the rankers who gave it a value
     * @param alone for each entity, the rankers who gave a value to it and to nothing else
     * @param rankers the rankers who placed anything
     * @param pairsPresent the sum over rows of the squared number of values
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this package.
    record Totals(int rows, int[] placed, int[] alone, int rankers, long pairsPresent) {}

    Rankings(
            List<String> entities,
            List<String> unrated,
            IntFunction<String> rankerNames,
            Blanks blanks,
            char[] entries,
            int[] starts,
            int[] counts,
            int @Nullable [] unitStarts,
            Totals totals,
            Design design) {
        this.entities = entities;
        this.unrated = unrated;
        this.rankerNames = rankerNames;
        this.blanks = blanks;
        this.entries = entries;
        this.starts = starts;
        this.counts = counts;
        this.rows = totals.rows();
        this.totals = totals;
        this.design = design;
        boolean placedByAll = true;
        int alone = 0;
        for (int entity = 0; entity < entities.size(); entity++) {
            placedByAll &= totals.placed()[entity] == totals.rankers();
            alone += totals.alone()[entity];
        }
        this.complete = blanks == Blanks.LAST || placedByAll;
        this.comparers = totals.rankers() - (blanks == Blanks.LAST ? 0 : alone);
        this.units = new Units(this, unitStarts);
        this.heads = design.people() == null ? null : new HeadCount(this, design.people());
    }

    public Design design() {
        return design;
    }

    public Units units() {
        return units;
    }

    public Evidence evidence() {
        int people = heads == null ? rankers() : heads.all();
        Evidence.Counted counted = heads == null ? design.counted() : Evidence.Counted.RANKERS;
        if (units.arePlain()) {
            return new Evidence(people, counted, OptionalInt.empty(), OptionalDouble.empty());
        }
        Units.Spread spread = units.spread();
        return new Evidence(
                people,
                counted,
                design.hasOwnClusters(rows) ? OptionalInt.of(spread.units()) : OptionalInt.empty(),
                design.weights() == null ? OptionalDouble.empty() : OptionalDouble.of(spread.effective()));
    }

    /** What the {@code Rankers} column shows: {@link #rankersOf}, but a person with several rows counts once. */
    public int peopleOf(int entity) {
        return heads == null ? rankersOf(entity) : heads.of(entity);
    }

    /**
     * The same rows and units, as if only these entities had been in the table.
     *
     * @param names each is one of {@link #entities}
     */
    public Rankings restrictedTo(List<String> names, MemoryBudget memory) {
        if (names.size() == entities.size()) {
            return this;
        }
        Set<String> kept = new HashSet<>(names);
        int[] numbers = new int[entities.size()];
        List<String> left = new ArrayList<>();
        for (int entity = 0; entity < numbers.length; entity++) {
            numbers[entity] = kept.contains(entities.get(entity)) ? left.size() : -1;
            if (numbers[entity] >= 0) {
                left.add(entities.get(entity));
            }
        }
        return new RankingsBuilder(this, numbers, memory)
                .build(left, rankerNames, blanks, design.renumbered(numbers, rows));
    }

    /** The names of the entities that somebody rated. */
    public List<String> entities() {
        return entities;
    }

    public int entityCount() {
        return entities.size();
    }

    /** The names of the entities that nobody rated. They have no number. */
    public List<String> unrated() {
        return unrated;
    }

    /** The number of stored rankers. One with a count is stored once. */
    public int rows() {
        return rows;
    }

    public String rankerName(int row) {
        return rankerNames.apply(row);
    }

    boolean hasOwnName(int row) {
        return design.named() && !(rankerNames instanceof PartlyNamed names && names.isStandIn(row));
    }

    /** The entity that was a game's first side, or -1 where there was none. */
    public int firstSide(int row) {
        return design.firstSides() == null ? -1 : design.firstSides()[row];
    }

    /** How many identical rankers a row stands for, at least 1. */
    public int count(int row) {
        return counts[row];
    }

    public int start(int row) {
        return starts[row];
    }

    /** How many values a row holds. */
    public int size(int row) {
        return starts[row + 1] - starts[row];
    }

    public int entity(int entry) {
        return entries[entry] & (LEVEL - 1);
    }

    public boolean isLevelWithPrevious(int entry) {
        return entries[entry] >= LEVEL;
    }

    /** 1 if an entry starts a new level, else 0, for loops that must not branch. */
    public int levelStep(int entry) {
        return 1 - entries[entry] / LEVEL;
    }

    /** The first entry that is level with this one. */
    public int startOfLevel(int entry) {
        int first = entry;
        while (isLevelWithPrevious(first)) {
            first--;
        }
        return first;
    }

    /** The first entry after this one, up to {@code end}, that is not level with it. */
    public int endOfLevel(int entry, int end) {
        int next = entry + 1;
        while (next < end && isLevelWithPrevious(next)) {
            next++;
        }
        return next;
    }

    /** What its builder reserved for the rows. */
    public long bytes() {
        return 2L * entries.length + 8L * counts.length + (design.weights() == null ? 0 : (long) Double.BYTES * rows);
    }

    public int valueCount() {
        return starts[rows];
    }

    /** The number of ordered pairs that a pass over each row's values visits. */
    public long pairsPresent() {
        return totals.pairsPresent();
    }

    public boolean blanksAreLast() {
        return blanks == Blanks.LAST;
    }

    /** Whether each ranker who placed anything placed everything, if only as ranked last. */
    public boolean isComplete() {
        return complete;
    }

    /** The rankers who placed anything, counts included. */
    public int rankers() {
        return totals.rankers();
    }

    /** The rankers who gave an entity a value. */
    public int valuesOf(int entity) {
        return totals.placed()[entity];
    }

    /** The rankers who placed an entity, if only as ranked last. */
    public int rankersOf(int entity) {
        return blanksAreLast() ? rankers() : valuesOf(entity);
    }

    /** The rankers who compared an entity with another. */
    public int comparersOf(int entity) {
        return blanksAreLast() ? rankers() : valuesOf(entity) - totals.alone()[entity];
    }

    /** The rankers who compared any two entities. */
    public int comparers() {
        return comparers;
    }

    /** Whether a row compares any two entities. */
    public boolean compares(int row) {
        return size(row) >= (blanksAreLast() ? 1 : 2);
    }
}
