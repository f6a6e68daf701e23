package org.rankconfidence.layout;

import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.Table;
import org.rankconfidence.table.ValueParser;
import org.rankconfidence.work.Words;

/** A column of counts, rates, errors or bounds, in which text that is no number is refused at once. */
final class Figures {
    /** Counts up to here add up exactly, even over many rows. */
    private static final double LARGEST_COUNT = 1e15;

    private final Source source;
    private final Column column;
    private final ValueParser parser;

    Figures(Source source, Column column, ValueParser parser) {
        this.source = source;
        this.column = column;
        this.parser = parser;
    }

    /** Its numbers may carry a unit, as the sample shows. */
    Figures(Source source, Column column) {
        this(source, column, parserOf(source.table(), column));
    }

    static @Nullable Figures of(Source source, Setting role) {
        Column column = source.plan().column(role);
        return column == null ? null : new Figures(source, column);
    }

    private static ValueParser parserOf(Table table, Column column) {
        Notation notation = table.profile(column).notation();
        return notation.kind() == Notation.Kind.UNIT ? table.parser().in(notation) : table.parser();
    }

    Column column() {
        return column;
    }

    boolean isPercent() {
        return parser.notation().detail().equals("%");
    }

    /** NaN for a blank. A scale, which words the answers of a tally, has no bearing on its counts. */
    double read(InputRows rows) {
        double number = Source.number(rows, column);
        if (!Double.isNaN(number)) {
            return parser.isNotRated(number) ? Double.NaN : number;
        }
        String text = CellText.clean(rows.text(column.index()));
        if (parser.isBlank(text)) {
            return Double.NaN;
        }
        double value = parser.notation().kind() == Notation.Kind.UNIT ? parser.ofText(text) : Double.NaN;
        if (Double.isNaN(value)) {
            throw new RankingException(
                    Source.found(rows, column) + ", which is not a number. " + Strays.fix(text, source));
        }
        return value;
    }

    /**
     * A whole number from 0 up, or -1 for a blank.
     *
     * @param ifFraction what to do about a number such as 2.5 or 40%
     */
    long count(InputRows rows, String ifFraction) {
        double count = read(rows);
        if (Double.isNaN(count)) {
            return -1;
        }
        boolean inRange = count >= 0 && count <= LARGEST_COUNT;
        if (!inRange || count % 1 != 0 || isPercent()) {
            throw new RankingException(Source.found(rows, column) + ", but a count must be a whole number from 0 up. "
                    + (inRange && !ifFraction.isEmpty() ? ifFraction : "Correct it, or remove the row."));
        }
        return (long) count;
    }

    /** Takes what the cell should be, such as "a score must be a finite number". */
    RankingException fault(InputRows rows, String entity, String rule) {
        return new RankingException(Source.found(rows, column) + " for " + Words.quote(entity) + ", but " + rule
                + ". Correct it, or remove the row.");
    }
}
