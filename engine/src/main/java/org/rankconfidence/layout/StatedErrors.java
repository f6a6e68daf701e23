package org.rankconfidence.layout;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.ValueRange;
import org.rankconfidence.table.CellText;
import org.rankconfidence.work.Words;

/** Turns what a table of scores says of their uncertainty into standard errors. */
final class StatedErrors {
    private static final double USUAL_CONFIDENCE = 0.95;

    /** Bounds and a score that were each rounded may cross by this share of the score. */
    private static final double ROUNDING = 1e-9;

    private final Source source;
    private final @Nullable Figures errors;
    private final @Nullable Figures deviations;
    private final @Nullable Figures margins;
    private final @Nullable Figures lows;
    private final @Nullable Figures highs;
    private final Figures scores;
    private final double quantile;

    StatedErrors(Source source, Figures scores) {
        this.source = source;
        this.scores = scores;
        this.errors = Figures.of(source, Setting.STANDARD_ERROR);
        this.deviations = Figures.of(source, Setting.DEVIATION);
        this.margins = Figures.of(source, Setting.MARGIN);
        this.lows = Figures.of(source, Setting.LOW);
        this.highs = Figures.of(source, Setting.HIGH);
        double level = source.plan().options().statedConfidence().orElse(USUAL_CONFIDENCE);
        this.quantile = margins == null && lows == null
                ? Double.NaN
                : new NormalDistribution(null, 0, 1).inverseCumulativeProbability((1 + level) / 2);
        if (!isStated() && source.plan().options().range().isEmpty()) {
            throw new RankingException("Nothing shows how sure the scores in column "
                    + scores.column().label()
                    + " are. Choose their standard errors with " + source.setting(Setting.STANDARD_ERROR)
                    + ", or give the two ends of their scale with " + source.setting(Setting.RANGE) + ".");
        }
        if (errors == null && margins == null && lows == null && source.plan().column(Setting.COUNT) == null) {
            throw new RankingException("How sure a mean is depends on the number of values behind it. Choose their"
                    + " column with " + source.setting(Setting.COUNT) + ".");
        }
    }

    private boolean isStated() {
        return errors != null || deviations != null || margins != null || (lows != null && highs != null);
    }

    /** For the current row. The count is above 0 where the table has counts. */
    double of(InputRows rows, String entity, double score, long count) {
        if (errors != null) {
            return spread(errors, rows, entity, "a standard error");
        }
        if (deviations != null) {
            if (count == 1 && Double.isNaN(deviations.read(rows))) {
                throw new RankingException(Source.found(rows, deviations.column()) + " for " + Words.quote(entity)
                        + ", which has one value only. To list such entities without a rank, set "
                        + source.setting(Setting.MIN_RANKERS) + " to 2.");
            }
            return spread(deviations, rows, entity, "a standard deviation") / Math.sqrt((double) count);
        }
        if (margins != null) {
            return spread(margins, rows, entity, "a margin of error") / quantile;
        }
        if (lows != null && highs != null) {
            return Math.max(reach(lows, -1, rows, entity, score), reach(highs, 1, rows, entity, score)) / quantile;
        }
        return widest(rows, entity, score, count);
    }

    private static double spread(Figures column, InputRows rows, String entity, String noun) {
        double spread = column.read(rows);
        if (!Double.isFinite(spread) || spread < 0) {
            throw column.fault(rows, entity, noun + " must be a finite number from 0 up");
        }
        return spread;
    }

    private double reach(Figures bounds, int side, InputRows rows, String entity, double score) {
        double reach = side * (bounds.read(rows) - score);
        if (!Double.isFinite(reach)) {
            throw bounds.fault(rows, entity, "a bound must be a finite number");
        }
        if (reach < -ROUNDING * Math.abs(score)) {
            throw new RankingException(Source.found(rows, bounds.column()) + " for " + Words.quote(entity) + ", but "
                    + (side < 0 ? "a lower bound cannot lie above" : "an upper bound cannot lie below")
                    + " the score, " + CellText.show(score) + ". Correct it, or choose the bounds with "
                    + source.setting(Setting.LOW) + " and " + source.setting(Setting.HIGH) + ".");
        }
        return Math.max(0, reach);
    }

    /** The error of the mean of a tally that has all its values at the two ends, with that of the unmet rare answer. */
    private double widest(InputRows rows, String entity, double score, long count) {
        ValueRange range = source.plan().options().range().orElseThrow();
        double below = score - range.low();
        double above = range.high() - score;
        if (below < 0 || above < 0) {
            throw new RankingException(Source.found(rows, scores.column()) + " for " + Words.quote(entity)
                    + ", but the scale is taken to run from " + CellText.show(range.low()) + " to "
                    + CellText.show(range.high()) + ". Correct it, or give the scale's two ends with "
                    + source.setting(Setting.RANGE) + ".");
        }
        double top = below / (below + above);
        double agreement = Math.max(top * top + (1 - top) * (1 - top), 1.0 / count);
        double guard = agreement * Math.max(below, above) / count;
        return Math.sqrt((count > 1 ? below * above / (count - 1) : 0) + 3 * guard * guard);
    }
}
