package org.rankconfidence;

/** Which end of the numbers is the good one. */
public enum Best implements Choice {
    /** As with ranks, times and prices. */
    LOWEST("Lowest"),
    /** As with points and stars. */
    HIGHEST("Highest"),
    /** Taken from the table: its ranks, or its own words. Failing both, the lowest is best and a warning says so. */
    AUTOMATIC("Automatic");

    private final String label;

    Best(String label) {
        this.label = label;
    }

    @Override
    public Setting setting() {
        return Setting.BEST;
    }

    @Override
    public String label() {
        return label;
    }
}
