package org.rankconfidence;

/** Whether an entity is among the best k, judged by its simultaneous interval. */
public enum TopK {
    YES("Yes"),
    MAYBE("Maybe"),
    NO("No");

    private final String label;

    TopK(String label) {
        this.label = label;
    }

    /** The text in the {@code Top k} column. */
    public String label() {
        return label;
    }
}
