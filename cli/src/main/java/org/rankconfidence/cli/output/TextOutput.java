package org.rankconfidence.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.ResultColumn;
import org.rankconfidence.ResultRow;
import org.rankconfidence.ResultTable;

/** Aligned columns: text to the left, numbers to the right. It passes over the table twice, and keeps no rows. */
final class TextOutput {
    private static final long THOUSAND = 1000;
    private static final double LARGEST_ROUNDED = 1e12;
    private static final MathContext ONE_DIGIT = new MathContext(1);

    /** One very long name overflows its column, and does not push every row off the screen. */
    private static final int WIDEST_COLUMN = 80;

    private final List<ResultColumn> columns;
    private final int[] widths;

    private TextOutput(List<ResultColumn> columns) {
        this.columns = columns;
        this.widths = new int[columns.size()];
    }

    static void write(ResultTable table, Writer out, DoubleConsumer progress) throws IOException {
        TextOutput text = new TextOutput(table.columns());
        List<String> names = table.columns().stream().map(ResultColumn::name).toList();
        RowCounter counter = new RowCounter(2 * table.rowCount(), progress);
        text.measure(names);
        for (ResultRow row : table) {
            text.measure(row.cells());
            counter.count();
        }
        out.write(text.line(names));
        for (ResultRow row : table) {
            out.write(text.line(row.cells()));
            counter.count();
        }
    }

    private void measure(List<? extends @Nullable Object> cells) {
        for (int i = 0; i < widths.length; i++) {
            widths[i] = Math.max(widths[i], Math.min(WIDEST_COLUMN, TerminalText.width(text(cells.get(i)))));
        }
    }

    private String line(List<? extends @Nullable Object> cells) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            String text = text(cells.get(i));
            String padding = " ".repeat(Math.max(0, widths[i] - TerminalText.width(text)));
            boolean left = columns.get(i).type() == ResultColumn.Type.TEXT;
            line.append(left ? text : padding).append(left ? padding : text).append("  ");
        }
        return line.toString().stripTrailing() + '\n';
    }

    static String text(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return rounded(number);
        }
        return cell == null ? "" : TerminalText.harmless(cell.toString());
    }

    private static String rounded(double number) {
        double size = Math.abs(number);
        if (!(size < LARGEST_ROUNDED)) {
            return Double.toString(number);
        }
        // A small standard error must not read as none at all.
        if (size > 0 && size * THOUSAND < 1) {
            return BigDecimal.valueOf(number).round(ONE_DIGIT).toString();
        }
        long thousandths = Math.round(size * THOUSAND);
        String decimals = Long.toString(THOUSAND + thousandths % THOUSAND).substring(1);
        return (number < 0 ? "-" : "") + thousandths / THOUSAND + '.' + decimals;
    }
}
