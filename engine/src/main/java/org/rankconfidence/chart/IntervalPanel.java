package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankRange;
import org.rankconfidence.chart.Shape.Anchor;
import org.rankconfidence.chart.Shape.Box;
import org.rankconfidence.chart.Shape.Line;
import org.rankconfidence.chart.Shape.Text;
import org.rankconfidence.work.Words;

/**
 * Lays out one group's rows: rank and name, the score where it is in the user's units, the bars on a rank axis, the
 * range in figures, the details, and the tier.
 */
final class IntervalPanel {
    private static final double TOP = 40;
    private static final double HEADER = TOP - 11;
    private static final double TIER_WIDTH = 38;
    private static final double COLUMN_GAP = 12;
    private static final double NARROW_WIDTH = 480;
    private static final double HALF_WIDTH = 640;
    private static final double BETWEEN_HALVES = 32;
    private static final int ROWS_FOR_SECOND_AXIS = 12;

    /** A picture's rows go on in a second column where they would make it too tall for a slide. */
    private static final double TALLEST = 850;

    private final RowFacts facts;
    private final ShownNames shownNames;
    private final List<RankInterval> rows;
    private final int ranked;
    private final int topK;
    private final boolean tiered;
    private final NameColumn names;
    private final Optional<FigureColumns> figures;
    private final List<TextColumn> columns;
    private final double rowHeight;
    private final RankAxis axis;
    private final double width;

    private IntervalPanel(RowFacts facts, int shown, ShownNames shownNames, double leastWidth) {
        this.facts = facts;
        this.shownNames = shownNames;
        this.rows = facts.group.ranked().subList(0, shown);
        this.ranked = facts.group.ranked().size();
        this.topK = facts.caption.options().topK();
        this.tiered = hasTiers(facts.group);
        boolean roomy = leastWidth == HALF_WIDTH || (leastWidth == NARROW_WIDTH && facts.figures.isPresent());
        names = new NameColumn(
                shownNames.of(rows.stream().map(RankInterval::entity)), (roomy ? 0.44 : 0.32) * leastWidth);
        double plotWidth = leastWidth == NARROW_WIDTH ? 0 : leastWidth == HALF_WIDTH ? 200 : 240;
        figures = facts.figures.map(known -> new FigureColumns(known, shown, names.right(), plotWidth));
        columns = facts.columns(shown);
        rowHeight = names.wraps() && figures.isPresent() && shown <= 20 ? 36 : names.wraps() || shown <= 8 ? 32 : 21;
        int last = hasTopLine() ? topK + 1 : 1;
        for (int i = 0; i < shown; i++) {
            RankInterval row = rows.get(i);
            last = Math.max(
                    last, Math.max(row.simultaneous().worst(), row.individual().worst()));
            last = Math.max(last, facts.stricter(i).worst());
        }
        double left = figures.map(known -> known.right() + COLUMN_GAP).orElse(names.right());
        double beside = TextColumn.widthOf(columns, COLUMN_GAP) + (tiered ? TIER_WIDTH + 8 : COLUMN_GAP);
        width = Math.max(leastWidth, Math.ceil(left + Math.max(170, 0.28 * leastWidth) + beside));
        axis = new RankAxis(left, width - beside, last);
    }

    static Drawing of(RowFacts facts, int shown, ShownNames names, Frame frame) {
        IntervalPanel whole =
                new IntervalPanel(facts, shown, names, frame == Frame.NARROW ? NARROW_WIDTH : Chart.FULL_WIDTH);
        if (frame != Frame.WIDE || shown * whole.rowHeight <= TALLEST) {
            return whole.draw(0, shown, frame);
        }
        IntervalPanel half = new IntervalPanel(facts, shown, names, HALF_WIDTH);
        int middle = (shown + 1) / 2;
        return Drawing.beside(
                List.of(half.draw(0, middle, frame), half.draw(middle, shown, frame)), half.width, BETWEEN_HALVES);
    }

    /** A single tier tells a reader nothing, and is not drawn. */
    static boolean hasTiers(IntervalGroup group) {
        return group.ranked().stream().anyMatch(row -> row.tier() > 1);
    }

    /** It shrinks on a crowded axis, where it would hide a short bar. */
    static Shape dot(double x, double middle, double slot) {
        return Box.circle(x, middle, Math.max(2.5, Math.min(4.5, 0.27 * slot)), Palette.PAPER, Palette.INK);
    }

    static Shape paleBar(double from, double to, double middle) {
        return new Box(from, middle - 7, to - from, 14, 3, Palette.PALE_BAR, Palette.PALE_BAR_EDGE);
    }

    static Shape darkBar(double from, double to, double middle) {
        return Box.filled(from, middle - 2, to - from, 4, Palette.DARK_BAR);
    }

    /** A thin line with a cap at its far end. */
    static List<Shape> whisker(double from, double to, double middle) {
        return List.of(
                Line.plain(from, middle, to, middle, Palette.INK),
                Line.plain(to, middle - 4, to, middle + 4, Palette.INK));
    }

    static Shape topLine(double x, double from, double to) {
        return new Line(x, from, x, to, Palette.TOP_LINE, 1.5, true);
    }

