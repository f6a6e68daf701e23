package org.rankconfidence;

/** What it means when a ranker gives an entity no value. */
public enum Blanks implements Choice {
    /** The ranker says nothing about that entity. */
    SKIP("Not rated"),
    /** The ranker's blanks are level with each other, behind everything that it placed. */
    LAST("Ranked last");

    private final String label;

    Blanks(String label) {
        this.label = label;
    }

    @Override
    public Setting setting() {
        return Setting.BLANKS;
    }

    @Override
    public String label() {
        return label;
    }
}
