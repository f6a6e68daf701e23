package org.rankconfidence.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rankconfidence.InputRows;
import org.rankconfidence.work.Limits;

/** How a cell separates the entries of a list. They are in the order in which they are tried. */
public enum ListStyle {
    /** The cell of a list column, whose elements may hold any punctuation. */
    ELEMENTS(InputRows.BETWEEN_ELEMENTS),
    SEMICOLONS(';'),
    /** As in {@code A > B = C}, which holds a tie. */
    ARROWS('>'),
    LINES('\n'),
    BARS('|'),
    TABS('\t'),
    COMMAS(','),
    SLASHES('/'),
    SPACES(' '),
    /** As in {@code BAC}, with a capital for each entity. */
    LETTERS(' '),
    /** The cell holds one name. */
    SINGLE('\0');

    private static final Pattern NUMBERING = Pattern.compile("(?s)(\\d{1,4})[.):]\\s+(.+)");

    private static final Pattern OTHER_ARROWS = Pattern.compile("[-=]>|[\u2192\u227b\u00bb]");

    private static final Pattern CAPITALS = Pattern.compile("[A-Z]{2,26}");

    private final char separator;

    /** A name, and whether it is level with the one before. */
    public record Entry(String name, boolean level) {}

    ListStyle(char separator) {
        this.separator = separator;
    }

    public boolean occursIn(String text) {
        return this != SINGLE && plain(text).indexOf(separator) >= 0;
    }

    private String plain(String text) {
        if (this == LETTERS) {
            return CAPITALS.matcher(text).matches()
                    ? String.join(" ", text.split("", -1)).strip()
                    : text.replace(' ', '\u00a0');
        }
        return this == ARROWS ? OTHER_ARROWS.matcher(text).replaceAll(">") : text;
    }

    /** The entries that are not empty. It stops one past the limit of entities, which is sure to be refused. */
    public List<Entry> split(String cell) {
        if (this == SINGLE) {
            return List.of(new Entry(cell, false));
        }
        // Scripts save a list as ["A", "B"].
        boolean coded = this == COMMAS
                && ((cell.startsWith("[") && cell.endsWith("]"))
                        || (cell.startsWith("{") && cell.indexOf('}') == cell.length() - 1));
        String text = coded ? cell.substring(1, cell.length() - 1) : plain(cell);
        List<Entry> entries = new ArrayList<>();
        boolean level = false;
        int from = 0;
        while (from < text.length() && entries.size() <= Limits.ENTITIES) {
            int to = endOfEntry(text, from);
            String name = CellText.clean(text.substring(from, to));
            if (!name.isEmpty()) {
                entries.add(new Entry(coded ? name.replaceAll("^[\"']|[\"']$", "") : name, level));
            }
            level = to < text.length() && text.charAt(to) == '=';
            from = to + 1;
        }
        return this == SEMICOLONS || this == ELEMENTS ? entries : withoutNumbering(entries);
    }

    private int endOfEntry(String text, int from) {
        int depth = 0;
        for (int at = from; at < text.length(); at++) {
            char c = text.charAt(at);
            if ((c == separator && depth <= 0) || (this == ARROWS && c == '=')) {
                return at;
            }
            if (this == COMMAS) {
                depth += c == '(' && text.indexOf(')', at) > 0 ? 1 : c == ')' ? -1 : 0;
            }
        }
        return text.length();
    }

    /** Turns "1. Tea, 2. Milk" into "Tea, Milk". */
    private static List<Entry> withoutNumbering(List<Entry> entries) {
        List<Entry> bare = new ArrayList<>();
        for (Entry entry : entries) {
            Matcher numbered = NUMBERING.matcher(entry.name());
            if (!numbered.matches() || Integer.parseInt(numbered.group(1)) != bare.size() + 1) {
                return entries;
            }
            bare.add(new Entry(numbered.group(2), entry.level()));
        }
        return bare;
    }
}
