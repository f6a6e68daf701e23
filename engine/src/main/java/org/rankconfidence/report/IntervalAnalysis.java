package org.rankconfidence.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rankconfidence.Criterion;
import org.rankconfidence.Evidence;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.Method;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankRange;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.estimate.DifferenceVariances;
import org.rankconfidence.estimate.Estimator;
import org.rankconfidence.estimate.PairShares;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.interval.IntervalMethod;
import org.rankconfidence.interval.PairwiseDifferences;
import org.rankconfidence.interval.WorstBest;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.Support;
import org.rankconfidence.strength.Strength;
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
        Scoring.check(group.data(), options, job.wording());
        IntervalAnalysis analysis = new IntervalAnalysis(group.data(), options, warnings);
        long bytes = analysis.bytes(job);
        job.memory().reserve(bytes, "Comparing " + Words.number(group.data().entityCount()) + " entities");
        List<RankInterval> ranked = analysis.run(job);
        job.memory().release(bytes);
        Evidence evidence = group.data().evidence();
        return new IntervalGroup(
                group.name(),
                OptionalInt.of(evidence.rankers()),
                ranked,
                group.data().unrated(),
                Optional.of(evidence),
                analysis.stricter);
    }

    /** What the run may need, so that a refusal comes before the work. */
    private long bytes(Job job) {
        if (options.criterion() == Criterion.STRENGTH) {
            return Strength.bytes(rankings);
        }
        boolean testsPairs =
                options.criterion() == Criterion.CTPDP || options.method() == Method.PAIRWISE || mayHaveThinPair();
        return estimator.bytes(options.criterion(), job) + (testsPairs ? DifferenceVariances.bytes(rankings) : 0);
    }

    private List<RankInterval> run(Job job) {
        double scored = options.criterion() == Criterion.STRENGTH ? 0.8 : 0.5;
        Scoring scoring = new Scoring(estimator, options, job.part(0, scored));
        Scores scores = scoring.scores();
        DataWarnings.check(scoring, options, warnings, job.part(scored, scored));
        Job rest = job.part(scored, 1);
        Job testing = rest.part(0, 0.6, "Testing pairs");
        IntervalMethod method;
        if (options.method() == Method.PAIRWISE) {
            method = scoring.pairwise(alpha, testing);
            warnIfTooFew();
        } else {
            method = new WorstBest(scores, alpha);
            if (mayBeTooNarrow(testing)) {
                warnIfTooNarrow(scores, method, scoring.pairwise(alpha, testing), job.wording());
            }
        }
        return new IntervalRows(rankings.entities(), scores::score, entity -> OptionalInt.of(rankings.peopleOf(entity)))
                .of(scores, method, options.topK(), rest.part(0.6, 1));
    }

    /** Two entities share at least the rankers that neither one's blanks take away. */
    private boolean mayHaveThinPair() {
        if (!rankings.units().arePlain()) {
            return !rankings.isComplete() || isThin(rankings.units().spread().effective());
        }
        long fewest = IntStream.range(0, rankings.entityCount())
                .map(rankings::rankersOf)
                .min()
                .orElseThrow();
        return 2 * fewest - rankings.rankers() < Limits.ENOUGH_RANKERS;
    }

    /** Rounding must not make thirty equal units fewer than thirty. */
    private static boolean isThin(double effectiveUnits) {
        return effectiveUnits < Limits.ENOUGH_RANKERS - 1e-9;
    }

    private boolean mayBeTooNarrow(Job job) {
        if (options.criterion() == Criterion.CTPDP) {
            return true;
        }
        if (options.criterion() == Criterion.STRENGTH || rankings.isComplete()) {
            Support support = rankings.units().comparing();
            return IntStream.range(0, rankings.entityCount()).anyMatch(entity -> isThin(support.effective(entity)));
        }
        PairShares pairs = estimator.pairs(job);
        for (int entity = 0; entity < pairs.entityCount(); entity++) {
            for (int other = 0; other < entity; other++) {
                if (isThin(pairs.effectiveUnits(entity, other))) {
                    return true;
                }
            }
        }
        return false;
    }

    private void warnIfTooNarrow(Scores scores, IntervalMethod worstBest, IntervalMethod pairwise, Wording wording) {
        int[] order = scores.order();
        List<RankRange> claimed =
                Arrays.stream(order).mapToObj(worstBest::simultaneous).toList();
        List<RankRange> supported =
                Arrays.stream(order).mapToObj(pairwise::simultaneous).toList();
        int[] overclaimed = IntStream.range(0, order.length)
                .filter(at -> claimed.get(at).best() > supported.get(at).best()
                        || claimed.get(at).worst() < supported.get(at).worst())
                .toArray();
        if (overclaimed.length == 0) {
            return;
        }
        // A stricter range that is only shifted would be a poor example.
        int example = Arrays.stream(overclaimed)
                .filter(at -> supported.get(at).width() > claimed.get(at).width())
                .findFirst()
                .orElse(overclaimed[0]);
        warnings.accept(new Warning(
                Warning.Kind.INTERVALS_TOO_NARROW,
                "These intervals may be too narrow. " + whyTooNarrow()
                        + ", Worst-Best can claim more than the data support: it gives "
                        + Words.quote(rankings.entities().get(order[example]))
                        + " " + describe(claimed.get(example)) + ", where a stricter test gives "
                        + describe(supported.get(example))
                        + ". For safer intervals, " + wording.choose(Method.PAIRWISE) + "."));
        stricter = supported;
    }

    private String whyTooNarrow() {
        if (options.criterion() == Criterion.CTPDP) {
            return "With head-to-head wins";
        }
        return (rankings.units().arePlain() ? "With fewer than " : "With evidence worth fewer than ")
                + UnitWords.count(Limits.ENOUGH_RANKERS, rankings)
                + (options.criterion() == Criterion.STRENGTH ? " behind an entity" : " behind a comparison");
    }

    private void warnIfTooFew() {
        int fewest = PairwiseDifferences.fewestRankers(alpha);
        int units = rankings.units().comparing().units();
        if (units < fewest) {
            warnings.accept(new Warning(
                    Warning.Kind.TOO_FEW_RANKERS,
                    "It takes at least " + UnitWords.count(fewest, rankings) + " to settle any order with "
                            + Words.percent(options.confidence()) + " confidence, even if they all agree. With "
                            + units + ", every interval spans all ranks. Add more, or accept a lower confidence."));
        }
    }

    private static String describe(RankRange range) {
        return range.width() == 0 ? "rank " + range.best() : "ranks " + range.best() + " to " + range.worst();
    }
}