    private Drawing draw(int from, int to, Frame frame) {
        boolean secondAxis = to - from >= ROWS_FOR_SECOND_AXIS;
        double bottom = TOP + (to - from) * rowHeight;
        List<Shape> shapes = new ArrayList<>(tiered ? tiers(from, to) : List.of());
        // The eye needs a rule to follow a row across two plots.
        for (int row = 1; figures.isPresent() && row < to - from; row++) {
            shapes.add(Line.plain(0, TOP + row * rowHeight, width, TOP + row * rowHeight, Palette.RULE));
        }
        shapes.addAll(headers(bottom));
        figures.ifPresent(known -> shapes.addAll(known.frame(TOP, bottom, secondAxis)));
        for (int tick : axis.ticks()) {
            double x = axis.x(tick);
            shapes.add(Line.plain(x, TOP, x, bottom, Palette.GRID));
            shapes.add(Text.level(x, HEADER, Words.number(tick), TextStyle.NOTE, Anchor.MIDDLE));
            if (secondAxis) {
                shapes.add(Text.level(x, bottom + 12, Words.number(tick), TextStyle.NOTE, Anchor.MIDDLE));
            }
        }
        for (int row = from; row < to; row++) {
            Box area = Box.filled(0, TOP + (row - from) * rowHeight, width, rowHeight, Palette.NONE);
            shapes.add(new Shape.Row(
                    Labels.name(shownNames.of(rows.get(row).entity())),
                    List.of(new Shape.Spot(area, facts.details(row), marks(row, area.middleY()))),
                    frame == Frame.PAGE ? facts.verdicts(row, rows.size()) : Map.of()));
        }
        if (hasTopLine()) {
            shapes.add(topLine(axis.x(topK + 0.5), TOP, bottom));
        }
        return new Drawing(width, bottom + (secondAxis ? 22 : 2), shapes);
    }

    private boolean hasTopLine() {
        return topK < ranked;
    }

    private List<Shape> headers(double bottom) {
        List<Shape> shapes = new ArrayList<>();
        String title = "Rank among " + Words.number(ranked) + " (1 is best)";
        shapes.add(Text.level((axis.left() + axis.right()) / 2, 9, title, TextStyle.NOTE, Anchor.MIDDLE));
        shapes.add(NameColumn.header(HEADER));
        for (int column = 0; column < columns.size(); column++) {
            shapes.add(columns.get(column).header(leftOf(column), HEADER));
        }
        shapes.add(Line.plain(0, TOP, width, TOP, Palette.MUTED));
        shapes.add(Line.plain(0, bottom, width, bottom, Palette.GRID));
        return shapes;
    }

    private List<Shape> tiers(int from, int to) {
        List<Shape> shapes = new ArrayList<>();
        shapes.add(Text.level(width - TIER_WIDTH / 2, HEADER, "Tier", TextStyle.NOTE, Anchor.MIDDLE));
        int first = from;
        for (int end = from + 1; end <= to; end++) {
            int tier = rows.get(first).tier();
            if (end == to || rows.get(end).tier() != tier) {
                double top = TOP + (first - from) * rowHeight;
                if (tier % 2 == 1) {
                    shapes.add(Box.filled(0, top, width, (end - first) * rowHeight, Palette.BAND));
                }
                shapes.add(Text.level(
                        width - TIER_WIDTH / 2,
                        top + rowHeight / 2,
                        Words.number(tier),
                        TextStyle.NOTE,
                        Anchor.MIDDLE));
                first = end;
            }
        }
        return shapes;
    }

    private List<Shape> marks(int row, double middle) {
        RankInterval entity = rows.get(row);
        // Bars overhang their end ranks so that a single rank shows, but never as far as the top-k line.
        double overhang = Math.min(9, 0.4 * axis.slot());
        RankRange pale = entity.simultaneous();
        RankRange dark = entity.individual();
        List<Shape> marks = new ArrayList<>(names.row(row, entity.rank(), middle));
        figures.ifPresent(known -> marks.addAll(known.row(row, middle)));
        RankRange stricter = facts.stricter(row);
        if (stricter.best() < pale.best()) {
            marks.addAll(whisker(axis.x(pale.best()), axis.x(stricter.best()) - overhang / 2, middle));
        }
        if (stricter.worst() > pale.worst()) {
            marks.addAll(whisker(axis.x(pale.worst()), axis.x(stricter.worst()) + overhang / 2, middle));
        }
        marks.add(paleBar(axis.x(pale.best()) - overhang, axis.x(pale.worst()) + overhang, middle));
        marks.add(darkBar(axis.x(dark.best()) - 0.8 * overhang, axis.x(dark.worst()) + 0.8 * overhang, middle));
        marks.add(dot(axis.x(entity.rank()), middle, axis.slot()));
        for (int column = 0; column < columns.size(); column++) {
            marks.add(columns.get(column).cell(row, leftOf(column), middle));
        }
        return marks;
    }

    private double leftOf(int column) {
        return axis.right() + COLUMN_GAP + 5 + TextColumn.widthOf(columns.subList(0, column), COLUMN_GAP);
    }
}
