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

    /** Whether a setting means anything under this layout. */
    public boolean uses(Setting setting) {
        return switch (setting) {
            case ENTITY -> this == RANKER_COLUMNS || this == LONG || this == SCORES;
            case RANKER -> this == RANKER_ROWS || this == LONG || this == LISTS;
            case VALUE -> this == LONG || this == SCORES;
            case STANDARD_ERROR -> this == SCORES;
            case COUNT -> this == RANKER_ROWS || this == LISTS;
            case COLUMNS -> this != LONG && this != SCORES;
            case BEST -> this != LISTS;
            case SCALE -> this != LISTS && this != SCORES;
            case BLANKS, CRITERION, TIES -> this != SCORES;
            default -> true;
        };
    }
}
