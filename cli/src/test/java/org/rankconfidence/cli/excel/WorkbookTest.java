package org.rankconfidence.cli.excel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.rankconfidence.cli.excel.Workbooks.book;
import static org.rankconfidence.cli.excel.Workbooks.zip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.Checkout;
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
    void datesAndTimesAreTextAndOtherFormatsAreNumbers() throws IOException {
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
                .containsExactly(
                        "2031-04-01", "2031-04-01 09:30:00", "09:00:00", "00:01:26.4", 0.4, 1.234, 1234.5, 2.5);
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

    @ParameterizedTest
    @ValueSource(strings = {"Report/Author,Ann/Date,3 March/Version,2", "Report/Rows:,12/Judges:,3"})
    void aCoverMayListFacts(String cover) throws IOException {
        byte[] file = book(book -> {
            sheet(book, "Cover", cover);
            sheet(book, "Poll", "Option,Votes/Tea,12/Rum,9");
            sheet(book, "Votes", VOTES);
        });

        assertThat(Read.of(file).names()).containsExactly("Option", "Votes");
    }

    @Test
    void aReportLosesItsCoverTitleAndNote() throws IOException {
        Read read = Read.of(Files.readAllBytes(Path.of(Checkout.made("report-workbook.xlsx"))));

        assertThat(read.names()).startsWith("Entry", "Judge 1");
        assertThat(read.column(0)).containsExactly("Harbour", "Meadow", "Summit", "Canyon", "Lagoon", "Tundra");
        assertThat(read.warnings()).anyMatch(warning -> warning.contains("\"Source: panel of 3 March\" on row 12"));
    }

    @Test
    void theSheetOfTheVeryNameWins() {
        String file = Checkout.made("faults/sheet-name-ambiguous.xlsx");

        assertThat(Run.of("estimate", file, "--format=csv", "--sheet=Wave").column("Entity"))
                .startsWith("Zestra");
        assertThat(Run.of("estimate", file, "--format=csv", "--sheet=wave ").column("Entity"))
                .startsWith("Fizzo");
        assertThat(Run.of("estimate", file, "--sheet= Wave").refusal()).contains("fits \"Wave \" and \"Wave\"");
    }

    @ParameterizedTest
    @CsvSource({
        "duration-h-mm, Fizzo Crunchix Zestra",
        "time-of-day, Fizzo Crunchix Zestra",
        "sheet-name-shared, Fizzo Crunchix Zestra",
        "dxf-numfmt, Fizzo Crunchix Zestra",
        "phonetic, 緑茶 紅茶 麦茶",
        "array-formula-10000, Fizzo Zestra Crunchix"
    })
    void awkwardWorkbooksRankTheirProducts(String name, String order) {
        assertThat(Run.of("intervals", Checkout.made("faults/" + name + ".xlsx"), "--format=csv")
                        .column("Entity"))
                .containsExactly(order.split(" ", -1));
    }

    @Test
    void isoDatesNameGroups() {
        assertThat(Run.of("intervals", Checkout.made("faults/iso-dates.xlsx"), "--format=csv", "--group=Wave")
                        .column("Wave")
                        .stream()
                        .distinct())
                .hasSize(2)
                .startsWith("2031-04-01");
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
