package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.rankconfidence.RankChange;
import org.rankconfidence.chart.Shape.Anchor;
import org.rankconfidence.chart.Shape.Line;
import org.rankconfidence.chart.Shape.Text;
import org.rankconfidence.work.Words;

/** One end of a slope panel. From its axis outwards: a dot, the rank, any average, a triangle, and the name. */
final class SlopeSide {
    private static final double RANK_GAP = 13;
    private static final double FIGURE_GAP = 6;
    private static final double TIE_GAP = 8;
    private static final double TRIANGLE_ROOM = 22;
    private static final double ROWS_NEED = 17;

    /** Where a panel's rows lie, and how large its names are. */
    record Grid(SlopeRows rows, double top, double rowHeight, int fontSize, ChangeUnits units) {
        double middle(int row) {
            return top + (row + 0.5) * rowHeight;
        }

        double level(int rank) {
            return middle(rows.rowOf(rank));
        }

        double bottom() {
            return top + rows.count() * rowHeight;
        }
    }

    private final Grid grid;
    private final ToIntFunction<RankChange> rank;
    private final double x;
    private final int outwards;
    private final Map<RankChange, Integer> rows = new HashMap<>();
    private final Map<Integer, Integer> sharing = new HashMap<>();
    private final double rankEnd;
    private final double nameOffset;

    /** The direction {@code outwards} is -1 on the left and 1 on the right. */
    SlopeSide(Grid grid, ToIntFunction<RankChange> rank, double x, int outwards) {
        this.grid = grid;
        this.rank = rank;
        this.x = x;
        this.outwards = outwards;
        for (RankChange change : grid.rows().by(rank)) {
            int own = rank.applyAsInt(change);
            rows.put(change, grid.rows().rowOf(own) + sharing.merge(own, 1, Integer::sum) - 1);
        }
        rankEnd = rankEnd(grid.rows());
        nameOffset = nameOffset(grid.rows(), grid.units());
    }

    /** How far from the axis the names start. */
    static double nameOffset(SlopeRows rows, ChangeUnits units) {
        double figures = rows.shown().stream()
                .flatMap(change -> Stream.of(change.baselineScore(), change.score()))
                .mapToDouble(score -> Movement.RISE.style(12).width(units.figure(score)))
                .max()
                .orElse(0);
        return Math.ceil(rankEnd(rows) + (figures > 0 ? figures + FIGURE_GAP : 0) + TRIANGLE_ROOM);
    }

    private static double rankEnd(SlopeRows rows) {
        int last = rows.shown().stream()
                .mapToInt(change -> Math.max(change.rank(), change.baselineRank()))
                .max()
                .orElse(1);
        return RANK_GAP + Movement.RISE.style(12).width(Words.number(last) + "nd");
    }

    /** The least height of a row whose name takes so many lines. */
    static double heightOf(int lines, int fontSize) {
        return Math.max(ROWS_NEED, lines * (fontSize + 1) + 4);
    }

    double x() {
        return x;
    }

    double middle(RankChange change) {
        return grid.middle(rows.getOrDefault(change, 0));
    }

    double level(RankChange change) {
        return grid.level(rank.applyAsInt(change));
    }

    List<Shape> label(RankChange change, List<String> name) {
        Movement movement = grid.units().movement(change);
        double middle = middle(change);
        List<Shape> shapes = new ArrayList<>();
        // A bare number beside a triangle would read as the places gained.
        shapes.add(text(RANK_GAP, middle, Phrases.ordinal(rank.applyAsInt(change)), movement.style(12)));
        String figure = grid.units().figure(outwards < 0 ? change.baselineScore() : change.score());
        if (!figure.isEmpty()) {
            shapes.add(text(rankEnd + FIGURE_GAP, middle, figure, new TextStyle(12, movement.isClear(), Palette.INK)));
        }
        if (movement.isClear()) {
            shapes.add(movement.triangle(x + outwards * (nameOffset - TRIANGLE_ROOM / 2), middle));
        }
        for (int line = 0; line < name.size(); line++) {
            double shift = (line - (name.size() - 1) / 2.0) * (grid.fontSize() + 1);
            shapes.add(text(nameOffset, middle + shift, name.get(line), movement.style(grid.fontSize())));
        }
        return shapes;
    }

    /** A dot for each rank, and a bracket from it along the names that share it. */
    List<Shape> dots() {
        List<Shape> shapes = new ArrayList<>();
        double edge = x + outwards * TIE_GAP;
        sharing.entrySet().stream().sorted(Map.Entry.comparingByKey()).forEach(tie -> {
            double level = grid.level(tie.getKey());
            if (tie.getValue() > 1) {
                shapes.add(Line.plain(x, level, x, level + (tie.getValue() - 1) * grid.rowHeight(), Palette.MUTED));
                for (int row = 0; row < tie.getValue(); row++) {
                    double y = level + row * grid.rowHeight();
                    shapes.add(Line.plain(x, y, edge, y, Palette.MUTED));
                }
            }
            shapes.add(Shape.Box.circle(x, level, grid.rowHeight() < 24 ? 3 : 4, Palette.PAPER, Palette.INK));
        });
        return shapes;
    }

    /** Text that runs outwards from so far beside the axis. */
    Shape text(double offset, double middle, String text, TextStyle style) {
        return Text.level(x + outwards * offset, middle, text, style, outwards < 0 ? Anchor.END : Anchor.START);
    }
}
