package org.rankconfidence;

import static org.rankconfidence.Layout.CHOICES;
import static org.rankconfidence.Layout.HEAD_TO_HEAD;
import static org.rankconfidence.Layout.LISTS;
import static org.rankconfidence.Layout.LONG;
import static org.rankconfidence.Layout.MAXDIFF;
import static org.rankconfidence.Layout.RANKER_COLUMNS;
import static org.rankconfidence.Layout.RANKER_ROWS;
import static org.rankconfidence.Layout.RATINGS;
import static org.rankconfidence.Layout.SCORES;
import static org.rankconfidence.Layout.TALLY;

import java.util.EnumSet;
import java.util.List;

/**
 * Everything that a user can set: its name in the dialogs, its command-line option, what it holds, and the layouts that
 * use it. Both front ends are tested against this list.
 */
public enum Setting {
    LAYOUT("Table layout", "--layout", Kind.CHOICE, all()),
    ENTITY("Entity column", "--entity", Kind.COLUMN, except(RANKER_ROWS, LISTS)),
    RANKER("Ranker column", "--ranker", Kind.COLUMN, except(RANKER_COLUMNS, SCORES, TALLY)),
    VALUE("Value column", "--value", Kind.COLUMN, only(LONG, SCORES, RATINGS)),
    STANDARD_ERROR("Standard error column", "--se", Kind.COLUMN, only(SCORES)),
    COUNT("Count column", "--count", Kind.COLUMN, except(RANKER_COLUMNS, LONG, TALLY)),
    GROUP("Group column", "--group", Kind.COLUMN, all()),
    COLUMNS("Columns to rank", "--columns", Kind.TEXTS, except(SCORES)),
    BEST("Best value", "--best", Kind.CHOICE, except(LISTS, MAXDIFF)),
    BLANKS("Blanks mean", "--blank", Kind.CHOICE, only(RANKER_COLUMNS, RANKER_ROWS, LONG, LISTS)),
    SCALE("Text scale", "--scale", Kind.TEXTS, only(RANKER_COLUMNS, RANKER_ROWS, LONG, RATINGS, TALLY)),
    NOT_RATED("Values that mean blank", "--not-rated", Kind.TEXTS, all()),
    CRITERION("Rank by", "--criterion", Kind.CHOICE, except(SCORES)),
    TIES("Ties", "--ties", Kind.CHOICE, except(SCORES, RATINGS, TALLY, CHOICES)),
    METHOD("Interval method", "--method", Kind.CHOICE, all()),
    CONFIDENCE("Confidence", "--confidence", Kind.NUMBER, all()),
    TOP_K("Top k", "--top", Kind.NUMBER, all()),
    WEIGHT("Weight column", "--weight", Kind.COLUMN, except(SCORES, TALLY)),
    CLUSTER("Cluster column", "--cluster", Kind.COLUMN, except(RANKER_COLUMNS, SCORES, TALLY)),
    FIRST("First entity column", "--first", Kind.COLUMN, only(HEAD_TO_HEAD)),
    SECOND("Second entity column", "--second", Kind.COLUMN, only(HEAD_TO_HEAD)),
    WINNER("Winner column", "--winner", Kind.COLUMN, only(HEAD_TO_HEAD)),
    FIRST_SCORE("First score column", "--first-score", Kind.COLUMN, only(HEAD_TO_HEAD)),
    SECOND_SCORE("Second score column", "--second-score", Kind.COLUMN, only(HEAD_TO_HEAD)),
    MOST("Most liked column", "--most", Kind.COLUMN, only(MAXDIFF)),
    LEAST("Least liked column", "--least", Kind.COLUMN, only(MAXDIFF)),
    TASK("Task column", "--task", Kind.COLUMN, only(MAXDIFF)),
    QUESTION("What to rank", "--question", Kind.TEXT, all()),
    NAMES("Entity names", "--names", Kind.CHOICE, only(RANKER_ROWS, CHOICES)),
    REPEATS("Repeated ratings", "--repeats", Kind.CHOICE, only(LONG)),
    BASELINE("Baseline group", "--baseline", Kind.TEXT, all()),
    SUCCESSES("Successes column", "--successes", Kind.COLUMN, only(TALLY)),
    TRIALS("Trials column", "--trials", Kind.COLUMN, only(TALLY)),
    DEVIATION("Standard deviation column", "--sd", Kind.COLUMN, only(SCORES)),
    MARGIN("Margin of error column", "--margin", Kind.COLUMN, only(SCORES)),
    LOW("Lower bound column", "--low", Kind.COLUMN, only(SCORES)),
    HIGH("Upper bound column", "--high", Kind.COLUMN, only(SCORES)),
    STATED_CONFIDENCE("Confidence of the table", "--stated-confidence", Kind.NUMBER, only(SCORES)),
    RANGE("Ends of the scale", "--range", Kind.RANGE, only(SCORES)),
    FIRST_WINS("First wins column", "--first-wins", Kind.COLUMN, only(HEAD_TO_HEAD)),
    SECOND_WINS("Second wins column", "--second-wins", Kind.COLUMN, only(HEAD_TO_HEAD)),
    DRAWS("Draws column", "--draws", Kind.COLUMN, only(HEAD_TO_HEAD)),
    ADVANTAGE("Allow for the first side's advantage", "--advantage", Kind.FLAG, only(HEAD_TO_HEAD)),
    ALL_QUESTIONS("All questions", "--all-questions", Kind.FLAG, all()),
    REVERSE("Best end of each measure", "--reverse", Kind.TEXTS, only(RANKER_COLUMNS, RANKER_ROWS, LONG)),
    LAST("Values that mean last", "--last", Kind.TEXTS, only(RANKER_COLUMNS, RANKER_ROWS, LONG)),
    MIN_RANKERS("Fewest rankers", "--min-rankers", Kind.NUMBER, all()),
    PERIODS("Rankers are periods", "--periods", Kind.CHOICE, only(RANKER_COLUMNS, RANKER_ROWS, LONG)),
    DETAILS("Details", "--details", Kind.FLAG, all());

    /** What a setting holds. */
    public enum Kind {
        /** The name of a column. */
        COLUMN,
        /** A {@link Choice}. */
        CHOICE,
        TEXT,
        TEXTS,
        NUMBER,
        /** A {@link ValueRange}. */
        RANGE,
        FLAG
    }

    private final String label;
    private final String option;
    private final Kind kind;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed, and never handed out.
    private final EnumSet<Layout> layouts;

    Setting(String label, String option, Kind kind, EnumSet<Layout> layouts) {
        this.label = label;
        this.option = option;
        this.kind = kind;
        this.layouts = layouts;
    }

    /** The title in a node's dialog. */
    public String label() {
        return label;
    }

    /** The command-line option. */
    public String option() {
        return option;
    }

    public Kind kind() {
        return kind;
    }

    boolean isUsedBy(Layout layout) {
        return layouts.contains(layout);
    }

    private static EnumSet<Layout> all() {
        return EnumSet.allOf(Layout.class);
    }

    private static EnumSet<Layout> only(Layout... layouts) {
        return EnumSet.copyOf(List.of(layouts));
    }

    private static EnumSet<Layout> except(Layout... layouts) {
        return EnumSet.complementOf(only(layouts));
    }
}
