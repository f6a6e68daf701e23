package org.rankconfidence;

/**
 * Whether an entity's change between two groups is larger than chance. By position, higher is a rise against the
 * others. By an average it is a larger value, which is worse where the lowest is best.
 */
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
