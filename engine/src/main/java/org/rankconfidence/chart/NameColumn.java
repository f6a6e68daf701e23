package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;
import org.rankconfidence.work.Words;

/** The ranks and names down the left of a panel. A name that is too long for one line takes two. */
final class NameColumn {
    private static final double RANK_RIGHT = 34;
    private static final double NAME_LEFT = 44;
    private static final double GAP = 10;
    private static final double LINE_HEIGHT = 14;

    private final List<List<String>> lines;
    private final double room;

    NameColumn(List<String> names, double mostRoom) {
        lines = names.stream()
                .map(name -> Labels.wrap(Labels.name(name), TextStyle.NAME, mostRoom, 2))
                .toList();
        room = lines.stream()
                .flatMap(List::stream)
                .mapToDouble(TextStyle.NAME::width)
                .max()
                .orElse(0);
    }

    double right() {
        return Math.ceil(NAME_LEFT + room + GAP);
    }

    boolean wraps() {
        return lines.stream().anyMatch(name -> name.size() > 1);
    }

    static Shape header(double middle) {
        return Shape.Text.level(RANK_RIGHT, middle, "Rank", TextStyle.NOTE, Shape.Anchor.END);
    }

    List<Shape> row(int row, int rank, double middle) {
        List<Shape> shapes = new ArrayList<>();
        shapes.add(Shape.Text.level(RANK_RIGHT, middle, Words.number(rank), TextStyle.NOTE, Shape.Anchor.END));
        List<String> name = lines.get(row);
        for (int line = 0; line < name.size(); line++) {
            double baseline = middle + (line - (name.size() - 1) / 2.0) * LINE_HEIGHT + 4.5;
            shapes.add(new Shape.Text(
                    NAME_LEFT, baseline, name.get(line), TextStyle.NAME, Shape.Anchor.START, room + GAP / 2));
        }
        return shapes;
    }
}
