package org.rankconfidence.chart;

import org.rankconfidence.RankChange;
import org.rankconfidence.Verdict;

/** How a verdict looks. Thickness, bold type and a triangle say what the colour says. */
enum Movement {
    RISE(Palette.RISE, "Rose clearly"),
    FALL(Palette.FALL, "Fell clearly"),
    RISE_FOR_THE_WORSE(Palette.FALL, "Rose clearly (worse)"),
    FALL_FOR_THE_BETTER(Palette.RISE, "Fell clearly (better)"),
    UNCLEAR(Palette.FAINT, "No clear change");

    final int colour;
    final String label;

    Movement(int colour, String label) {
        this.colour = colour;
        this.label = label;
    }

    static boolean isClear(RankChange change) {
        return change.verdict() != Verdict.NO_CLEAR_CHANGE;
    }

    boolean isClear() {
        return this != UNCLEAR;
    }

    TextStyle style(int size) {
        return new TextStyle(size, isClear(), isClear() ? colour : Palette.MUTED);
    }

    Shape line(double x1, double y1, double x2, double y2) {
        return new Shape.Line(x1, y1, x2, y2, colour, isClear() ? 3 : 1.2, false);
    }

    /** The mark of a clear change. A line cannot say which way it went where the rank stayed. */
    Shape triangle(double x, double middle) {
        double tip = this == RISE || this == RISE_FOR_THE_WORSE ? -5 : 5;
        return new Shape.Triangle(x, middle + tip, middle - tip, 5.5, colour);
    }
}
