package org.rankconfidence.input;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputColumn;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Wording;
import org.rankconfidence.work.Words;

/** Which column does which job. It starts with the user's choices, and a layout fills in the rest. */
final class Roles {
    private final List<Column> all;
    private final Wording wording;
    private final Map<String, List<Column>> byName = new HashMap<>();
    private final Map<Integer, Setting> taken = new HashMap<>();
    private final Map<Setting, Column> single = new EnumMap<>(Setting.class);
    private final List<Column> chosen = new ArrayList<>();
    private List<Setting> assumed = List.of();

    Roles(List<InputColumn> columns, DataOptions options, Wording wording) {
        this.all = Column.all(columns);
        this.wording = wording;
        Stream.concat(named(options).values().stream(), options.columns().stream())
                .forEach(name -> byName.put(CellText.clean(name), new ArrayList<>(1)));
        for (Column column : all) {
            List<Column> namesakes = byName.get(column.name());
            if (namesakes != null) {
                namesakes.add(column);
            }
        }
        named(options).forEach((role, name) -> assign(role, find(name, role)));
        for (String name : options.columns()) {
            Column column = find(name, Setting.COLUMNS);
            take(column, Setting.COLUMNS);
            chosen.add(column);
        }
    }

    /** The single columns that the options name. */
    static Map<Setting, String> named(DataOptions options) {
        Map<Setting, String> named = new EnumMap<>(Setting.class);
        options.entityColumn().ifPresent(name -> named.put(Setting.ENTITY, name));
        options.rankerColumn().ifPresent(name -> named.put(Setting.RANKER, name));
        options.valueColumn().ifPresent(name -> named.put(Setting.VALUE, name));
        options.standardErrorColumn().ifPresent(name -> named.put(Setting.STANDARD_ERROR, name));
        options.countColumn().ifPresent(name -> named.put(Setting.COUNT, name));
        options.groupColumn().ifPresent(name -> named.put(Setting.GROUP, name));
        return named;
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
        return all.stream().filter(column -> !taken.containsKey(column.index())).toList();
    }

    List<Column> free(Predicate<Column> test) {
        return free().stream().filter(test).toList();
    }

    Optional<Column> get(Setting role) {
        return Optional.ofNullable(single.get(role));
    }

    void assign(Setting role, Column column) {
        take(column, role);
        single.put(role, column);
    }

    /** Gives an open role to the first free column that passes the test. */
    void fillWithFirst(Setting role, Predicate<Column> test) {
        if (!single.containsKey(role)) {
            free().stream().filter(test).findFirst().ifPresent(column -> assign(role, column));
        }
    }

    /** Gives an open role to the free column that passes the test, unless there are several. */
    void fillWithOnly(Setting role, Predicate<Column> test) {
        if (!single.containsKey(role) && free(test).size() == 1) {
            fillWithFirst(role, test);
        }
    }

    /** Records that only the order of the columns speaks for these roles. */
    void markAssumed(List<Setting> roles) {
        assumed = roles;
    }

    List<Setting> assumed() {
        return assumed;
    }

    /** The column of a role that the layout cannot do without. */
    Column require(Setting role, String content) {
        return get(role)
                .orElseThrow(() -> new RankingException("It is not clear which column holds " + content
                        + ". Choose it with " + wording.name(role) + ". The table has " + Column.list(all) + "."));
    }

    private Column find(String name, Setting role) {
        List<Column> matches = byName.getOrDefault(CellText.clean(name), List.of());
        if (matches.isEmpty()) {
            String folded = CellText.fold(CellText.clean(name));
            String hint = all.stream()
                    .filter(column -> CellText.fold(column.name()).equals(folded))
                    .findFirst()
                    .map(column -> "Did you mean " + column.label() + "?")
                    .orElse(all.isEmpty() ? "The table has no columns." : "The table has " + Column.list(all) + ".");
            throw new RankingException("Column " + Words.quote(name) + " is not in the table. Choose another for "
                    + wording.name(role) + ". " + hint);
        }
        if (matches.size() > 1) {
            throw sameName(matches.get(0), matches.get(1));
        }
        return matches.get(0);
    }

    static RankingException sameName(Column first, Column second) {
        return new RankingException("Columns " + (first.index() + 1) + " and " + (second.index() + 1)
                + " are both named " + Words.quote(first.name()) + ". Rename or remove one of them.");
    }

    private void take(Column column, Setting role) {
        Setting other = taken.put(column.index(), role);
        if (other == role) {
            throw new RankingException(
                    "Column " + column.label() + " is listed twice in " + wording.name(role) + ". List it once.");
        }
        if (other != null) {
            throw new RankingException("Column " + column.label() + " is chosen for both " + wording.name(other)
                    + " and " + wording.name(role) + ". A column can have one job: change one of the two.");
        }
    }
}
