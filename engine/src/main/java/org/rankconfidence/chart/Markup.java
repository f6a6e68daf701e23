package org.rankconfidence.chart;

/** Escapes text for SVG and HTML alike, in an element or a quoted attribute. */
final class Markup {
    private Markup() {}

    /** Users' text must have been through {@link Labels}, which removes the characters that XML cannot hold at all. */
    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\n", "&#10;");
    }

    static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">";
    }
}
