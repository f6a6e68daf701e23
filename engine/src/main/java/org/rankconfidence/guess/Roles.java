package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Wording;
import org.rankconfidence.table.Column;

/** Which column does which job. It starts with the user's choices, and a rule fills in the rest. */
final class Roles {
    private final List<Column> all;
    private final Wording wording;
    private final BitSet taken = new BitSet();
    private final Map<Setting, Column> single = new EnumMap<>(Setting.class);
    private final List<Column> groups = new ArrayList<>();
    private List<Column> chosen = new ArrayList<>();
    private String weightRow = "";

    Roles(List<Column> all, DataOptions options, Wording wording) {
        this.all = all;
        this.wording = wording;
        ColumnFinder finder = new ColumnFinder(all, wording);
        Map<Column, Setting> jobs = new HashMap<>();
        for (Setting role : DataOptions.ROLES) {
            for (String name : role == Setting.GROUP
                    ? options.groupColumns()
                    : options.column(role).stream().toList()) {
                if (role == Setting.WEIGHT && !finder.has(name) && Misfits.allows(options, Layout.RANKER_COLUMNS)) {
                    weightRow = name;
                    continue;
                }
                Column column = finder.one(name, role);
                take(column, role, jobs);
                single.putIfAbsent(role, column);
                if (role == Setting.GROUP) {
                    groups.add(column);
                }
            }
        }
        for (String name : options.columns()) {
            List<Column> columns = finder.isPattern(name)
                    ? finder.matching(name).stream().filter(this::isFree).toList()
                    : List.of(finder.one(name, Setting.COLUMNS));
            columns.forEach(column -> take(column, Setting.COLUMNS, jobs));
            chosen.addAll(columns);
        }
    }

    Roles(Roles other) {
        this.all = other.all;
        this.wording = other.wording;
        this.chosen = other.chosen;
        this.weightRow = other.weightRow;
        taken.or(other.taken);
        single.putAll(other.single);
        groups.addAll(other.groups);
    }

    List<Column> all() {
        return all;
    }

    List<Column> groups() {
        return groups;
    }

    /** The columns of the groups and the cluster. */
    List<Column> strata() {
        return Stream.concat(groups.stream(), get(Setting.CLUSTER).stream()).toList();
    }

    /** The weight that the user named, where no column has that name and a row may; else empty text. */
    String weightRow() {
        return weightRow;
    }

    /** The value columns that are settled; empty where the choice is left to the rules. */
    List<Column> chosen() {
        return chosen;
    }

    void choose(List<Column> values) {
        chosen = values;
        reserve(values);
    }

    /** The columns that have no job yet. */
    List<Column> free() {
        return free(column -> true);
    }

    List<Column> free(Predicate<Column> test) {
        List<Column> free = new ArrayList<>();
        for (int at = taken.nextClearBit(0); at < all.size(); at = taken.nextClearBit(at + 1)) {
            if (test.test(all.get(at))) {
                free.add(all.get(at));
            }
        }
        return free;
    }

    boolean isFree(Column column) {
        return !taken.get(column.index());
    }

    Optional<Column> get(Setting role) {
        return Optional.ofNullable(single.get(role));
    }

    boolean has(Setting... anyOf) {
        return Stream.of(anyOf).anyMatch(single::containsKey);
    }

    Map<Setting, Column> filled() {
        return Collections.unmodifiableMap(single);
    }

    void assign(Setting role, Column column) {
        taken.set(column.index());
        single.put(role, column);
    }

    void reserve(List<Column> values) {
        values.forEach(column -> taken.set(column.index()));
    }

    /** Gives an open role to the first free column that passes the test. */
    void fillWithFirst(Setting role, Predicate<Column> test) {
        if (!has(role)) {
            free(test).stream().findFirst().ifPresent(column -> assign(role, column));
        }
    }

    /** Gives an open role to the free column that passes the test, unless there are several. */
    void fillWithOnly(Setting role, Predicate<Column> test) {
        List<Column> fitting = has(role) ? List.of() : free(test);
        if (fitting.size() == 1) {
            assign(role, fitting.get(0));
        }
    }

    /** The question about a role that its layout cannot do without. */
    String unclear(Setting role, String content) {
        return "It is not clear which column holds " + content + ". Choose it with " + wording.name(role)
                + ". The table has " + Column.list(all) + ".";
    }

    private void take(Column column, Setting role, Map<Column, Setting> jobs) {
        taken.set(column.index());
        Setting other = jobs.put(column, role);
        if (other == role) {
            throw new RankingException(
                    "Column " + column.label() + " is listed twice in " + wording.name(role) + ". List it once.");
        }
        // One person's rows are a cluster that goes by the person's name, and a task's picks are among those shown.
        boolean fitting = (other == Setting.RANKER && role == Setting.CLUSTER)
                || ((other == Setting.MOST || other == Setting.LEAST) && role == Setting.COLUMNS);
        if (other != null && !fitting) {
            throw new RankingException("Column " + column.label() + " is chosen for both " + wording.name(other)
                    + " and " + wording.name(role) + ". A column can have one job: change one of the two.");
        }
    }
}
