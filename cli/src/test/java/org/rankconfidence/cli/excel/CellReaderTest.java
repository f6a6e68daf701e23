package org.rankconfidence.cli.excel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.cli.Read;

/** Cells as other programs write them, below a header of one column. */
class CellReaderTest {
    private static final String STRICT = " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'"
            + " xmlns:r='http://purl.oclc.org/ooxml/officeDocument/relationships'";

    private String settings = "";
    private String styles = "";
    private String texts = "";

    private Read read(String... cells) throws IOException {
        StringBuilder rows = new StringBuilder("<row><c t='inlineStr'><is><t>A</t></is></c></row>");
        for (int i = 0; i < cells.length; i++) {
            rows.append("<row>")
                    .append(cells[i].replace("<c", "<c r='A" + (i + 2) + "'"))
                    .append("</row>");
        }
        return Read.of(Workbooks.zip(
                "xl/workbook.xml",
                "<workbook" + STRICT + ">" + settings + "<sheets><sheet name='S' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='../xl/S.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet>" + styles + "</styleSheet>",
                "xl/sharedStrings.xml",
                "\ufeff<sst>" + texts + "</sst>",
                "xl/s.xml",
                "<worksheet" + STRICT + "><sheetData>" + rows + "</sheetData></worksheet>"));
    }

    private Object formatted(String format, String cell) throws IOException {
        boolean builtIn = format.matches("\\d+");
        styles = "<numFmts><numFmt numFmtId='164' formatCode='" + format + "'/></numFmts>"
                + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
                + "<cellXfs><xf numFmtId='" + (builtIn ? format : "164") + "'><alignment/></xf></cellXfs>"
                + "<dxfs><dxf><numFmt numFmtId='164' formatCode='yyyy'/></dxf></dxfs>";
        return read(cell).column(0).get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20             | 0.04513888888888889  | 01:05:00
            21             | 0.5472222222222222   | 13:08:00
            h:mm AM/PM     | 0.5472222222222222   | 13:08:00
            47             | 0.000965277777777778 | 00:01:23.4
            [h]:mm         | 1.086805555555556    | 26:05:00
            h:mm           | 1.086805555555556    | 26:05:00
            [ss].00        | -0.000694444444444   | -00:01:00
            h:mm           | 47939.375            | 09:00:00
            22             | 47939.375            | 2031-04-01 09:00:00
            mmm-yy         | 47939                | 2031-04-01
            14             | 1                    | 1900-01-01
            14             | 1e9                  | 1.0E9
            0.0 "hours"    | 9.5                  | 9.5
            0              | 47939                | 47939.0
            """)
    void onlyACellsOwnFormatMakesADateOrATime(String format, String days, String shown) throws IOException {
        assertThat(formatted(format, "<c><v>" + days + "</v></c>")).hasToString(shown);
    }

    @Test
    void datesMayCountFrom1904() throws IOException {
        settings = "<workbookPr date1904='1'/>";

        assertThat(formatted("14", "<c><v>46477</v></c>")).isEqualTo("2031-04-01");
    }

    @ParameterizedTest
    @CsvSource({
        "14, 2031-04-01T00:00:00, 2031-04-01",
        "0, 2031-04-01, 2031-04-01",
        "22, 2031-04-01T09:30:00.250Z, 2031-04-01 09:30:00.25",
        "22, 2031-04-01T09:30:00+02:00, 2031-04-01 09:30:00",
        "21, 1899-12-31T09:30:00, 09:30:00",
        "21, 09:30:00, 09:30:00",
        "46, PT26H5M, 26:05:00"
    })
    void isoCellsReadLikeTheOthers(String format, String stored, String shown) throws IOException {
        assertThat(formatted(format, "<c t='d'><v>" + stored + "</v></c>")).isEqualTo(shown);
    }

    @Test
    void aTextIsItsRunsWithoutTheReadingHints() throws IOException {
        String runs = "<r><rPr><b/></rPr><t>緑</t></r><r><t>茶 &amp;<![CDATA[ <b>]]></t></r><rPh><t>リョク</t></rPh>";
        texts = "<si><t/></si><si>" + runs + "</si>";

        assertThat(read("<c t='s'><v>1</v></c>", "<c t='inlineStr'><is>" + runs + "</is></c>")
                        .column(0))
                .containsExactly("緑茶 & <b>", "緑茶 & <b>");
    }

    @Test
    void formulasGiveTheirStoredResults() throws IOException {
        Read read = read(
                "<c><f>0.1+0.2</f><v>0.30000000000000004</v></c>",
                "<c t='str'><f>B1</f><v>two_x000A_lines</v></c>",
                "<c t='str'><f>\"\"</f><v></v></c>",
                "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>",
                "<c t='b'><f>1=1</f><v>1</v></c>",
                "<c><f t='shared' si='7'/><v>2</v></c>");

        assertThat(read.column(0)).containsExactly(0.3, "two\nlines", "#DIV/0!", "TRUE", 2.0);
        assertThat(read.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"<v/>", "''", "<v>0</v>"})
    void formulasThatWereNeverCalculatedAreNamed(String result) throws IOException {
        assertThat(read("<c><v>1</v></c>", "<c><f>A2+1</f>" + result + "</c>").warnings())
                .singleElement()
                .asString()
                .contains("cell A3", "recalculate");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<c t='s'><v>9</v></c>", "<c s='x'><v>1</v></c>", "<c><v>1</c>", "<c><v>&x;</v></c>"})
    void aBrokenCellIsRefusedInWords(String cell) {
        assertThatThrownBy(() -> read(cell)).hasMessageContaining("damaged");
    }

    @Test
    void aSharedTextHasTheLimitOfACell() {
        texts = "<si><t>" + "x".repeat(1_000_001) + "</t></si>";

        assertThatThrownBy(() -> read("<c><v>1</v></c>")).hasMessageContaining("1,000,000 characters");
    }
}
