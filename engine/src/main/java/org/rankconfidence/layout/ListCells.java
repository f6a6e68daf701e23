package org.rankconfidence.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.rankconfidence.InputRows;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.ListStyle;

/** Reads the names that a row lists, in one cell or across columns. */
final class ListCells {
    private final Source source;
    private final List<Column> columns;
    private final ListStyle style;

    /** Whether a semicolon shows a fault. A pick, or an element of a list cell, may hold any punctuation. */
    private final boolean semicolonsSplit;

    private final List<ListStyle.Entry> entries = new ArrayList<>();
    private final Mentions headers = new Mentions();

    ListCells(Source source) {
        this.source = source;
        this.columns = source.plan().valueColumns();
        this.style = source.plan().habits().listStyle();
        this.semicolonsSplit = style != ListStyle.SEMICOLONS
                && style != ListStyle.ELEMENTS
                && source.plan().layout() == Layout.LISTS;
    }

    /** The list is good until the next call. */
    List<ListStyle.Entry> read(InputRows rows) {
        entries.clear();
        for (Column column : columns) {
            readEntries(rows, column);
        }
        return entries;
    }

    /** Call after the last row. */
    void warnOfHeaders() {
        headers.warn(
                source,
                Warning.Kind.SUSPECT_ROW,
                where -> "The name of column " + headers.example() + " comes again in " + where
                        + ", and is read as a list. Remove that row.");
    }

    private void readEntries(InputRows rows, Column column) {
        String text = CellText.clean(rows.text(column.index()));
        if (text.isEmpty() || source.table().parser().isNotRated(text)) {
            return;
        }
        if (text.equals(column.header()) && Double.isNaN(CellText.number(text))) {
            headers.add(rows, column.label());
        }
        if (semicolonsSplit && ListStyle.SEMICOLONS.occursIn(text)) {
            throw new RankingException(Source.found(rows, column) + ", a list with semicolons, but "
                    + (columns.size() > 1
                            ? Column.list(columns) + " are read as one place each. With "
                                    + source.setting(Setting.COLUMNS)
                                    + ", choose one column of whole lists, or one column for each place."
                            : "the other lists have none. Separate all the lists in the same way."));
        }
        List<ListStyle.Entry> cell = style.split(text);
        boolean level = true;
        for (ListStyle.Entry entry : cell) {
            level &= entry.level();
            if (isName(entry, cell)) {
                if (entry.name().length() > CellText.LONGEST) {
                    CellText.refuseIfTooLong(entry.name(), () -> column.cell(rows.place()));
                }
                entries.add(level == entry.level() ? entry : new ListStyle.Entry(entry.name(), false));
                level = true;
            }
        }
    }

    private boolean isName(ListStyle.Entry entry, List<ListStyle.Entry> cell) {
        String name = entry.name();
        if (source.table().parser().isNotRated(name)) {
            return false;
        }
        // Beyond the sample, a lone "NA" between other names is more likely Namibia than a blank.
        return !CellText.isBlank(name)
                || source.plan().habits().namesLikeBlanks().contains(name)
                || (!source.table().sample().isWhole()
                        && cell.size() > 1
                        && name.chars().allMatch(Character::isLetter)
                        && Collections.frequency(cell, entry) == 1);
    }
}
