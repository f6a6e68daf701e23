package org.rankconfidence.chart;

/** How text looks. The typeface is the reader's own sans-serif. */
record TextStyle(int size, boolean bold, int colour) {
    static final TextStyle TITLE = new TextStyle(22, true, Palette.INK);
    static final TextStyle HEADING = new TextStyle(15, true, Palette.INK);
    static final TextStyle SENTENCE = new TextStyle(15, false, Palette.INK);
    static final TextStyle NAME = new TextStyle(13, false, Palette.INK);
    static final TextStyle SMALL = new TextStyle(12, false, Palette.INK);
    static final TextStyle NOTE = new TextStyle(12, false, Palette.MUTED);

    /** The most that the text is expected to take. */
    double width(String text) {
        return size * (bold ? 1.18 : 1) * GlyphWidths.ems(text);
    }
}
