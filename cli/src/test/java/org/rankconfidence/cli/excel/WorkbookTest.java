package org.rankconfidence.cli.excel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.rankconfidence.cli.excel.Workbooks.book;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.Read;
import org.rankconfidence.cli.Run;

/** In these tables a slash ends a row. */
class WorkbookTest {
    private static final String VOTES = "Item,Ann,Bo,Cy/Tea,1,1,2/Milk,2,3,1/Rum,3,2,3";

    private static Worksheet sheet(Workbook book, String name, String table) {
        return Workbooks.sheet(
                book,
                name,
                Arrays.stream(table.split("/"))
                        .map(row -> List.of(row.split(",")))
                        .toList());
    }

    private static Read read(String table, Consumer<Worksheet> change) throws IOException {
        return Read.of(book(book -> change.accept(sheet(book, "Votes", table))));
    }

    private static byte[] zip(String... namesAndContents) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndContents[i]));
                zip.write(namesAndContents[i + 1].getBytes(UTF_8));
            }
        }
        return out.toByteArray();
    }

    /** The least that is a workbook, with cells that the library cannot write below a header of one column. */
    private static Read readCells(String... cells) throws IOException {
        StringBuilder rows = new StringBuilder("<row><c t='inlineStr'><is><t>A</t></is></c></row>");
        for (int i = 0; i < cells.length; i++) {
            rows.append("<row>")
                    .append(cells[i].replace("<c", "<c r='A" + (i + 2) + "'"))
                    .append("</row>");
        }
        return Read.of(zip(
                "[Content_Types].xml",
                "<Types/>",
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<sheets><sheet name='S' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='s.xml'/></Relationships>",
                "xl/s.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));
    }

    @Test
    void aWorkbookGivesTheResultOfItsCsvAndSaysWhichSheet(@TempDir Path folder) throws IOException {
        Path book = Files.write(folder.resolve("votes.xlsx"), book(empty -> sheet(empty, "Votes", VOTES)));
        Path csv = Files.writeString(folder.resolve("votes.csv"), VOTES.replace('/', '\n'));

        Run run = Run.of("intervals", book.toString(), "--layout=ranker-columns");

        assertThat(run.result())
                .contains("Tea")
                .isEqualTo(Run.of("intervals", csv.toString(), "--layout=ranker-columns")
                        .result());
        assertThat(run.err().lines().findFirst().orElseThrow())
                .startsWith("read as:")
                .contains("sheet \"Votes\"");
    }

    @Test
    void titlesAndEmptyRowsAndColumnsAreNoPartOfTheTable() throws IOException {
        Read read = read(
                "/,Spring poll//,Item,Ann,,Bo,Cy/,Tea,1,,1,2//,Milk,2,,3,1/,Rum,3,,2,3",
                sheet -> sheet.range(1, 1, 1, 5).merge());

        assertThat(read).isEqualTo(Read.of(VOTES.replace('/', '\n')));
    }

    @Test
    void aMergedQuestionStaysAboveItsFirstItem() throws IOException {
        Read read = read("Id,Rank these/,Tea,Milk,Rum/1,1,2,3/2,3,2,1", sheet -> {
            sheet.range(0, 0, 1, 0).merge();
            sheet.range(0, 1, 0, 3).merge();
        });

        assertThat(read).isEqualTo(Read.of("Id,Rank these,,\n,Tea,Milk,Rum\n1,1,2,3\n2,3,2,1"));
        assertThat(read.names()).containsExactly("Id", "Rank these", "", "");
    }

    @Test
    void mergedCellsBelowTheHeaderStandForAllThatTheyCover() throws IOException {
        Read read = read("Judge,Item,A,B/Ann,Tea,1/,Milk,2,2/Bo,Tea,2,1/,Milk,1", sheet -> {
            sheet.range(1, 0, 2, 0).merge();
            sheet.range(3, 0, 4, 0).merge();
            sheet.range(1, 2, 1, 3).merge();
        });

        assertThat(read.column(0)).containsExactly("Ann", "Ann", "Bo", "Bo");
        assertThat(read.column(3)).containsExactly(1.0, 2.0, 1.0, null);
    }

    @Test
    void datesAreTextAndOtherFormatsAreNumbers() throws IOException {
        Read read = read("Name,Value/a/b/c,0.375/d,0.001/e,0.4/f,1.234/g,1234.5/h", sheet -> {
            sheet.value(1, 1, LocalDate.of(2031, 4, 1));
            sheet.value(2, 1, LocalDateTime.of(2031, 4, 1, 9, 30));
            sheet.value(8, 1, "2,5");
            String[] formats = {"d/m/yy", "yyyy-mm-dd h:mm", "h:mm AM/PM", "mm:ss.0", "0%", "0.0 \"days\"", "[Red]#,##0"
            };
            for (int i = 0; i < formats.length; i++) {
                sheet.style(i + 1, 1).format(formats[i]).set();
            }
        });

        assertThat(read.column(1))
                .containsExactly("2031-04-01", "2031-04-01 09:30:00", "09:00:00", 0.001, 0.4, 1.234, 1234.5, 2.5);
    }

    @Test
    void formulasGiveTheirStoredResults() throws IOException {
        Read read = readCells(
                "<c><f>0.1+0.2</f><v>0.30000000000000004</v></c>",
                "<c t='str'><f>B1</f><v>two_x000A_lines</v></c>",
                "<c t='str'><f>\"\"</f><v></v></c>",
                "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>",
                "<c t='b'><f>1=1</f><v>1</v></c>");

        assertThat(read.column(0)).containsExactly(0.3, "two\nlines", "#DIV/0!", "TRUE");
        assertThat(read.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"<v/>", "''", "<v>0</v>"})
    void formulasThatWereNeverCalculatedAreNamed(String result) throws IOException {
        assertThat(readCells("<c><v>1</v></c>", "<c><f>A2+1</f>" + result + "</c>")
                        .warnings())
                .singleElement()
                .asString()
                .contains("cell A3", "recalculate");
    }

    @Test
    void hiddenRowsAreReadWithAWarning() throws IOException {
        Read read = read(VOTES, sheet -> sheet.hideRow(2));

        assertThat(read.rows()).hasSize(3);
        assertThat(read.warnings()).singleElement().asString().contains("1 row that is hidden");
    }

    @Test
    void theFirstVisibleSheetWithATableIsReadUnlessOneIsChosen() throws IOException {
        byte[] file = book(book -> {
            sheet(book, "Secret", "S,T/a,1").setVisibilityState(VisibilityState.HIDDEN);
            sheet(book, "Empty", "");
            sheet(book, "Cover", "Read me/Exported on Monday/Ask Ann");
            sheet(book, "Spring", "A,B/a,1");
            sheet(book, "Fall", "C,D/a,1");
        });

        assertThat(Read.of(file).names()).containsExactly("A", "B");
        assertThat(Read.of(file).warnings())
                .singleElement()
                .asString()
                .contains("\"Spring\" was read", "\"Fall\"", "--sheet");
        assertThat(Read.of(file, "--sheet=fall")).isEqualTo(Read.of("C,D\na,1")).isEqualTo(Read.of(file, "--sheet=4"));
        assertThat(Read.of(file, "--sheet=Secret").names()).containsExactly("S", "T");
        assertThatThrownBy(() -> Read.of(file, "--sheet=Empty")).hasMessageContaining("sheet \"Empty\" is empty");
        assertThatThrownBy(() -> Read.of(file, "--sheet=Winter")).hasMessageContainingAll("\"Winter\"", "\"Fall\"");
        assertThatThrownBy(() -> Read.of("A,B\na,1".getBytes(UTF_8), "--sheet=1"))
                .hasMessageContaining("no sheets");
    }

    @Test
    void aColumnOfListsIsNoCover() throws IOException {
        byte[] file = book(book -> {
            sheet(book, "Ballots", "Order/A;B;C/B;A;C/C;A");
            sheet(book, "Tally", "Item,Votes/A,1");
        });

        assertThat(Read.of(file).names()).containsExactly("Order");
    }

    @ParameterizedTest
    @CsvSource({"content.xml,.ods", "xl/workbook.bin,.xlsb", "votes.csv,Unpack", "xl/other.xml,damaged"})
    void otherArchivesAreNamed(String part, String message) {
        assertThatThrownBy(() -> Read.of(zip(part, "")))
                .isInstanceOf(RankingException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aDamagedWorkbookIsReadOrRefusedInWords() throws IOException {
        byte[] whole = book(book -> sheet(book, "Votes", VOTES));
        assertThatThrownBy(() -> Read.of(Arrays.copyOf(whole, whole.length / 2)))
                .hasMessageContaining("cut short");
        Random random = new Random(5);
        for (int i = 0; i < 150; i++) {
            byte[] file = whole.clone();
            file[random.nextInt(file.length)] ^= (byte) (1 << random.nextInt(8));

            Throwable thrown = catchThrowable(() -> Read.of(file));

            assertThat(thrown == null || thrown instanceof RankingException)
                    .as("%s", thrown)
                    .isTrue();
        }
    }
}
