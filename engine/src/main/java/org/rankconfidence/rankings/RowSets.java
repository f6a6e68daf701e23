package org.rankconfidence.rankings;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Rows gathered by a key, such as their cluster. Sets come in order of key, and keep their rows in order. */
public final class RowSets {
    private final int[] rows;
    private final int[] starts;

    /** The keys are numbers from 0 up, one for each row. */
    public RowSets(int[] keys, int rowCount) {
        int[] next = new int[Arrays.stream(keys, 0, rowCount).max().orElse(-1) + 2];
        for (int row = 0; row < rowCount; row++) {
            next[keys[row] + 1]++;
        }
        for (int key = 1; key < next.length; key++) {
            next[key] += next[key - 1];
        }
        this.starts = IntStream.range(0, next.length)
                .filter(key -> key == 0 || next[key] > next[key - 1])
                .map(key -> next[key])
                .toArray();
        this.rows = new int[rowCount];
        for (int row = 0; row < rowCount; row++) {
            rows[next[keys[row]]++] = row;
        }
    }

    /** The number of sets. None is empty. */
    public int count() {
        return starts.length - 1;
    }

    /** A set holds the positions from its own start up to the next one's. */
    public int start(int set) {
        return starts[set];
    }

    public int row(int position) {
        return rows[position];
    }

    boolean isAlreadyInOrder() {
        return IntStream.range(0, rows.length).allMatch(position -> rows[position] == position);
    }

    int[] starts() {
        return starts;
    }

    int[] reorder(int[] byRow) {
        int[] moved = new int[rows.length];
        Arrays.setAll(moved, position -> byRow[rows[position]]);
        return moved;
    }

    double[] reorder(double[] byRow) {
        double[] moved = new double[rows.length];
        Arrays.setAll(moved, position -> byRow[rows[position]]);
        return moved;
    }
}
