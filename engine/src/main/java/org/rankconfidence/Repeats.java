package org.rankconfidence;

/** What to do where one ranker gives one entity several values. */
public enum Repeats implements Choice {
    /** Stop with an error, since the table may hold several rankings. */
    REFUSE("Refuse"),
    /** Take their mean. */
    MEAN("Take the mean");

    private final String label;

    Repeats(String label) {
        this.label = label;
    }

    @Override
    public Setting setting() {
        return Setting.REPEATS;
    }

    @Override
    public String label() {
        return label;
    }
}
