package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;

/** Lays out the key to a chart: samples of its marks, each with what it means. */
final class Legend {
    static final double HEIGHT = 20;
    static final double MIDDLE = HEIGHT / 2;

    private static final double BETWEEN_KEYS = 20;
    private static final double AFTER_SAMPLE = 8;

    /** The sample is drawn in a box of this width and {@link #HEIGHT}. */
    record Key(double width, List<Shape> sample, String meaning) {}

    private Legend() {}

    static Drawing of(List<Key> keys, double width) {
        List<Shape> shapes = new ArrayList<>();
        double x = 0;
        double y = 0;
        double right = 0;
        for (Key key : keys) {
            double keyWidth = key.width() + AFTER_SAMPLE + TextStyle.SMALL.width(key.meaning());
            if (x > 0 && x + keyWidth > width) {
                x = 0;
                y += HEIGHT;
            }
            shapes.add(new Shape.Placed(x, y, new Drawing(key.width(), HEIGHT, key.sample())));
            shapes.add(Shape.Text.level(
                    x + key.width() + AFTER_SAMPLE, y + MIDDLE, key.meaning(), TextStyle.SMALL, Shape.Anchor.START));
            right = Math.max(right, x + keyWidth);
            x += keyWidth + BETWEEN_KEYS;
        }
        return new Drawing(Math.ceil(right), keys.isEmpty() ? 0 : y + HEIGHT, shapes);
    }
}
