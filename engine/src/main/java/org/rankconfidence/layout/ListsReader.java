package org.rankconfidence.layout;

import java.util.List;
import java.util.Optional;
import org.rankconfidence.InputRows;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.ListStyle;
import org.rankconfidence.work.Words;

/** Reads a table in which a row lists one ranker's entities from best to worst, in one cell or across columns. */
final class ListsReader implements Reader {
    private final Source source;
    private final ListCells cells;
    private final RankerRows rankerRows;
    private final Mentions repeats = new Mentions();
    private int[] entities = {};
    private double[] places = {};
    private long[] lastRowOfEntity = {};
    private long row;

    ListsReader(Source source) {
        this.source = source;
        this.cells = new ListCells(source);
        this.rankerRows = new RankerRows(source);
    }

    @Override
    public Contents finish() {
        repeats.warn(
                source,
                Warning.Kind.REPEATED_ENTRY,
                where -> "A list names an entity more than once in " + where + ": " + Words.quote(repeats.example())
                        + ". Its first mention counts. If that entry means no choice, add it to "
                        + source.setting(Setting.NOT_RATED) + ".");
        cells.warnOfHeaders();
        return rankerRows.finish(sheet -> sheet.entities().list(), Optional.empty());
    }

    @Override
    public void add(InputRows rows) {
        if (rankerRows.isLeftOut(rows)) {
            return;
        }
        List<ListStyle.Entry> entries = cells.read(rows);
        RankerRows.Sheet sheet = rankerRows.enter(rows, entries.size());
        if (sheet == null) {
            return;
        }
        row++;
        int most = sheet.entities().size() + entries.size();
        if (most > entities.length) {
            entities = new int[2 * most];
            places = new double[2 * most];
            lastRowOfEntity = new long[2 * most];
        }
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
}
