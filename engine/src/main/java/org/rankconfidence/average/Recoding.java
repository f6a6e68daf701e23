package org.rankconfidence.average;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import org.rankconfidence.Best;
import org.rankconfidence.Criterion;
import org.rankconfidence.Measure;
import org.rankconfidence.RankingException;
import org.rankconfidence.Reading;
import org.rankconfidence.Wording;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Histogram;
import org.rankconfidence.rankings.Samples;

/** Turns answers into the values whose mean is a top-box share or a Net Promoter Score. Higher is then better. */
public final class Recoding {
    private static final int PROMOTER = 9;
    private static final int PASSIVE = 7;
    private static final int TOP_SCORE = 10;

    /** Answers that never pass this are taken for a five-point scale. */
    private static final int SHORT_SCALE = 5;

    private Recoding() {}

    /** One question's groups, which share a scale. Under any other criterion they stay as they are. */
    public static List<Group<Samples>> apply(
            List<Group<Samples>> groups, Criterion criterion, Reading reading, Wording wording) {
        boolean promoters = reading.measure().kind() == Measure.Kind.NET_PROMOTER;
        if (groups.isEmpty() || !criterion.isAverage() || criterion == Criterion.MEAN) {
            return groups;
        }
        DoubleUnaryOperator code;
        if (criterion != Criterion.NPS) {
            code = topAnswers(groups, criterion, reading.measure(), wording);
        } else if (promoters) {
            code = DoubleUnaryOperator.identity();
        } else {
            checkNetPromoter(groups, wording);
            code = value -> value >= PROMOTER ? 100 : value >= PASSIVE ? 0 : -100;
        }
        return groups.stream()
                .map(group -> group.with(group.data().recoded(code, Best.HIGHEST, List.of())))
                .toList();
    }

    private static DoubleUnaryOperator topAnswers(
            List<Group<Samples>> groups, Criterion criterion, Measure measure, Wording wording) {
        int sign = groups.get(0).data().origin().best() == Best.HIGHEST ? 1 : -1;
        Ends ends = new Ends();
        forEachValue(groups, value -> ends.accept(sign * value));
        if (criterion == Criterion.TOP_BOX) {
            return value -> sign * value >= ends.best ? 1 : 0;
        }
        // A numeric scale has the number below its top even if nobody gave it. Worded answers are all listed.
        boolean worded = measure.kind() == Measure.Kind.SCALE || measure.kind() == Measure.Kind.NET_PROMOTER;
        boolean steps = ends.whole && !worded && ends.best - ends.worst <= TOP_SCORE;
        double second = steps ? ends.best - 1 : ends.second;
        if (ends.best > ends.worst && second <= ends.worst) {
            throw new RankingException("The table has only the two answers " + show(sign * ends.worst) + " and "
                    + show(sign * ends.best) + ", so every value is one of the best two. To rank by the share of the"
                    + " better one, " + wording.choose(Criterion.TOP_BOX) + ".");
        }
        return value -> sign * value >= second ? 1 : 0;
    }

    private static void checkNetPromoter(List<Group<Samples>> groups, Wording wording) {
        String fix = " For another scale, " + wording.choose(Criterion.TOP_TWO) + " or "
                + wording.choose(Criterion.MEAN) + ".";
        Ends ends = new Ends();
        forEachValue(groups, value -> {
            if (value < 0 || value > TOP_SCORE || value != Math.rint(value)) {
                throw new RankingException("A Net Promoter Score needs whole numbers from 0 to 10, and the table has "
                        + show(value) + "." + fix);
            }
            ends.accept(value);
        });
        if (ends.best <= SHORT_SCALE) {
            throw new RankingException("A Net Promoter Score needs answers from 0 to 10, and these end at "
                    + show(ends.best) + ", so that everybody would count as a detractor." + fix);
        }
    }

    /** Those that were given, and those that the scale is known to have. */
    private static void forEachValue(List<Group<Samples>> groups, DoubleConsumer action) {
        for (Group<Samples> group : groups) {
            Samples samples = group.data();
            samples.origin().scale().forEach(action::accept);
            for (int entity = 0; entity < samples.entityCount(); entity++) {
                Histogram values = samples.all(entity);
                for (int at = 0; at < values.size(); at++) {
                    action.accept(values.value(at));
                }
            }
        }
    }

    private static String show(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    /** The two highest distinct values and the lowest. */
    private static final class Ends {
        private double best = Double.NEGATIVE_INFINITY;
        private double second = Double.NEGATIVE_INFINITY;
        private double worst = Double.POSITIVE_INFINITY;
        private boolean whole = true;

        void accept(double value) {
            second = value == best ? second : Math.max(second, Math.min(value, best));
            best = Math.max(best, value);
            worst = Math.min(worst, value);
            whole &= value == Math.rint(value);
        }
    }
}
