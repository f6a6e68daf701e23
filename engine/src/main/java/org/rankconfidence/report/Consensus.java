package org.rankconfidence.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.rankconfidence.Criterion;
import org.rankconfidence.EstimateGroup;
import org.rankconfidence.Evidence;
import org.rankconfidence.HeadToHead;
import org.rankconfidence.RankEstimate;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankerAgreement;
import org.rankconfidence.Warning;
import org.rankconfidence.estimate.Estimator;
import org.rankconfidence.estimate.PairCounts;
import org.rankconfidence.estimate.PairShares;
import org.rankconfidence.estimate.Pulls;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.strength.Strength;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Words;

/** One group's ranking, with the head-to-head records behind it. */
public final class Consensus implements EstimateGroup {
    private final String name;
    private final Rankings rankings;
    private final PairCounts counts;
    private final PairShares shares;
    private final Evidence evidence;
    private final int[] order;
    private final List<RankEstimate> ranked;
    private final List<RankerAgreement> agreements;

    public Consensus(Group<Rankings> group, RankOptions options, Consumer<Warning> warnings, Job job) {
        this.name = group.name();
        this.rankings = group.data();
        Scoring.check(rankings, options, job.wording());
        Estimator estimator = new Estimator(rankings);
        boolean plain = rankings.units().arePlain();
        long kept = estimator.pairBytes()
                + (plain ? 0 : PairCounts.bytes(rankings.entityCount()))
                + RankerAgreements.bytes(rankings);
        long scratch = Math.max(estimator.scratchBytes(job), RankerAgreements.scratchBytes(rankings))
                + (options.criterion() == Criterion.STRENGTH ? Strength.bytes(rankings) : 0)
                + (plain ? 0 : Pulls.blockBytes(rankings));
        job.memory().reserve(kept + scratch, "Comparing " + Words.number(rankings.entityCount()) + " entities");

        this.evidence = rankings.evidence();
        this.counts = estimator.counts(job.part(0, 0.1));
        this.shares = estimator.pairs(job.part(0.1, 0.2));
        Scoring scoring = new Scoring(estimator, options, job.part(0.2, 0.7));
        Scores scores = scoring.scores();
        DataWarnings.check(
                scoring, options, warning -> warnings.accept(forScoreUsers(warning, options.criterion())), job);
        this.order = scores.order();
        List<RankEstimate> rows = new ArrayList<>();
        for (int entity : order) {
            job.checkCancelled();
            rows.add(new RankEstimate(
                    rankings.entities().get(entity),
                    scores.rank(entity),
                    scores.score(entity),
                    scores.standardError(entity),
                    shares.winRate(entity),
                    rankings.peopleOf(entity)));
        }
        this.ranked = List.copyOf(rows);
        this.agreements =
                new RankerAgreements(rankings, scores, job.part(0.7, 1, "Comparing rankers with the consensus"));
        job.memory().release(scratch);
    }

    /** The Ranking table can feed the interval node, which then cannot see what was never compared. */
    private static Warning forScoreUsers(Warning warning, Criterion criterion) {
        return warning.kind()
                        != (criterion == Criterion.STRENGTH ? Warning.Kind.UNLINKED_SETS : Warning.Kind.UNMET_PAIRS)
                ? warning
                : new Warning(
                        warning.kind(),
                        warning.message()
                                + " The standard errors leave this doubt out, so take intervals from the rankers'"
                                + " own table, not from these scores.");
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int rankers() {
        return evidence.rankers();
    }

    @Override
    public Evidence evidence() {
        return evidence;
    }

    @Override
    public List<RankEstimate> ranked() {
        return ranked;
    }

    @Override
    public List<String> unrated() {
        return rankings.unrated();
    }

    @Override
    public HeadToHead headToHead(int entity, int opponent) {
        int own = order[entity];
        int other = order[opponent];
        return new HeadToHead(
                counts.wins(own, other),
                counts.losses(own, other),
                counts.ties(own, other),
                shares.met(own, other) ? OptionalDouble.of(shares.winShare(own, other)) : OptionalDouble.empty());
    }

    @Override
    public List<RankerAgreement> agreements() {
        return agreements;
    }
}
