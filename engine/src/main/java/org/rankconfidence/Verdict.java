package org.rankconfidence;

/** Whether an entity's change between two groups is larger than chance. */
public enum Verdict {
    HIGHER("Higher"),
    LOWER("Lower"),
    /** The data cannot tell. This is not evidence that nothing changed. */
    NO_CLEAR_CHANGE("No clear change");

    private final String label;

    Verdict(String label) {
        this.label = label;
    }

    /** The text in the {@code Verdict} column. */
    public String label() {
        return label;
    }
}
