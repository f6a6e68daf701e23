package org.rankconfidence.cli.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.ResultRow;
import org.rankconfidence.ResultTable;
import org.rankconfidence.cli.sheet.FormulaGuard;

/** CSV whose numbers read back exactly, and whose text no spreadsheet runs. */
final class CsvOutput {
    /** A spreadsheet may split at semicolons or tabs, and so find a formula in the middle of a name. */
    private static final QuoteStrategy OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    };

    private CsvOutput() {}

    static void write(ResultTable table, Writer out, DoubleConsumer progress) throws IOException {
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(OTHER_SEPARATORS)
                .build(out);
        csv.writeRecord(
                table.columns().stream().map(column -> text(column.name())).toList());
        RowCounter counter = new RowCounter(table.rowCount(), progress);
        String[] cells = new String[table.columns().size()];
        for (ResultRow row : table) {
            for (int i = 0; i < cells.length; i++) {
                cells[i] = text(row.cells().get(i));
            }
            csv.writeRecord(cells);
            counter.count();
        }
        csv.flush();
    }

    private static String text(@Nullable Object cell) {
        if (cell instanceof String name) {
            return FormulaGuard.add(name);
        }
        if (cell == null) {
            return "";
        }
        String number = cell.toString();
        if (number.indexOf('E') >= 0) {
            return new BigDecimal(number).stripTrailingZeros().toPlainString();
        }
        return number.endsWith(".0") ? number.substring(0, number.length() - 2) : number;
    }
}
