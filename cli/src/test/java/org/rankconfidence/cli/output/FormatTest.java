package org.rankconfidence.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rankconfidence.ResultColumn;
import org.rankconfidence.ResultRow;
import org.rankconfidence.ResultTable;

class FormatTest {
    private record Table(List<ResultColumn> columns, List<ResultRow> rows) implements ResultTable {
        @Override
        public long rowCount() {
            return rows.size();
        }

        @Override
        public Iterator<ResultRow> iterator() {
            return rows.iterator();
        }
    }

    /** The cells are a name and a number in turn. */
    private static Table table(Object... cells) {
        List<ResultRow> rows = new ArrayList<>();
        for (int i = 0; i < cells.length; i += 2) {
            rows.add(new ResultRow("Row" + i, Arrays.asList(cells[i], cells[i + 1])));
        }
        List<ResultColumn> columns = List.of(
                new ResultColumn("=Name", ResultColumn.Type.TEXT),
                new ResultColumn("Score", ResultColumn.Type.DECIMAL));
        return new Table(columns, rows);
    }

    private static String write(Format format, Object... cells) throws IOException {
        return write(format, table(cells));
    }

    private static String write(Format format, ResultTable table) throws IOException {
        StringWriter out = new StringWriter();
        format.write(table, out, share -> {});
        return out.toString();
    }

    @Test
    void smallAveragesKeepTheDigitsThatTellThemApart() throws IOException {
        assertThat(write(Format.TEXT, new SmallDecimals(table("a", 0.002149, "b", 0.0019, "c", 0.0, "d", null)))
                        .lines())
                .containsExactly("=Name    Score", "a      0.00215", "b      0.00190", "c      0.00000", "d");
        assertThat(write(Format.TEXT, new SmallDecimals(table("a", 4.25, "b", 0.02))))
                .endsWith("4.250\nb      0.020\n");
    }

    @Test
    void sentencesGetALineEach() {
        assertThat(LabelledLines.of(table("One.\nTwo\u001b.", 0.5, "", 1.0)).lines())
                .containsExactly("=Name:  One.", "        Two\\u001b.", "Score:  0.500", "", "Score:  1.000");
    }

    @Test
    void textAlignsWideAndCombiningCharacters() throws IOException {
        assertThat(write(Format.TEXT, "東京都", 1.0, "Zoe\u0308", -12.3456, "😀", 1e-5, "none", null)
                        .lines())
                .containsExactly("=Name     Score", "東京都    1.000", "Zoe\u0308     -12.346", "😀      0.00001", "none");
    }

    @Test
    void textSpellsOutControlCharacters() throws IOException {
        assertThat(write(Format.TEXT, "a\nb\u001b[2J\u202e", 1.0)).endsWith("\na\\nb\\u001b[2J\\u202e  1.000\n");
    }

    @Test
    void csvKeepsEveryDigitAndNegativeNumbers() throws IOException {
        assertThat(write(Format.CSV, "a", -1 / 3.0, "b", 1.5e-7, "c", 2.0, "d", 1e10, "-2.5", null))
                .endsWith("\na,-0.3333333333333333\nb,0.00000015\nc,2\nd,10000000000\n-2.5,\n");
    }

    @Test
    void csvKeepsFormulasAsText() throws IOException {
        assertThat(write(Format.CSV, "=SUM(1)", 1.0, "-1+2", 1.0, "\t@x", 1.0, "a;=b", 1.0, "\"q\",", 1.0)
                        .lines())
                .containsExactly(
                        "'=Name,Score", "'=SUM(1),1", "'-1+2,1", "\"'\t@x\",1", "\"a;=b\",1", "\"\"\"q\"\",\",1");
    }
}
