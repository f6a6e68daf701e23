package org.rankconfidence.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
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
    /** The record of one entity against another, by their numbers. */
    interface Pairs {
        HeadToHead of(int entity, int other);
    }

    record Ranking(
            String name, Evidence evidence, List<RankEstimate> ranked, List<String> unrated, OptionalDouble advantage) {
        Ranking {
            ranked = List.copyOf(ranked);
        }
    }

    private final Ranking ranking;
    private final int[] order;
    private final @Nullable Pairs pairs;
    private final List<RankerAgreement> agreements;

    Consensus(Ranking ranking, int[] order, @Nullable Pairs pairs, List<RankerAgreement> agreements) {
        this.ranking = ranking;
        this.order = order;
        this.pairs = pairs;
        this.agreements = agreements;
    }

    /** Without an advantage for the first side. */
    public static EstimateGroup of(Group<Rankings> group, RankOptions options, Consumer<Warning> warnings, Job job) {
        Scoring.check(group.data(), options, job.wording());
        return of(group, options, false, warnings, job).result();
    }

    /** For a group that has passed {@link Scoring#check}. */
    public static Analysed<EstimateGroup> of(
            Group<Rankings> group, RankOptions options, boolean advantage, Consumer<Warning> warnings, Job job) {
        Rankings rankings = group.data();
        Estimator estimator = new Estimator(rankings);
        long kept = pairBytes(estimator) + RankerAgreements.bytes(rankings);
        long scratch = Math.max(estimator.scratchBytes(job), RankerAgreements.scratchBytes(rankings))
                + (options.criterion() == Criterion.STRENGTH ? Strength.bytes(rankings) : 0)
                + (rankings.units().arePlain() ? 0 : Pulls.blockBytes(rankings))
                + Scoring.periodBytes(estimator, job);
        job.memory().reserve(kept + scratch, "Comparing " + Words.number(rankings.entityCount()) + " entities");

        PairCounts counts = estimator.counts(job.part(0, 0.1));
        PairShares shares = estimator.pairs(job.part(0.1, 0.2));
        Scoring scoring = new Scoring(estimator, options, advantage, job.part(0.2, 0.7));
        Scores scores = scoring.scores();
        DataWarnings.check(
                scoring, options, warning -> warnings.accept(forScoreUsers(warning, options.criterion())), job);
        PeriodWords.warnScoreUsers(scoring.corrected(), warnings);
        int[] order = scores.order();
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
        Evidence evidence = PeriodWords.evidence(rankings.evidence(), scoring.corrected());
        Consensus consensus = new Consensus(
                new Ranking(group.name(), evidence, rows, rankings.unrated(), scoring.advantage()),
                order,
                headToHeads(counts, shares),
                new RankerAgreements(rankings, scores, job.part(0.7, 1, "Comparing rankers with the consensus")));
        job.memory().release(scratch);
        return new Analysed<>(consensus, scoring.corrected());
    }

    /** What {@link #headToHeads} keeps. */
    static long pairBytes(Estimator estimator) {
        Rankings rankings = estimator.rankings();
        return estimator.pairBytes() + (rankings.units().arePlain() ? 0 : PairCounts.bytes(rankings.entityCount()));
    }

    static Pairs headToHeads(PairCounts counts, PairShares shares) {
        return (own, other) -> new HeadToHead(
                counts.wins(own, other),
                counts.losses(own, other),
                counts.ties(own, other),
                shares.met(own, other) ? OptionalDouble.of(shares.winShare(own, other)) : OptionalDouble.empty());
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
        return ranking.name();
    }

    @Override
    public int rankers() {
        return ranking.evidence().rankers();
    }

    @Override
    public Evidence evidence() {
        return ranking.evidence();
    }

    @Override
    public List<RankEstimate> ranked() {
        return ranking.ranked();
    }

    @Override
    public List<String> unrated() {
        return ranking.unrated();
    }

    @Override
    public boolean hasPairs() {
        return pairs != null;
    }

    @Override
    public OptionalDouble advantage() {
        return ranking.advantage();
    }

    @Override
    public HeadToHead headToHead(int entity, int opponent) {
        return pairs == null ? new HeadToHead(0, 0, 0) : pairs.of(order[entity], order[opponent]);
    }

    @Override
    public List<RankerAgreement> agreements() {
        return agreements;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Consensus that
                && ranking.equals(that.ranking)
                && agreements.equals(that.agreements)
                && hasPairsOf(that);
    }

    private boolean hasPairsOf(Consensus other) {
        for (int entity = 0; entity < order.length; entity++) {
            for (int opponent = 0; opponent < entity; opponent++) {
                if (!headToHead(entity, opponent).equals(other.headToHead(entity, opponent))) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return ranking.hashCode();
    }

    @Override
    public String toString() {
        return ranking.toString();
    }
}
