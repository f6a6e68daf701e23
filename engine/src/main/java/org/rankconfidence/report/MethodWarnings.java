package org.rankconfidence.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.rankconfidence.Evidence;
import org.rankconfidence.Method;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankRange;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.estimate.Scores;
import org.rankconfidence.interval.IntervalMethod;
import org.rankconfidence.interval.PairwiseDifferences;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** Warns where an interval method claims more than the data support, or can say nothing. */
record MethodWarnings(List<String> names, Scores scores, Consumer<Warning> warnings, Wording wording) {
    /**
     * Returns the pairwise ranges in rank order if it warned, and else none.
     *
     * @param why starts a sentence, as in "With head-to-head wins"
     */
    List<RankRange> ifTooNarrow(IntervalMethod worstBest, IntervalMethod pairwise, Supplier<String> why) {
        List<RankRange> supported = new ArrayList<>();
        int overclaimed = -1;
        int wider = -1;
        for (int entity : scores.order()) {
            RankRange claimed = worstBest.simultaneous(entity);
            RankRange strict = pairwise.simultaneous(entity);
            supported.add(strict);
            if (claimed.best() > strict.best() || claimed.worst() < strict.worst()) {
                overclaimed = overclaimed < 0 ? entity : overclaimed;
                wider = wider < 0 && strict.width() > claimed.width() ? entity : wider;
            }
        }
        if (overclaimed < 0) {
            return List.of();
        }
        // A stricter range that is only shifted would be a poor example.
        int example = wider < 0 ? overclaimed : wider;
        warnings.accept(new Warning(
                Warning.Kind.INTERVALS_TOO_NARROW,
                "These intervals may be too narrow. " + why.get()
                        + ", Worst-Best can claim more than the data support: it gives "
                        + Words.quote(names.get(example)) + " " + describe(worstBest.simultaneous(example))
                        + ", where a stricter test gives " + describe(pairwise.simultaneous(example))
                        + ". For safer intervals, " + wording.choose(Method.PAIRWISE) + "."));
        return supported;
    }

    /** For example "With fewer than 30 ratings behind an entity". */
    static String thin(boolean plain, Evidence evidence, String behind) {
        return (plain ? "With fewer than " : "With evidence worth fewer than ")
                + UnitWords.count(Limits.ENOUGH_RANKERS, evidence) + " behind " + behind;
    }

    /** For the pairwise method. */
    void ifTooFew(int units, Supplier<Evidence> evidence, RankOptions options) {
        int fewest = PairwiseDifferences.fewestRankers(1 - options.confidence());
        if (units < fewest) {
            warnings.accept(new Warning(
                    Warning.Kind.TOO_FEW_RANKERS,
                    "It takes at least " + UnitWords.count(fewest, evidence.get()) + " to settle any order with "
                            + Words.percent(options.confidence()) + " confidence, even if they all agree. With "
                            + units + ", every interval spans all ranks. Add more, or accept a lower confidence."));
        }
    }

    private static String describe(RankRange range) {
        return range.width() == 0 ? "rank " + range.best() : "ranks " + range.best() + " to " + range.worst();
    }
}
