package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;
import org.rankconfidence.EstimateGroup;
import org.rankconfidence.RankEstimate;
import org.rankconfidence.chart.Shape.Box;
import org.rankconfidence.work.Words;

/** Stands in for the heat map where a group has no head-to-head results: a row for each entity, with its score. */
final class ScorePanel {
    private static final double TOP = 40;

    private ScorePanel() {}

    static Drawing draw(EstimateGroup group, Figures figures, int shown, ShownNames shownNames, boolean narrow) {
        List<RankEstimate> rows = group.ranked().subList(0, shown);
        NameColumn names = new NameColumn(shownNames.of(rows.stream().map(RankEstimate::entity)), narrow ? 150 : 320);
        double plotWidth =
                (narrow ? 480 : Chart.FULL_WIDTH) - new FigureColumns(figures, shown, names.right(), 0).right();
        FigureColumns columns = new FigureColumns(figures, shown, names.right(), Math.max(140, plotWidth));
        double width = columns.right();
        double rowHeight = names.wraps() || shown <= 8 ? 32 : 21;
        double bottom = TOP + shown * rowHeight;
        List<Shape> shapes = new ArrayList<>(List.of(NameColumn.header(TOP - 11)));
        for (int row = 0; row < shown; row += 2) {
            shapes.add(Box.filled(0, TOP + row * rowHeight, width, rowHeight, Palette.BAND));
        }
        shapes.addAll(columns.frame(TOP, bottom, false));
        shapes.add(Shape.Line.plain(0, TOP, width, TOP, Palette.MUTED));
        for (int row = 0; row < shown; row++) {
            RankEstimate entity = rows.get(row);
            Box area = Box.filled(0, TOP + row * rowHeight, width, rowHeight, Palette.NONE);
            List<Shape> marks = new ArrayList<>(names.row(row, entity.rank(), area.middleY()));
            marks.addAll(columns.row(row, area.middleY()));
            List<String> details = List.of(
                    Labels.name(entity.entity()),
                    "Rank " + Words.number(entity.rank()) + " of "
                            + Words.number(group.ranked().size()),
                    figures.phrase(row),
                    Phrases.score(entity.score(), entity.standardError()));
            shapes.add(new Shape.Row(
                    Labels.name(shownNames.of(entity.entity())), List.of(new Shape.Spot(area, details, marks))));
        }
        return new Drawing(width, bottom + 2, shapes);
    }
}
