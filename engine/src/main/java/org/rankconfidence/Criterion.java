package org.rankconfidence;

/** What an entity's score measures. A lower score is better, except that an average is in the table's own units. */
public enum Criterion implements Choice {
    /** One plus the summed chances of losing to each opponent: the mean rank on complete data. */
    CPDP("Average position (CPDP)"),
    /** One plus the number of opponents that a majority puts ahead. */
    CTPDP("Head-to-head wins (CTPDP)"),
    /** The expected position under the Bradley–Terry model, for entities that met only some of the others. */
    STRENGTH("Strength (Bradley–Terry)"),
    /** The mean of an entity's values. */
    MEAN("Average value"),
    /** The share of its values that are the best answer of the scale. */
    TOP_BOX("Share of best answers (top box)"),
    /** The share that are one of the best two. */
    TOP_TWO("Share of best two answers (top two)"),
    /** On answers from 0 to 10: the percentage of 9 and 10, less that of 0 to 6. */
    NPS("Net Promoter Score (NPS)");

    private final String label;

    Criterion(String label) {
        this.label = label;
    }

    /** Whether the score is a mean of the entity's own values, and no position among the others. */
    public boolean isAverage() {
        return this != CPDP && this != CTPDP && this != STRENGTH;
    }

    @Override
    public Setting setting() {
        return Setting.CRITERION;
    }

    @Override
    public String label() {
        return label;
    }
}
