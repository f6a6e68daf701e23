package org.rankconfidence.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.rankconfidence.Blanks;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.RankerSorter;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** Reads a table in which a row lists one ranker's entities from best to worst, in one cell or across columns. */
final class ListsReader {
    private static final Pattern OTHER_SEPARATOR = Pattern.compile("[,>|\\t\\n]");

    private final Source source;
    private final ListColumns lists;
    private final RankerRows rankerRows;
    private final Groups<Sheet> groups;
    private final List<String> entries = new ArrayList<>();
    private final int[] entities = new int[Limits.ENTITIES];
    private final double[] places = new double[Limits.ENTITIES];
    private final long[] lastRowOfEntity = new long[Limits.ENTITIES];
    private final Map<String, Integer> firstColumnOfEntry = new HashMap<>();
    private final BitSet columnsThatShareEntries = new BitSet();
    private long row;
    private boolean anyComparison;
    private String otherSeparator = "";
    private String repeatedHeader = "";

    private record Sheet(Names entities, Panel panel, RowNames rankers) {}

    ListsReader(Source source) {
        this.source = source;
        this.lists = ListColumns.of(source);
        source.roles()
                .fillWithFirst(
                        Setting.RANKER,
                        column -> column.suggests(Meaning.NAME)
                                && !lists.columns().contains(column));
        this.rankerRows = new RankerRows(source);
        RankerSorter sorter = new RankerSorter();
        this.groups = new Groups<>(
                source,
                () -> new Sheet(
                        new Names(source),
                        new Panel(source, sorter, false),
                        new RowNames(source.job().memory())));
    }

    List<Group<Rankings>> read() {
        if (!source.read(this::add)) {
            return List.of();
        }
        checkLists();
        rankerRows.warnOfTable();
        return groups.finish(this::finish, Rankings::entities);
    }

    private void add(InputRows rows) {
        if (lists.columns().isEmpty()) {
            throw new RankingException("No column holds lists of names such as \"Tea;Coffee;Juice\". Choose the"
                    + " columns with " + source.setting(Setting.COLUMNS) + ", or check "
                    + source.setting(Setting.LAYOUT) + ".");
        }
        int count = rankerRows.count(rows);
        if (count == 0) {
            return;
        }
        readEntries(rows);
        if (!rankerRows.isRanker(rows, count, entries.size(), groups)) {
            return;
        }
        Sheet sheet = groups.of(rows);
        row++;
        int size = 0;
        for (String entry : entries) {
            int entity = sheet.entities().entityNumberOf(entry);
            if (lastRowOfEntity[entity] == row) {
                throw listedTwice(entry, rows);
            }
            lastRowOfEntity[entity] = row;
            entities[size] = entity;
            places[size] = size + 1;
            size++;
        }
        anyComparison |= size > 1;
        if (!anyComparison
                && size == 1
                && otherSeparator.isEmpty()
                && OTHER_SEPARATOR.matcher(entries.get(0)).find()) {
            otherSeparator = "The list in " + rows.place() + ", " + Words.quote(entries.get(0)) + ",";
        }
        rankerRows.addName(rows, sheet.rankers());
        sheet.panel().add(entities, places, size, count);
    }

    private void readEntries(InputRows rows) {
        entries.clear();
        for (int position = 0; position < lists.columns().size(); position++) {
            Column column = lists.columns().get(position);
            String text = CellText.clean(rows.text(column.index()));
            if (source.parser().isBlank(text)) {
                continue;
            }
            if (repeatedHeader.isEmpty() && text.equals(column.header())) {
                repeatedHeader = Source.cell(rows, column);
            }
            if (lists.columns().size() == 1) {
                split(text, rows, column);
            } else if (text.indexOf(ListColumns.SEPARATOR) >= 0) {
                throw ListColumns.severalLists(lists.columns(), source);
            } else {
                addEntry(text, rows, column);
                noteColumnOf(text, position);
            }
        }
    }

    /** Stops one past the limit, where the list is sure to be refused. */
    private void split(String text, InputRows rows, Column column) {
        int from = 0;
        while (from < text.length() && entries.size() <= Limits.ENTITIES) {
            int separator = text.indexOf(ListColumns.SEPARATOR, from);
            int to = separator < 0 ? text.length() : separator;
            String entry = CellText.clean(text.substring(from, to));
            // Between other names, "NA" is more likely Namibia than a blank.
            if (entry.equals("NA")
                    ? !source.parser().isNotRated(entry)
                    : !source.parser().isBlank(entry)) {
                addEntry(entry, rows, column);
            }
            from = to + 1;
        }
    }

    private void addEntry(String entry, InputRows rows, Column column) {
        if (entry.length() > CellText.LONGEST) {
            throw Source.tooLong(entry, Source.cell(rows, column));
        }
        entries.add(entry);
    }

    private void noteColumnOf(String entry, int position) {
        if (lists.doubtful()) {
            Integer first = firstColumnOfEntry.putIfAbsent(entry, position);
            if (first != null && first != position) {
                columnsThatShareEntries.set(first);
                columnsThatShareEntries.set(position);
            }
        }
    }

    private RankingException listedTwice(String entry, InputRows rows) {
        String ranker = source.roles()
                .get(Setting.RANKER)
                .map(column -> source.name(rows, column))
                .orElse("");
        return new RankingException("The list" + (ranker.isEmpty() ? "" : " of " + Words.quote(ranker)) + " in "
                + rows.place() + " (" + Column.list(lists.columns()) + ") names " + Words.quote(entry)
                + " twice. A ranker can place an entity once: remove the repeat. If the row joins several lists, give"
                + " each its own row, for example by regrouping with a GroupBy node, and tell them apart with "
                + source.setting(Setting.GROUP) + ".");
    }

    private void checkLists() {
        if (!anyComparison && !otherSeparator.isEmpty()) {
            String message = otherSeparator + " is read as one name, and no list has two. Separate the entries of a"
                    + " list with semicolons, as in \"Tea;Coffee;Juice\".";
            if (source.options().blanks() == Blanks.SKIP) {
                throw new RankingException(message);
            }
            source.warn(Warning.Kind.SUSPECT_VALUE, message);
        }
        if (!repeatedHeader.isEmpty()) {
            source.warn(
                    Warning.Kind.SUSPECT_ROW,
                    repeatedHeader + " repeats the column's name, and is read as a list. The table needs exactly one"
                            + " header row: remove a second one, or add a missing one.");
        }
        List<Column> strangers = new ArrayList<>();
        for (int position = 0; lists.doubtful() && position < lists.columns().size(); position++) {
            if (!columnsThatShareEntries.get(position)) {
                strangers.add(lists.columns().get(position));
            }
        }
        if (!strangers.isEmpty() && lists.columns().size() > 1) {
            source.warn(
                    Warning.Kind.SUSPECT_COLUMN,
                    "The names in " + Column.list(strangers) + " appear in no other column, but are read as part of"
                            + " the lists. Choose the list columns, from best to worst, with "
                            + source.setting(Setting.COLUMNS) + ".");
        }
    }

    private Rankings finish(String group, Sheet sheet) {
        rankerRows.warnOfRepeats(group, sheet.rankers());
        return sheet.panel().finish(group, sheet.entities().list(), sheet.rankers());
    }
}
