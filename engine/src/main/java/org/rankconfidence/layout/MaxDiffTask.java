package org.rankconfidence.layout;

import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.work.Words;

/** One MaxDiff task: the most liked entity is ahead of the level middle, which is ahead of the least liked. */
record MaxDiffTask(People.Person judge, int count, Ballot ballot) {
    private static final int MOST = 1;
    private static final int MIDDLE = 2;
    private static final int LEAST = 3;

    void add(int entity, boolean most, boolean least, Source source) {
        ballot.add(entity, most ? MOST : least ? LEAST : MIDDLE, source);
    }

    boolean isAnswered() {
        return ballot.countOf(MOST) + ballot.countOf(LEAST) > 0;
    }

    boolean hasTwoOfAKind() {
        return ballot.countOf(MOST) > 1 || ballot.countOf(LEAST) > 1;
    }

    void moveTo(Trials trials, Ballot.Scratch scratch, Source source) {
        if (count > 0 && judge.weight() > 0) {
            trials.describe(judge);
            ballot.moveTo(trials.panel(), count, false, scratch, source);
        }
    }

    static RankingException bothEnds(InputRows rows, String entity) {
        return new RankingException("The task in " + rows.place() + " has " + Words.quote(entity)
                + " as both its most and its least liked entity. Correct one of them, or remove the task.");
    }
}
