package org.rankconfidence.strength;

import java.util.Optional;
import org.rankconfidence.Criterion;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.estimate.Tails;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Words;

/** Notices an advantage of the first side that would bias the ranks, because the sides were not shared out evenly. */
public final class FirstSide {
    private static final double LEVEL = 0.01;

    private final Rankings rankings;
    private final int[] asFirst;
    private final int[] asSecond;
    private int won;
    private int lost;

    private FirstSide(Rankings rankings) {
        this.rankings = rankings;
        this.asFirst = new int[rankings.entityCount()];
        this.asSecond = new int[rankings.entityCount()];
        Results results = new Results(rankings, true);
        for (int row = 0; row < rankings.rows(); row++) {
            if (rankings.compares(row) && results.hasSides(row)) {
                int count = rankings.count(row);
                asFirst[results.first(row)] += count;
                asSecond[results.second(row)] += count;
                double excess = results.firstExcessLoss(row);
                won += excess < 0 ? count : 0;
                lost += excess > 0 ? count : 0;
            }
        }
    }

    /** For a group that is ranked without the advantage. Only games with known sides can get the warning. */
    public static Optional<Warning> warning(Rankings rankings, Wording wording) {
        return isKnown(rankings) ? new FirstSide(rankings).warning(wording) : Optional.empty();
    }

    static boolean isKnown(Rankings rankings) {
        return rankings.design().firstSides() != null && !rankings.blanksAreLast();
    }

    static RankingException unknown(Wording wording) {
        return new RankingException(wording.name(Setting.ADVANTAGE) + " needs to know which side of each game was"
                + " first, such as the home team, and this table does not say. Give the sides in the columns of "
                + wording.name(Setting.FIRST) + " and " + wording.name(Setting.SECOND)
                + ", with the winner or the scores beside them, or do without it.");
    }

    private Optional<Warning> warning(Wording wording) {
        // Where one side never wins, the table lists the winner or the loser first.
        if (won == 0 || lost == 0 || signTest(won, lost) > LEVEL) {
            return Optional.empty();
        }
        int entity = mostOneSided();
        if (signTest(asFirst[entity], asSecond[entity]) > LEVEL / asFirst.length) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                Warning.Kind.FIRST_SIDE_ADVANTAGE,
                "The first side won " + Words.number(won) + " games and lost " + Words.number(lost) + ", and "
                        + Words.quote(rankings.entities().get(entity)) + " was first in "
                        + Words.number(asFirst[entity]) + " of its "
                        + Words.number((long) asFirst[entity] + asSecond[entity])
                        + ". If the side matters, as playing at home or being shown on the left can, the ranks are"
                        + " biased and the intervals may miss. To allow for it, "
                        + (wording == Wording.DIALOG ? "tick " : "add ") + wording.name(Setting.ADVANTAGE)
                        + " and rank by "
                        + (wording == Wording.DIALOG ? Words.quote(Criterion.STRENGTH.label()) : "strength")
                        + "."));
    }

    private int mostOneSided() {
        int found = 0;
        for (int entity = 1; entity < asFirst.length; entity++) {
            found = imbalance(entity) > imbalance(found) ? entity : found;
        }
        return found;
    }

    /** In standard errors, since the chances of large counts would all round to 0. */
    private double imbalance(int entity) {
        return Math.abs(asFirst[entity] - asSecond[entity])
                / Math.sqrt(Math.max(1, asFirst[entity] + asSecond[entity]));
    }

    private static double signTest(int some, int others) {
        return some == others ? 1 : 2 * Tails.binomialAtLeast(Math.max(some, others), some + others, 0.5);
    }
}
