package org.rankconfidence.table;

import java.util.EnumSet;
import java.util.Set;

/**
 * What a column's name says. Names that differ only in their numbers say the same, so they can share one.
 *
 * @param words as {@link Meaning} reads them, with 0 for each number
 * @param series what "Judge 1" and "Judge 2" have in common; empty for a name without a number
 * @param seriesOfRankers whether it is named like "Judge 3" or "J3"
 */
public record Heading(String words, Set<Meaning> meanings, String series, boolean seriesOfRankers) {
    /** Takes the result of {@link #pattern}. */
    static Heading of(String pattern) {
        String words = Meaning.words(pattern);
        Set<Meaning> meanings = EnumSet.allOf(Meaning.class);
        meanings.removeIf(meaning -> !meaning.fits(words));
        String series =
                words.contains("0") ? words.replace("#", "").replace("0", "").strip() : "";
        return new Heading(
                words, meanings, series, Meaning.RANKER.fits(series) || series.equals("r") || series.equals("j"));
    }

    /** The name with 0 for each number. */
    static String pattern(String name) {
        if (name.length() > CellText.LONGEST) {
            return "";
        }
        StringBuilder pattern = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            if (!Character.isDigit(name.charAt(i))) {
                pattern.append(name.charAt(i));
            } else if (i == 0 || !Character.isDigit(name.charAt(i - 1))) {
                pattern.append('0');
            }
        }
        return pattern.toString();
    }
}
