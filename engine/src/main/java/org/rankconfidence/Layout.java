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
    /** A row holds an entity, its score, and something that shows how sure that is. It gives intervals only. */
    SCORES("Scores with standard errors"),
    /** A row is one comparison: two entities, and the winner or both scores. */
    HEAD_TO_HEAD("Head-to-head results"),
    /** A row is one task with its most and least liked entities, or one shown entity with flags. */
    MAXDIFF("MaxDiff tasks"),
    /** Guessed from the table's names and values. */
    AUTOMATIC("Automatic"),
    /** A row is one value for one entity, from someone who need not have rated any other. */
    RATINGS("Reviews or outcomes"),
    /** A row is an entity, with how many gave each answer, or with its successes and trials. */
    TALLY("Counts of answers or successes"),
    /** A row holds a respondent's pick or ticks, or an entity and its votes. */
    CHOICES("Picks, ticks or votes");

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
        return this == AUTOMATIC || setting.isUsedBy(this);
    }

    /** Whether each entity has values of its own, with no ranker in common. It is then ranked by their average. */
    public boolean holdsSeparateSamples() {
        return this == RATINGS || this == TALLY || this == CHOICES;
    }

    /** Under these layouts, the lowest value is best and names stay whole unless the options say otherwise. */
    boolean hasFixedDefaults() {
        return this == RANKER_COLUMNS || this == RANKER_ROWS || this == LONG || this == LISTS || this == SCORES;
    }
}
