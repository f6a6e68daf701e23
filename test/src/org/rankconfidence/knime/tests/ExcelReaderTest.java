package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A workbook goes through KNIME's Excel Reader into a new node, and gives what the command line gives. */
class ExcelReaderTest extends WorkflowCase {
    private static final Path CASES = Table.ROOT.resolve("cases");
    private static final List<String> FASTEST_FIRST = List.of("Cleo", "Ada", "Bram");

    @TempDir
    Path scratch;

    @BeforeEach
    void requireTheReader() {
        assumeTrue(Platform.getBundle("org.knime.ext.poi3") != null, "This KNIME has no Excel Reader.");
    }

    @ParameterizedTest
    @CsvSource({
        "duration-h-mm, Fizzo Crunchix Zestra",
        "time-of-day, Fizzo Crunchix Zestra",
        "dxf-numfmt, Fizzo Crunchix Zestra",
        "sheet-name-shared, Fizzo Crunchix Zestra",
        "array-formula-10000, Fizzo Zestra Crunchix"
    })
    void readsAnAwkwardWorkbook(String name, String order) throws Exception {
        assertRanks(List.of(order.split(" ")), CASES.resolve("faults/" + name + ".xlsx"));
    }

    @Test
    void readsOneOfTwoSheetsWithLikeNames() throws Exception {
        Path file = CASES.resolve("faults/sheet-name-ambiguous.xlsx");
        Node node = workflow.add(Kind.INTERVALS, read(file, "Wave")).execute();

        assertEquals(List.of("Zestra", "Crunchix", "Fizzo"), node.column("Entity"));
        Expected.assertMatches(CommandLine.intervals(scratch, file, "--sheet=Wave"), node);
    }

    /** These two are the reader's own faults, which docs/knime.md warns of. */
    @Test
    void theReaderStopsOnIsoDatesAndKeepsReadingHints() throws Exception {
        Node dates = read(CASES.resolve("faults/iso-dates.xlsx"));
        dates.start();
        dates.await();
        Node hints = workflow.add(Kind.INTERVALS, read(CASES.resolve("faults/phonetic.xlsx")));

        assertFalse(dates.isExecuted());
        List<String> names = hints.execute().column("Entity");
        assertTrue(names.stream().anyMatch(name -> name.matches("緑茶.+")), names::toString);
    }

    @Test
    void theReaderRefusesASmallWorkbookThatUnpacksToAHugeOne() throws Exception {
        Node reader = read(CASES.resolve("faults/unzipped-100mb.xlsx"));
        reader.start();
        reader.await();

        assertFalse(reader.isExecuted());
        assertMentions(reader.message(), "Zip bomb");
    }

    /** The reader delivers an empty first column, no column names, and the title, header and note as rows of text. */
    @ParameterizedTest
    @RankingNodes
    void findsTheTableInAReportsSheet(Kind kind) throws Exception {
        Node node = workflow.add(kind, read(CASES.resolve("report-workbook.xlsx"), "Results"));

        Expected.assertMatches(CASES.resolve("report-workbook.expected.csv"), node.execute());
    }

    @Test
    void findsTheTableInAReportsSheetWhenTheReaderIsToldItsHeaderRow() throws Exception {
        Node reader = read(CASES.resolve("report-workbook.xlsx"), "Results")
                .edit(model -> model.getNodeSettings("settings").addLong("column_names_row_number", 4));

        Expected.assertMatches(
                CASES.resolve("report-workbook.expected.csv"),
                workflow.add(Kind.INTERVALS, reader).execute());
    }

    /** The reader takes the first sheet with anything on it. */
    @Test
    void ranksNothingOnAReportsCover() throws Exception {
        Node node = workflow.add(
                Kind.INTERVALS, read(CASES.resolve("report-workbook.xlsx")).execute());

        assertMentions(node.executeError(), "to rank");
    }

    /** The reader delivers these as times of day, and a whole minute then prints without its seconds. */
    @ParameterizedTest
    @CsvSource({
        "mm:ss, 9:58 10:00 10:07 11:30",
        "mm:ss.00, 0:59.98 1:00.00 1:00.01 1:00.10",
        "h:mm:ss, 0:59:59 1:00:00 2:10:00 10:00:01",
        "[h]:mm:ss, 0:45:00 9:00:00 10:30:00 23:59:59"
    })
    void ranksTimes(String format, String rising) throws Exception {
        assertRanks(FASTEST_FIRST, heats(format, rising));
    }

    /** From 24 hours on, the reader delivers a date in 1900, and a column that mixes both kinds as text. */
    @ParameterizedTest
    @CsvSource({"25:00:00 26:05:00 48:00:00 100:30:00", "9:00:00 23:30:00 24:00:00 26:05:00"})
    void ranksDurationsOfMoreThanADay(String rising) throws Exception {
        assertRanks(FASTEST_FIRST, heats("[h]:mm:ss", rising));
    }

    @Test
    void ranksRunnersByTimeAndNotByLane() throws Exception {
        Path file = Workbook.write(scratch.resolve("races.xlsx"), "mm:ss", """
                Race,Runner,Lane,Time
                Spring,Bram,1,4:31
                Spring,Ada,2,4:12
                Spring,Cleo,3,4:00
                Summer,Bram,1,4:25
                Summer,Cleo,2,3:58
                Summer,Ada,3,4:09
                Autumn,Ada,1,4:02
                Autumn,Bram,2,4:40
                Autumn,Cleo,3,4:05
                Winter,Bram,1,5:00
                Winter,Ada,2,4:20
                Winter,Cleo,3,4:11
                """);

        assertRanks(FASTEST_FIRST, file);
    }

    /** Three runners share four times, given from the shortest to the longest. Bram misses a heat. */
    private Path heats(String format, String rising) throws Exception {
        return Workbook.write(scratch.resolve("heats.xlsx"), format, """
                Runner,Time 1,Time 2,Time 3,Time 4
                Ada,%2$s,%3$s,%1$s,%4$s
                Bram,%3$s,%4$s,%4$s,
                Cleo,%1$s,%2$s,%2$s,%3$s
                """.formatted((Object[]) rising.split(" ")));
    }

    private void assertRanks(List<String> order, Path file) throws Exception {
        Node node = workflow.add(Kind.INTERVALS, read(file)).execute();

        assertEquals(order, node.column("Entity"));
        Expected.assertMatches(CommandLine.intervals(scratch, file), node);
    }

    private Node read(Path file, String sheet) throws Exception {
        return read(file).edit(model -> {
            model.getNodeSettings("settings").addString("sheet_selection", "NAME");
            model.getNodeSettings("settings").addString("sheet_name", sheet);
        });
    }

    /** Adds the Excel Reader, with its default settings. */
    private Node read(Path file) throws Exception {
        return workflow.add("org.knime.ext.poi3.node.io.filehandling.excel.reader.ExcelTableReaderNodeFactory")
                .edit(model -> {
                    var selection = model.getNodeSettings("settings").getNodeSettings("file_selection");
                    selection
                            .getNodeSettings("file_system_chooser__Internals")
                            .addString("convenience_fs_category", "LOCAL");
                    var path = selection.addNodeSettings("path");
                    path.addBoolean("location_present", true);
                    path.addString("file_system_type", "LOCAL");
                    path.addString("path", file.toAbsolutePath().normalize().toString());
                });
    }
}
