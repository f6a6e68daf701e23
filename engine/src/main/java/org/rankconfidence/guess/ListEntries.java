package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.ListStyle;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.ValueParser;
import org.rankconfidence.work.Limits;

/** The sample's rows as lists of names, from one cell or from several columns. */
final class ListEntries {
    private static final int MOST_COMPARED = 30;
    private static final int CONVINCING_AGREEMENTS = 8;
    private static final int LONGEST_ENTRY = 200;

    private final ListStyle style;
    private final int width;
    /** With the entries that look like blanks. */
    private final List<List<String>> lists = new ArrayList<>();

    private final Set<String> names = new HashSet<>();

    private ListEntries(Kinds kinds, List<Column> columns, ListStyle style) {
        this.style = style;
        this.width = columns.size();
        ValueParser parser = kinds.table.parser();
        for (int row = 0; row < kinds.sample.size(); row++) {
            List<String> list = kinds.table.key(row, columns).stream()
                    .flatMap(cell -> style.split(cell).stream())
                    .map(ListStyle.Entry::name)
                    .filter(name -> !name.isEmpty() && !parser.isNotRated(name))
                    .toList();
            if (!list.stream().allMatch(CellText::isBlank)) {
                lists.add(list);
                list.stream().filter(name -> !CellText.isBlank(name)).forEach(names::add);
            }
        }
    }

    static ListEntries across(Kinds kinds, List<Column> columns) {
        return new ListEntries(kinds, columns, ListStyle.SINGLE);
    }

    /** Split by the first separator that yields names which the lists share. Where there are semicolons, by them. */
    static ListEntries inCells(Kinds kinds, Column column) {
        if (column.isList()) {
            return new ListEntries(kinds, List.of(column), ListStyle.ELEMENTS);
        }
        for (ListStyle style : ListStyle.values()) {
            if (kinds.profile(column).count(style::occursIn) > 0) {
                ListEntries entries = new ListEntries(kinds, List.of(column), style);
                if (style == ListStyle.SEMICOLONS || entries.splitsWell()) {
                    return entries;
                }
            }
        }
        return across(kinds, List.of(column));
    }

    /** "New York" and "Smith, John" are single names: their parts never change places. */
    private boolean splitsWell() {
        long distinct = lists.stream().distinct().count();
        if (style == ListStyle.SPACES && names.stream().anyMatch(name -> name.matches("[<=~&+]+"))) {
            return false;
        }
        if (style == ListStyle.LETTERS) {
            // Codes such as "LHR" and "AMS" are of one length too, but do not all have the same letters.
            return orderVaries()
                    && !repeatWithinRows()
                    && names.size() >= 3
                    && 2
                                    * lists.stream()
                                            .filter(list -> list.size() == names.size())
                                            .count()
                            > lists.size();
        }
        if (style == ListStyle.SPACES || style == ListStyle.SLASHES) {
            return distinct == 1 ? names.size() >= 3 : orderVaries() && namesMove();
        }
        int entries = lists.stream().distinct().mapToInt(List::size).sum();
        return distinct == 1 || orderVaries() || 3 * names.size() <= 2 * entries || style == ListStyle.ARROWS;
    }

    /** In "2 to 5 years" and "5 to 10 years", too many words keep their places. */
    private boolean namesMove() {
        Map<String, Set<Integer>> places = new HashMap<>();
        for (List<String> list : lists) {
            for (int place = 0; place < list.size(); place++) {
                places.computeIfAbsent(list.get(place), name -> new HashSet<>()).add(place);
            }
        }
        return areComplete()
                || 4 * places.values().stream().filter(seen -> seen.size() > 1).count() >= 3L * names.size();
    }

    /** Whether every list holds all the names. */
    boolean areComplete() {
        return lists.stream().allMatch(list -> list.size() >= names.size());
    }

    ListStyle style() {
        return style;
    }

    /** Whether the cells are split by something that single names hardly hold. */
    boolean areMarked() {
        return style == ListStyle.SEMICOLONS || style == ListStyle.ELEMENTS;
    }

