package org.rankconfidence.rankings;

import org.jspecify.annotations.Nullable;

/** The independent draws behind a group's {@link ValueRows}. Values that are units of their own are not among them. */
public final class SampleUnits {
    private final ValueRows rows;
    private final Origin origin;
    private final boolean copied;

    /** Null where each row is a unit. */
    private final @Nullable RowSets sets;

    SampleUnits(ValueRows rows, Samples.Form form, Origin origin) {
        this.rows = rows;
        this.origin = origin;
        this.copied = form != Samples.Form.VALUES && !origin.clustered();
        int highest = -1;
        boolean distinct = true;
        for (int row = 0; row < rows.rows(); row++) {
            distinct &= rows.unit(row) < 0 || rows.unit(row) > highest;
            highest = Math.max(highest, rows.unit(row));
        }
        int[] keys = new int[distinct ? 0 : rows.rows()];
        for (int row = 0; row < keys.length; row++) {
            keys[row] = rows.unit(row) < 0 ? ++highest : rows.unit(row);
        }
        this.sets = distinct ? null : new RowSets(keys, keys.length);
    }

    /** The number of stored units. Some may have no values. */
    public int count() {
        return sets == null ? rows.rows() : sets.count();
    }

    /** A unit owns the positions from its own start up to the next one's. */
    public int start(int unit) {
        return sets == null ? unit : sets.start(unit);
    }

    public int row(int position) {
        return sets == null ? position : sets.row(position);
    }

    /** How many entries a unit's rows hold. */
    public int size(int unit) {
        int size = 0;
        for (int position = start(unit); position < start(unit + 1); position++) {
            size += rows.start(row(position) + 1) - rows.start(row(position));
        }
        return size;
    }

    /** How many identical units a stored one stands for. */
    public long copies(int unit) {
        int row = row(start(unit));
        return start(unit + 1) - start(unit) == 1 && (copied || rows.unit(row) < 0) ? rows.count(row) : 1;
    }

    /** A row's weight within one copy of its unit. */
    public double share(int unit, int row) {
        return rows.weight(row) * (copies(unit) > 1 ? 1 : rows.count(row));
    }

    /** The name that the table gives a unit, if any. */
    public @Nullable String name(int unit) {
        int number = number(unit);
        return number < 0 ? null : origin.unitNames().apply(number);
    }

    /** The number that the reader gave a unit, by which the timeline goes; or {@link SamplesBuilder#ALONE}. */
    public int number(int unit) {
        return rows.unit(row(start(unit)));
    }
}
