package org.rankconfidence.report;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.rankconfidence.Criterion;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.Method;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankRange;
import org.rankconfidence.Warning;
import org.rankconfidence.estimate.DifferenceVariances;
import org.rankconfidence.estimate.Estimator;
import org.rankconfidence.estimate.PairShares;
import org.rankconfidence.interval.IntervalMethod;
import org.rankconfidence.interval.WorstBest;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.strength.Strength;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** Finds the intervals of one group of rankers' judgements, and warns where they claim more than those support. */
public final class IntervalAnalysis {
    private final Group<Rankings> group;
    private final Estimator estimator;
    private final Rankings rankings;
    private final RankOptions options;
    private final Criterion criterion;

    private IntervalAnalysis(Group<Rankings> group, RankOptions options) {
        this.group = group;
        this.rankings = group.data();
        this.estimator = new Estimator(rankings);
        this.options = options;
        this.criterion = options.criterion();
    }

    /** Without an advantage for the first side. */
    public static IntervalGroup of(Group<Rankings> group, RankOptions options, Consumer<Warning> warnings, Job job) {
        Scoring.check(group.data(), options, job.wording());
        return of(group, options, false, warnings, job).result();
    }

    /** For a group that has passed {@link Scoring#check}. */
    public static Analysed<IntervalGroup> of(
            Group<Rankings> group, RankOptions options, boolean advantage, Consumer<Warning> warnings, Job job) {
        IntervalAnalysis analysis = new IntervalAnalysis(group, options);
        long bytes = analysis.bytes(job);
        job.memory().reserve(bytes, "Comparing " + Words.number(group.data().entityCount()) + " entities");
        Analysed<IntervalGroup> analysed = analysis.run(advantage, warnings, job);
        job.memory().release(bytes);
        return analysed;
    }

    /** What the run may need, so that a refusal comes before the work. */
    private long bytes(Job job) {
        long periods = Scoring.periodBytes(estimator, job);
        if (criterion == Criterion.STRENGTH) {
            return periods + Strength.bytes(rankings);
        }
        boolean testsPairs = criterion == Criterion.CTPDP || options.method() == Method.PAIRWISE || mayHaveThinPair();
        return periods + estimator.bytes(criterion, job) + (testsPairs ? DifferenceVariances.bytes(rankings) : 0);
    }

    private Analysed<IntervalGroup> run(boolean advantage, Consumer<Warning> warnings, Job job) {
        double alpha = 1 - options.confidence();
        double scored = criterion == Criterion.STRENGTH ? 0.8 : 0.5;
        Scoring scoring = new Scoring(estimator, options, advantage, job.part(0, scored));
        DataWarnings.check(scoring, options, warnings, job.part(scored, scored));
        MethodWarnings doubts = new MethodWarnings(rankings.entities(), scoring.scores(), warnings, job.wording());
        Job rest = job.part(scored, 1);
        Job testing = rest.part(0, 0.6, "Testing pairs");
        IntervalMethod method;
        List<RankRange> stricter = List.of();
        if (options.method() == Method.PAIRWISE) {
            method = scoring.pairwise(alpha, testing);
            doubts.ifTooFew(rankings.units().comparing().units(), rankings::evidence, options);
        } else {
            method = new WorstBest(scoring.scores(), alpha);
            if (mayBeTooNarrow(testing)) {
                stricter = doubts.ifTooNarrow(method, scoring.pairwise(alpha, testing), this::whyTooNarrow);
            }
        }
        IntervalGroup result = new IntervalGroupBuilder(group, rankings.entities(), scoring.scores(), method)
                .counts(entity -> OptionalLong.of(rankings.peopleOf(entity)))
                .evidence(PeriodWords.evidence(rankings.evidence(), scoring.corrected()))
                .unrated(rankings.unrated())
                .kendallW(scoring.concordance())
                .advantage(scoring.advantage())
                .stricter(stricter)
                .build(options, warnings, rest.part(0.6, 1));
        return new Analysed<>(result, scoring.corrected());
    }

    /** Two entities share at least the rankers that neither one's blanks take away. */
    private boolean mayHaveThinPair() {
        if (!rankings.units().arePlain()) {
            return !rankings.isComplete()
                    || Limits.isThin(rankings.units().spread().effective());
        }
        long fewest = rankings.rankers();
        for (int entity = 0; entity < rankings.entityCount(); entity++) {
            fewest = Math.min(fewest, rankings.rankersOf(entity));
        }
        return 2 * fewest - rankings.rankers() < Limits.ENOUGH_RANKERS;
    }

    private boolean mayBeTooNarrow(Job job) {
        if (criterion == Criterion.CTPDP) {
            return true;
        }
        if (criterion == Criterion.STRENGTH || rankings.isComplete()) {
            return rankings.units().comparing().hasThinEntity();
        }
        PairShares pairs = estimator.pairs(job);
        for (int entity = 0; entity < pairs.entityCount(); entity++) {
            for (int other = 0; other < entity; other++) {
                if (Limits.isThin(pairs.effectiveUnits(entity, other))) {
                    return true;
                }
            }
        }
        return false;
    }

    private String whyTooNarrow() {
        return criterion == Criterion.CTPDP
                ? "With head-to-head wins"
                : MethodWarnings.thin(
                        rankings.units().arePlain(),
                        rankings.evidence(),
                        criterion == Criterion.STRENGTH ? "an entity" : "a comparison");
    }
}
