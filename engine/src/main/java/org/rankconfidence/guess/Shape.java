package org.rankconfidence.guess;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rankconfidence.table.Column;

/** Which form of its layout a table has, with what that form needs beyond the roles and the value columns. */
public sealed interface Shape {
    Shape PLAIN = new Plain();

    /** The roles and the value columns say it all. */
    record Plain() implements Shape {}

    /**
     * In the first three layouts: rankers that differ in direction or weight, and rows that are no judgements.
     *
     * @param reversed the rankers, by name, whose best end is not that of the plan's direction
     * @param weightRow where each column is a ranker, the name of the row that holds their weights; or empty text
     * @param rowsLeftOut the names of rows to skip, such as a total or unused weights. The plan warns of them
     */
    record Sheet(Set<String> reversed, String weightRow, Set<String> rowsLeftOut) implements Shape {}

    /** A table whose ranker column holds months, weeks or quarters, with their year in another. */
    record SplitPeriods(Column year) implements Shape {}

    /** Win totals in which each pair has two rows, one from either side. */
    record MirroredTotals() implements Shape {}

    /**
     * Scores, in the first value column. The roles say how sure they are: a standard error; a deviation and a count; a
     * margin; two bounds; or a count and the options' range. The options hold the level of a margin or of bounds.
     *
     * @param independent false for the estimator's own table of positions
     * @param ranks a column that ranks the scores
     * @param rankers a column that counts the rankers behind each score, and plays no part in its standard error
     */
    record Scores(boolean independent, Optional<Column> ranks, Optional<Column> rankers) implements Shape {}

    /**
     * A tally in which each value column counts one answer. With a trials column its cells are shares of that base.
     *
     * @param worths each answer's number, in the table's own units. These are all the answers of the scale
     * @param whole 1 or 100, for what the shares of a row add up to; 0 where the cells are counts
     * @param total a column that should be the sum of the counts
     * @param unanswered counts of "Don't know", which are part of the total and of nothing else
     */
    record Answers(List<Double> worths, double whole, Optional<Column> total, List<Column> unanswered)
            implements Shape {}

    /**
     * A cross-tab that lies the other way: each value column is an entity, and each row counts one answer.
     *
     * @param labels the column that names each row's answer
     * @param worths by label. Rows with other labels, such as "Total", are skipped, and the plan warns of them
     * @param baseRow where the cells are shares, the label of the row that holds their base; else empty text
     * @param whole as in {@link Answers}
     */
    record AnswerRows(Column labels, Map<String, Double> worths, String baseRow, double whole) implements Shape {}

    /**
     * A tally of successes, which are its one value column, and trials.
     *
     * @param whole 1 or 100 where the successes are given as a rate; 0 where they are a count
     */
    record Successes(double whole) implements Shape {}

    /** Choices with a value column for each entity. A cell is a tick unless it is blank or says no. */
    record TicksAcross() implements Shape {}

    /** Choices in which the value columns hold the names that were picked, split by the plan's list style. */
    record Picks() implements Shape {}

    /** Choices with a row for each entity, and its votes in the count column. */
    record Votes() implements Shape {}

    /**
     * Games in a matrix: a cell counts the wins of the row's entity over that of the value column. A record such as
     * "15-7" has the losses too.
     */
    record WinMatrix(boolean records) implements Shape {
        private static final Pattern RECORD = Pattern.compile("(\\d{1,9}) ?[-:\\u2013] ?(\\d{1,9})");

        /** The wins and the losses of a record, or none for any other text. */
        public static List<Integer> record(String text) {
            Matcher record = RECORD.matcher(text);
            return record.matches()
                    ? List.of(Integer.parseInt(record.group(1)), Integer.parseInt(record.group(2)))
                    : List.of();
        }
    }

    /** MaxDiff with all of a respondent's tasks in one row. */
    record TasksAcross(List<Task> tasks) implements Shape {
        /** The columns of one task. */
        public record Task(List<Column> shown, Column most, Column least) {}
    }

    /**
     * MaxDiff with a column for each task and entity, whose cell marks it as the most or the least liked. All of a
     * task's entities were shown; a task with no mark was not.
     *
     * @param most the text of the mark for the most liked
     */
    record MarksAcross(List<List<Plan.Values>> tasks, String most, String least) implements Shape {}
}
