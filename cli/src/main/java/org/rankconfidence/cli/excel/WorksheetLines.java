package org.rankconfidence.cli.excel;

import java.util.ArrayList;
import java.util.List;
import org.rankconfidence.cli.sheet.Header;
import org.rankconfidence.cli.sheet.Lines;
import org.rankconfidence.cli.sheet.Numbers;

/** One pass over a worksheet. */
final class WorksheetLines implements Lines {
    /** A merged range that reaches this row, and the value that it shows. */
    private record Merge(CellRange range, Value value) {}

    private static final long LONGEST_ROW = Runtime.getRuntime().maxMemory() / 24;

    private final Worksheet sheet;
    private final Xml xml;
    private final CellReader cells;
    private final List<Value> values = new ArrayList<>();
    private final List<Merge> openMerges = new ArrayList<>();
    private int mergesPassed;
    private long rowsRead;
    private long line;
    private long emptyAbove;

    WorksheetLines(Worksheet sheet, Xml xml, CellReader cells) {
        this.sheet = sheet;
        this.xml = xml;
        this.cells = cells;
    }

    @Override
    public boolean next() {
        long previous = line;
        try {
            while (xml.next()) {
                if (xml.name().equals("row") && loadRow()) {
                    emptyAbove = line - previous - 1;
                    return true;
                }
            }
            return false;
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw Workbook.damaged(e);
        }
    }

    /** A row or cell that does not state its place follows the last one. */
    private boolean loadRow() {
        rowsRead++;
        String number = xml.attribute("r");
        line = Math.max(line + 1, number.isEmpty() ? 0 : Long.parseLong(number));
        values.clear();
        long characters = 0;
        int column = -1;
        for (int row = xml.depth(); xml.nextWithin(row); ) {
            if (xml.name().equals("c")) {
                String name = xml.attribute("r");
                column = name.isEmpty() ? column + 1 : CellRange.column(name);
                Value value = cells.read(xml, name);
                set(column, value);
                characters += value.text().length();
                if (characters > LONGEST_ROW) {
                    throw CellReader.tooMuchText("Row " + line + " takes too much");
                }
            }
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
        List<CellRange> merged = sheet.outline().merged();
        for (; mergesPassed < merged.size() && merged.get(mergesPassed).firstRow() <= line; mergesPassed++) {
            CellRange range = merged.get(mergesPassed);
            if (range.firstRow() == line) {
                openMerges.add(new Merge(range, value(range.firstColumn())));
            }
        }
        openMerges.removeIf(merge -> merge.range().lastRow() < line);
        for (Merge merge : openMerges) {
            int first = merge.range().firstColumn();
            int last = Math.min(
                    header.size() - 1, merge.value().stored() ? merge.range().lastColumn() : first);
            for (int cell = first; cell <= last; cell++) {
                set(cell, merge.value());
            }
        }
    }

    private void set(int cell, Value value) {
        if (!value.text().isEmpty()) {
            while (values.size() <= cell) {
                values.add(Value.EMPTY);
            }
            values.set(cell, value);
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
        return !value(cell).stored();
    }

    @Override
    public double fractionRead() {
        return Math.min(1, rowsRead / (sheet.outline().rows() + 1.0));
    }

    @Override
    public void close() {
        xml.close();
    }
}
