package org.rankconfidence.report;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Criterion;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Ties;
import org.rankconfidence.Wording;
import org.rankconfidence.estimate.Estimator;
import org.rankconfidence.estimate.Pulls;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.interval.IntervalMethod;
import org.rankconfidence.interval.PairwiseDifferences;
import org.rankconfidence.period.CarryOver;
import org.rankconfidence.period.Correction;
import org.rankconfidence.period.Series;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.Timeline;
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
    private final Scores plain;
    private final @Nullable CarryOver carryOver;
    private final @Nullable Correction correction;
    private final Scores scores;

    Scoring(Estimator estimator, RankOptions options, boolean advantage, Job job) {
        this.estimator = estimator;
        this.rankings = estimator.rankings();
        this.criterion = options.criterion();
        this.ties = options.ties();
        Timeline timeline = timeline(rankings);
        Job scoring = timeline == null ? job : job.part(0, 0.5);
        if (criterion == Criterion.STRENGTH) {
            Strength fit = Strength.fit(rankings, advantage, scoring);
            this.strength = fit;
            this.plain = Scores.withinSets(
                    fit.scores(),
                    fit.variances(),
                    IntStream.range(0, rankings.entityCount())
                            .map(fit::linkedSet)
                            .toArray());
        } else {
            this.strength = null;
            this.plain = estimator.scores(criterion, ties, scoring);
        }
        if (timeline == null) {
            this.carryOver = null;
            this.correction = null;
        } else {
            Job testing = job.part(0.5, 1, "Testing for carry-over");
            Job pulling = testing.part(0, 0.2);
            Pulls pulls = criterion == Criterion.CPDP && ties == Ties.HALF
                    ? estimator.pulls(plain, pulling)
                    : estimator.pulls(pulling);
            Series series = Series.of(rankings, timeline, pulls, testing.part(0.2, 0.7));
            this.carryOver = CarryOver.find(series).orElse(null);
            this.correction = carryOver != null && PeriodWords.canCorrect(options)
                    ? new Correction(series, carryOver, testing.part(0.7, 1))
                    : null;
        }
        this.scores = correction == null ? plain : correction.applyTo(plain);
    }

    /** Clusters are the user's own account of what is independent, and take the place of the correction. */
    static @Nullable Timeline timeline(Rankings rankings) {
        return rankings.design().clusters() == null ? rankings.design().timeline() : null;
    }

    /** What the test for carry-over takes. */
    static long periodBytes(Estimator estimator, Job job) {
        Rankings rankings = estimator.rankings();
        Timeline timeline = timeline(rankings);
        return timeline == null
                ? 0
                : Series.bytes(timeline, rankings.entityCount())
                        + Pulls.blockBytes(rankings)
                        + estimator.bytes(Criterion.CPDP, job);
    }

    /** Refuses, before any work, a group that these options cannot rank. */
    public static void check(Rankings rankings, RankOptions options, Wording wording) {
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

    /** Where the rankers are periods and the test finds it, whether or not the criterion can allow for it. */
    @Nullable
    CarryOver carryOver() {
        return carryOver;
    }

    @Nullable
    CarryOver corrected() {
        return correction == null ? null : carryOver;
    }

    OptionalDouble advantage() {
        return strength == null ? OptionalDouble.empty() : strength.firstSideChance();
    }

    /** Kendall's W is the share of the ranks' spread that lies between the mean ranks, so those spare a pass. */
    OptionalDouble concordance() {
        if (criterion != Criterion.CPDP
                || ties != Ties.HALF
                || !rankings.units().arePlain()
                || !rankings.isComplete()) {
            return KendallW.of(rankings);
        }
        double between = 0;
        double within = 0;
        for (int entity = 0; entity < plain.entityCount(); entity++) {
            double distance = plain.score(entity) - (plain.entityCount() + 1) / 2.0;
            between += distance * distance;
            within += rankings.rankers() * plain.variance(entity);
        }
        return between + within > 0 ? OptionalDouble.of(between / (between + within)) : OptionalDouble.empty();
    }

    /** The pairwise-differences intervals, which count ties half. */
    IntervalMethod pairwise(double alpha, Job job) {
        if (strength != null) {
            return PairwiseDifferences.of(strength, rankings, scores, alpha, job);
        }
        if (correction != null) {
            return PairwiseDifferences.of(correction, scores, rankings.units().comparing(), alpha, job);
        }
        Scores half = ties == Ties.HALF ? scores : estimator.scores(criterion, Ties.HALF, job.part(0, 0));
        return PairwiseDifferences.of(estimator, criterion, half, alpha, job);
    }
}
