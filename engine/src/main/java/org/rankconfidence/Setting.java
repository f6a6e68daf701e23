package org.rankconfidence;

/** Everything that a user can set, under the names that the dialogs and the command line show. */
public enum Setting {
    LAYOUT("Table layout", "--layout"),
    ENTITY("Entity column", "--entity"),
    RANKER("Ranker column", "--ranker"),
    VALUE("Value column", "--value"),
    STANDARD_ERROR("Standard error column", "--se"),
    COUNT("Count column", "--count"),
    GROUP("Group column", "--group"),
    COLUMNS("Value columns", "--columns"),
    BEST("Best value", "--best"),
    BLANKS("Blanks mean", "--blank"),
    SCALE("Text scale", "--scale"),
    NOT_RATED("Values that mean blank", "--not-rated"),
    CRITERION("Rank by", "--criterion"),
    TIES("Ties", "--ties"),
    METHOD("Interval method", "--method"),
    CONFIDENCE("Confidence", "--confidence"),
    TOP_K("Top k", "--top"),
    WEIGHT("Weight column", "--weight"),
    CLUSTER("Cluster column", "--cluster"),
    FIRST("First entity column", "--first"),
    SECOND("Second entity column", "--second"),
    WINNER("Winner column", "--winner"),
    FIRST_SCORE("First score column", "--first-score"),
    SECOND_SCORE("Second score column", "--second-score"),
    MOST("Most liked column", "--most"),
    LEAST("Least liked column", "--least"),
    TASK("Task column", "--task"),
    QUESTION("Question", "--question"),
    NAMES("Entity names", "--names"),
    REPEATS("Repeated ratings", "--repeats"),
    BASELINE("Baseline group", "--baseline");

    private final String label;
    private final String option;

    Setting(String label, String option) {
        this.label = label;
        this.option = option;
    }

    /** The title in a node's dialog. */
    public String label() {
        return label;
    }

    /** The command-line option. */
    public String option() {
        return option;
    }
}
