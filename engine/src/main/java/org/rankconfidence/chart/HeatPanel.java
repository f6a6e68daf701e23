package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rankconfidence.EstimateGroup;
import org.rankconfidence.Evidence;
import org.rankconfidence.HeadToHead;
import org.rankconfidence.RankEstimate;
import org.rankconfidence.chart.Shape.Anchor;
import org.rankconfidence.chart.Shape.Box;
import org.rankconfidence.chart.Shape.Text;
import org.rankconfidence.work.Words;

/** Lays out one group's grid of head-to-head results. */
final class HeatPanel {
    private static final double SLANT = Math.sqrt(0.5);
    private static final double NOTE_HEIGHT = 24;

    private final EstimateGroup group;
    private final List<RankEstimate> entities;
    private final ShownNames shownNames;
    private final Source source;
    private final Optional<Figures> figures;
    private final boolean weighted;
    private final NameColumn names;
    private final List<String> columnNames;
    private final double cellWidth;
    private final double cellHeight;
    private final double top;
    private final LongSummaryStatistics sharedRankers = new LongSummaryStatistics();

    HeatPanel(EstimateGroup group, int shown, ShownNames shownNames, GroupOutline outline, boolean narrow) {
        this.shownNames = shownNames;
        this.source = outline.source();
        this.figures =
                outline.caption().hasOwnUnits() ? Optional.of(Figures.of(group, outline.caption())) : Optional.empty();
        this.weighted = group.evidence().worth().isPresent() && group.evidence().counted() != Evidence.Counted.PERIODS;
        this.group = group;
        entities = group.ranked().subList(0, shown);
        List<String> all = shownNames.of(entities.stream().map(RankEstimate::entity));
        names = new NameColumn(all, narrow ? 150 : 240);
        columnNames = all.stream()
                .map(name -> Labels.fit(Labels.name(name), TextStyle.SMALL, narrow ? 130 : 170))
                .toList();
        double spare = narrow ? 0 : Chart.FULL_WIDTH - names.right() - 110;
        cellWidth = Math.max(28, Math.min(64, Math.floor(spare / Math.max(1, shown))));
        cellHeight = names.wraps() || shown <= 8 ? 32 : 23;
        top = Math.ceil(20
                + SLANT
                        * columnNames.stream()
                                .mapToDouble(TextStyle.SMALL::width)
                                .max()
                                .orElse(0));
    }

    /** A cell that shows a share as a colour and a figure. */
    static List<Shape> share(Box cell, double share) {
        TextStyle style = new TextStyle(11, false, Palette.onHeat(share));
        return List.of(
                Box.filled(cell.x() + 0.5, cell.y() + 0.5, cell.width() - 1, cell.height() - 1, Palette.heat(share)),
                Text.level(cell.middleX(), cell.middleY(), Phrases.percentage(share), style, Anchor.MIDDLE));
    }

    /** The cell of a pair that nobody compared: empty and struck through, so that it cannot pass for a low share. */
    static List<Shape> blank(Box cell) {
        Box box = new Box(
                cell.x() + 2, cell.y() + 2, cell.width() - 4, cell.height() - 4, 0, Palette.PAPER, Palette.FAINT);
        return List.of(
                box, Shape.Line.plain(box.x(), box.y() + box.height(), box.x() + box.width(), box.y(), Palette.FAINT));
    }

    Drawing draw() {
        List<Shape> shapes = new ArrayList<>(List.of(NameColumn.header(top - 11)));
        double width = names.right() + entities.size() * cellWidth;
        for (int column = 0; column < entities.size(); column++) {
            String name = columnNames.get(column);
            double x = cell(0, column).middleX();
            double room = TextStyle.SMALL.width(name) + 4;
            shapes.add(new Text(x, top - 5, name, TextStyle.SMALL, Anchor.SLANTED, room));
            width = Math.max(width, x + SLANT * room + 4);
        }
        for (int row = 0; row < entities.size(); row++) {
            shapes.add(row(row));
        }
        double bottom = top + entities.size() * cellHeight;
        String note = evidence();
        if (!note.isEmpty()) {
            shapes.add(Text.level(0, bottom + 15, note, TextStyle.NOTE, Anchor.START));
            width = Math.max(width, TextStyle.NOTE.width(note) + 4);
        }
        return new Drawing(Math.ceil(width), bottom + NOTE_HEIGHT, shapes);
    }

    /** Between separate samples, a pair has no record of its own. */
    private String evidence() {
        if (sharedRankers.getCount() > 0) {
            return "Each share here rests on " + source.range(sharedRankers) + ".";
        }
        return source.unmet().isEmpty() && !entities.isEmpty()
                ? "Each entity here has "
                        + source.range(
                                entities.stream().mapToLong(RankEstimate::count).summaryStatistics()) + "."
                : "";
    }

    private Shape row(int row) {
        RankEstimate entity = entities.get(row);
        Box label = Box.filled(0, top + row * cellHeight, names.right(), cellHeight, Palette.NONE);
        List<Shape> spots = new ArrayList<>();
        spots.add(new Shape.Spot(label, details(row), names.row(row, entity.rank(), label.middleY())));
        for (int column = 0; column < entities.size(); column++) {
            Box cell = cell(row, column);
            if (column == row) {
                Shape mark = Box.circle(cell.middleX(), cell.middleY(), 1.5, Palette.MUTED, Palette.NONE);
                spots.add(new Shape.Spot(cell, details(row), List.of(mark)));
            } else {
                spots.add(pair(cell, row, column));
            }
        }
        return new Shape.Row(Labels.name(shownNames.of(entity.entity())), spots);
    }

    private Shape pair(Box cell, int row, int column) {
        String pair = Labels.inSentence(shownNames.of(entities.get(row).entity())) + " against "
                + Labels.inSentence(shownNames.of(entities.get(column).entity()));
        HeadToHead record = group.headToHead(row, column);
        OptionalDouble share = record.winProbability();
        if (share.isEmpty()) {
            return new Shape.Spot(cell, List.of(pair, source.unmet()), blank(cell));
        }
        List<String> details = new ArrayList<>(List.of(
                pair,
                (weighted ? "Weighted win probability " : "Win probability ") + Phrases.percentage(share.getAsDouble())
                        + "%"));
        int records = record.wins() + record.losses() + record.ties();
        if (records > 0) {
            sharedRankers.accept(records);
            details.add(
                    Words.count(record.wins(), "win", "wins") + ", " + Words.count(record.losses(), "loss", "losses")
                            + ", " + Words.count(record.ties(), "tie", "ties"));
        }
        return new Shape.Spot(cell, details, share(cell, share.getAsDouble()));
    }

    private List<String> details(int row) {
        RankEstimate entity = entities.get(row);
        List<String> lines = new ArrayList<>(List.of(
                Labels.name(entity.entity()),
                "Rank " + Words.number(entity.rank()) + " of "
                        + Words.number(group.ranked().size()),
                Phrases.score(entity.score(), entity.standardError())));
        entity.winRate().ifPresent(rate -> lines.add("Win rate " + Phrases.percentage(rate) + "%"));
        lines.add(figures.map(known -> known.phrase(row))
                .orElse(Source.of(group.evidence()).placed(entity.count())));
        return lines;
    }

    private Box cell(int row, int column) {
        return Box.filled(
                names.right() + column * cellWidth, top + row * cellHeight, cellWidth, cellHeight, Palette.NONE);
    }
}
