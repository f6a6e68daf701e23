package org.rankconfidence.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.NameOrder;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.work.Words;

/** Sends each row to the collector of its group. Without a group column there is one group, with no name. */
final class Groups<T> {
    /** A collector's own objects, and those of the group's result. */
    private static final int BYTES_PER_GROUP = 1_000;

    private final Source source;
    private final Supplier<T> collectors;
    private final @Nullable Column column;
    private final Map<String, T> byName = new HashMap<>();
    private @Nullable T last;
    private double lastNumber = Double.NaN;
    private long blankRows;
    private String firstBlankPlace = "";

    Groups(Source source, Supplier<T> collectors) {
        this.source = source;
        this.collectors = collectors;
        this.column = source.plan().column(Setting.GROUP);
    }

    /** The collector for the current row. */
    T of(InputRows rows) {
        double number = column != null && column.isNumber() ? rows.number(column.index()) : Double.NaN;
        if (last == null || (column != null && number != lastNumber)) {
            String name = nameOf(rows);
            if (name.equals(DataOptions.BLANK_GROUP) && isBlank(rows) && blankRows++ == 0) {
                firstBlankPlace = rows.place();
            }
            last = byName.computeIfAbsent(name, key -> {
                source.reserve(BYTES_PER_GROUP + 2L * key.length());
                return collectors.get();
            });
            lastNumber = Math.abs(number) < CellText.EXACT_LIMIT ? number : Double.NaN;
        }
        return last;
    }

    /** In order of name. */
    List<String> names() {
        return byName.keySet().stream().sorted(NameOrder::compare).toList();
    }

    String nameOf(InputRows rows) {
        if (column == null) {
            return "";
        }
        String name = Source.name(rows, column);
        return name.isEmpty() ? DataOptions.BLANK_GROUP : name;
    }

    /** Whether there is a group column, and the current row has nothing in it. */
    boolean isBlank(InputRows rows) {
        return column != null && Source.name(rows, column).isEmpty();
    }

    /** For example {@code  in group "North"}, or empty text. */
    static String within(String group) {
        return group.isEmpty() ? "" : " in group " + Words.quote(group);
    }

    /**
     * Finishes each group in order of name, and keeps those that can be ranked.
     *
     * @param rated the entities of a finished group that have a value
     */
    <R> List<Group<R>> finish(BiFunction<String, T, R> finisher, Function<R, List<String>> rated) {
        List<String> names = names();
        List<Group<R>> groups = new ArrayList<>();
        String shortage = "has no values";
        for (String name : names) {
            source.job().checkCancelled();
            R data = finisher.apply(name, byName.remove(name));
            List<String> entities = rated.apply(data);
            if (entities.size() >= 2) {
                groups.add(new Group<>(name, data));
            } else {
                shortage = entities.isEmpty() ? "has no values" : "has values only for " + Words.list(entities);
                source.warn(
                        name,
                        Warning.Kind.GROUP_NOT_RANKED,
                        "It is left out, because it " + shortage + ". A ranking needs at least two entities.");
            }
        }
        if (groups.isEmpty()) {
            throw nothingToRank(names, shortage);
        }
        if (column != null) {
            warnOfBlanks(column);
        }
        return groups;
    }

    private RankingException nothingToRank(List<String> names, String shortage) {
        boolean grouped = column != null && !names.isEmpty();
        String subject = grouped ? "no group has them: " + Words.quote(names.get(names.size() - 1)) : "the table";
        return new RankingException("A ranking needs at least two entities with values, but " + subject + " "
                + shortage + ". Check " + source.setting(grouped ? Setting.GROUP : Setting.LAYOUT)
                + " and the chosen columns.");
    }

    private void warnOfBlanks(Column groupColumn) {
        if (blankRows > 0) {
            source.warn(
                    Warning.Kind.BLANK_GROUP,
                    "Column " + groupColumn.label() + " is blank in " + Words.count(blankRows, "row", "rows")
                            + ", first in " + firstBlankPlace + ". Such rows form the group "
                            + Words.quote(DataOptions.BLANK_GROUP) + ". Fill in their group, or filter them out.");
        }
    }
}
