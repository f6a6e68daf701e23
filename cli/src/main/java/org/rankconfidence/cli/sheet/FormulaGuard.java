package org.rankconfidence.cli.sheet;

import java.util.regex.Pattern;

/** The apostrophe that keeps a spreadsheet from running a name as a formula. Reading undoes what writing adds. */
public final class FormulaGuard {
    private static final String FORMULA_STARTS = "=+-@\t\r\uff1d\uff0b\uff0d\uff20";
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

    private FormulaGuard() {}

    public static String add(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    static String remove(String text) {
        return text.startsWith("'") && needsGuard(text.substring(1)) ? text.substring(1) : text;
    }

    /** A name that already looks guarded is guarded again, so that it comes back whole. */
    private static boolean needsGuard(String text) {
        int at = 0;
        while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) == ' ')) {
            at++;
        }
        return at < text.length()
                && FORMULA_STARTS.indexOf(text.charAt(at)) >= 0
                && !NEGATIVE_NUMBER.matcher(text).matches();
    }
}
