package org.rankconfidence.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.EstimateGroup;
import org.rankconfidence.HeadToHead;
import org.rankconfidence.RankEstimate;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Warning;
import org.rankconfidence.average.Standings;
import org.rankconfidence.estimate.Estimator;
import org.rankconfidence.estimate.PairCounts;
import org.rankconfidence.estimate.PairShares;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.SampleOrders;
import org.rankconfidence.rankings.Samples;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Words;

/**
 * One group's ranking from each entity's own values. Its pairs are the rankers' head-to-heads where there are rankers,
 * a random value against a random value between separate samples, and none for choices.
 */
public final class SampleConsensus {
    private record Meetings(Consensus.@Nullable Pairs pairs, IntFunction<OptionalDouble> winRates) {}

    private SampleConsensus() {}

    /**
     * One group's ranking and pairs.
     *
     * @param group recoded for the criterion
     * @param answers the same before that
     */
    public static Analysed<EstimateGroup> of(
            Group<Samples> group, Samples answers, RankOptions options, Consumer<Warning> warnings, Job job) {
        Samples samples = group.data();
        long bytes = SampleScoring.bytes(samples, options, false);
        job.memory().reserve(bytes, purpose(samples));
        SampleScoring scoring = new SampleScoring(samples, options, warnings, job.part(0, 0.6));
        PeriodWords.warnScoreUsers(scoring.corrected(), warnings);
        job.memory().release(bytes);
        Meetings meetings = answers.areChoices()
                ? new Meetings(null, entity -> OptionalDouble.empty())
                : answers.shareRankers() ? ofRankers(answers, job.part(0.6, 1)) : ofSeparateSamples(answers, job);
        Scores scores = scoring.scores();
        int[] order = scores.order();
        List<RankEstimate> rows = new ArrayList<>();
        for (int entity : order) {
            job.checkCancelled();
            rows.add(RankEstimate.of(
                    samples.entities().get(entity),
                    scores.rank(entity),
                    scoring.estimates().shown(entity),
                    scores.standardError(entity),
                    meetings.winRates().apply(entity),
                    scoring.count(entity)));
        }
        return new Analysed<>(
                new Consensus(
                        new Consensus.Ranking(
                                group.name(), scoring.evidence(), rows, samples.unrated(), OptionalDouble.empty()),
                        order,
                        meetings.pairs(),
                        List.of()),
                scoring.corrected());
    }

    private static String purpose(Samples samples) {
        return "Comparing " + Words.number(samples.entityCount()) + " entities";
    }

    private static Meetings ofRankers(Samples answers, Job job) {
        Estimator estimator = new Estimator(SampleOrders.of(answers, job));
        long scratch = estimator.scratchBytes(job);
        job.memory().reserve(Consensus.pairBytes(estimator) + scratch, purpose(answers));
        PairCounts counts = estimator.counts(job.part(0, 0.5));
        PairShares shares = estimator.pairs(job.part(0.5, 1));
        job.memory().release(scratch + estimator.rankings().bytes());
        return new Meetings(Consensus.headToHeads(counts, shares), shares::winRate);
    }

    private static Meetings ofSeparateSamples(Samples answers, Job job) {
        long scratch = Standings.bytes(answers);
        job.memory().reserve(scratch, purpose(answers));
        Standings standings = new Standings(answers);
        job.memory().release(scratch);
        int entities = answers.entityCount();
        return new Meetings(
                (entity, other) ->
                        new HeadToHead(0, 0, 0, OptionalDouble.of(Standings.winShare(answers, entity, other))),
                entity -> OptionalDouble.of(
                        Math.max(0, Math.min(1, (entities - standings.position(entity)) / (entities - 1)))));
    }
}
