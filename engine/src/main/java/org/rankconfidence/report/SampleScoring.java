package org.rankconfidence.report;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Evidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Warning;
import org.rankconfidence.average.SampleScores;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.interval.IntervalMethod;
import org.rankconfidence.interval.PairwiseDifferences;
import org.rankconfidence.period.CarryOver;
import org.rankconfidence.period.Correction;
import org.rankconfidence.period.Series;
import org.rankconfidence.rankings.Samples;
import org.rankconfidence.rankings.Timeline;
import org.rankconfidence.work.Job;

/** One group's scores from each entity's own values, corrected for periods, with the warnings that every node gives. */
final class SampleScoring {

    private final SampleScores estimates;
    private final @Nullable Correction correction;
    private final Scores scores;
    private final Evidence evidence;
    private final long[] counts;

    SampleScoring(Samples samples, RankOptions options, Consumer<Warning> warnings, Job job) {

        this.estimates = SampleScores.of(samples, options.criterion(), job.part(0, 0.4));
        this.counts = samples.counts();
        Scores plain = estimates.scores(job.part(0.4, 0.8));
        Timeline timeline = timeline(samples);
        this.correction = timeline == null ? null : correct(estimates, timeline, job.part(0.8, 1));
        this.scores = correction == null ? plain : correction.applyTo(plain);
        this.evidence = PeriodWords.evidence(samples.evidence(), corrected());

        DataWarnings.unrated(samples.unrated(), warnings);
        if (samples.shareRankers()) {
            DataWarnings.thinLeaders(samples.entities(), counts, evidence, scores, options.topK(), warnings);
        }
        DataWarnings.dominantUnit(samples, warnings);
        if (timeline != null) {
            PeriodWords.warn(timeline, corrected(), options, warnings, job.wording());
        }
    }

    /** Clusters are the user's own account of what is independent, and take the place of the correction. */
    private static @Nullable Timeline timeline(Samples samples) {
        return samples.origin().clustered() ? null : samples.origin().timeline();
    }

    static long bytes(Samples samples, RankOptions options, boolean pairs) {
        Timeline timeline = timeline(samples);
        return SampleScores.bytes(samples, options.criterion(), pairs)
                + (timeline == null ? 0 : Series.bytes(timeline, samples.entityCount()));
    }

    private static @Nullable Correction correct(SampleScores estimates, Timeline timeline, Job job) {
        Series series = estimates.series(timeline, job.part(0, 0.5, "Testing for carry-over"));
        return CarryOver.find(series)
                .map(found -> new Correction(series, found, job.part(0.5, 1)))
                .orElse(null);
    }

    SampleScores estimates() {
        return estimates;
    }

    Scores scores() {
        return scores;
    }

    Evidence evidence() {
        return evidence;
    }

    long count(int entity) {
        return counts[entity];
    }

    @Nullable
    CarryOver corrected() {
        return correction == null ? null : correction.carryOver();
    }

    IntervalMethod pairwise(double alpha, Job job) {
        return correction == null
                ? PairwiseDifferences.of(
                        scores,
                        estimates.differenceVariances(job.part(0, 0.6)),
                        estimates.support(),
                        alpha,
                        job.part(0.6, 1))
                : PairwiseDifferences.of(correction, scores, estimates.support(), alpha, job);
    }
}
