package org.rankconfidence.report;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Criterion;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Ties;
import org.rankconfidence.Wording;
import org.rankconfidence.estimate.Estimator;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.interval.IntervalMethod;
import org.rankconfidence.interval.PairwiseDifferences;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.strength.Strength;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** One group's scores under the chosen criterion, with what the warnings and the tests of pairs need from them. */
public final class Scoring {
    private final Estimator estimator;
    private final Rankings rankings;
    private final Criterion criterion;
    private final Ties ties;
    private final @Nullable Strength strength;
    private final Scores scores;

    Scoring(Estimator estimator, RankOptions options, Job job) {
        this.estimator = estimator;
        this.rankings = estimator.rankings();
        this.criterion = options.criterion();
        this.ties = options.ties();
        if (criterion == Criterion.STRENGTH) {
            Strength fit = Strength.fit(rankings, job);
            this.strength = fit;
            this.scores = Scores.withinSets(
                    fit.scores(),
                    fit.variances(),
                    IntStream.range(0, rankings.entityCount())
                            .map(fit::linkedSet)
                            .toArray());
        } else {
            this.strength = null;
            this.scores = estimator.scores(criterion, ties, job);
        }
    }

    /** Refuses, before any work, a group that these options cannot rank. */
    static void check(Rankings rankings, RankOptions options, Wording wording) {
        if (options.criterion() == Criterion.STRENGTH) {
            if (rankings.entityCount() > Limits.STRENGTH_ENTITIES) {
                throw new RankingException("Strength can rank at most " + Words.number(Limits.STRENGTH_ENTITIES)
                        + " entities at a time, and this table has " + Words.number(rankings.entityCount())
                        + ". If that is more than you expected, check " + wording.name(Setting.LAYOUT)
                        + " and the columns that name the entities. Otherwise leave out those with the fewest"
                        + " results, or rank them in parts with " + wording.name(Setting.GROUP) + ".");
            }
        } else if (options.ties() == Ties.PUBLISHED && !rankings.units().arePlain()) {
            throw publishedTiesRefused(wording);
        }
    }

    public static RankingException publishedTiesRefused(Wording wording) {
        return new RankingException("The paper's script takes rankers to be independent and of equal weight, so its"
                + " rule for ties cannot be used with weights, with clusters, or where one person gives several"
                + " results. To allow for these, " + wording.choose(Ties.HALF) + ".");
    }

    Estimator estimator() {
        return estimator;
    }

    Scores scores() {
        return scores;
    }

    /** The pairwise-differences intervals, which count ties half. */
    IntervalMethod pairwise(double alpha, Job job) {
        if (strength != null) {
            return PairwiseDifferences.of(strength, rankings, scores, alpha, job);
        }
        Scores half = ties == Ties.HALF ? scores : estimator.scores(criterion, Ties.HALF, job.part(0, 0));
        return PairwiseDifferences.of(estimator, criterion, half, alpha, job);
    }
}
