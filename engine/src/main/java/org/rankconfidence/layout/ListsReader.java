package org.rankconfidence.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.ListStyle;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** Reads a table in which a row lists one ranker's entities from best to worst, in one cell or across columns. */
final class ListsReader {
    private final Source source;
    private final List<Column> columns;
    private final ListStyle style;
    private final RankerRows rankerRows;
    private final List<ListStyle.Entry> entries = new ArrayList<>();
    private final int[] entities = new int[Limits.ENTITIES];
    private final double[] places = new double[Limits.ENTITIES];
    private final long[] lastRowOfEntity = new long[Limits.ENTITIES];
    private final Mentions repeats = new Mentions();
    private final Mentions headers = new Mentions();
    private long row;

    ListsReader(Source source) {
        this.source = source;
        this.columns = source.plan().valueColumns();
        this.style = source.plan().habits().listStyle();
        this.rankerRows = new RankerRows(source);
    }

    Contents read() {
        source.read(this::add);
        repeats.warn(
                source,
                Warning.Kind.REPEATED_ENTRY,
                where -> "A list names an entity more than once in " + where + ": " + Words.quote(repeats.example())
                        + ". Its first mention counts. If that entry means no choice, add it to "
                        + source.setting(Setting.NOT_RATED) + ".");
        headers.warn(
                source,
                Warning.Kind.SUSPECT_ROW,
                where -> "The name of column " + headers.example() + " comes again in " + where
                        + ", and is read as a list. Remove that row.");
        return rankerRows.finish(sheet -> sheet.entities().list(), Optional.empty());
    }

    private void add(InputRows rows) {
        if (rankerRows.sampling().isCountedZero(rows)) {
            return;
        }
        entries.clear();
        columns.forEach(column -> readEntries(rows, column));
        RankerRows.Sheet sheet = rankerRows.enter(rows, entries.size());
        if (sheet == null) {
            return;
        }
        row++;
        int size = 0;
        int place = 0;
        String repeated = "";
        for (ListStyle.Entry entry : entries) {
            int entity = sheet.entities().entityNumberOf(entry.name());
            place += entry.level() ? 0 : 1;
            if (lastRowOfEntity[entity] == row) {
                repeated = entry.name();
            } else {
                lastRowOfEntity[entity] = row;
                entities[size] = entity;
                places[size++] = place;
            }
        }
        if (!repeated.isEmpty()) {
            repeats.add(rows, repeated);
        }
        sheet.panel().add(entities, places, size, rankerRows.sampling().count(rows));
    }

    private void readEntries(InputRows rows, Column column) {
        String text = CellText.clean(rows.text(column.index()));
        if (text.isEmpty() || source.table().parser().isNotRated(text)) {
            return;
        }
        if (text.equals(column.header()) && Double.isNaN(CellText.number(text))) {
            headers.add(rows, column.label());
        }
        if (style != ListStyle.SEMICOLONS && ListStyle.SEMICOLONS.occursIn(text)) {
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
