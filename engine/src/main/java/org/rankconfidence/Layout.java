package org.rankconfidence;

/** What one row of the input table is. */
public enum Layout implements Choice {
    /** A row is an entity, with a column for each ranker. */
    RANKER_COLUMNS("One column per ranker"),
    /** A row is a ranker, with a column for each entity. */
    RANKER_ROWS("One row per ranker"),
    /** A row holds a ranker, an entity and a value. */
    LONG("One row per rating"),
    /** A row lists one ranker's entities from best to worst, in one cell or across columns. */
    LISTS("Ordered lists"),
    /** A row holds an entity, its score and its standard error. It gives Worst-Best intervals only. */
    SCORES("Scores with standard errors");

    private final String label;

    Layout(String label) {
        this.label = label;
    }

    @Override
    public Setting setting() {
        return Setting.LAYOUT;
    }

    @Override
    public String label() {
        return label;
    }
}
