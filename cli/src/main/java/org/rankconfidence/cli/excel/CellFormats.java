package org.rankconfidence.cli.excel;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** A workbook stores dates and times as numbers, and only a cell's format tells them apart. */
final class CellFormats {
    enum Kind {
        NUMBER,
        DATE,
        TIME_OF_DAY,
        /** Such as a race time, which can be ranked. */
        DURATION
    }

    /** Quoted and escaped text, padding, colours, conditions, currencies and words that are no date codes. */
    private static final Pattern DECORATION =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general|e[-+]");

    private final Map<Integer, Kind> kinds = new HashMap<>();

    Kind kindOf(Cell cell) {
        Integer id = cell.getDataFormatId();
        return id == null ? Kind.NUMBER : kinds.computeIfAbsent(id, key -> kindOf(key, cell.getDataFormatString()));
    }

    static Kind kindOf(int id, @Nullable String format) {
        if (format == null) {
            // The built-in East Asian dates have a number but no pattern.
            return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Kind.DATE : Kind.NUMBER;
        }
        String codes = DECORATION.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (codes.contains("y") || codes.contains("d") || codes.contains("mmm")) {
            return Kind.DATE;
        }
        if (codes.contains("am/pm") || codes.contains("a/p")) {
            return Kind.TIME_OF_DAY;
        }
        if (codes.contains("s") || codes.contains("[")) {
            return Kind.DURATION;
        }
        return codes.contains("h") ? Kind.TIME_OF_DAY : Kind.NUMBER;
    }
}
