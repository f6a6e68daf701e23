package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Arranges a chart as one still picture: title, sentences, legend, panels, warnings and caption. */
public final class Picture {
    private static final double MARGIN = 28;
    private static final double BETWEEN_PANELS = 32;
    private static final double WARNING_MARGIN = 10;
    private static final int MOST_WARNINGS = 6;
    private static final TextStyle CAUTION = new TextStyle(14, true, Palette.TOP_LINE);

    private final Chart chart;
    private final Extent extent;
    private final int columns;
    private final Frame frame;
    private final List<Drawing> panels;
    private final double columnWidth;
    private final double width;

    private Picture(Chart chart) {
        this.chart = chart;
        extent = chart.pictureExtent();
        columns = extent.groups() == 4 ? 2 : Math.max(1, Math.min(3, extent.groups()));
        frame = columns > 1 ? Frame.NARROW : Frame.WIDE;
        panels = IntStream.range(0, extent.groups())
                .mapToObj(group -> chart.panel(group, extent.entitiesOf(chart.groups.get(group)), frame))
                .toList();
        double widest = panels.stream().mapToDouble(Drawing::width).max().orElse(0);
        width = Math.max(Chart.FULL_WIDTH, columns * (widest + BETWEEN_PANELS) - BETWEEN_PANELS);
        columnWidth = (width + BETWEEN_PANELS) / columns - BETWEEN_PANELS;
    }

    public static String svg(Chart chart) {
        Picture picture = new Picture(chart);
        String description = (picture.summary() + " " + chart.warnings.caution()).strip();
        return SvgWriter.document(picture.draw(""), chart.title(), description);
    }

    public static byte[] png(Chart chart) {
        Fonts fonts = Fonts.load();
        Picture picture = new Picture(chart);
        byte[] png = PngWriter.write(picture.draw(""), fonts);
        if (!fonts.lacksGlyphs()) {
            return png;
        }
        String note = "Empty boxes stand for characters that had no font where this picture was drawn."
                + " The page and the output table have the names in full.";
        return PngWriter.write(picture.draw(note), fonts);
    }

    private Drawing draw(String footnote) {
        List<Drawing> parts = new ArrayList<>();
        parts.add(top());
        if (!panels.isEmpty()) {
            parts.add(Legend.of(chart.legend(extent.groups(), frame), width));
        }
        for (int first = 0; first < panels.size(); first += columns) {
            parts.add(panelRow(first, Math.min(first + columns, panels.size())));
        }
        parts.add(warnings());
        if (!panels.isEmpty()) {
            List<String> caption = new ArrayList<>(List.of(chart.caption.readAs()));
            caption.addAll(chart.footnotes(extent));
            parts.add(paragraphs(caption, TextStyle.NOTE, width));
        }
        parts.add(Drawing.paragraph(footnote, TextStyle.NOTE, width));
        return Drawing.stack(parts, 14).framed(MARGIN, Palette.PAPER, Palette.NONE);
    }

    private Drawing top() {
        List<Drawing> parts = new ArrayList<>(List.of(Drawing.paragraph(chart.title(), TextStyle.TITLE, width)));
        if (panels.size() == 1) {
            parts.add(chart.isGrouped() ? heading(0) : Drawing.EMPTY);
            parts.add(paragraphs(chart.sentences(0).stream().limit(2).toList(), TextStyle.SENTENCE, width));
            parts.add(paragraphs(chart.remarks(0), TextStyle.NAME, width));
        } else {
            parts.add(Drawing.paragraph(summary(), TextStyle.SENTENCE, width));
        }
        parts.add(Drawing.paragraph(panels.isEmpty() ? "" : chart.warnings.caution(), CAUTION, width));
        return Drawing.stack(parts, 4);
    }

    private String summary() {
        return switch (panels.size()) {
            case 0 -> Chart.NOTHING_RANKED;
            case 1 -> String.join(" ", chart.sentences(0));
            default -> (chart.aboutGroups() + " " + chart.groupsLeftOut(extent)).strip();
        };
    }

    /** Headings and panels are rows of their own, so that panels line up under headings of any height. */
    private Drawing panelRow(int first, int end) {
        List<Drawing> headings = new ArrayList<>();
        List<Drawing> bodies = new ArrayList<>();
        for (int group = first; group < end; group++) {
            if (columns > 1) {
                Drawing sentence = Drawing.paragraph(chart.sentences(group).get(0), TextStyle.NAME, columnWidth);
                headings.add(Drawing.stack(List.of(heading(group), sentence), 2));
            }
            List<String> notes = new ArrayList<>(List.of(chart.entitiesLeftOut(group, extent)));
            if (columns > 1) {
                notes.addAll(chart.remarks(group));
            }
            notes.addAll(chart.notes(group));
            bodies.add(Drawing.stack(List.of(panels.get(group), paragraphs(notes, TextStyle.SMALL, columnWidth)), 4));
        }
        return Drawing.stack(
                List.of(
                        Drawing.beside(headings, columnWidth, BETWEEN_PANELS),
                        Drawing.beside(bodies, columnWidth, BETWEEN_PANELS)),
                6);
    }

    private Drawing heading(int group) {
        return Drawing.paragraph(chart.heading(group), TextStyle.HEADING, columnWidth);
    }

    private Drawing warnings() {
        List<String> messages = chart.warnings.paragraphs(MOST_WARNINGS);
        if (messages.isEmpty()) {
            return Drawing.EMPTY;
        }
        return paragraphs(messages, TextStyle.SMALL, width - 2 * WARNING_MARGIN)
                .framed(WARNING_MARGIN, Palette.WARNING, Palette.WARNING_EDGE);
    }

    private static Drawing paragraphs(List<String> texts, TextStyle style, double width) {
        return Drawing.stack(
                texts.stream()
                        .map(text -> Drawing.paragraph(text, style, width))
                        .toList(),
                3);
    }
}
