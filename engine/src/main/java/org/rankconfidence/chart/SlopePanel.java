package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rankconfidence.ComparisonGroup;
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.Evidence;
import org.rankconfidence.RankChange;
import org.rankconfidence.chart.Shape.Box;
import org.rankconfidence.work.Words;

/** Lays out one comparison: a line for each entity from its baseline rank to its rank in the group. */
final class SlopePanel {
    private static final double TOP = 46;
    private static final double NARROW_WIDTH = 444;
    private static final double SHORTEST_RUN = 140;
    private static final double LONGEST_RUN = 380;
    private static final int MOST_ROWS_WITH_LARGE_TYPE = 12;
    private static final int MOST_ROWS_THAT_WRAP = 30;

    private final ComparisonResult result;
    private final ComparisonGroup group;
    private final ShownNames names;
    private final ChangeUnits units;
    private final ChangeColumn changes;
    private final boolean detailed;
    private final Map<RankChange, List<String>> lines = new HashMap<>();
    private final SlopeSide.Grid grid;
    private final SlopeSide left;
    private final SlopeSide right;
    private final double slopesEnd;

    SlopePanel(ComparisonResult result, ComparisonGroup group, SlopeRows rows, ShownNames names, Frame frame) {
        this.result = result;
        this.group = group;
        this.names = names;
        units = ChangeUnits.of(group);
        changes = new ChangeColumn(rows.shown(), units);
        detailed =
                frame == Frame.PAGE || (frame == Frame.WIDE && units.average().isPresent());
        int count = rows.count();
        int fontSize = frame == Frame.WIDE && !detailed && count <= MOST_ROWS_WITH_LARGE_TYPE ? 15 : 13;
        double widest = 0;
        int mostLines = 1;
        for (RankChange change : rows.shown()) {
            TextStyle style = units.movement(change).style(fontSize);
            List<String> name = Labels.wrap(
                    Labels.name(names.of(change.entity())),
                    style,
                    frame == Frame.WIDE ? 290 : 190,
                    count <= MOST_ROWS_THAT_WRAP ? 2 : 1);
            lines.put(change, name);
            mostLines = Math.max(mostLines, name.size());
            widest = Math.max(
                    widest, name.stream().mapToDouble(style::width).max().orElse(0));
        }
        double roomy = Math.min(frame == Frame.WIDE ? 48 : 34, Math.floor(380.0 / count));
        grid = new SlopeSide.Grid(rows, TOP, Math.max(roomy, SlopeSide.heightOf(mostLines, fontSize)), fontSize, units);
        double side = Math.ceil(SlopeSide.nameOffset(rows, units) + widest + 4);
        double evidence = Math.max(
                TextStyle.NOTE.width(evidence(group.baselineEvidence())),
                TextStyle.NOTE.width(evidence(group.evidence())));
        double needed = Math.ceil(2 * Math.max(side + SHORTEST_RUN / 2, evidence + 14));
        double least = frame == Frame.NARROW ? NARROW_WIDTH : Chart.FULL_WIDTH - (detailed ? changes.width() : 0);
        slopesEnd = Math.max(needed, least);
        double run = Math.min(LONGEST_RUN, slopesEnd - 2 * Math.max(side, 100));
        left = new SlopeSide(grid, RankChange::baselineRank, (slopesEnd - run) / 2, -1);
        right = new SlopeSide(grid, RankChange::rank, (slopesEnd + run) / 2, 1);
    }

    Drawing draw() {
        double width = slopesEnd + (detailed ? changes.width() : 0);
        List<Shape> shapes = new ArrayList<>();
        shapes.addAll(header(left, result.baseline(), group.baselineEvidence()));
        shapes.addAll(header(right, group.key().get(0), group.evidence()));
        shapes.add(Shape.Line.plain(0, TOP - 4, width, TOP - 4, Palette.GRID));
        if (detailed) {
            List<RankChange> listed = grid.rows().by(RankChange::rank);
            for (int row = 0; row < listed.size(); row += 2) {
                shapes.add(band(right.middle(listed.get(row)), width, Palette.BAND));
            }
            shapes.addAll(changes.frame(slopesEnd, TOP - 4, grid.bottom()));
        }
        for (RankChange change : grid.rows().by(RankChange::rank)) {
            double middle = right.middle(change);
            List<String> name = lines.getOrDefault(change, List.of());
            List<Shape> marks = new ArrayList<>();
            marks.add(units.movement(change).line(left.x(), left.level(change), right.x(), right.level(change)));
            marks.addAll(left.label(change, name));
            marks.addAll(right.label(change, name));
            if (detailed) {
                marks.addAll(changes.row(change, slopesEnd, middle));
            }
            Box area = band(middle, width, Palette.NONE);
            shapes.add(new Shape.Row(
                    Labels.name(names.of(change.entity())), List.of(new Shape.Spot(area, details(change), marks))));
        }
        shapes.addAll(left.dots());
        shapes.addAll(right.dots());
        return new Drawing(width, grid.bottom() + 2, shapes);
    }

    /** A row from the right-hand axis onwards. */
    private Box band(double middle, double width, int fill) {
        return Box.filled(right.x(), middle - grid.rowHeight() / 2, width - right.x(), grid.rowHeight(), fill);
    }

    /** Centred on the axis where there is room, and else moved outwards, so that the two headers never meet. */
    private List<Shape> header(SlopeSide side, String name, Evidence evidence) {
        return List.of(
                headerLine(side, 11, Labels.name(name), TextStyle.HEADING),
                headerLine(side, 29, evidence(evidence), TextStyle.NOTE));
    }

    /** Stated scores may have no counts. */
    private static String evidence(Evidence evidence) {
        return evidence.count() == 0 ? "" : Words.evidence(evidence);
    }

    private Shape headerLine(SlopeSide side, double middle, String text, TextStyle style) {
        double inwards = (right.x() - left.x()) / 2 - 8;
        String fitted = Labels.fit(text, style, left.x() + inwards - 4);
        double width = style.width(fitted);
        if (width / 2 <= Math.min(inwards, left.x() - 4)) {
            return Shape.Text.level(side.x(), middle, fitted, style, Shape.Anchor.MIDDLE);
        }
        return side.text(-inwards, middle, fitted, style);
    }

    private List<String> details(RankChange change) {
        return List.of(
                Labels.name(change.entity()),
                standing(result.baseline(), change.baselineRank(), change.baselineScore()),
                standing(group.key().get(0), change.rank(), change.score()),
                units.title() + ": " + units.signed(change.change()),
                Words.percent(result.options().confidence()) + " sure, for all at once: " + units.interval(change),
                units.label(units.movement(change)) + (Movement.isClear(change) ? "" : ": " + SlopeChart.CANNOT_TELL));
    }

    private String standing(String group, int rank, double score) {
        return Labels.inSentence(group) + ": " + Phrases.ordinal(rank) + ", " + units.standing(score);
    }
}
