package org.rankconfidence.chart;

import java.util.List;
import java.util.TreeMap;

/** Writes a drawing as SVG. It uses attributes and no style sheet, which office programs would ignore. */
final class SvgWriter {
    private final StringBuilder out = new StringBuilder();
    private final boolean inPage;

    private SvgWriter(boolean inPage) {
        this.inPage = inPage;
    }

    /** A file of its own. The description is for screen readers. */
    static String document(Drawing drawing, String title, String description) {
        SvgWriter writer = new SvgWriter(false);
        writer.out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        writer.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
        writer.root(drawing, Markup.element("title", title) + Markup.element("desc", description));
        return writer.out.toString();
    }

    /** An element of the page, with the classes and attributes that the page's script reads. */
    static String inPage(Drawing drawing) {
        SvgWriter writer = new SvgWriter(true);
        writer.out.append("<svg");
        writer.root(drawing, "");
        return writer.out.toString();
    }

    private void root(Drawing drawing, String metadata) {
        number("width", drawing.width());
        number("height", drawing.height());
        attribute("viewBox", "0 0 " + format(drawing.width()) + " " + format(drawing.height()));
        attribute("font-family", "Arial, Helvetica, sans-serif");
        out.append('>').append(metadata).append('\n');
        write(drawing.shapes());
        out.append("</svg>\n");
    }

    private void write(List<Shape> shapes) {
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Box box) {
                box(box);
            } else if (shape instanceof Shape.Line line) {
                line(line);
            } else if (shape instanceof Shape.Triangle triangle) {
                triangle(triangle);
            } else if (shape instanceof Shape.Text text) {
                text(text);
            } else if (shape instanceof Shape.Placed placed) {
                out.append("<g");
                attribute("transform", "translate(" + format(placed.x()) + " " + format(placed.y()) + ")");
                out.append('>');
                write(placed.drawing().shapes());
                out.append("</g>\n");
            } else if (shape instanceof Shape.Row row) {
                out.append("<g class=\"row\"");
                attribute("data-entity", row.entity());
                new TreeMap<>(row.data()).forEach((name, value) -> attribute("data-" + name, value));
                out.append('>');
                write(row.shapes());
                out.append("</g>\n");
            } else if (shape instanceof Shape.Spot spot) {
                spot(spot);
            }
        }
    }

    private void spot(Shape.Spot spot) {
        String details = String.join("\n", spot.details());
        if (inPage) {
            out.append("<g class=\"spot\" role=\"img\"");
            attribute("aria-label", details);
            out.append('>');
            box(spot.area());
        } else {
            out.append("<g>").append(Markup.element("title", details));
            if (spot.area().fill() != Palette.NONE) {
                box(spot.area());
            }
        }
        write(spot.shapes());
        out.append("</g>");
    }

    private void box(Shape.Box box) {
        out.append("<rect");
        number("x", box.x());
        number("y", box.y());
        number("width", box.width());
        number("height", box.height());
        if (box.radius() > 0) {
            number("rx", box.radius());
        }
        colour("fill", box.fill());
        if (box.outline() != Palette.NONE) {
            colour("stroke", box.outline());
        }
        out.append("/>");
    }

    private void line(Shape.Line line) {
        out.append("<line");
        number("x1", line.x1());
        number("y1", line.y1());
        number("x2", line.x2());
        number("y2", line.y2());
        colour("stroke", line.colour());
        if (line.thickness() != 1) {
            number("stroke-width", line.thickness());
        }
        if (line.dashed()) {
            attribute("stroke-dasharray", Shape.Line.DASH + " " + Shape.Line.DASH);
        }
        out.append("/>");
    }

    private void triangle(Shape.Triangle triangle) {
        out.append("<polygon");
        attribute(
                "points",
                point(triangle.x(), triangle.tip()) + " " + point(triangle.x() - triangle.halfWidth(), triangle.base())
                        + " " + point(triangle.x() + triangle.halfWidth(), triangle.base()));
        colour("fill", triangle.fill());
        out.append("/>");
    }

    private void text(Shape.Text text) {
        out.append("<text");
        number("x", text.x());
        number("y", text.y());
        number("font-size", text.style().size());
        colour("fill", text.style().colour());
        if (text.style().bold()) {
            attribute("font-weight", "bold");
        }
        switch (text.anchor()) {
            case START -> {}
            case MIDDLE -> attribute("text-anchor", "middle");
            case END -> attribute("text-anchor", "end");
            case SLANTED -> attribute("transform", "rotate(-45 " + format(text.x()) + " " + format(text.y()) + ")");
        }
        if (inPage && text.text().chars().anyMatch(Character::isLetter)) {
            number("data-room", text.room());
        }
        out.append('>').append(Markup.escape(text.text())).append("</text>");
    }

    private void colour(String name, int colour) {
        attribute(
                name,
                colour == Palette.NONE
                        ? "none"
                        : "#" + Integer.toHexString(0x1000000 | colour).substring(1));
    }

    private void number(String name, double value) {
        attribute(name, format(value));
    }

    private void attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(Markup.escape(value)).append('"');
    }

    private static String point(double x, double y) {
        return format(x) + "," + format(y);
    }

    private static String format(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }
}
