package org.rankconfidence.engine;

import java.util.function.Consumer;
import org.rankconfidence.Criterion;
import org.rankconfidence.Layout;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Reading;
import org.rankconfidence.Ties;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;

/** Settles the criterion that was left to the table, and the rule for ties where there is only one. */
final class OptionsInEffect {
    private OptionsInEffect() {}

    static RankOptions of(
            RankOptions given, Reading reading, boolean pairwise, Consumer<Warning> warnings, Wording wording) {
        if (reading.options().layout() == Layout.SCORES) {
            return given;
        }
        Criterion criterion = given.criterionFor(reading);
        RankOptions options = given.withCriterion(criterion);
        String reason;
        if (options.ties() == Ties.HALF) {
            return options;
        } else if (criterion == Criterion.STRENGTH) {
            reason = "Strength always counts ties as half.";
        } else if (criterion.isAverage()) {
            reason = "An average has no use for the paper's rule for ties.";
        } else if (pairwise) {
            reason = "Pairwise differences always count ties as half, so the scores do too.";
        } else {
            return options;
        }
        warnings.accept(new Warning(
                Warning.Kind.TIES_COUNTED_HALF,
                reason + " To silence this warning, " + wording.choose(Ties.HALF) + "."));
        return options.withTies(Ties.HALF);
    }
}
