package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.rankconfidence.DataOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Wording;
import org.rankconfidence.table.Column;

/** Which column does which job. It starts with the user's choices, and a rule fills in the rest. */
final class Roles {
    private final List<Column> all;
    private final Wording wording;
    private final Map<Column, Setting> taken = new HashMap<>();
    private final Map<Setting, Column> single = new EnumMap<>(Setting.class);
    private final List<Column> chosen = new ArrayList<>();

    Roles(List<Column> all, DataOptions options, Wording wording) {
        this.all = all;
        this.wording = wording;
        ColumnFinder finder = new ColumnFinder(all, wording);
        for (Setting role : DataOptions.ROLES) {
            options.column(role).ifPresent(name -> assign(role, finder.one(name, role)));
        }
        for (String name : options.columns()) {
            List<Column> columns = finder.isPattern(name)
                    ? finder.matching(name).stream().filter(this::isFree).toList()
                    : List.of(finder.one(name, Setting.COLUMNS));
            columns.forEach(column -> take(column, Setting.COLUMNS));
            chosen.addAll(columns);
        }
    }

    Roles(Roles other) {
        this.all = other.all;
        this.wording = other.wording;
        taken.putAll(other.taken);
        single.putAll(other.single);
        chosen.addAll(other.chosen);
    }

    List<Column> all() {
        return all;
    }

    /** The value columns that the user chose; empty if the choice is left to the engine. */
    List<Column> chosen() {
        return chosen;
    }

    /** The columns that have no job yet. */
    List<Column> free() {
        return free(column -> true);
    }

    List<Column> free(Predicate<Column> test) {
        return all.stream().filter(this::isFree).filter(test).toList();
    }

    boolean isFree(Column column) {
        return !taken.containsKey(column);
    }

    Optional<Column> get(Setting role) {
        return Optional.ofNullable(single.get(role));
    }

    boolean has(Setting role) {
        return single.containsKey(role);
    }

    Map<Setting, Column> filled() {
        return Collections.unmodifiableMap(single);
    }

    void assign(Setting role, Column column) {
        take(column, role);
        single.put(role, column);
    }

    /** Reserves the columns that the guess has picked as values. */
    void reserve(List<Column> values) {
        values.forEach(column -> taken.putIfAbsent(column, Setting.COLUMNS));
    }

    /** Gives an open role to the first free column that passes the test. */
    void fillWithFirst(Setting role, Predicate<Column> test) {
        if (!has(role)) {
            all.stream().filter(this::isFree).filter(test).findFirst().ifPresent(column -> assign(role, column));
        }
    }

    /** Gives an open role to the free column that passes the test, unless there are several. */
    void fillWithOnly(Setting role, Predicate<Column> test) {
        if (!has(role) && free(test).size() == 1) {
            fillWithFirst(role, test);
        }
    }

    /** The column of a role that the layout cannot do without. */
    Column require(Setting role, String content) {
        return get(role).orElseThrow(() -> unclear(role, content, all));
    }

    RankingException unclear(Setting role, String content, List<Column> candidates) {
        return new RankingException("It is not clear which column holds " + content + ". Choose it with "
                + wording.name(role) + ". The table has " + Column.list(candidates) + ".");
    }

    private void take(Column column, Setting role) {
        Setting other = taken.put(column, role);
        if (other == role) {
            throw new RankingException(
                    "Column " + column.label() + " is listed twice in " + wording.name(role) + ". List it once.");
        }
        // One person's several rows are a cluster that goes by the person's name.
        if (other != null && !(other == Setting.RANKER && role == Setting.CLUSTER)) {
            throw new RankingException("Column " + column.label() + " is chosen for both " + wording.name(other)
                    + " and " + wording.name(role) + ". A column can have one job: change one of the two.");
        }
    }
}
