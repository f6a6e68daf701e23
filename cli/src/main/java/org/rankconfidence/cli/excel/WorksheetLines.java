package org.rankconfidence.cli.excel;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.Row;
import org.rankconfidence.cli.sheet.Header;
import org.rankconfidence.cli.sheet.Lines;
import org.rankconfidence.cli.sheet.Numbers;

/** One pass over a worksheet. */
final class WorksheetLines implements Lines {
    /** A merged range that reaches this row, and the value that it shows. */
    private record Merge(CellRangeAddress range, Value value) {}

    private final Worksheet sheet;
    private final Stream<Row> stream;
    private final Iterator<Row> rows;
    private final CellFormats formats = new CellFormats();
    private final List<Value> values = new ArrayList<>();
    private final List<Merge> openMerges = new ArrayList<>();
    private int mergesPassed;
    private long rowsRead;
    private long line;
    private long emptyAbove;

    WorksheetLines(Worksheet sheet) {
        this.sheet = sheet;
        this.stream = sheet.rows();
        this.rows = stream.iterator();
    }

    @Override
    public boolean next() {
        long previous = line;
        try {
            while (rows.hasNext()) {
                if (load(rows.next())) {
                    emptyAbove = line - previous - 1;
                    return true;
                }
            }
            return false;
        } catch (RuntimeException e) {
            throw Workbook.damaged(e);
        }
    }

    private boolean load(Row row) {
        rowsRead++;
        // The library counts from 0 where a row does not state its number.
        line = Math.max(line + 1, row.getRowNum());
        values.clear();
        for (int cell = 0; cell < row.getCellCount(); cell++) {
            values.add(Value.of(row.getCell(cell), formats));
        }
        while (!values.isEmpty() && isBlank(values.size() - 1)) {
            values.remove(values.size() - 1);
        }
        return !values.isEmpty();
    }

    /**
     * Below the header, a merged cell stands for each row that it covers, and a merged number for each column too.
     * Text that is merged across columns is a question or a note, and stays in its first.
     */
    @Override
    public void check(Header header) {
        List<CellRangeAddress> merged = sheet.outline().merged();
        for (; mergesPassed < merged.size() && merged.get(mergesPassed).getFirstRow() < line; mergesPassed++) {
            CellRangeAddress range = merged.get(mergesPassed);
            if (range.getFirstRow() == line - 1) {
                openMerges.add(new Merge(range, value(range.getFirstColumn())));
            }
        }
        openMerges.removeIf(merge -> merge.range().getLastRow() < line - 1);
        for (Merge merge : openMerges) {
            int first = merge.range().getFirstColumn();
            int last = Math.min(
                    header.size() - 1, merge.value().isNumber() ? merge.range().getLastColumn() : first);
            for (int cell = first; cell <= last; cell++) {
                while (values.size() <= cell) {
                    values.add(Value.EMPTY);
                }
                values.set(cell, merge.value());
            }
        }
    }

    private Value value(int cell) {
        return cell < values.size() ? values.get(cell) : Value.EMPTY;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public long emptyAbove() {
        return emptyAbove;
    }

    @Override
    public int size() {
        return values.size();
    }

    @Override
    public String text(int cell) {
        return value(cell).text();
    }

    @Override
    public double number(int cell, Numbers numbers) {
        Value value = value(cell);
        return value.isNumber()
                ? value.number()
                : numbers.parse(value.text().toCharArray(), 0, value.text().length());
    }

    @Override
    public boolean isEmpty(int cell) {
        return text(cell).isEmpty();
    }

    @Override
    public boolean isBlank(int cell) {
        return text(cell).replace('\u00a0', ' ').isBlank();
    }

    @Override
    public boolean isText(int cell) {
        return !value(cell).isNumber();
    }

    @Override
    public double fractionRead() {
        return Math.min(1, rowsRead / (sheet.outline().rows() + 1.0));
    }

    @Override
    public void close() {
        stream.close();
    }
}
