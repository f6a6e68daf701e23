package org.rankconfidence.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.rankconfidence.InputColumn;

/** Splits the values of {@code --columns} at commas, except those inside the name of one of the file's columns. */
final class ColumnList {
    private final Set<String> known;
    private final long mostCommas;

    private ColumnList(List<InputColumn> columns) {
        this.known = columns.stream().map(InputColumn::name).collect(Collectors.toSet());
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

    /** The longest run of pieces that names a column wins. A piece that names none is left for the engine to report. */
    private void addNames(List<String> pieces, List<String> names) {
        int from = 0;
        while (from < pieces.size()) {
            int to = (int) Math.min(pieces.size(), from + mostCommas + 1);
            while (to > from + 1 && !known.contains(name(pieces.subList(from, to)))) {
                to--;
            }
            names.add(name(pieces.subList(from, to)));
            from = to;
        }
    }

    private String name(List<String> pieces) {
        String name = String.join(",", pieces).strip();
        boolean quoted = name.length() > 1 && name.startsWith("\"") && name.endsWith("\"");
        return quoted && !known.contains(name) ? name.substring(1, name.length() - 1) : name;
    }
}
