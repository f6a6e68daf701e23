package org.rankconfidence.work;

/** The largest group that the engine ranks, and the smallest that it trusts unchecked. */
public final class Limits {
    public static final int ENTITIES = 5_000;
    public static final int STRENGTH_ENTITIES = 2_000;
    public static final int VALUES = 100_000_000;

    /** Counts included. Head-to-head tallies are ints. */
    public static final int RANKERS = 2_000_000_000;

    /** With this many rankers behind every pair, Worst-Best's normal approximation serves CPDP. */
    public static final int ENOUGH_RANKERS = 30;

    private Limits() {}

    /** Whether these are not enough. Rounding must not make thirty equal units fewer than thirty. */
    public static boolean isThin(double effectiveUnits) {
        return effectiveUnits < ENOUGH_RANKERS - 1e-9;
    }
}
