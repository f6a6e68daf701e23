package org.rankconfidence.rankings;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.RankingException;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.MemoryBudget;
import org.rankconfidence.work.Words;

/**
 * Values that share a unit with others, and so must be kept one by one. A row is what one ranker gave, and owns the
 * entries from {@code start(row)} up to {@code start(row + 1)}.
 */
public final class ValueRows {
    private static final String PURPOSE = "Reading the table";
    private static final int BYTES_PER_ENTRY = 12;
    private static final int BYTES_PER_ROW = 8;

    private final MemoryBudget memory;
    private int[] entities = new int[0];
    private double[] values = new double[0];
    private int[] starts = {0};
    private int[] units = new int[0];

    /** Each is null while all its elements would be 1. */
    private long @Nullable [] counts;

    private double @Nullable [] weights;
    private int rows;
    private int entries;

    ValueRows(MemoryBudget memory) {
        this.memory = memory;
    }

    /** Adds an entry to the row that {@link #endRow} will close. */
    void add(int entity, double value) {
        if (entries == entities.length) {
            int capacity = larger(entries);
            memory.reserve((long) BYTES_PER_ENTRY * capacity, PURPOSE);
            entities = Arrays.copyOf(entities, capacity);
            values = Arrays.copyOf(values, capacity);
            memory.release((long) BYTES_PER_ENTRY * entries);
        }
        entities[entries] = entity;
        values[entries++] = value + 0.0;
    }

    void endRow(long count, double weight, int unit) {
        if (rows == units.length) {
            growRows();
        }
        if (count != 1 && counts == null) {
            memory.reserve(8L * units.length, PURPOSE);
            counts = new long[units.length];
            Arrays.fill(counts, 1);
        }
        if (weight != 1 && weights == null) {
            memory.reserve(8L * units.length, PURPOSE);
            weights = new double[units.length];
            Arrays.fill(weights, 1);
        }
        if (counts != null) {
            counts[rows] = count;
        }
        if (weights != null) {
            weights[rows] = weight;
        }
        units[rows++] = unit;
        starts[rows] = entries;
    }

    private void growRows() {
        int capacity = larger(rows);
        long each = (long) BYTES_PER_ROW + (counts == null ? 0 : 8) + (weights == null ? 0 : 8);
        memory.reserve(each * capacity, PURPOSE);
        units = Arrays.copyOf(units, capacity);
        starts = Arrays.copyOf(starts, capacity + 1);
        counts = counts == null ? null : Arrays.copyOf(counts, capacity);
        weights = weights == null ? null : Arrays.copyOf(weights, capacity);
        memory.release(each * rows);
    }

    private static int larger(int size) {
        if (size >= Limits.VALUES) {
            throw new RankingException("One ranking can take at most " + Words.number(Limits.VALUES)
                    + " values, and this table has more. Rank a random sample of the rows, or split them into groups.");
        }
        return Math.min(Limits.VALUES, Math.max(8, size + size / 2));
    }

    /** Gives the entities new numbers. A negative one drops the entity's values. */
    void renumber(int[] numbers) {
        int next = 0;
        for (int row = 0, entry = 0; row < rows; row++) {
            for (; entry < starts[row + 1]; entry++) {
                if (numbers[entities[entry]] >= 0) {
                    entities[next] = numbers[entities[entry]];
                    values[next++] = values[entry];
                }
            }
            starts[row + 1] = next;
        }
        entries = next;
    }

    /** A copy with other values. It can be renumbered without harm to these rows. */
    ValueRows recoded(DoubleUnaryOperator code) {
        memory.reserve((long) BYTES_PER_ENTRY * entries + 4L * rows, PURPOSE);
        ValueRows copy = new ValueRows(memory);
        copy.entities = Arrays.copyOf(entities, entries);
        copy.values = new double[entries];
        for (int entry = 0; entry < entries; entry++) {
            copy.values[entry] = code.applyAsDouble(values[entry]) + 0.0;
        }
        copy.starts = Arrays.copyOf(starts, rows + 1);
        copy.units = units;
        copy.counts = counts;
        copy.weights = weights;
        copy.rows = rows;
        copy.entries = entries;
        return copy;
    }

    public int rows() {
        return rows;
    }

    public int start(int row) {
        return starts[row];
    }

    public int entity(int entry) {
        return entities[entry];
    }

    public double value(int entry) {
        return values[entry];
    }

    public long count(int row) {
        return counts == null ? 1 : counts[row];
    }

    public double weight(int row) {
        return weights == null ? 1 : weights[row];
    }

    /** The number that the reader gave the row's unit, or {@link SamplesBuilder#ALONE}. */
    int unit(int row) {
        return units[row];
    }
}
