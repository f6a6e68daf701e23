package org.rankconfidence.layout;

import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputRows;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.Column;

/** The one value of a row: that of its only value column, or the mean of several. */
final class Criteria {
    private final Source source;
    private final Grid grid;
    private final @Nullable ValueColumn only;
    private final Mentions partial = new Mentions();

    Criteria(Source source) {
        this.source = source;
        this.grid = new Grid(source);
        this.only = grid.width() == 1 ? grid.columns().get(0) : null;
        if (only == null) {
            Demands.refuseMeans(
                    source,
                    "each row's value is the mean of "
                            + Column.list(source.plan().valueColumns()),
                    "Choose one of them with " + source.setting(Setting.VALUE));
        }
    }

    Grid grid() {
        return grid;
    }

    /** NaN where the row has none. */
    double read(InputRows rows) {
        if (only != null) {
            return only.read(rows);
        }
        int size = grid.read(rows);
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum = Ballot.plus(sum, grid.values()[i]);
        }
        if (size > 0 && size < grid.width()) {
            partial.add(rows, "");
        }
        return size == 0 ? Double.NaN : Ballot.mean(sum, size);
    }

    /** The first column that has a value in the row that was just read. */
    Column filled() {
        return grid.columns().get(only != null ? 0 : grid.slots()[0]).column();
    }

    /** Call after the last row. */
    void finish() {
        grid.finish();
        partial.warn(
                source,
                Warning.Kind.SUSPECT_ROW,
                where -> "Some criteria are blank in " + where + ". Such a row's mean is over the others, so it may not"
                        + " compare with a full one. Fill them in, or choose the criteria with "
                        + source.setting(Setting.COLUMNS) + ".");
    }
}
