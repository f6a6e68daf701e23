package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.rankconfidence.chart.Figures.Figure;
import org.rankconfidence.chart.Shape.Anchor;
import org.rankconfidence.chart.Shape.Box;
import org.rankconfidence.chart.Shape.Line;
import org.rankconfidence.chart.Shape.Text;
import org.rankconfidence.work.Words;

/** Scores in the user's units beside the names: a dot and its margin on an axis, the same in figures, and the count. */
final class FigureColumns {
    private static final double GAP = 8;
    private static final double INSET = 14;
    private static final int MOST_TICKS = 10;
    private static final TextStyle FIGURE = new TextStyle(12, true, Palette.INK);

    private final Figures figures;
    private final List<TextColumn> columns = new ArrayList<>();
    private final double left;
    private final double plotWidth;
    private final double low;
    private final double high;

    /** A plot width of 0 leaves only the figures. */
    FigureColumns(Figures figures, int shown, double left, double plotWidth) {
        this.figures = figures;
        this.left = left;
        this.plotWidth = plotWidth;
        List<Figure> rows = figures.rows().subList(0, shown);
        ValueFormat format = figures.format();
        columns.add(TextColumn.of(
                "", rows.stream().map(row -> format.figure(row.score())).toList(), FIGURE, Anchor.END));
        if (rows.stream().allMatch(row -> row.margin().isPresent())) {
            List<String> margins = rows.stream()
                    .map(row -> format.margin(row.margin().orElseThrow()))
                    .toList();
            columns.add(TextColumn.of("Margin", margins, TextStyle.NOTE, Anchor.START));
        }
        if (rows.stream().allMatch(row -> row.count().isPresent())) {
            List<String> counts = rows.stream()
                    .map(row -> Words.number(row.count().orElseThrow()))
                    .toList();
            columns.add(TextColumn.of(figures.countHeader(), counts, TextStyle.NOTE, Anchor.END));
        }
        double least = rows.stream().mapToDouble(Figure::score).min().orElse(0);
        double most = rows.stream().mapToDouble(Figure::score).max().orElse(0);
        double[] margins = rows.stream()
                .mapToDouble(row -> row.margin().orElse(0))
                .sorted()
                .toArray();
        // One entity with three values must not squeeze all the others into a corner.
        double reach = Math.max((most - least) / 3, shown == 0 ? 0 : 1.5 * margins[(shown - 1) / 2]);
        double from = rows.stream().mapToDouble(row -> end(row, -1)).min().orElse(0);
        double to = rows.stream().mapToDouble(row -> end(row, 1)).max().orElse(0);
        if (format.style() == ValueFormat.Style.STARS && most <= 5) {
            to = Math.min(5, to);
        }
        // With no margins to give a sense of scale, a share's axis starts at 0.
        boolean fromZero = format.style() == ValueFormat.Style.SHARE && (shown == 0 || margins[shown - 1] == 0);
        low = fromZero ? 0 : Math.max(from, least >= 0 && isUnsigned() ? Math.max(0, least - reach) : least - reach);
        high = Math.min(to, most + reach);
    }

    static List<Shape> mark(double from, double x, double to, double middle) {
        return List.of(
                new Line(from, middle, to, middle, Palette.VALUE, 1.5, false),
                Box.circle(x, middle, 3.5, Palette.VALUE, Palette.NONE));
    }

    double right() {
        return left + plotWidth + TextColumn.widthOf(columns, GAP) + GAP;
    }

    /** The title, the headers, and the axis with its grid from {@code top} to {@code bottom}. */
    List<Shape> frame(double top, double bottom, boolean secondAxis) {
        List<Shape> shapes = new ArrayList<>();
        String word = figures.format().word().strip();
        String unit = word.isEmpty() || figures.title().toLowerCase(Locale.ROOT).endsWith(" " + word)
                ? ""
                : " (" + word + ")";
        double room = right() - left - GAP - TextStyle.NOTE.width(unit);
        String title = Labels.fit(figures.title(), TextStyle.NOTE, room) + unit;
        shapes.add(Text.level((left + right()) / 2, 9, title, TextStyle.NOTE, Anchor.MIDDLE));
        double x = left + plotWidth + GAP;
        for (TextColumn column : columns) {
            if (!column.header().isEmpty()) {
                shapes.add(column.header(x, top - 11));
            }
            x += column.width() + GAP;
        }
        if (hasPlot()) {
            axis(shapes, top, bottom, secondAxis);
        }
        return shapes;
    }

    List<Shape> row(int row, double middle) {
        List<Shape> shapes = new ArrayList<>();
        Figure figure = figures.rows().get(row);
        if (hasPlot()) {
            shapes.addAll(mark(x(end(figure, -1)), x(figure.score()), x(end(figure, 1)), middle));
            for (int side = -1; side <= 1 && figure.margin().isPresent(); side += 2) {
                double end = end(figure, side);
                // A margin that runs off the axis ends in an arrow, and any other in a cap.
                double back = end < low || end > high ? -side * 4 : 0;
                shapes.add(Line.plain(x(end) + back, middle - 3.5, x(end), middle, Palette.VALUE));
                shapes.add(Line.plain(x(end) + back, middle + 3.5, x(end), middle, Palette.VALUE));
            }
        }
        double x = left + plotWidth + GAP;
        for (TextColumn column : columns) {
            shapes.add(column.cell(row, x, middle));
            x += column.width() + GAP;
        }
        return shapes;
    }

    private boolean hasPlot() {
        return plotWidth > 0 && high > low && Double.isFinite(high - low);
    }

    private void axis(List<Shape> shapes, double top, double bottom, boolean secondAxis) {
        ValueFormat format = figures.format();
        double label = Math.max(TextStyle.NOTE.width(format.figure(low)), TextStyle.NOTE.width(format.figure(high)));
        double step =
                format.roundStep((high - low) * Math.max(1.0 / MOST_TICKS, (label + 6) / (plotWidth - 2 * INSET)));
        double first = Math.ceil(low / step - 1e-9);
        for (int count = 0; count <= MOST_TICKS && (first + count) * step <= high + 1e-9 * step; count++) {
            double tick = (first + count) * step;
            String text = format.forStep(step).figure(tick);
            shapes.add(Line.plain(x(tick), top, x(tick), bottom, Palette.GRID));
            shapes.add(Text.level(x(tick), top - 11, text, TextStyle.NOTE, Anchor.MIDDLE));
            if (secondAxis) {
                shapes.add(Text.level(x(tick), bottom + 12, text, TextStyle.NOTE, Anchor.MIDDLE));
            }
        }
    }

    private boolean isUnsigned() {
        return figures.format().style() != ValueFormat.Style.PLAIN
                && figures.format().style() != ValueFormat.Style.NET_PROMOTER;
    }

    /** One end of a margin, kept to what a share or an NPS can be. */
    private double end(Figure figure, int side) {
        double end = figure.score() + side * figure.margin().orElse(0);
        return switch (figures.format().style()) {
            case SHARE -> Math.max(0, Math.min(1, end));
            case NET_PROMOTER -> Math.max(-100, Math.min(100, end));
            default -> end;
        };
    }

    private double x(double value) {
        return left + INSET + (plotWidth - 2 * INSET) * (Math.max(low, Math.min(high, value)) - low) / (high - low);
    }
}
