package org.rankconfidence.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rankconfidence.Criterion;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.Method;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankRange;
import org.rankconfidence.Ties;
import org.rankconfidence.Warning;
import org.rankconfidence.estimate.DifferenceVariances;
import org.rankconfidence.estimate.Estimator;
import org.rankconfidence.estimate.PairCounts;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.interval.IntervalMethod;
import org.rankconfidence.interval.PairwiseDifferences;
import org.rankconfidence.interval.WorstBest;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** Finds one group's intervals, and warns where they claim more than the data support. */
public final class IntervalAnalysis {

    private final Estimator estimator;
    private final Rankings rankings;
    private final RankOptions options;
    private final double alpha;
    private final Consumer<Warning> warnings;
    private List<RankRange> stricter = List.of();

    private IntervalAnalysis(Rankings rankings, RankOptions options, Consumer<Warning> warnings) {
        this.estimator = new Estimator(rankings);
        this.rankings = rankings;
        this.options = options;
        this.alpha = 1 - options.confidence();
        this.warnings = warnings;
    }

    public static IntervalGroup of(Group<Rankings> group, RankOptions options, Consumer<Warning> warnings, Job job) {
        IntervalAnalysis analysis = new IntervalAnalysis(group.data(), options, warnings);
        long bytes = analysis.bytes(job);
        job.memory().reserve(bytes, "Comparing " + Words.number(group.data().entityCount()) + " entities");
        List<RankInterval> ranked = analysis.run(job);
        job.memory().release(bytes);
        return new IntervalGroup(
                group.name(),
                OptionalInt.of(group.data().rankers()),
                ranked,
                group.data().unrated(),
                Optional.of(group.data().evidence()),
                analysis.stricter);
    }

    /** What the run may need, so that a refusal comes before the work. */
    private long bytes(Job job) {
        boolean cpdp = options.criterion() == Criterion.CPDP;
        boolean countsPairs = !cpdp || !rankings.isComplete();
        boolean testsPairs = !cpdp || options.method() == Method.PAIRWISE || mayHaveThinPair();
        return (countsPairs ? PairCounts.bytes(rankings.entityCount()) + estimator.scratchBytes(job) : 0)
                + (testsPairs ? DifferenceVariances.bytes(rankings) : 0);
    }

    private List<RankInterval> run(Job job) {
        Scores scores = estimator.scores(options.criterion(), options.ties(), job.part(0, 0.5));
        DataWarnings.check(estimator, scores, options, warnings, job.part(0.5, 0.5));
        Job testing = job.part(0.5, 0.8, "Testing pairs");
        IntervalMethod method;
        if (options.method() == Method.PAIRWISE) {
            method = PairwiseDifferences.of(estimator, options.criterion(), scores, alpha, testing);
            warnIfTooFew();
        } else {
            method = new WorstBest(scores, alpha);
            if (options.criterion() == Criterion.CTPDP || hasThinPair(testing)) {
                warnIfTooNarrow(scores, method, testing);
            }
        }
        return new IntervalRows(
                        rankings.entities(), scores::score, entity -> OptionalInt.of(rankings.rankersOf(entity)))
                .of(scores, method, options.topK(), job.part(0.8, 1));
    }

    /** Two entities share at least the rankers that neither one's blanks take away. */
    private boolean mayHaveThinPair() {
        long fewest = IntStream.range(0, rankings.entityCount())
                .map(rankings::rankersOf)
                .min()
                .orElseThrow();
        return 2 * fewest - rankings.rankers() < Limits.ENOUGH_RANKERS;
    }

    private boolean hasThinPair(Job job) {
        if (rankings.isComplete()) {
            return rankings.rankers() < Limits.ENOUGH_RANKERS;
        }
        PairCounts counts = estimator.counts(job);
        for (int entity = 0; entity < counts.entityCount(); entity++) {
            for (int other = 0; other < entity; other++) {
                if (counts.shared(entity, other) < Limits.ENOUGH_RANKERS) {
                    return true;
                }
            }
        }
        return false;
    }

    private void warnIfTooNarrow(Scores scores, IntervalMethod worstBest, Job job) {
        Scores half =
                options.ties() == Ties.HALF ? scores : estimator.scores(options.criterion(), Ties.HALF, job.part(0, 0));
        IntervalMethod pairwise = PairwiseDifferences.of(estimator, options.criterion(), half, alpha, job);
        for (int entity : scores.order()) {
            RankRange claimed = worstBest.simultaneous(entity);
            RankRange supported = pairwise.simultaneous(entity);
            if (claimed.best() > supported.best() || claimed.worst() < supported.worst()) {
                String cause = options.criterion() == Criterion.CTPDP
                        ? "With head-to-head wins"
                        : "With fewer than " + Limits.ENOUGH_RANKERS + " rankers behind a comparison";
                warnings.accept(new Warning(
                        Warning.Kind.INTERVALS_TOO_NARROW,
                        "These intervals may be too narrow. " + cause
                                + ", Worst-Best can claim more than the data support: it gives "
                                + Words.quote(rankings.entities().get(entity))
                                + " " + describe(claimed) + ", where a stricter test gives " + describe(supported)
                                + ". For safer intervals, "
                                + job.wording().choose(Method.PAIRWISE) + "."));
                stricter = Arrays.stream(scores.order())
                        .mapToObj(pairwise::simultaneous)
                        .toList();
                return;
            }
        }
    }

    private void warnIfTooFew() {
        int fewest = PairwiseDifferences.fewestRankers(alpha);
        if (rankings.comparers() < fewest) {
            warnings.accept(new Warning(
                    Warning.Kind.TOO_FEW_RANKERS,
                    "It takes at least " + fewest + " rankers to settle any order with "
                            + Words.percent(options.confidence()) + " confidence, even if they all agree. With "
                            + rankings.comparers()
                            + ", every interval spans all ranks. Add rankers, or accept a lower confidence."));
        }
    }

    private static String describe(RankRange range) {
        return range.width() == 0 ? "rank " + range.best() : "ranks " + range.best() + " to " + range.worst();
    }
}
