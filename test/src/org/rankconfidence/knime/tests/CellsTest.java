package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.data.DataCell;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.collection.ListCell;
import org.knime.core.data.collection.SetCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.duration.DurationCellFactory;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localtime.LocalTimeCellFactory;

/** KNIME's own cell types give the result that their text gives in a file. */
class CellsTest extends WorkflowCase {
    /** Bo always wins, in a whole number of minutes, and the lanes run the other way. */
    private static final List<Duration> TIMES =
            List.of(Duration.ofMillis(130_400), Duration.ofMinutes(2), Duration.ofSeconds(181));

    private static final Table RACES = Table.of("Race:int,Runner,Lane:int,Time:int\n"
            + IntStream.range(0, 18)
                    .mapToObj(row -> "%d,%s,%d,%d"
                            .formatted(1 + row / 3, List.of("Ann", "Bo", "Cy").get(row % 3), 3 - row % 3, row))
                    .collect(Collectors.joining("\n")));

    @Test
    void timesAndDurationsAreRankedShortestFirst() throws Exception {
        Function<DataCell, Duration> time = cell -> {
            int row = ((IntCell) cell).getIntValue();
            return TIMES.get(row % 3).plusMinutes(row / 3);
        };
        Table clock = RACES.convert(
                3,
                LocalTimeCellFactory.TYPE,
                time.andThen(LocalTime.MIDNIGHT::plus).andThen(LocalTimeCellFactory::create));
        Table lengths = RACES.convert(3, DurationCellFactory.TYPE, time.andThen(DurationCellFactory::create));

        for (Table table : List.of(clock, lengths)) {
            Node node = workflow.add(Kind.INTERVALS, table).execute();
            assertEquals(List.of("Bo", "Ann", "Cy"), node.column("Entity"));
            assertEquals(List.of("1", "2", "3"), node.column("Rank"));
        }
    }

    /** The first two are how the Excel Reader spells a column of times that also holds other cells. */
    @ParameterizedTest
    @CsvSource({"02:59:31, 03:02, 03:10:05", "23:30, 1900-01-01, 1900-01-01T02:05", "23:30, 59:10, 01:02:10"})
    void timesInTextKeepTheirOrder(String bo, String ann, String cy) throws Exception {
        Table table = RACES.convert(3, StringCell.TYPE, cell -> {
            int row = ((IntCell) cell).getIntValue();
            return new StringCell(row == 17 ? "DNF" : List.of(ann, bo, cy).get(row % 3));
        });

        Node node = workflow.add(Kind.INTERVALS, table).execute();

        assertEquals(List.of("Bo", "Ann", "Cy"), node.column("Entity"));
        assertArrayEquals(new double[] {1, 2, 3}, node.numbers("Score"), 1e-12);
    }

    @Test
    void booleansAreOutcomes() throws Exception {
        Node node = workflow.add(
                Kind.INTERVALS,
                Table.of("Variant,Converted:boolean\n"
                        + "A,true\nA,false\nA,false\nA,false\nB,true\nB,true\nB,false\nB,true\n".repeat(10)));

        assertEquals(List.of("B", "A"), node.execute().column("Entity"));
        assertArrayEquals(new double[] {0.75, 0.25}, node.numbers("Score"), 1e-12);
    }

    @Test
    void datesArePeriods() throws Exception {
        List<String[]> rows = Files.readAllLines(Table.ROOT.resolve("cases/months.csv")).stream()
                .map(line -> line.split(","))
                .toList();
        var text = new StringBuilder("Month,Store,Sales:double");
        for (int month = 1; month < rows.get(0).length; month++) {
            for (String[] store : rows.subList(1, rows.size())) {
                text.append("\n%s-01,%s,%s".formatted(rows.get(0)[month], store[0], store[month]));
            }
        }
        Table table = Table.of(text.toString())
                .convert(
                        0,
                        LocalDateCellFactory.TYPE,
                        cell -> LocalDateCellFactory.create(LocalDate.parse(cell.toString())));

        Node node = workflow.add(Kind.INTERVALS, table).set("best", "HIGHEST");

        Expected.assertMatches(Table.ROOT.resolve("cases/months.expected.csv"), node.execute());
    }

    @Test
    void aGroupOfTimesKeepsItsCellsAndTheNamesThatWorkflowsSaved() throws Exception {
        Table table = Table.of("Slot,A:int,B:int\n" + "09:00,1,2\n14:00,2,1\n".repeat(5))
                .convert(
                        0,
                        LocalTimeCellFactory.TYPE,
                        cell -> LocalTimeCellFactory.create(LocalTime.parse(cell.toString())));

        Node node = workflow.add(Kind.COMPARISON, table)
                .set("layout", "RANKER_ROWS")
                .set("groupColumn", "Slot");

        assertEquals(
                table.row().apply(0).getCell(0),
                node.set("baseline", "14:00").execute().rows(0).get(0).getCell(0));
    }

    @Test
    void aListsElementIsNeverSplit() throws Exception {
        Table table = Table.of("Order\n"
                        + "Tea; green|Milk > 2%|Juice\nTea; green|Juice|Milk > 2%\n".repeat(3)
                        + "Milk > 2%|Tea; green|Juice\nTea; green\n".repeat(3))
                .convert(
                        0,
                        ListCell.getCollectionType(StringCell.TYPE),
                        cell -> CollectionCellFactory.createListCell(elements(cell)));

        assertEquals(
                List.of("Tea; green", "Milk > 2%", "Juice"),
                workflow.add(Kind.INTERVALS, table).execute().column("Entity"));
    }

    @Test
    void aSetHoldsTicksAndNoOrder() throws Exception {
        Table table = Table.of("Drinks\n" + "Tea|Milk\nMilk|Tea|Juice\nTea\nJuice|Milk|Tea\nMilk|Tea\n".repeat(4))
                .convert(
                        0,
                        SetCell.getCollectionType(StringCell.TYPE),
                        cell -> CollectionCellFactory.createSetCell(elements(cell)));

        Node node = workflow.add(Kind.INTERVALS, table).execute();

        assertEquals(List.of("Tea", "Milk", "Juice"), node.column("Entity"));
        assertArrayEquals(new double[] {1, 0.8, 0.4}, node.numbers("Score"), 1e-12);
    }

    private static List<StringCell> elements(DataCell cell) {
        return Stream.of(cell.toString().split("\\|")).map(StringCell::new).toList();
    }
}