    /** Whether few names come again and again, as the options of a question do. */
    boolean areOptions() {
        return names.size() >= 2 && lists.stream().mapToInt(List::size).sum() >= 2 * names.size();
    }

    /** Whether it holds several names to a row, which recur from row to row. Sentences do not. */
    boolean areLists() {
        int entries = lists.stream().mapToInt(List::size).sum();
        return entries >= 1.3 * lists.size()
                && !lists.isEmpty()
                && (lists.size() == 1 || entries >= (style == ListStyle.SPACES ? 3 : 1.5) * names.size())
                && names.stream().allMatch(name -> name.length() <= LONGEST_ENTRY || areMarked());
    }

    /** Whether most lists hold all the names, or all are of one length. Ticked boxes do neither. */
    boolean areRankings() {
        Map<Integer, Long> lengths = lists.stream().collect(Collectors.groupingBy(List::size, Collectors.counting()));
        return lengths.entrySet().stream()
                .anyMatch(length -> length.getKey() >= 2
                        && (orderVaries() || length.getKey() == names.size())
                        && length.getValue() >= (length.getKey() >= names.size() - 1 ? 0.6 : 0.9) * lists.size());
    }

    /** Whether some two names come in both orders. */
    boolean orderVaries() {
        return agreements() < 0;
    }

    /** Whether so many pairs come again in the same order that it is the form's own, as with ticked boxes. */
    boolean keepOneOrder() {
        return agreements() >= CONVINCING_AGREEMENTS;
    }

    /** How often two names come again in the order that they had before; or -1 if some come in both. */
    private int agreements() {
        int agreements = 0;
        Set<List<String>> seen = new HashSet<>();
        // Long lists would hardly share their first few names.
        Set<String> compared = lists.isEmpty() || lists.get(0).size() <= MOST_COMPARED
                ? names
                : new HashSet<>(lists.get(0).subList(0, MOST_COMPARED));
        for (List<String> all : lists) {
            List<String> list =
                    all.stream().filter(compared::contains).distinct().toList();
            int size = Math.min(list.size(), MOST_COMPARED);
            for (int second = 1; second < size; second++) {
                for (int first = 0; first < second; first++) {
                    if (seen.contains(List.of(list.get(second), list.get(first)))) {
                        return -1;
                    }
                    agreements += seen.add(List.of(list.get(first), list.get(second))) ? 0 : 1;
                }
            }
        }
        return agreements;
    }

    /** Answers on a scale repeat within a row, and the entries of a list hardly do. */
    boolean repeatWithinRows() {
        return 4 * repeatingRows() > lists.size();
    }

    /** Too often even for columns that are named like places. */
    boolean repeatMostly() {
        return lists.size() >= 3 && 2 * repeatingRows() > lists.size();
    }

    private long repeatingRows() {
        // "undervote" fills the rest of a ballot.
        Set<String> chosen = names.size() > Limits.ENTITIES
                ? names
                : names.stream().filter(name -> !Meaning.NO_CHOICE.names(name)).collect(Collectors.toSet());
        return lists.stream()
                .map(list -> list.stream().filter(chosen::contains).toList())
                .filter(list -> Set.copyOf(list).size() < list.size())
                .count();
    }

    /** The entries such as "NA" and "Nan" that behave like names: never twice in a list, and not merely its filler. */
    Set<String> namesLikeBlanks() {
        Set<String> found = new TreeSet<>();
        lists.forEach(list -> list.stream().filter(ListEntries::isWordLikeBlank).forEach(found::add));
        found.removeIf(word -> lists.stream().anyMatch(list -> list.indexOf(word) != list.lastIndexOf(word)));
        if (style == ListStyle.SINGLE && !isCompletedBy(found)) {
            found.removeIf(word ->
                    lists.stream().noneMatch(list -> list.contains(word) && list.indexOf(word) < list.size() - 1));
        }
        return found;
    }

    /** Whether there are as many columns as names, these included. */
    boolean isCompletedBy(Set<String> more) {
        return names.size() + more.size() == width;
    }

    private static boolean isWordLikeBlank(String text) {
        return CellText.isBlank(text) && text.chars().allMatch(Character::isLetter);
    }
}
