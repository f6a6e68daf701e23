package org.rankconfidence.input;

/** Counts how many rows of values are the ranks 1 to k, which tells rankings from ratings. */
final class RankPattern {
    /** Ratings can pass for ranks by chance, but hardly in this many places. */
    private static final int CONVINCING_PLACES = 8;

    private long rows;
    private long rankRows;
    private long rankRowsWithZeros;
    private long places;

    /** Whether a column's values, taken together, are the ranks 1 to k. */
    static boolean isRanks(ValueColumn column) {
        return column.min() == 1 && column.isRun();
    }

    void add(double[] values, int size, int count) {
        int sum = 0;
        int highest = 0;
        int ranks = 0;
        for (int i = 0; i < size; i++) {
            int value = (int) values[i];
            if (value != values[i] || value < 0 || value > size) {
                rows += count;
                return;
            }
            sum += value;
            highest = Math.max(highest, value);
            ranks += Integer.signum(value);
        }
        if (ranks == 0) {
            return;
        }
        rows += count;
        if (highest == ranks && 2 * sum == ranks * (ranks + 1)) {
            rankRows += count;
            rankRowsWithZeros += ranks < size ? count : 0;
            places += (long) count * (ranks - 1);
        }
    }

    /** Zeros aside. The margin is for rankings with ties. */
    boolean mostlyRanks() {
        return rows > 0 && 3 * rankRows >= 2 * rows;
    }

    boolean surelyRanks() {
        return mostlyRanks() && places >= CONVINCING_PLACES;
    }

    long rankRowsWithZeros() {
        return rankRowsWithZeros;
    }
}
