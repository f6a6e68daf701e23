package org.rankconfidence.chart;

import java.util.List;
import org.rankconfidence.chart.Shape.Anchor;
import org.rankconfidence.chart.Shape.Text;

/** A column of short texts under a header, as wide as the widest of them. */
record TextColumn(String header, List<String> cells, TextStyle style, Anchor anchor, double width) {
    static TextColumn of(String header, List<String> cells, TextStyle style, Anchor anchor) {
        double widest = cells.stream().mapToDouble(style::width).max().orElse(0);
        return new TextColumn(header, cells, style, anchor, Math.max(widest, TextStyle.NOTE.width(header)));
    }

    /** The room that the columns take side by side, each with a gap before it. */
    static double widthOf(List<TextColumn> columns, double gap) {
        return columns.stream().mapToDouble(column -> column.width() + gap).sum();
    }

    Shape header(double left, double middle) {
        return Text.level(x(left), middle, header, TextStyle.NOTE, anchor);
    }

    Shape cell(int row, double left, double middle) {
        return Text.level(x(left), middle, cells.get(row), style, anchor);
    }

    private double x(double left) {
        return anchor == Anchor.END ? left + width : anchor == Anchor.MIDDLE ? left + width / 2 : left;
    }
}
