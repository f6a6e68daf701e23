package org.rankconfidence.input;

import java.util.List;
import java.util.stream.Stream;
import org.rankconfidence.Evidence;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.guess.Shape;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.ListStyle;
import org.rankconfidence.work.Words;

/** Says what a row is, and which columns play which part. */
final class LayoutWords {
    private final Plan plan;
    private final List<String> values;

    private LayoutWords(Plan plan) {
        this.plan = plan;
        this.values = plan.layout() == Layout.RANKER_COLUMNS || plan.layout() == Layout.RANKER_ROWS
                ? List.of()
                : plan.valueColumns().stream().map(Column::shortName).toList();
    }

    /** For example "one row per rating (Judge rates Wine by Points)". */
    static String of(Plan plan) {
        return new LayoutWords(plan).words();
    }

    private String words() {
        String layout = Plan.describe(plan.layout());
        return switch (plan.layout()) {
            case LONG ->
                layout + " (" + name(Setting.RANKER)
                        + (plan.shape() instanceof Shape.SplitPeriods split
                                ? " of " + split.year().shortName()
                                : "") + " rates " + rated() + ")";
            case RATINGS -> "one value per row (" + rated() + rater() + ")";
            case LISTS -> layout + " (" + columns() + ")";
            case SCORES -> scores();
            case HEAD_TO_HEAD -> games();
            case MAXDIFF -> layout + " (" + tasks() + ")";
            case TALLY -> tally();
            case CHOICES -> choices();
            case RANKER_COLUMNS, RANKER_ROWS, AUTOMATIC ->
                plan.counted() == Evidence.Counted.MEASURES ? layout.replace("ranker", "measure") : layout;
        };
    }

    private String rated() {
        return (has(Setting.ENTITY) ? name(Setting.ENTITY) + " by " : "")
                + (values.size() > 1 ? "the mean of " : "")
                + Readings.names(values);
    }

    private String rater() {
        return has(Setting.RANKER) && plan.habits().rankersAreNamed() ? ", given by " + name(Setting.RANKER) : "";
    }

    private String columns() {
        return values.size() > 1 ? values.size() + " columns" : Readings.names(values);
    }

    private String scores() {
        String score = Readings.names(values.subList(0, 1));
        if (has(Setting.STANDARD_ERROR)) {
            return Plan.describe(Layout.SCORES) + " (" + score + ", " + name(Setting.STANDARD_ERROR) + ")";
        }
        if (has(Setting.DEVIATION)) {
            return "means with deviations (" + score + ", " + name(Setting.DEVIATION) + ")";
        }
        String level = Words.percent(plan.options().statedConfidence().orElse(0.95));
        if (has(Setting.MARGIN)) {
            return "scores with " + level + " margins of error (" + score + ", " + name(Setting.MARGIN) + ")";
        }
        if (has(Setting.LOW) && has(Setting.HIGH)) {
            return "scores with " + level + " bounds (" + score + ", from " + name(Setting.LOW) + " to "
                    + name(Setting.HIGH) + ")";
        }
        return "means with counts (" + score
                + plan.options()
                        .range()
                        .map(range -> ", taken to spread as widely as " + CellText.show(range.low()) + " to "
                                + CellText.show(range.high()) + " allows")
                        .orElse("")
                + ")";
    }

    private String games() {
        if (plan.shape() instanceof Shape.WinMatrix matrix) {
            return matrix.records()
                    ? "a matrix of records (the row's wins, then its losses)"
                    : "a matrix of wins (the row beat the column)";
        }
        String sides = name(Setting.FIRST) + " against " + name(Setting.SECOND) + ", by ";
        if (has(Setting.FIRST_WINS)) {
            List<String> totals = Stream.of(Setting.FIRST_WINS, Setting.SECOND_WINS, Setting.DRAWS)
                    .filter(this::has)
                    .map(this::name)
                    .toList();
            return "win totals (" + sides + String.join(", ", totals) + ")"
                    + (plan.shape() instanceof Shape.MirroredTotals ? ", each pair listed twice and counted once" : "");
        }
        String outcome = !values.isEmpty()
                ? sides + Readings.names(values)
                : has(Setting.WINNER)
                        ? sides + name(Setting.WINNER)
                        : name(Setting.FIRST) + " beats " + name(Setting.SECOND);
        return Plan.describe(Layout.HEAD_TO_HEAD) + " (" + outcome + ")";
    }

    private String tasks() {
        if (plan.shape() instanceof Shape.TasksAcross across) {
            return across.tasks().size() + " in each row, the first with its most liked in column "
                    + Words.quote(across.tasks().get(0).most().shortName());
        }
        if (plan.shape() instanceof Shape.MarksAcross marks) {
            return marks.tasks().size() + " in each row, " + Words.quote(marks.most()) + " marks the most liked and "
                    + Words.quote(marks.least()) + " the least";
        }
        return "most liked in column " + Words.quote(plan.required(Setting.MOST).shortName());
    }

    private String tally() {
        if (plan.shape() instanceof Shape.AnswerRows rows) {
            return (rows.whole() > 0 ? "shares" : "counts") + " of answers, one column per entity";
        }
        if (plan.shape() instanceof Shape.Answers answers) {
            return answers.whole() > 0 && has(Setting.TRIALS)
                    ? "shares of answers (" + Readings.names(values) + ", out of " + name(Setting.TRIALS) + ")"
                    : "counts of answers (" + Readings.names(values) + ")";
        }
        return "rates (" + Readings.names(values) + (has(Setting.TRIALS) ? " out of " + name(Setting.TRIALS) : "")
                + ")";
    }

    private String choices() {
        if (plan.shape() instanceof Shape.Votes) {
            return "a poll (" + (has(Setting.ENTITY) ? name(Setting.ENTITY) + " by " : "") + name(Setting.COUNT) + ")";
        }
        boolean one = plan.shape() instanceof Shape.Picks
                && values.size() == 1
                && plan.habits().listStyle() == ListStyle.SINGLE;
        return (one ? "one pick each (" : "any number of picks each (") + columns() + ")";
    }

    private boolean has(Setting role) {
        return plan.column(role) != null;
    }

    private String name(Setting role) {
        return Readings.cut(plan.required(role).shortName());
    }
}
