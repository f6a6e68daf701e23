package org.rankconfidence.rankings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Blanks;
import org.rankconfidence.RankingException;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.MemoryBudget;
import org.rankconfidence.work.Words;

/** Collects one group's rankers, keeping only the order of each one's values. */
public final class RankingsBuilder {
    private static final String PURPOSE = "Reading the table";

    /** A row's start, count, old place and design. */
    private static final int BYTES_PER_MOVED_ROW = 28;

    private final MemoryBudget memory;
    private final RankerSorter sorter;
    private char[] entries = new char[0];
    private int[] starts = {0};
    private int[] counts = new int[0];
    private int rows;
    private long rankers;

    /** Builders that are filled by one thread can share a sorter. */
    public RankingsBuilder(RankerSorter sorter, MemoryBudget memory) {
        this.sorter = sorter;
        this.memory = memory;
    }

    /** Starts from the rows of other rankings, with new numbers for their entities. A negative number drops one. */
    RankingsBuilder(Rankings source, int[] numbers, MemoryBudget memory) {
        this(new RankerSorter(), memory);
        this.rows = source.rows();
        memory.reserve(2L * source.valueCount() + 8L * rows, PURPOSE);
        this.entries = new char[source.valueCount()];
        this.starts = new int[rows + 1];
        this.counts = new int[rows];
        int next = 0;
        for (int row = 0; row < rows; row++) {
            int level = 0;
            for (int entry = source.start(row); entry < source.start(row + 1); entry++) {
                level = source.isLevelWithPrevious(entry) ? level : 0;
                if (numbers[source.entity(entry)] >= 0) {
                    entries[next++] = (char) (numbers[source.entity(entry)] | level);
                    level = Rankings.LEVEL;
                }
            }
            starts[row + 1] = next;
            counts[row] = source.count(row);
            rankers += next > starts[row] ? counts[row] : 0;
        }
    }

    /**
     * Adds a ranker from the first {@code size} elements of two arrays, which it neither keeps nor changes.
     *
     * @param entities distinct positions in the names given to {@link #build}, each below {@link Limits#ENTITIES}
     * @param values lower is better; never NaN
     * @param size may be 0, for a ranker who placed nothing
     * @param count at least 1
     */
    public void add(int[] entities, double[] values, int size, int count) {
        int start = starts[rows];
        rankers += size > 0 ? count : 0;
        if (start + size > entries.length || rows == counts.length || rankers > Limits.RANKERS) {
            makeRoom(start + size);
        }
        sorter.sort(entities, values, size, entries, start);
        counts[rows++] = count;
        starts[rows] = start + size;
    }

    private void makeRoom(int values) {
        if (values > Limits.VALUES || rows >= Limits.VALUES) {
            throw new RankingException("One ranking can take at most " + Words.number(Limits.VALUES)
                    + " values, and this table has more."
                    + " Rank a random sample of the rankers, or split them into groups.");
        }
        if (rankers > Limits.RANKERS) {
            throw new RankingException("The counts add up to more than the limit of " + Words.number(Limits.RANKERS)
                    + " rankers. Check that the count column holds the number of rankers in each row.");
        }
        if (values > entries.length) {
            int capacity = Math.min(Limits.VALUES, Math.max(values, 2 * entries.length));
            memory.reserve(2L * capacity, PURPOSE);
            long old = 2L * entries.length;
            entries = Arrays.copyOf(entries, capacity);
            memory.release(old);
        }
        if (rows == counts.length) {
            int capacity = Math.min(Limits.VALUES, Math.max(8, 2 * rows));
            memory.reserve(8L * capacity, PURPOSE);
            counts = Arrays.copyOf(counts, capacity);
            starts = Arrays.copyOf(starts, capacity + 1);
            memory.release(8L * rows);
        }
    }

    /**
     * Hands over the rankings. The builder cannot be used afterwards.
     *
     * @param names of all the group's entities, rated or not
     * @param rankerNames gives the name of each ranker by the order in which it was added
     */
    public Rankings build(List<String> names, IntFunction<String> rankerNames, Blanks blanks) {
        return build(names, rankerNames, blanks, Design.plain(false));
    }

