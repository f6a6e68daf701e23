package org.rankconfidence;

/** Whether the rankers are periods in time, which are not independent of each other. */
public enum Periods implements Choice {
    /** They are where their names are evenly spaced dates, weeks, months, quarters or years. */
    AUTOMATIC("Automatic"),
    /** They are, in the table's order. */
    YES("Yes"),
    /** They are independent. */
    NO("No");

    private final String label;

    Periods(String label) {
        this.label = label;
    }

    @Override
    public Setting setting() {
        return Setting.PERIODS;
    }

    @Override
    public String label() {
        return label;
    }
}
