package org.rankconfidence.table;

/** Counts how many rows of values are the ranks 1 to k, which tells rankings from ratings. */
public final class RankPattern {
    /** Ratings can pass for ranks by chance, but hardly in this many places. */
    private static final int CONVINCING_PLACES = 8;

    private long rows;
    private long rankRows;
    private long rankRowsWithZeros;
    private long places;

    public void add(double[] values, int size, int count) {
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
    public boolean mostlyRanks() {
        return rows > 0 && 3 * rankRows >= 2 * rows;
    }

    public double shareOfRanks() {
        return rows == 0 ? 0 : (double) rankRows / rows;
    }

    public void add(RankPattern other) {
        rows += other.rows;
        rankRows += other.rankRows;
        rankRowsWithZeros += other.rankRowsWithZeros;
        places += other.places;
    }

    public boolean surelyRanks() {
        return mostlyRanks() && places >= CONVINCING_PLACES;
    }

    public long rankRowsWithZeros() {
        return rankRowsWithZeros;
    }
}
