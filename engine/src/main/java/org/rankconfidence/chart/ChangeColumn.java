package org.rankconfidence.chart;

import java.util.List;
import org.rankconfidence.RankChange;
import org.rankconfidence.chart.Shape.Anchor;
import org.rankconfidence.chart.Shape.Box;
import org.rankconfidence.chart.Shape.Line;
import org.rankconfidence.chart.Shape.Text;

/** What the page adds beside the slopes: each change with its interval, as a bar and in figures, and the verdict. */
final class ChangeColumn {
    static final double WIDTH = 450;

    private static final double HALF_AXIS = 60;
    private static final double ZERO = 76;
    private static final double CHANGE_RIGHT = 196;
    private static final double INTERVAL_MIDDLE = 270;
    private static final double VERDICT_LEFT = 344;

    private final double left;
    private final double reach;

    ChangeColumn(List<RankChange> changes, double left) {
        this.left = left;
        reach = Math.max(0.01, reach(changes));
    }

    /** The largest change, either way, that any of the intervals holds. */
    static double reach(List<RankChange> changes) {
        return changes.stream()
                .mapToDouble(change -> Math.max(-change.low(), change.high()))
                .max()
                .orElse(0);
    }

    static String interval(RankChange change) {
        return Phrases.signed(change.low()) + " to " + Phrases.signed(change.high());
    }

    List<Shape> frame(double top, double bottom) {
        double header = top - 13;
        double zero = x(0);
        return List.of(
                Text.level(
                        left + CHANGE_RIGHT, header - 18, "Positions gained on average", TextStyle.NOTE, Anchor.MIDDLE),
                Text.level(zero - 16, header, "Fall", TextStyle.NOTE, Anchor.END),
                Text.level(zero, header, "0", TextStyle.NOTE, Anchor.MIDDLE),
                Text.level(zero + 16, header, "Rise", TextStyle.NOTE, Anchor.START),
                Text.level(left + CHANGE_RIGHT, header, "Change", TextStyle.NOTE, Anchor.END),
                Text.level(left + INTERVAL_MIDDLE, header, "Interval", TextStyle.NOTE, Anchor.MIDDLE),
                Text.level(left + VERDICT_LEFT, header, "Verdict", TextStyle.NOTE, Anchor.START),
                Line.plain(zero, top, zero, bottom, Palette.MUTED));
    }

    List<Shape> row(RankChange change, double middle) {
        Movement movement = Movement.of(change);
        TextStyle figures = movement.isClear() ? TextStyle.SMALL : TextStyle.NOTE;
        return List.of(
                Box.filled(x(change.low()), middle - 2, x(change.high()) - x(change.low()), 4, movement.colour),
                Box.circle(x(change.change()), middle, 3, Palette.PAPER, Palette.INK),
                Text.level(left + CHANGE_RIGHT, middle, Phrases.signed(change.change()), figures, Anchor.END),
                Text.level(left + INTERVAL_MIDDLE, middle, interval(change), figures, Anchor.MIDDLE),
                Text.level(left + VERDICT_LEFT, middle, movement.label, movement.style(12), Anchor.START));
    }

    private double x(double change) {
        return left + ZERO + HALF_AXIS * change / reach;
    }
}
