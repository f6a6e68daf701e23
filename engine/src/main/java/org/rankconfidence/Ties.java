package org.rankconfidence;

/** How level pairs, and pairs that nobody compared, enter the scores. */
public enum Ties implements Choice {
    /** A level pair is half a loss for each. An unmet pair is too, and widens both intervals. */
    HALF("Count half"),
    /** The paper's script: a level pair is a full loss for both, and an unmet pair adds nothing. */
    PUBLISHED("As published");

    private final String label;

    Ties(String label) {
        this.label = label;
    }

    @Override
    public Setting setting() {
        return Setting.TIES;
    }

    @Override
    public String label() {
        return label;
    }
}
