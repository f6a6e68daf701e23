package org.rankconfidence.cli.excel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** A workbook stores dates and times as numbers of days, and only a cell's format tells them apart. */
final class CellFormats {
    enum Kind {
        NUMBER,
        DATE,
        /** A time of day, or a length of time whose format does not say so. */
        CLOCK,
        /** A length of time whose hours, minutes or seconds run on, as in [h]:mm. */
        ELAPSED
    }

    /** Quoted and escaped text, padding, colours, conditions, currencies and words that are no date codes. */
    private static final Pattern DECORATION =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general|standard|e[-+]");

    private final List<Kind> kindOfStyle = new ArrayList<>();

    /** Conditional formats and named styles have lists of their own, whose numbers may clash with the cells'. */
    void read(Xml styles) {
        Map<String, Kind> stated = new HashMap<>();
        while (styles.next()) {
            int list = styles.depth();
            if (styles.name().equals("numFmts")) {
                while (styles.nextWithin(list)) {
                    stated.put(styles.attribute("numFmtId"), ofPattern(styles.attribute("formatCode")));
                }
            } else if (styles.name().equals("cellXfs")) {
                while (styles.nextWithin(list)) {
                    if (styles.name().equals("xf")) {
                        String id = styles.attribute("numFmtId");
                        kindOfStyle.add(stated.getOrDefault(id, builtIn(id)));
                    }
                }
            }
        }
    }

    Kind kindOf(int style) {
        return style >= 0 && style < kindOfStyle.size() ? kindOfStyle.get(style) : Kind.NUMBER;
    }

    /** These have a number and no pattern. Those from 27 to 36 and from 50 on are East Asian and Thai. */
    private static Kind builtIn(String id) {
        return switch (id) {
            case "14", "15", "16", "17", "22", "27", "28", "29", "30", "31", "34", "35", "36" -> Kind.DATE;
            case "50", "51", "52", "53", "54", "55", "56", "57", "58", "71", "72", "73", "74", "77", "81" -> Kind.DATE;
            case "18", "19", "20", "21", "32", "33", "45", "47", "75", "76", "78", "80" -> Kind.CLOCK;
            case "46", "79" -> Kind.ELAPSED;
            default -> Kind.NUMBER;
        };
    }

    private static Kind ofPattern(String pattern) {
        String codes = DECORATION.matcher(pattern.toLowerCase(Locale.ROOT)).replaceAll("");
        if (codes.contains("y") || codes.contains("d") || codes.contains("mmm")) {
            return Kind.DATE;
        }
        if (codes.contains("[")) {
            return Kind.ELAPSED;
        }
        return codes.contains("h") || codes.contains("s") ? Kind.CLOCK : Kind.NUMBER;
    }
}
