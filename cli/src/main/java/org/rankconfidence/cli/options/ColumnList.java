package org.rankconfidence.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.rankconfidence.InputColumn;

/** Splits a list of names at commas, except inside quotes or inside the name of a column. */
final class ColumnList {
    private final Set<String> known;
    private final long mostCommas;

    private ColumnList(List<InputColumn> columns) {
        this.known = columns.stream().map(column -> folded(column.name())).collect(Collectors.toSet());
        this.mostCommas = known.stream()
                .mapToLong(name -> name.chars().filter(c -> c == ',').count())
                .max()
                .orElse(0);
    }

    static List<String> split(List<String> arguments, List<InputColumn> columns) {
        List<String> names = new ArrayList<>();
        if (!arguments.isEmpty()) {
            ColumnList list = new ColumnList(columns);
            for (String argument : arguments) {
                list.addNames(List.of(argument.split(",", -1)), names);
            }
        }
        return names;
    }

    private void addNames(List<String> pieces, List<String> names) {
        int from = 0;
        while (from < pieces.size()) {
            int to = endOfName(pieces, from);
            String name = join(pieces, from, to);
            names.add(isQuoted(name) && !known.contains(folded(name)) ? name.substring(1, name.length() - 1) : name);
            from = to;
        }
    }

    /** The longest run of pieces that names a column wins. A piece that names none is left to the engine. */
    private int endOfName(List<String> pieces, int from) {
        for (int to = (int) Math.min(pieces.size(), from + mostCommas + 1); to > from; to--) {
            if (known.contains(folded(join(pieces, from, to)))) {
                return to;
            }
        }
        for (int to = from + 1; to <= pieces.size() && pieces.get(from).strip().startsWith("\""); to++) {
            if (isQuoted(join(pieces, from, to))) {
                return to;
            }
        }
        return from + 1;
    }

    private static String join(List<String> pieces, int from, int to) {
        return String.join(",", pieces.subList(from, to)).strip();
    }

    private static boolean isQuoted(String name) {
        return name.length() > 1 && name.startsWith("\"") && name.endsWith("\"");
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
