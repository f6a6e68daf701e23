package org.rankconfidence.layout;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputRows;
import org.rankconfidence.Setting;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.guess.Shape;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Timeline;

/** Reads a row's ranker: a cell of the ranker column, with its year where that has a column of its own. */
final class RankerName {
    private static final int MOST_REMEMBERED = 1_000;

    private final @Nullable Column column;
    private final @Nullable Column year;
    private final Map<String, String> spellings = new HashMap<>();

    RankerName(Plan plan) {
        this.column = plan.column(Setting.RANKER);
        this.year = plan.shape() instanceof Shape.SplitPeriods split ? split.year() : null;
    }

    /** Whether the name is just what the ranker column holds. */
    boolean isOneCell() {
        return year == null;
    }

    /** Empty text where there is none. */
    String of(InputRows rows) {
        String cell = Source.name(rows, column);
        if (column == null || year == null || cell.isEmpty()) {
            return cell;
        }
        String period = spellings.get(cell);
        if (period == null) {
            period = Timeline.spelt(column, cell);
            if (spellings.size() < MOST_REMEMBERED) {
                spellings.put(cell, period);
            }
        }
        return period + " " + Source.name(rows, year);
    }
}
