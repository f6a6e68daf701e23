package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankRange;
import org.rankconfidence.chart.Shape.Anchor;
import org.rankconfidence.chart.Shape.Box;
import org.rankconfidence.chart.Shape.Line;
import org.rankconfidence.chart.Shape.Text;
import org.rankconfidence.work.Words;

/** Lays out one group's rows: rank and name, the bars on a rank axis, the range in figures, and the tier. */
final class IntervalPanel {
    private static final double TOP = 40;
    private static final double HEADER = TOP - 11;
    private static final double TIER_WIDTH = 38;
    private static final int ROWS_FOR_SECOND_AXIS = 12;

    private final IntervalGroup group;
    private final ShownNames shownNames;
    private final List<RankInterval> rows;
    private final int ranked;
    private final RankOptions options;
    private final double width;
    private final NameColumn names;
    private final double rowHeight;
    private final double bottom;
    private final RankAxis axis;
    private final List<Shape> shapes = new ArrayList<>();

    IntervalPanel(IntervalGroup group, int shown, RankOptions options, ShownNames shownNames, double width) {
        this.group = group;
        this.shownNames = shownNames;
        this.rows = group.ranked().subList(0, shown);
        this.ranked = group.ranked().size();
        this.options = options;
        this.width = width;
        names = new NameColumn(shownNames.of(rows.stream().map(RankInterval::entity)), 0.32 * width);
        rowHeight = names.wraps() || shown <= 8 ? 32 : 21;
        bottom = TOP + shown * rowHeight;
        int last = hasTopLine() ? options.topK() + 1 : 1;
        double rangeWidth = TextStyle.NOTE.width("Range");
        for (int i = 0; i < shown; i++) {
            RankInterval row = rows.get(i);
            last = Math.max(
                    last, Math.max(row.simultaneous().worst(), row.individual().worst()));
            last = Math.max(last, stricter(i).worst());
            rangeWidth = Math.max(rangeWidth, TextStyle.SMALL.width(figures(row.simultaneous())));
        }
        axis = new RankAxis(names.right(), width - TIER_WIDTH - rangeWidth - 20, last);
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

    Drawing draw() {
        boolean secondAxis = rows.size() >= ROWS_FOR_SECOND_AXIS;
        tiers();
        headers();
        for (int tick : axis.ticks()) {
            double x = axis.x(tick);
            shapes.add(Line.plain(x, TOP, x, bottom, Palette.GRID));
            shapes.add(Text.level(x, HEADER, Words.number(tick), TextStyle.NOTE, Anchor.MIDDLE));
            if (secondAxis) {
                shapes.add(Text.level(x, bottom + 12, Words.number(tick), TextStyle.NOTE, Anchor.MIDDLE));
            }
        }
        for (int row = 0; row < rows.size(); row++) {
            shapes.add(row(row));
        }
        if (hasTopLine()) {
            shapes.add(topLine(axis.x(options.topK() + 0.5), TOP, bottom));
        }
        return new Drawing(width, bottom + (secondAxis ? 22 : 2), shapes);
    }

    private boolean hasTopLine() {
        return options.topK() < ranked;
    }

    private void headers() {
        String title = "Rank among " + Words.number(ranked) + " (1 is best)";
        shapes.add(Text.level((axis.left() + axis.right()) / 2, 9, title, TextStyle.NOTE, Anchor.MIDDLE));
        shapes.add(NameColumn.header(HEADER));
        shapes.add(Text.level(rangeMiddle(), HEADER, "Range", TextStyle.NOTE, Anchor.MIDDLE));
        shapes.add(Text.level(width - TIER_WIDTH / 2, HEADER, "Tier", TextStyle.NOTE, Anchor.MIDDLE));
        shapes.add(Line.plain(0, TOP, width, TOP, Palette.MUTED));
        shapes.add(Line.plain(0, bottom, width, bottom, Palette.GRID));
    }

    private void tiers() {
        int first = 0;
        for (int end = 1; end <= rows.size(); end++) {
            int tier = rows.get(first).tier();
            if (end == rows.size() || rows.get(end).tier() != tier) {
                double top = TOP + first * rowHeight;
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
    }

    private Shape row(int row) {
        RankInterval entity = rows.get(row);
        double top = TOP + row * rowHeight;
        double middle = top + rowHeight / 2;
        // Bars overhang their end ranks so that a single rank shows, but never as far as the top-k line.
        double overhang = Math.min(9, 0.4 * axis.slot());
        RankRange pale = entity.simultaneous();
        RankRange dark = entity.individual();
        List<Shape> marks = new ArrayList<>(names.row(row, entity.rank(), middle));
        RankRange stricter = stricter(row);
        if (stricter.best() < pale.best()) {
            marks.addAll(whisker(axis.x(pale.best()), axis.x(stricter.best()) - overhang / 2, middle));
        }
        if (stricter.worst() > pale.worst()) {
            marks.addAll(whisker(axis.x(pale.worst()), axis.x(stricter.worst()) + overhang / 2, middle));
        }
        marks.add(paleBar(axis.x(pale.best()) - overhang, axis.x(pale.worst()) + overhang, middle));
        marks.add(darkBar(axis.x(dark.best()) - 0.8 * overhang, axis.x(dark.worst()) + 0.8 * overhang, middle));
        marks.add(dot(axis.x(entity.rank()), middle, axis.slot()));
        marks.add(Text.level(rangeMiddle(), middle, figures(pale), TextStyle.SMALL, Anchor.MIDDLE));
        Box area = Box.filled(0, top, width, rowHeight, Palette.NONE);
        return new Shape.Row(
                Labels.name(shownNames.of(entity.entity())), List.of(new Shape.Spot(area, details(row), marks)));
    }

    /** The simultaneous range itself where nothing casts doubt on it. */
    private RankRange stricter(int row) {
        return group.stricter().isEmpty()
                ? rows.get(row).simultaneous()
                : group.stricter().get(row);
    }

    private List<String> details(int row) {
        RankInterval entity = rows.get(row);
        String sure = Words.percent(options.confidence()) + " sure, ";
        List<String> lines = new ArrayList<>(List.of(
                Labels.name(entity.entity()),
                "Rank " + Words.number(entity.rank()) + " of " + Words.number(ranked) + ", tier " + entity.tier(),
                sure + "for all at once: " + Phrases.places(entity.simultaneous()),
                sure + "for this one alone: " + Phrases.places(entity.individual()),
                "In the top " + Words.number(options.topK()) + ": "
                        + entity.topK().label(),
                Phrases.score(entity.score(), entity.standardError())));
        if (!group.stricter().isEmpty()) {
            lines.add(3, "By the stricter pairwise test: " + Phrases.places(stricter(row)));
        }
        Source source = group.evidence().map(Source::of).orElse(Source.RANKERS);
        entity.rankers().ifPresent(rankers -> lines.add(source.placed(rankers)));
        return lines;
    }

    private double rangeMiddle() {
        return (axis.right() + 14 + width - TIER_WIDTH) / 2;
    }

    private static String figures(RankRange range) {
        return Words.number(range.best()) + (range.width() == 0 ? "" : "–" + Words.number(range.worst()));
    }
}
