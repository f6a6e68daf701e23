package org.rankconfidence.chart;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Arranges a chart as one HTML file. Users' text goes into escaped markup only, never into the script. */
public final class Page {
    private static final int MOST_WARNINGS = 30;
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
            style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            """;

    private final Chart chart;
    private final Extent extent;
    private final StringBuilder out = new StringBuilder(HEAD);

    private Page(Chart chart) {
        this.chart = chart;
        this.extent = chart.pageExtent();
    }

    public static String html(Chart chart) {
        return new Page(chart).write();
    }

    private String write() {
        out.append(Markup.element("title", chart.title()));
        out.append("\n<style>\n").append(resource("page.css")).append("</style>\n</head>\n<body>\n");
        out.append(Markup.element("h1", chart.title()));
        paragraphs("read-as", List.of(chart.caption.readAs()));
        paragraphs("warnings", chart.warnings.paragraphs(MOST_WARNINGS));
        if (extent.groups() == 0) {
            paragraphs("sentences", List.of(Chart.NOTHING_RANKED));
        } else {
            controls();
            paragraphs("left-out", List.of(chart.groupsLeftOut(extent)));
            for (int group = 0; group < extent.groups(); group++) {
                section(group);
            }
            paragraphs("caption", chart.footnotes(extent));
            paragraphs("caption", chart.scores());
            paragraphs(
                    "caption",
                    List.of("Point at the chart for the numbers, or reach it with Tab and move with the arrow keys."));
            out.append("<div id=\"verdicts\" role=\"status\"></div>\n");
            out.append("<div id=\"details\" aria-hidden=\"true\" hidden></div>\n");
            out.append("<script>\n").append(resource("page.js")).append("</script>\n");
        }
        return out.append("</body>\n</html>\n").toString();
    }

    private void controls() {
        out.append("<header><div class=\"controls\">");
        out.append("<label>Search <input id=\"search\" type=\"search\" placeholder=\"Name\" autocomplete=\"off\">");
        out.append("</label>");
        if (extent.groups() > 1) {
            out.append("<label>").append(chart.groupWord().equals("group") ? "Group" : "Question");
            out.append(" <select id=\"group\"><option value=\"\">");
            out.append(extent.groups() < chart.groups.size() ? "First " + extent.groups() : "All");
            out.append(' ').append(chart.groupWord()).append("s</option>");
            for (int group = 0; group < extent.groups(); group++) {
                out.append("<option value=\"").append(group).append("\">");
                out.append(Markup.escape(Labels.name(chart.groups.get(group).name())));
                out.append("</option>");
            }
            out.append("</select></label>");
        }
        out.append("<span id=\"found\" role=\"status\"></span>");
        if (!chart.hint().isEmpty()) {
            out.append(Markup.element("small", chart.hint()));
        }
        out.append("</div>\n<div class=\"legend\">");
        // A drawing for each key lets the browser wrap them to the window.
        for (Legend.Key key : chart.legend(extent.groups(), Frame.PAGE)) {
            out.append(SvgWriter.inPage(Legend.of(List.of(key), 0)));
        }
        out.append("</div></header>\n");
    }

    private void section(int group) {
        GroupOutline outline = chart.groups.get(group);
        out.append("<section>");
        if (chart.isGrouped()) {
            out.append(Markup.element("h2", chart.heading(group)));
        }
        paragraphs("sentences", chart.sentences(group));
        paragraphs("sentences", chart.remarks(group));
        paragraphs("left-out", List.of(chart.entitiesLeftOut(group, extent)));
        paragraphs("notes", chart.notes(group));
        out.append("<div class=\"panel\">");
        out.append(SvgWriter.inPage(chart.panel(group, extent.entitiesOf(outline), Frame.PAGE)));
        out.append("</div></section>\n");
    }

    private void paragraphs(String cssClass, List<String> texts) {
        if (texts.stream().anyMatch(text -> !text.isEmpty())) {
            out.append("<div class=\"").append(cssClass).append("\">");
            texts.stream().filter(text -> !text.isEmpty()).forEach(text -> out.append(Markup.element("p", text)));
            out.append("</div>\n");
        }
    }

    private static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
