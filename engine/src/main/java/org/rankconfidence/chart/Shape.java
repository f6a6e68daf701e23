package org.rankconfidence.chart;

import java.util.List;
import java.util.Map;

/** What a {@link Drawing} is made of. Lengths are pixels from the top left, and colours are 0xRRGGBB. */
sealed interface Shape {
    /** A rectangle. Either colour may be {@link Palette#NONE}. */
    record Box(double x, double y, double width, double height, double radius, int fill, int outline) implements Shape {
        static Box filled(double x, double y, double width, double height, int fill) {
            return new Box(x, y, width, height, 0, fill, Palette.NONE);
        }

        static Box circle(double x, double y, double radius, int fill, int outline) {
            return new Box(x - radius, y - radius, 2 * radius, 2 * radius, radius, fill, outline);
        }

        double middleX() {
            return x + width / 2;
        }

        double middleY() {
            return y + height / 2;
        }
    }

    record Line(double x1, double y1, double x2, double y2, int colour, double thickness, boolean dashed)
            implements Shape {
        static final int DASH = 4;

        static Line plain(double x1, double y1, double x2, double y2, int colour) {
            return new Line(x1, y1, x2, y2, colour, 1, false);
        }
    }

    /** A filled triangle that points up or down, with its tip at x and {@code tip}. */
    record Triangle(double x, double tip, double base, double halfWidth, int fill) implements Shape {}

    /**
     * One line of text, whose anchor on the baseline is at x and y.
     *
     * @param room the width that is kept free for it; a writer that can measure squeezes wider text into this
     */
    record Text(double x, double y, String text, TextStyle style, Anchor anchor, double room) implements Shape {
        /** Text whose middle, rather than its baseline, is level with {@code middle}. */
        static Text level(double x, double middle, String text, TextStyle style, Anchor anchor) {
            return new Text(x, middle + 0.35 * style.size(), text, style, anchor, style.width(text) + 4);
        }
    }

    enum Anchor {
        START,
        MIDDLE,
        END,
        /** Starts at the anchor and rises at 45 degrees. */
        SLANTED
    }

    /** Another drawing, with its top left at x and y. */
    record Placed(double x, double y, Drawing drawing) implements Shape {}

    /**
     * The shapes of one entity, which a search on the page finds by its name.
     *
     * @param data what else the page's script needs to know of it
     */
    record Row(String entity, List<Shape> shapes, Map<String, String> data) implements Shape {
        Row(String entity, List<Shape> shapes) {
            this(entity, shapes, Map.of());
        }
    }

    /** Shapes whose numbers, a line each, appear when the pointer or the keyboard focus is on the area. */
    record Spot(Box area, List<String> details, List<Shape> shapes) implements Shape {}
}
