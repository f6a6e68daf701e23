package org.rankconfidence.report;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Criterion;
import org.rankconfidence.Evidence;
import org.rankconfidence.Periods;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Reading;
import org.rankconfidence.Ties;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.period.CarryOver;
import org.rankconfidence.rankings.Timeline;
import org.rankconfidence.work.Words;

/** What users are told where the rankers are periods. */
public final class PeriodWords {
    /** In fewer periods, the test for carry-over often misses it. */
    public static final int SHORT_SERIES = 24;

    private PeriodWords() {}

    static boolean canCorrect(RankOptions options) {
        return options.criterion().isAverage()
                || (options.criterion() == Criterion.CPDP && options.ties() == Ties.HALF);
    }

    static void warn(
            Timeline timeline,
            @Nullable CarryOver found,
            RankOptions options,
            Consumer<Warning> warnings,
            Wording wording) {
        String periods = timeline.count(timeline.periods());
        if (found != null && !canCorrect(options)) {
            warnings.accept(new Warning(
                    Warning.Kind.CARRY_OVER,
                    "What is ahead in one " + timeline.noun() + " tends to be ahead in the next, so these " + periods
                            + " are " + worth(found.worth(), found.worth()) + ". They are taken as independent here,"
                            + " which makes the result look surer than it is. To allow for it, "
                            + wording.choose(options.criterion() == Criterion.CPDP ? Ties.HALF : Criterion.CPDP)
                            + "."));
        } else if (found != null && found.driftsSlowly()) {
            warnings.accept(new Warning(
                    Warning.Kind.SLOW_DRIFT,
                    "The entities drift so slowly that " + periods + " cannot show a long-run order, and the intervals"
                            + " may still be too narrow. To ask what changed instead, give each era a name in a group"
                            + " column, and compare them with "
                            + (wording == Wording.DIALOG ? "the Rank Comparison node." : "the compare command.")));
        }
        if (timeline.periods() < SHORT_SERIES) {
            warnings.accept(new Warning(
                    Warning.Kind.SHORT_SERIES,
                    "With only " + periods + ", a lucky run that lasts from one " + timeline.noun() + " to the next"
                            + " can pass for a real lead, so the intervals may be too narrow. Use " + SHORT_SERIES
                            + " or more if you can. If they are independent of each other, "
                            + wording.choose(Periods.NO) + "."));
        }
    }

    /** For the estimator, whose Ranking table can feed the interval node but cannot tell it of Student's quantiles. */
    static void warnScoreUsers(@Nullable CarryOver corrected, Consumer<Warning> warnings) {
        if (corrected != null) {
            warnings.accept(new Warning(
                    Warning.Kind.CARRY_OVER,
                    "The standard errors allow for carry-over from one "
                            + corrected.timeline().noun() + " to the next, and are themselves rough. Take intervals"
                            + " from the table of periods, which allows for that too, not from these scores."));
        }
    }

    /** With the worth of the periods, where they were corrected for. */
    static Evidence evidence(Evidence plain, @Nullable CarryOver corrected) {
        if (corrected == null) {
            return plain;
        }
        double worth = Math.min(corrected.worth(), plain.worth().orElse(Double.POSITIVE_INFINITY));
        return Evidence.of(plain.count(), plain.counted(), plain.clusters(), OptionalDouble.of(worth));
    }

    /**
     * A reading that says what the periods are worth.
     *
     * @param corrected those of its groups that were
     */
    public static Reading reading(Reading plain, List<CarryOver> corrected, int groups) {
        if (corrected.isEmpty()) {
            return plain;
        }
        Timeline timeline = corrected.get(0).timeline();
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        boolean sameLength = true;
        for (CarryOver found : corrected) {
            least = Math.min(least, found.worth());
            most = Math.max(most, found.worth());
            sameLength &= found.timeline().periods() == timeline.periods();
        }
        String where = corrected.size() < groups
                ? "in " + Words.number(corrected.size()) + " of " + Words.number(groups) + " groups, "
                : "";
        return new Reading(
                plain.options(),
                plain.sources(),
                plain.leftOut(),
                plain.summary() + "; " + where
                        + (sameLength ? timeline.count(timeline.periods()) : "the " + timeline.noun() + "s") + ", "
                        + worth(least, most),
                plain.measure(),
                plain.alternatives(),
                plain.answers(),
                plain.directions());
    }

    private static String worth(double least, double most) {
        return "worth about " + (Math.round(least) < Math.round(most) ? Words.number(Math.round(least)) + " to " : "")
                + Words.count(Math.round(most), "independent one", "independent ones");
    }
}
