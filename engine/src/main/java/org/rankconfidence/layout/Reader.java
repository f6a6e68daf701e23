package org.rankconfidence.layout;

import org.rankconfidence.InputRows;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.guess.Shape;

/** Follows one plan through the rows that it is handed, so that one pass over a table can serve several plans. */
public interface Reader {
    void add(InputRows rows);

    /** Runs the code that hands over the rows. A reader that keeps a second thread ends it here, come what may. */
    default void during(Runnable scan) {
        scan.run();
    }

    Contents finish();

    static Reader of(Source source) {
        Plan plan = source.plan();
        return switch (plan.layout()) {
            case RANKER_COLUMNS -> new RankerColumnsReader(source);
            case RANKER_ROWS -> new RankerRowsReader(source);
            case LONG -> new LongReader(source);
            case LISTS -> new ListsReader(source);
            case SCORES -> new ScoresReader(source, (Shape.Scores) plan.shape());
            case RATINGS -> new RatingsReader(source);
            case CHOICES -> new ChoicesReader(source);
            case TALLY -> ofTally(source);
            case HEAD_TO_HEAD ->
                plan.shape() instanceof Shape.WinMatrix matrix
                        ? new WinMatrixReader(source, matrix)
                        : new HeadToHeadReader(source);
            case MAXDIFF ->
                plan.shape() instanceof Shape.Plain && plan.values().isEmpty()
                        ? new MaxDiffEntitiesReader(source)
                        : new MaxDiffTasksReader(source);
            case AUTOMATIC -> throw new IllegalArgumentException("A plan leaves no layout open.");
        };
    }

    private static Reader ofTally(Source source) {
        Shape shape = source.plan().shape();
        if (shape instanceof Shape.Answers answers) {
            return new AnswersReader(source, answers);
        }
        if (shape instanceof Shape.AnswerRows answers) {
            return new AnswerRowsReader(source, answers);
        }
        return new SuccessesReader(source, shape instanceof Shape.Successes successes ? successes.whole() : 0);
    }
}
