package org.rankconfidence;

/** How column headers become the names of entities. */
public enum EntityNames implements Choice {
    /** Without the whole words that all the headers share, such as the question. */
    SHORT("Short"),
    /** The headers as they are. */
    FULL("Full");

    private final String label;

    EntityNames(String label) {
        this.label = label;
    }

    @Override
    public Setting setting() {
        return Setting.NAMES;
    }

    @Override
    public String label() {
        return label;
    }
}
