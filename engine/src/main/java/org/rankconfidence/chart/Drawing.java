package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;

/** A finished layout, which knows nothing of the format that it will be written in. Later shapes lie on top. */
record Drawing(double width, double height, List<Shape> shapes) {
    static final Drawing EMPTY = new Drawing(0, 0, List.of());

    /** The drawings from top to bottom. */
    static Drawing stack(List<Drawing> parts, double gap) {
        List<Shape> shapes = new ArrayList<>();
        double width = 0;
        double bottom = 0;
        for (Drawing part : parts) {
            if (part.height() > 0) {
                double top = shapes.isEmpty() ? 0 : bottom + gap;
                shapes.add(new Shape.Placed(0, top, part));
                width = Math.max(width, part.width());
                bottom = top + part.height();
            }
        }
        return new Drawing(width, bottom, shapes);
    }

    /** The drawings from left to right, in columns of one width. */
    static Drawing beside(List<Drawing> parts, double columnWidth, double gap) {
        List<Shape> shapes = new ArrayList<>();
        double height = 0;
        for (Drawing part : parts) {
            shapes.add(new Shape.Placed(shapes.size() * (columnWidth + gap), 0, part));
            height = Math.max(height, part.height());
        }
        return new Drawing(parts.size() * (columnWidth + gap) - gap, height, shapes);
    }

    /** The text, wrapped to the width. */
    static Drawing paragraph(String text, TextStyle style, double width) {
        double lineHeight = Math.round(1.4 * style.size());
        List<Shape> shapes = new ArrayList<>();
        for (String line : Labels.wrap(text, style, width, Integer.MAX_VALUE)) {
            double baseline = shapes.size() * lineHeight + 1.05 * style.size();
            shapes.add(new Shape.Text(0, baseline, line, style, Shape.Anchor.START, width));
        }
        return new Drawing(width, shapes.size() * lineHeight, shapes);
    }

    /** This drawing with a margin all round, on a background. */
    Drawing framed(double margin, int fill, int outline) {
        double outerWidth = Math.ceil(width + 2 * margin);
        double outerHeight = Math.ceil(height + 2 * margin);
        Shape background = new Shape.Box(0, 0, outerWidth, outerHeight, 0, fill, outline);
        return new Drawing(outerWidth, outerHeight, List.of(background, new Shape.Placed(margin, margin, this)));
    }
}
