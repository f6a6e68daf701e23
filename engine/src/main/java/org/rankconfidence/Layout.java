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
    SCORES("Scores with standard errors"),
    /** A row is one comparison: two entities, and the winner or both scores. */
    HEAD_TO_HEAD("Head-to-head results"),
    /** A row is one task with its most and least liked entities, or one shown entity with flags. */
    MAXDIFF("MaxDiff tasks"),
    /** Guessed from the table's names and values. */
    AUTOMATIC("Automatic");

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

    /** Whether a setting means anything under this layout. Any setting may under {@link #AUTOMATIC}. */
    public boolean uses(Setting setting) {
        return this == AUTOMATIC
                || switch (setting) {
                    case ENTITY -> this == RANKER_COLUMNS || this == LONG || this == SCORES || this == MAXDIFF;
                    case RANKER, WEIGHT, CLUSTER -> this != RANKER_COLUMNS && this != SCORES;
                    case VALUE -> this == LONG || this == SCORES;
                    case STANDARD_ERROR -> this == SCORES;
                    case COUNT -> this == RANKER_ROWS || this == LISTS || this == HEAD_TO_HEAD || this == MAXDIFF;
                    case COLUMNS -> this != SCORES && this != HEAD_TO_HEAD;
                    case QUESTION -> this == RANKER_ROWS || this == LISTS;
                    case NAMES -> this == RANKER_ROWS;
                    case REPEATS -> this == LONG;
                    case FIRST, SECOND, WINNER, FIRST_SCORE, SECOND_SCORE -> this == HEAD_TO_HEAD;
                    case MOST, LEAST, TASK -> this == MAXDIFF;
                    case BEST -> this != LISTS && this != MAXDIFF;
                    case SCALE -> this == RANKER_COLUMNS || this == RANKER_ROWS || this == LONG;
                    case BLANKS -> this != SCORES && this != HEAD_TO_HEAD && this != MAXDIFF;
                    case CRITERION, TIES -> this != SCORES;
                    default -> true;
                };
    }

    /** Under these layouts, the lowest value is best and names stay whole unless the options say otherwise. */
    boolean hasFixedDefaults() {
        return this != AUTOMATIC && this != HEAD_TO_HEAD && this != MAXDIFF;
    }
}
