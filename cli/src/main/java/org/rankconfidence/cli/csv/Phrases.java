package org.rankconfidence.cli.csv;

import java.util.Locale;

/** Pieces that the reader's messages share. */
final class Phrases {
    static final String SAVE_AS_CSV = "Open the table in a spreadsheet and save it as \"CSV UTF-8\".";

    private static final int LONGEST_EXCERPT = 40;

    private Phrases() {}

    static String excerpt(String text) {
        int[] start = text.strip().codePoints().limit(LONGEST_EXCERPT + 1).toArray();
        boolean cut = start.length > LONGEST_EXCERPT;
        return '"' + new String(start, 0, cut ? LONGEST_EXCERPT : start.length) + (cut ? "...\"" : "\"");
    }

    static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
