package org.rankconfidence.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.rankconfidence.Best;
import org.rankconfidence.ComparisonGroup;
import org.rankconfidence.RankChange;

/**
 * The terms of one comparison: positions against the others, or an average in the user's units.
 *
 * @param average empty for positions
 * @param lowerIsBetter whether a rise in the average is bad news
 */
record ChangeUnits(Optional<ValueFormat> average, String title, boolean lowerIsBetter) {
    static final ChangeUnits POSITIONS = new ChangeUnits(Optional.empty(), "Positions gained on average", false);

    static ChangeUnits of(ComparisonGroup group) {
        if (!group.criterion().isAverage()) {
            return POSITIONS;
        }
        ValueFormat format = ValueFormat.of(
                group.measure(),
                group.criterion(),
                group.changes().stream()
                        .flatMapToDouble(change -> DoubleStream.of(change.baselineScore(), change.score())),
                group.changes().stream().mapToDouble(change -> (change.high() - change.low()) / 2));
        String unit = format.differenceUnit();
        return new ChangeUnits(
                Optional.of(format),
                "Change" + (unit.isEmpty() ? " in the average" : " in " + unit),
                group.best() == Best.LOWEST);
    }

    Movement movement(RankChange change) {
        return switch (change.verdict()) {
            case HIGHER -> lowerIsBetter ? Movement.RISE_FOR_THE_WORSE : Movement.RISE;
            case LOWER -> lowerIsBetter ? Movement.FALL_FOR_THE_BETTER : Movement.FALL;
            case NO_CLEAR_CHANGE -> Movement.UNCLEAR;
        };
    }

    /** A clear change in position says nothing of the entity's own values. */
    String label(Movement movement) {
        return movement.label + (average.isEmpty() && movement.isClear() ? " against the others" : "");
    }

    String signed(double change) {
        return average.map(format -> format.change(change)).orElseGet(() -> Phrases.signed(change));
    }

    String interval(RankChange change) {
        return change.hasLimits() ? signed(change.low()) + " to " + signed(change.high()) : "too few values";
    }

    /** The score beside a rank; empty text for positions. */
    String figure(double score) {
        return average.map(format -> format.figure(score)).orElse("");
    }

    String standing(double score) {
        return average.map(format -> format.phrase(score))
                .orElseGet(() -> "average position " + Phrases.decimal(score));
    }

    /** Rounded up, so that it never claims more than the intervals do. */
    String atMost(double change) {
        if (average.isPresent()) {
            return average.get().atMost(change);
        }
        String size = BigDecimal.valueOf(change)
                .round(new MathContext(2, RoundingMode.UP))
                .stripTrailingZeros()
                .toPlainString();
        return size + (size.equals("1") ? " position" : " positions");
    }
}
