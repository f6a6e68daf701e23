package org.rankconfidence;

/** Whether the simultaneous intervals settle the order of an entity and an opponent. */
public enum PairVerdict {
    AHEAD("Ahead"),
    BEHIND("Behind"),
    /** The data cannot tell. This is not evidence that the two are level. */
    TOO_CLOSE("Too close to call");

    private final String label;

    PairVerdict(String label) {
        this.label = label;
    }

    /** The text in the {@code Verdict} column. */
    public String label() {
        return label;
    }
}
