package org.rankconfidence.table;

import java.util.Locale;
import java.util.Set;

/** A cell that says yes or no. */
public final class Flag {
    private static final Set<String> YES = Set.of("true", "yes", "y", "x");
    private static final Set<String> NO = Set.of("false", "no", "n");

    private Flag() {}

    /** 1 or 0, which a blank is too; -1 where one column marks both ends; NaN for any other clean text. */
    public static double of(String text) {
        double number = CellText.number(text);
        if (number == 0 || Math.abs(number) == 1) {
            return number;
        }
        String word = text.toLowerCase(Locale.ROOT);
        return YES.contains(word) ? 1 : NO.contains(word) || CellText.isBlank(text) ? 0 : Double.NaN;
    }
}
