package org.rankconfidence.input;

import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** Names and counts the rows of the layouts in which a row is a ranker. */
final class RankerRows {
    /** What {@link #count} returns for a blank cell. */
    static final int NO_COUNT = -1;

    private final Source source;
    private final @Nullable Column rankerColumn;
    private final @Nullable Column countColumn;

    RankerRows(Source source) {
        this.source = source;
        this.rankerColumn = source.roles().get(Setting.RANKER).orElse(null);
        this.countColumn = source.roles().get(Setting.COUNT).orElse(null);
    }

    /** How many rankers the current row stands for. */
    int count(InputRows rows) {
        if (countColumn == null) {
            return 1;
        }
        double count = rows.number(countColumn.index());
        if (Double.isNaN(count)) {
            String text = CellText.clean(rows.text(countColumn.index()));
            if (CellText.isBlank(text)) {
                return NO_COUNT;
            }
            count = CellText.number(text);
        }
        if (count != (int) count || count < 0 || count > Limits.RANKERS) {
            throw badCount(rows);
        }
        return (int) count;
    }

    RankingException badCount(InputRows rows) {
        Column column = source.roles().require(Setting.COUNT, "the counts");
        String text = CellText.clean(rows.text(column.index()));
        return new RankingException(Source.cell(rows, column)
                + (text.isEmpty() ? " is blank" : " holds " + Words.quote(text))
                + ", but a count must be a whole number from 0 to " + Words.number(Limits.RANKERS)
                + ": the rankers that the row stands for. Correct it, or choose another column with "
                + source.setting(Setting.COUNT) + ".");
    }

    /** Records the current row's ranker. One without a name takes that of its row, or its position in the group. */
    void addName(InputRows rows, RowNames names) {
        if (rankerColumn != null) {
            double number = rankerColumn.isNumber() ? rows.number(rankerColumn.index()) : Double.NaN;
            if (number >= 0 && number < CellText.EXACT_LIMIT && number == (long) number) {
                names.add("", (long) number);
                return;
            }
            String name = source.name(rows, rankerColumn);
            if (!name.isEmpty()) {
                names.add(name);
                return;
            }
        }
        String id = rows.rowId();
        if (id == null || id.length() > CellText.LONGEST) {
            names.add("Row ", names.size() + 1L);
        } else {
            names.add(id);
        }
    }
}
