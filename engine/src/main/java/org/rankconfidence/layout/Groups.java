package org.rankconfidence.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputRows;
import org.rankconfidence.Layout;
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
    private final List<Column> columns;
    private final Mentions[] blanks;

    /** The only group column, if it holds numbers. They are compared without making text of them. */
    private final @Nullable Column numbered;

    /** In the order of the table, which is often nearly sorted. */
    private final Map<List<String>, T> byKey = new LinkedHashMap<>();

    private List<String> lastKey = List.of();
    private @Nullable T last;
    private double lastNumber = Double.NaN;

    Groups(Source source, Supplier<T> collectors) {
        this.source = source;
        this.collectors = collectors;
        this.columns = source.plan().groups();
        this.blanks = Stream.generate(Mentions::new).limit(columns.size()).toArray(Mentions[]::new);
        this.numbered = columns.size() == 1 && columns.get(0).isNumber() ? columns.get(0) : null;
    }

    /** The collector for the current row. */
    T of(InputRows rows) {
        return last != null && blanks.length == 0 ? last : find(rows);
    }

    private T find(InputRows rows) {
        double number = numbered == null ? Double.NaN : rows.number(numbered.index());
        if (last != null && number == lastNumber) {
            return last;
        }
        lastNumber = Math.abs(number) < CellText.EXACT_LIMIT ? number : Double.NaN;
        if (last != null && isLastKey(rows)) {
            return last;
        }
        List<String> key = keyOf(rows);
        for (int at = 0; at < blanks.length; at++) {
            if (key.get(at).equals(DataOptions.BLANK_GROUP)
                    && Source.name(rows, columns.get(at)).isEmpty()) {
                blanks[at].add(rows, "");
            }
        }
        lastKey = key;
        last = byKey.computeIfAbsent(key, this::open);
        return last;
    }

    /** A group's rows mostly come together. A blank is never the last key, so each is counted. */
    private boolean isLastKey(InputRows rows) {
        for (int at = 0; at < blanks.length; at++) {
            if (!lastKey.get(at).equals(rows.text(columns.get(at).index()))) {
                return false;
            }
        }
        return true;
    }

    private T open(List<String> key) {
        source.reserve(BYTES_PER_GROUP + 2L * Group.nameOf(key).length());
        return collectors.get();
    }

    List<String> keyOf(InputRows rows) {
        String[] key = new String[blanks.length];
        for (int at = 0; at < key.length; at++) {
            String name = Source.name(rows, columns.get(at));
            key[at] = name.isEmpty() ? DataOptions.BLANK_GROUP : name;
        }
        return List.of(key);
    }

    String nameOf(InputRows rows) {
        return Group.nameOf(keyOf(rows));
    }

    int size() {
        return byKey.size();
    }

    /** In the order of the table. */
    List<String> names() {
        return byKey.keySet().stream().map(Group::nameOf).toList();
    }

    /** Whether there are group columns, and the current row has nothing in them. */
    boolean isBlank(InputRows rows) {
        return !columns.isEmpty()
                && columns.stream().allMatch(column -> Source.name(rows, column).isEmpty());
    }

    /** For example {@code  in group "North"}, or empty text. */
    static String within(String group) {
        return group.isEmpty() ? "" : " in group " + Words.quote(group);
    }

    /** Finishes each group, which the finisher gets with its name, in order. It keeps those that can be ranked. */
    List<Group<Found>> finish(BiFunction<String, T, Found> finisher) {
        List<List<String>> keys = new ArrayList<>(byKey.keySet());
        keys.sort(Groups::compare);
        List<Group<Found>> groups = new ArrayList<>();
        String shortage = "has no values";
        boolean thinned = false;
        for (List<String> key : keys) {
            source.job().checkCancelled();
            String name = Group.nameOf(key);
            Found found = finisher.apply(name, byKey.remove(key));
            List<String> entities = found.entities();
            Names.refuseTooMany(entities, source);
            if (entities.size() >= fewestEntities()) {
                Map<String, Double> averages = found instanceof Found.Judged judged ? judged.averages() : Map.of();
                groups.add(new Group<>(key, found, found.unranked(), averages));
            } else {
                thinned |= !found.unranked().isEmpty();
                shortage = shortage(found);
                source.warn(
                        name,
                        Warning.Kind.GROUP_NOT_RANKED,
                        "It is left out, because it " + shortage + "."
                                + (fewestEntities() > 1 ? " A ranking needs at least two entities." : ""));
            }
        }
        // Too few rankers say nothing against a plan.
        if (groups.isEmpty()
                && !source.wanted().excerpt()
                && !(thinned && source.wanted().isTrial())) {
            throw nothingToRank(keys, shortage, thinned);
        }
        warnOfBlanks();
        return groups;
    }

    private int fewestEntities() {
        Wanted wanted = source.wanted();
        boolean lone = source.plan().layout() == Layout.RATINGS && source.plan().column(Setting.ENTITY) == null;
        return wanted.takesOneEntity() || (lone && wanted.isTrial()) ? 1 : 2;
    }

    private static int compare(List<String> one, List<String> other) {
        int order = 0;
        for (int at = 0; at < one.size() && order == 0; at++) {
            order = NameOrder.compare(one.get(at), other.get(at));
        }
        return order;
    }

    private String shortage(Found found) {
        List<String> entities = found.entities();
        if (found.unranked().isEmpty()) {
            return entities.isEmpty() ? "has no values" : "has values only for " + Words.list(entities);
        }
        return "has the " + Words.count(source.fewest(), source.plan().counted()) + " that "
                + source.setting(Setting.MIN_RANKERS) + " asks for "
                + (entities.isEmpty() ? "behind no entity" : "only behind " + Words.list(entities));
    }

    private RankingException nothingToRank(List<List<String>> keys, String shortage, boolean thinned) {
        boolean grouped = !columns.isEmpty() && !keys.isEmpty();
        String subject =
                grouped ? "no group has them: " + Words.quote(Group.nameOf(keys.get(keys.size() - 1))) : "the table";
        String fix = thinned
                ? "Lower " + source.setting(Setting.MIN_RANKERS)
                : "Check " + source.setting(grouped ? Setting.GROUP : Setting.LAYOUT) + " and the chosen columns";
        return new RankingException("A ranking needs at least two entities with values, but " + subject + " " + shortage
                + ". " + fix + ".");
    }

    private void warnOfBlanks() {
        for (int at = 0; at < blanks.length; at++) {
            if (blanks[at].rows() > 0) {
                source.warn(
                        Warning.Kind.BLANK_GROUP,
                        "Column " + columns.get(at).label() + " is blank in "
                                + Words.count(blanks[at].rows(), "row", "rows") + ", first in " + blanks[at].place()
                                + ". Such rows form the group " + Words.quote(DataOptions.BLANK_GROUP)
                                + ". Fill in their group, or filter them out.");
            }
        }
    }
}
