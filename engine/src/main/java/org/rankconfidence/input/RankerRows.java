package org.rankconfidence.input;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** Names and counts the rows of the layouts in which a row is a ranker. */
final class RankerRows {
    /** What {@link #count} returns for a blank cell. */
    private static final int NO_COUNT = -1;

    private final Source source;
    private final @Nullable Column rankerColumn;
    private final @Nullable Column countColumn;
    private String summary = "";
    private boolean ownNames;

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

    /** False for an empty row that has no count or group either. Throws for values without a count. */
    boolean isRanker(InputRows rows, int count, int values, Groups<?> groups) {
        if (values > 0 && count == NO_COUNT) {
            throw badCount(rows);
        }
        return values > 0 || (count != NO_COUNT && !groups.isBlank(rows));
    }

    private RankingException badCount(InputRows rows) {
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
                if (summary.isEmpty() && Names.isSummary(name)) {
                    summary = name;
                }
                names.add(name);
                return;
            }
        }
        String id = rows.rowId();
        if (id == null || id.length() > CellText.LONGEST) {
            names.add("Row ", names.size() + 1L);
        } else {
            // Generated ids end in a digit.
            ownNames |= !id.isEmpty() && Character.isLetter(id.charAt(id.length() - 1));
            names.add(id);
        }
    }

    /** Whether somebody has named the rows, though no column holds rankers. */
    boolean haveOwnNames() {
        return ownNames && rankerColumn == null;
    }

    boolean foundSummary() {
        return !summary.isEmpty();
    }

    /** Call after the last row. */
    void warnOfTable() {
        Names.warnOfSummary(List.of(summary), "a ranker", "", source);
        List<Column> counts = source.roles().free(column -> column.suggests(Meaning.COUNT));
        if (!counts.isEmpty()) {
            source.warn(
                    Warning.Kind.COLUMN_LEFT_OUT,
                    "Column " + counts.get(0).label() + " is left out. If it says how many rankers each row stands"
                            + " for, choose it with " + source.setting(Setting.COUNT) + ". If it is to be ranked,"
                            + " include it in " + source.setting(Setting.COLUMNS) + ".");
        }
    }

    /** Rows from one person are not independent. Only a column that is meant to tell rankers apart can show them. */
    void warnOfRepeats(String group, RowNames names) {
        if (rankerColumn == null
                || (source.options().rankerColumn().isEmpty()
                        && !rankerColumn.isRowLabels()
                        && !rankerColumn.suggests(Meaning.RANKER, Meaning.IDENTIFIER))) {
            return;
        }
        Optional<String> repeated = names.repeated();
        if (repeated.isPresent()) {
            source.warn(
                    group,
                    Warning.Kind.REPEATED_RANKER,
                    "Column " + rankerColumn.label() + " names " + Words.quote(repeated.get())
                            + " on more than one row."
                            + " Each row counts as a separate ranker, which can make the result look surer than it is."
                            + " Keep one row for each, tell them apart with " + source.setting(Setting.GROUP)
                            + ", or choose another column with " + source.setting(Setting.RANKER) + ".");
        }
    }
}
