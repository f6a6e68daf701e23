package org.rankconfidence.layout;

/** Finds a column that is the total or the average of the others. Most are ruled out by the first few rows. */
public final class RowSums {
    private static final int TOTAL = 1;
    private static final int AVERAGE = 2;
    private static final int CONVINCING_ROWS = 4;
    private static final double TOLERANCE = 1e-6;

    private final int[] ruledOut;
    private final int[] evidence;
    private final boolean[] fractional;
    private int open;

    RowSums(int columns) {
        this.ruledOut = new int[columns];
        this.evidence = new int[columns];
        this.fractional = new boolean[columns];
        this.open = columns;
    }

    void add(int[] slots, double[] values, int size) {
        if (open > 0 && size >= 3) {
            test(slots, values, size);
        }
    }

    public boolean isTotal(int slot) {
        return (ruledOut[slot] & TOTAL) == 0 && evidence[slot] >= CONVINCING_ROWS;
    }

    /** A whole number in the middle of each row is more likely an entity that always comes in the middle. */
    public boolean isAverage(int slot) {
        return (ruledOut[slot] & AVERAGE) == 0 && evidence[slot] >= CONVINCING_ROWS && fractional[slot];
    }

    private void test(int[] slots, double[] values, int size) {
        double sum = 0;
        boolean varied = false;
        for (int i = 0; i < size; i++) {
            sum += values[i];
            varied |= Math.abs(values[i] - values[0]) >= 0.25;
        }
        for (int i = 0; i < size; i++) {
            int slot = slots[i];
            if (ruledOut[slot] != (TOTAL | AVERAGE)) {
                double others = sum - values[i];
                ruledOut[slot] |= (isNear(values[i], others) ? 0 : TOTAL)
                        | (isRoundedFrom(values[i], others / (size - 1)) ? 0 : AVERAGE);
                evidence[slot] += varied ? 1 : 0;
                fractional[slot] |= values[i] != Math.rint(values[i]);
                open -= ruledOut[slot] == (TOTAL | AVERAGE) ? 1 : 0;
            }
        }
    }

    private static boolean isRoundedFrom(double value, double exact) {
        for (int scale = 10; scale <= 100_000; scale *= 10) {
            if (isNear(value * scale, Math.rint(value * scale)) && Math.abs(value - exact) * scale <= 0.5 + TOLERANCE) {
                return true;
            }
        }
        return isNear(value, exact);
    }

    private static boolean isNear(double a, double b) {
        return Math.abs(a - b) <= TOLERANCE;
    }
}
