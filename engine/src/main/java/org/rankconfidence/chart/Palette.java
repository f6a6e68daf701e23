package org.rankconfidence.chart;

/** The colours. Any two that must be told apart differ in lightness, so that hue never carries meaning alone. */
final class Palette {
    static final int NONE = -1;
    static final int PAPER = 0xffffff;
    static final int INK = 0x1b2430;
    static final int MUTED = 0x566070;
    static final int FAINT = 0xaab2be;
    static final int GRID = 0xd9dee5;
    static final int RULE = 0xe3e7ec;
    static final int BAND = 0xf0f2f5;
    static final int PALE_BAR = 0xa9cbe8;
    static final int PALE_BAR_EDGE = 0x6fa0cc;
    static final int DARK_BAR = 0x143d66;
    static final int VALUE = 0x0b6b5c;
    static final int TOP_LINE = 0xa84300;
    static final int RISE = 0x0b4a8b;
    static final int FALL = 0xc25400;
    static final int WARNING = 0xfff6e0;
    static final int WARNING_EDGE = 0xc98a00;

    private static final int[] HEAT = {0xfdeccb, 0xd3d6c0, 0x93b7c6, 0x3f76a6, 0x143d66};

    private Palette() {}

    /** The colour of a share from 0 to 1. It darkens steadily: a scale with a light middle would fail in greyscale. */
    static int heat(double share) {
        double position = share * (HEAT.length - 1);
        int below = Math.min((int) position, HEAT.length - 2);
        int colour = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (HEAT[below] >> shift) & 0xff;
            int to = (HEAT[below + 1] >> shift) & 0xff;
            colour |= (int) Math.round(from + (position - below) * (to - from)) << shift;
        }
        return colour;
    }

    /** The colour of text on {@link #heat}. */
    static int onHeat(double share) {
        return share > 0.72 ? PAPER : 0x000000;
    }
}
