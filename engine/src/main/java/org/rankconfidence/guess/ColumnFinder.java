package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Wording;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.work.Words;

/** Finds the columns that a user names. */
final class ColumnFinder {
    private final List<Column> all;
    private final Wording wording;
    private final Map<String, List<Column>> byName = new HashMap<>();

    ColumnFinder(List<Column> all, Wording wording) {
        this.all = all;
        this.wording = wording;
    }

    /** The column with this name, in any letter case and style of apostrophe unless that fits two. */
    Column one(String name, Setting role) {
        List<Column> matches = named(name);
        if (matches.isEmpty()) {
            throw missing("Column " + Words.quote(name) + " is not in the table.", role);
        }
        if (matches.size() > 1 && !matches.get(0).name().equals(matches.get(1).name())) {
            throw new RankingException(Words.quote(name) + " fits the columns " + Column.list(matches) + ". Give "
                    + wording.name(role) + " one of these names exactly.");
        }
        if (matches.size() > 1) {
            throw new RankingException(sameName(matches.get(0), matches.get(1)));
        }
        return matches.get(0);
    }

    boolean has(String name) {
        return !named(name).isEmpty();
    }

    boolean isPattern(String name) {
        return name.contains("*") && !has(name);
    }

    /** The columns that fit a pattern in which {@code *} stands for any text. */
    List<Column> matching(String pattern) {
        List<String> parts = List.of(CellText.foldTyped(pattern).split("\\*", -1));
        List<Column> matches = all.stream()
                .filter(column -> namesOf(column).anyMatch(name -> fits(CellText.foldTyped(name), parts)))
                .toList();
        if (matches.isEmpty()) {
            throw missing("No column fits the pattern " + Words.quote(pattern) + ".", Setting.COLUMNS);
        }
        return matches;
    }

    static String sameName(Column first, Column second) {
        return "Columns " + (first.index() + 1) + " and " + (second.index() + 1) + " are both named "
                + Words.quote(first.name()) + ". Rename or remove one of them.";
    }

    private RankingException missing(String fault, Setting role) {
        return new RankingException(fault + " Choose another for " + wording.name(role) + ". "
                + (all.isEmpty() ? "The table has no columns." : "The table has " + Column.list(all) + "."));
    }

    private List<Column> named(String name) {
        if (byName.isEmpty()) {
            for (Column column : all) {
                namesOf(column)
                        .forEach(own -> byName.computeIfAbsent(own, key -> new ArrayList<>(1))
                                .add(column));
            }
        }
        List<Column> exact = byName.get(CellText.clean(name));
        if (exact != null) {
            return exact;
        }
        String folded = CellText.foldTyped(name);
        List<Column> alike = all.stream()
                .filter(column -> namesOf(column).map(CellText::foldTyped).anyMatch(folded::equals))
                .toList();
        return !alike.isEmpty()
                ? alike
                : all.stream()
                        .filter(column ->
                                CellText.foldTyped(column.title().part().item()).equals(folded))
                        .toList();
    }

    private static Stream<String> namesOf(Column column) {
        return Stream.of(column.name(), CellText.clean(column.header())).distinct();
    }

    private static boolean fits(String name, List<String> parts) {
        int from = parts.get(0).length();
        for (String part : parts.subList(1, parts.size() - 1)) {
            int at = name.indexOf(part, from);
            if (at < 0) {
                return false;
            }
            from = at + part.length();
        }
        String last = parts.get(parts.size() - 1);
        return name.startsWith(parts.get(0)) && name.endsWith(last) && name.length() - last.length() >= from;
    }
}
