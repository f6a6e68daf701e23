package org.rankconfidence.cli.sheet;

import java.util.List;
import java.util.Optional;
import org.rankconfidence.InputColumn;
import org.rankconfidence.InputRows;
import org.rankconfidence.cli.file.Doubts;
import org.rankconfidence.cli.file.FileTable;

/** The table in a sheet: its first header row, and every row below that. The engine finds further header rows. */
public final class SheetTable implements FileTable {
    private final Sheet sheet;
    private final Header header;
    private final DecimalSearch decimals;
    private final Footnotes footnotes;

    /** Without a decimal mark, the sheet's own numbers must show which it uses. */
    public SheetTable(Sample sample, Optional<DecimalMark> decimalMark, Doubts doubts) {
        HeaderChecks.check(sample, doubts);
        this.sheet = sample.sheet();
        this.header = new Header(sample);
        this.decimals = new DecimalSearch(sheet, header, decimalMark);
        this.footnotes = new Footnotes(sheet, header, doubts);
    }

    @Override
    public List<InputColumn> columns() {
        return header.columns();
    }

    @Override
    public InputRows open() {
        return new SheetRows(sheet, header, decimals, footnotes);
    }

    @Override
    public String part() {
        return sheet.part();
    }
}
