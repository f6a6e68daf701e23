package org.rankconfidence.cli.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.ResultColumn;
import org.rankconfidence.ResultRow;
import org.rankconfidence.ResultTable;

/** A table of averages for reading. A column of small numbers, such as 0.0021 and 0.0024, gets more decimals. */
public final class SmallDecimals implements ResultTable {
    private static final int USUAL_DECIMALS = 3;
    private static final int MOST_DECIMALS = 9;
    private static final int DIGITS_OF_LARGEST = 3;

    private final ResultTable table;
    private final int[] decimals;

    public SmallDecimals(ResultTable table) {
        this.table = table;
        double[] largest = new double[table.columns().size()];
        for (ResultRow row : table) {
            for (int i = 0; i < largest.length; i++) {
                if (row.cells().get(i) instanceof Double number && Double.isFinite(number)) {
                    largest[i] = Math.max(largest[i], Math.abs(number));
                }
            }
        }
        this.decimals = new int[largest.length];
        for (int i = 0; i < largest.length; i++) {
            decimals[i] = largest[i] == 0 ? 0 : DIGITS_OF_LARGEST - 1 - (int) Math.floor(Math.log10(largest[i]));
        }
    }

    @Override
    public List<ResultColumn> columns() {
        return table.columns();
    }

    @Override
    public long rowCount() {
        return table.rowCount();
    }

    @Override
    public Iterator<ResultRow> iterator() {
        return StreamSupport.stream(table.spliterator(), false)
                .map(this::rounded)
                .iterator();
    }

    private ResultRow rounded(ResultRow row) {
        List<@Nullable Object> cells = new ArrayList<>(row.cells());
        for (int i = 0; i < decimals.length; i++) {
            boolean small = decimals[i] > USUAL_DECIMALS && decimals[i] <= MOST_DECIMALS;
            if (small && cells.get(i) instanceof Double number && Double.isFinite(number)) {
                BigDecimal shown = BigDecimal.valueOf(number).setScale(decimals[i], RoundingMode.HALF_UP);
                cells.set(i, shown.signum() == 0 && number != 0 ? number : shown.toPlainString());
            }
        }
        return new ResultRow(row.id(), cells);
    }
}
