package org.rankconfidence.cli.sheet;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells rankers' lists from titles and headers. How a list is read is for the engine to decide. */
final class Lists {
    private static final String SEPARATORS = "[;>,|\t\n]";

    private Lists() {}

    /** Whether the rows are lists of names, one in each cell: most start with a name that also comes later in some. */
    static boolean inCells(List<SampleRow> rows) {
        Set<String> later = new HashSet<>();
        for (SampleRow row : rows) {
            later.addAll(row.start().subList(1, row.start().size()));
        }
        later.remove("");
        int lists = 0;
        for (SampleRow row : rows) {
            if (row.numbers() > 0) {
                return false;
            }
            lists += later.contains(row.cell(0)) ? 1 : 0;
        }
        return 2 * lists >= rows.size();
    }

    /** Whether at least half of the names in a row's only cell are also in the other rows'. */
    static boolean sharesNames(SampleRow row, List<SampleRow> others) {
        Set<String> known = new HashSet<>();
        others.forEach(other -> known.addAll(names(other)));
        List<String> names = names(row);
        return 2 * names.stream().filter(known::contains).count() >= Math.max(1, names.size());
    }

    static List<String> names(SampleRow row) {
        return names(row.firstText());
    }

    static List<String> names(String cell) {
        return Arrays.stream(cell.split(SEPARATORS))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
