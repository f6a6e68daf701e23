package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.rankconfidence.RankChange;
import org.rankconfidence.chart.Shape.Anchor;
import org.rankconfidence.chart.Shape.Box;
import org.rankconfidence.chart.Shape.Line;
import org.rankconfidence.chart.Shape.Text;

/** What stands beside the slopes: each change with its interval, as a bar and in figures, and the verdict. */
final class ChangeColumn {
    private static final double HALF_AXIS = 60;
    private static final double ZERO = 76;
    private static final double GAP = 14;

    private final ChangeUnits units;
    private final double reach;
    private final double changeRight;
    private final double intervalMiddle;
    private final double verdictLeft;
    private final double width;

    ChangeColumn(List<RankChange> changes, ChangeUnits units) {
        this.units = units;
        double largest = changes.stream()
                .mapToDouble(change -> Math.abs(change.change()))
                .max()
                .orElse(0);
        reach = Math.max(Double.MIN_NORMAL, Math.max(largest, reach(changes)));
        changeRight = ZERO + HALF_AXIS + GAP + widest(changes, "Change", change -> units.signed(change.change()));
        double interval = widest(changes, "Interval", units::interval);
        intervalMiddle = changeRight + GAP + interval / 2;
        verdictLeft = changeRight + 2 * GAP + interval;
        width = Math.ceil(verdictLeft
                + changes.stream()
                        .map(units::movement)
                        .mapToDouble(movement -> movement.style(12).width(movement.label))
                        .max()
                        .orElse(0)
                + 4);
    }

    /** The largest change, either way, that any of the intervals with limits holds. */
    private static double reach(List<RankChange> changes) {
        return changes.stream()
                .filter(RankChange::hasLimits)
                .mapToDouble(change -> Math.max(-change.low(), change.high()))
                .max()
                .orElse(0);
    }

    double width() {
        return width;
    }

    List<Shape> frame(double left, double top, double bottom) {
        double header = top - 13;
        double zero = left + x(0);
        return List.of(
                Text.level(left + changeRight, header - 18, units.title(), TextStyle.NOTE, Anchor.MIDDLE),
                Text.level(zero - 16, header, "Fall", TextStyle.NOTE, Anchor.END),
                Text.level(zero, header, "0", TextStyle.NOTE, Anchor.MIDDLE),
                Text.level(zero + 16, header, "Rise", TextStyle.NOTE, Anchor.START),
                Text.level(left + changeRight, header, "Change", TextStyle.NOTE, Anchor.END),
                Text.level(left + intervalMiddle, header, "Interval", TextStyle.NOTE, Anchor.MIDDLE),
                Text.level(left + verdictLeft, header, "Verdict", TextStyle.NOTE, Anchor.START),
                Line.plain(zero, top, zero, bottom, Palette.MUTED));
    }

    List<Shape> row(RankChange change, double left, double middle) {
        Movement movement = units.movement(change);
        TextStyle figures = movement.isClear() ? TextStyle.SMALL : TextStyle.NOTE;
        List<Shape> shapes = new ArrayList<>();
        shapes.add(
                Box.filled(left + x(change.low()), middle - 2, x(change.high()) - x(change.low()), 4, movement.colour));
        shapes.add(Box.circle(left + x(change.change()), middle, 3, Palette.PAPER, Palette.INK));
        shapes.add(Text.level(left + changeRight, middle, units.signed(change.change()), figures, Anchor.END));
        shapes.add(Text.level(left + intervalMiddle, middle, units.interval(change), figures, Anchor.MIDDLE));
        shapes.add(Text.level(left + verdictLeft, middle, movement.label, movement.style(12), Anchor.START));
        return shapes;
    }

    private static double widest(List<RankChange> changes, String header, Function<RankChange, String> text) {
        return changes.stream()
                .map(text)
                .mapToDouble(TextStyle.SMALL::width)
                .reduce(TextStyle.NOTE.width(header), Math::max);
    }

    /** An interval without limits fills the axis. */
    private double x(double change) {
        return ZERO + HALF_AXIS * Math.max(-1, Math.min(1, change / reach));
    }
}
