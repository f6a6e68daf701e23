package org.rankconfidence.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;

/**
 * The columns that hold the lists, from best to worst.
 *
 * @param doubtful whether they were taken only because they hold text
 */
record ListColumns(List<Column> columns, boolean doubtful) {
    static final char SEPARATOR = ';';

    private static final List<String> ORDINALS =
            List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth");
    private static final String NOUN = "(?:choice|preference|pick|place|rank|priority|favou?rite)";
    private static final Pattern PLACE = Pattern.compile("(?:.* )?(?:(\\d{1,4})(?:st|nd|rd|th)(?: " + NOUN + ".*)?|("
            + String.join("|", ORDINALS) + ")(?: " + NOUN + ".*)?|" + NOUN + " ?#? ?(\\d{1,4}))");

    static ListColumns of(Source source) {
        Roles roles = source.roles();
        if (!roles.chosen().isEmpty()) {
            return new ListColumns(inOrder(roles.chosen()), false);
        }
        List<Column> places = roles.free(column -> ordinal(column) > 0);
        if (places.size() >= 2) {
            if (!areDistinctPlaces(places)) {
                throw severalLists(places, source);
            }
            return new ListColumns(inOrder(places), false);
        }
        List<Column> candidates = candidates(roles);
        return candidates.size() == 1 ? new ListColumns(candidates, false) : byContent(candidates, source);
    }

    static List<Column> candidates(Roles roles) {
        return roles.free(column -> column.mayHoldText() && !column.describesRows() && !column.suggests(Meaning.NAME));
    }

    /** The place that a name such as "2nd choice" or "Rank 2" stands for, or 0. */
    static int ordinal(Column column) {
        Matcher place = PLACE.matcher(Meaning.words(column.header()));
        if (!place.matches()) {
            return 0;
        }
        if (place.group(2) != null) {
            return ORDINALS.indexOf(place.group(2)) + 1;
        }
        return Integer.parseInt(place.group(1) != null ? place.group(1) : place.group(3));
    }

    static RankingException severalLists(List<Column> columns, Source source) {
        return new RankingException("The columns " + Column.list(columns) + " seem to hold more than one list for each"
                + " ranker. With " + source.setting(Setting.COLUMNS)
                + ", choose one column of whole lists, or one column for each place.");
    }

    /** Names that state their places outrank the order in which the columns come. */
    private static List<Column> inOrder(List<Column> columns) {
        return areDistinctPlaces(columns)
                ? columns.stream()
                        .sorted(Comparator.comparingInt(ListColumns::ordinal))
                        .toList()
                : columns;
    }

    private static boolean areDistinctPlaces(List<Column> columns) {
        return columns.stream()
                        .mapToInt(ListColumns::ordinal)
                        .filter(place -> place > 0)
                        .distinct()
                        .count()
                == columns.size();
    }

    private static ListColumns byContent(List<Column> candidates, Source source) {
        boolean[] hasLists = new boolean[candidates.size()];
        boolean[] hasWords = new boolean[candidates.size()];
        source.look(rows -> {
            for (int i = 0; i < hasLists.length; i++) {
                String text = CellText.clean(rows.text(candidates.get(i).index()));
                hasLists[i] |= text.indexOf(SEPARATOR) >= 0;
                hasWords[i] = hasWords[i] || (!source.parser().isBlank(text) && Double.isNaN(CellText.number(text)));
            }
            return true;
        });
        List<Column> lists = select(candidates, hasLists);
        if (lists.size() > 1) {
            throw severalLists(lists, source);
        }
        return lists.isEmpty() ? new ListColumns(select(candidates, hasWords), true) : new ListColumns(lists, false);
    }

    private static List<Column> select(List<Column> columns, boolean[] wanted) {
        List<Column> selected = new ArrayList<>();
        for (int i = 0; i < wanted.length; i++) {
            if (wanted[i]) {
                selected.add(columns.get(i));
            }
        }
        return selected;
    }
}
