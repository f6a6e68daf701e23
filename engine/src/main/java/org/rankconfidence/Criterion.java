package org.rankconfidence;

/** How head-to-head results become an entity's score. A lower score is better. */
public enum Criterion implements Choice {
    /** One plus the summed chances of losing to each opponent: the mean rank on complete data. */
    CPDP("Average position (CPDP)"),
    /** One plus the number of opponents that a majority puts ahead. */
    CTPDP("Head-to-head wins (CTPDP)"),
    /** The expected position under the Bradley–Terry model, for entities that met only some of the others. */
    STRENGTH("Strength (Bradley–Terry)");

    private final String label;

    Criterion(String label) {
        this.label = label;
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
