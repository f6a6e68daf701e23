package org.rankconfidence.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.rankconfidence.Criterion;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.Method;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankRange;
import org.rankconfidence.Warning;
import org.rankconfidence.average.SampleScores;
import org.rankconfidence.average.Standings;
import org.rankconfidence.estimate.Estimator;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.interval.IntervalMethod;
import org.rankconfidence.interval.WorstBest;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Histogram;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.SampleOrders;
import org.rankconfidence.rankings.Samples;
import org.rankconfidence.rankings.Support;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** Finds the intervals of one group from each entity's own values. */
public final class SampleAnalysis {
    /** The leader by position is only a reading aid, so it is sought only where that takes little time. */
    private static final long CHEAP_VALUES = 250_000;

    private static final long CHEAP_PAIRS = 4_000_000;

    private SampleAnalysis() {}

    /** Refuses, before any work, a group that these options cannot rank. */
    public static void check(Samples samples, RankOptions options, Job job) {
        SampleScores.check(samples, options.criterion(), mayTestPairs(samples, options, job), job);
    }

    private static boolean mayTestPairs(Samples samples, RankOptions options, Job job) {
        return options.method() == Method.PAIRWISE
                || SampleScores.support(samples, job.part(0, 0)).hasThinEntity();
    }

    /**
     * One group's intervals.
     *
     * @param group recoded for the criterion
     * @param answers the same before that
     */
    public static Analysed<IntervalGroup> of(
            Group<Samples> group, Samples answers, RankOptions options, Consumer<Warning> warnings, Job job) {
        Samples samples = group.data();
        boolean testsPairs = mayTestPairs(samples, options, job);
        long bytes = SampleScoring.bytes(samples, options, testsPairs);
        job.memory().reserve(bytes, "Comparing " + Words.number(samples.entityCount()) + " entities");
        SampleScoring scoring = new SampleScoring(samples, options, warnings, job.part(0, 0.4));
        Support support = scoring.estimates().support();
        MethodWarnings doubts = new MethodWarnings(samples.entities(), scoring.scores(), warnings, job.wording());
        double alpha = 1 - options.confidence();
        Job testing = job.part(0.4, 0.7, "Testing pairs");
        IntervalMethod method;
        List<RankRange> stricter = List.of();
        if (options.method() == Method.PAIRWISE) {
            method = scoring.pairwise(alpha, testing);
            doubts.ifTooFew(support.units(), scoring::evidence, options);
        } else {
            method = new WorstBest(scoring.scores(), alpha);
            if (testsPairs) {
                stricter = doubts.ifTooNarrow(method, scoring.pairwise(alpha, testing), () -> whyTooNarrow(scoring));
            }
        }
        IntervalGroupBuilder builder = new IntervalGroupBuilder(group, samples.entities(), scoring.scores(), method)
                .shownScores(scoring.estimates()::shown)
                .counts(entity -> OptionalLong.of(scoring.count(entity)))
                .averages(entity -> options.criterion() == Criterion.MEAN
                        ? OptionalDouble.of(scoring.estimates().shown(entity))
                        : mean(answers.all(entity)))
                .evidence(scoring.evidence())
                .unrated(samples.unrated())
                .stricter(stricter);
        if (options.criterion().isAverage() && !answers.areChoices()) {
            addPositions(answers, builder, job.part(0.7, 0.75));
        }
        IntervalGroup result = builder.build(options, warnings, job.part(0.75, 1));
        job.memory().release(bytes);
        return new Analysed<>(result, scoring.corrected());
    }

    private static String whyTooNarrow(SampleScoring scoring) {
        boolean fewValues = false;
        for (int entity = 0; entity < scoring.scores().entityCount(); entity++) {
            fewValues |= scoring.count(entity) < Limits.ENOUGH_RANKERS;
        }
        return MethodWarnings.thin(
                fewValues && scoring.evidence().clusters().isEmpty(), scoring.evidence(), "an entity");
    }

    private static OptionalDouble mean(Histogram values) {
        double mean = values.sumFrom(0) / values.totalWeight();
        return Double.isFinite(mean) ? OptionalDouble.of(mean) : OptionalDouble.empty();
    }

    /** What the values' order alone says: who leads, and how well the rankers agree. */
    private static void addPositions(Samples answers, IntervalGroupBuilder builder, Job job) {
        int entities = answers.entityCount();
        if (!answers.shareRankers()) {
            if (Standings.cells(answers) <= CHEAP_VALUES) {
                Standings standings = new Standings(answers);
                double[] positions = new double[entities];
                Arrays.setAll(positions, standings::position);
                builder.leadersByPosition(leaders(answers, Scores.given(positions, new double[entities])));
            }
            return;
        }
        long values = answers.rows().start(answers.rows().rows());
        boolean complete = Arrays.stream(answers.counts()).min().orElse(0) == answers.count();
        if (complete || (values + entities) * entities <= CHEAP_PAIRS) {
            Rankings rankings = SampleOrders.of(answers, job);
            builder.kendallW(KendallW.of(rankings))
                    .leadersByPosition(leaders(answers, new Estimator(rankings).positions(job)));
            job.memory().release(rankings.bytes());
        }
    }

    private static List<String> leaders(Samples samples, Scores positions) {
        List<String> leaders = new ArrayList<>();
        for (int entity = 0; entity < samples.entityCount(); entity++) {
            if (positions.rank(entity) == 1) {
                leaders.add(samples.entities().get(entity));
            }
        }
        return leaders;
    }
}