    /** The same, for rows with weights, clusters or names of their own. It moves the rows of a cluster together. */
    public Rankings build(List<String> names, IntFunction<String> rankerNames, Blanks blanks, Design design) {
        memory.reserve(design.weights() == null ? 0 : (long) Double.BYTES * rows, PURPOSE);
        int[] keys = design.unitKeys();
        if (keys == null) {
            return finish(names, rankerNames, blanks, design, null);
        }
        RowSets clusters = new RowSets(keys, rows);
        if (clusters.isAlreadyInOrder()) {
            return finish(names, rankerNames, blanks, design, clusters.starts());
        }
        reorder(clusters);
        return finish(
                names,
                row -> rankerNames.apply(clusters.row(row)),
                blanks,
                design.reordered(clusters),
                clusters.starts());
    }

    private void reorder(RowSets order) {
        memory.reserve(2L * starts[rows] + (long) BYTES_PER_MOVED_ROW * rows, PURPOSE);
        char[] moved = new char[starts[rows]];
        int[] movedStarts = new int[rows + 1];
        for (int position = 0; position < rows; position++) {
            int row = order.row(position);
            movedStarts[position + 1] = movedStarts[position] + starts[row + 1] - starts[row];
        }
        for (int position = 0; position < rows; position++) {
            int start = movedStarts[position];
            System.arraycopy(entries, starts[order.row(position)], moved, start, movedStarts[position + 1] - start);
        }
        memory.release(2L * entries.length + 8L * counts.length);
        entries = moved;
        starts = movedStarts;
        counts = order.reorder(counts);
    }

    private Rankings finish(
            List<String> names,
            IntFunction<String> rankerNames,
            Blanks blanks,
            Design design,
            int @Nullable [] unitStarts) {
        int[] placed = timesPlaced(names.size());
        int[] alone = new int[names.size()];
        long pairsPresent = 0;
        for (int row = 0; row < rows; row++) {
            int size = starts[row + 1] - starts[row];
            pairsPresent += (long) size * size;
            if (size == 1) {
                alone[entries[starts[row]]] += counts[row];
            }
        }
        List<String> ratedNames = new ArrayList<>(names.size());
        List<String> unrated = new ArrayList<>();
        int[] rated = new int[names.size()];
        for (int entity : NameOrder.sort(names)) {
            rated[ratedNames.size()] = entity;
            (placed[entity] > 0 ? ratedNames : unrated).add(names.get(entity));
        }
        rated = Arrays.copyOf(rated, ratedNames.size());
        int[] numbers = renumber(rated, names.size());
        return new Rankings(
                List.copyOf(ratedNames),
                List.copyOf(unrated),
                rankerNames,
                blanks,
                entries,
                starts,
                counts,
                unitStarts,
                new Rankings.Totals(rows, select(placed, rated), select(alone, rated), (int) rankers, pairsPresent),
                design.renumbered(numbers, rows));
    }

    /** Rows in succession with one count share a loop, since a loop's end costs more than a short row's entries. */
    private int[] timesPlaced(int entityCount) {
        int[] placed = new int[entityCount];
        int row = 0;
        while (row < rows) {
            int count = counts[row];
            int from = starts[row];
            while (row < rows && counts[row] == count) {
                row++;
            }
            int to = starts[row];
            for (int entry = from; entry < to; entry++) {
                placed[entries[entry] & ~Rankings.LEVEL] += count;
            }
        }
        return placed;
    }

    /** Returns each entity's new number, which is -1 where nobody rated it. */
    private int[] renumber(int[] rated, int entityCount) {
        int[] numbers = new int[entityCount];
        Arrays.fill(numbers, -1);
        boolean moved = false;
        for (int number = 0; number < rated.length; number++) {
            numbers[rated[number]] = number;
            moved |= rated[number] != number;
        }
        int end = moved ? starts[rows] : 0;
        for (int entry = 0; entry < end; entry++) {
            entries[entry] = (char) (numbers[entries[entry] & ~Rankings.LEVEL] | (entries[entry] & Rankings.LEVEL));
        }
        return numbers;
    }

    private static int[] select(int[] values, int[] positions) {
        int[] selected = new int[positions.length];
        for (int at = 0; at < selected.length; at++) {
            selected[at] = values[positions[at]];
        }
        return selected;
    }
}
