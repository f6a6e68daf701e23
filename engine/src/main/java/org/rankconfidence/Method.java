package org.rankconfidence;

/** How rank intervals are formed. */
public enum Method implements Choice {
    /** The paper's method: it compares score intervals. With few rankers it can miss more often than it claims. */
    WORST_BEST("Worst-Best"),
    /** Tests each pair for which one is ahead, and counts the pairs that are settled. */
    PAIRWISE("Pairwise differences");

    private final String label;

    Method(String label) {
        this.label = label;
    }

    @Override
    public Setting setting() {
        return Setting.METHOD;
    }

    @Override
    public String label() {
        return label;
    }
}
