package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.DataCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;

class GroupTest extends WorkflowCase {
    @ParameterizedTest
    @CsvSource({
        "int, 2017, 2018",
        "long, 9007199254740992, 9007199254740993",
        "double, 0.5, 2.0",
        "boolean, false, true",
        "string, North, South"
    })
    void theGroupColumnKeepsItsTypeAndItsCells(String type, String first, String second) throws Exception {
        Table table = Table.of("Part:%s,A:int,B:int\n%s,1,2\n%s,2,1".formatted(type, first, second));
        List<DataCell> groups =
                List.of(table.row().apply(0).getCell(0), table.row().apply(1).getCell(0));

        for (Kind kind : Kind.RANKING) {
            Node node = grouped(kind, table);
            assertEquals(
                    groups.get(0).getType(), node.spec(0).getColumnSpec("Part").getType());

            assertEquals(List.of("A", "B", "B", "A"), node.execute().column("Entity"));
            for (int port = 0; port < kind.tables(); port++) {
                assertEquals(
                        groups,
                        node.rows(port).stream()
                                .map(row -> row.getCell(0))
                                .distinct()
                                .toList());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"int", "string"})
    void rowsWithoutAGroupFormOneWhoseCellIsMissing(String type) throws Exception {
        Node node = grouped(Kind.INTERVALS, Table.of("Part:" + type + ",A:int,B:int\n7,1,2\n,2,1"));

        assertEquals(
                List.of("7", "7", "?", "?"),
                node.execute().column("Part").stream().sorted().toList());
        assertMentions(node.message(), "\"Part\"", "Row1");
    }

    @ParameterizedTest
    @RankingNodes
    void aRowIdIsTheGroupAndTheEntity(Kind kind) throws Exception {
        Node node = grouped(kind, Table.of("Part,A:int,B:int\nNorth,1,2\nSouth,2,1"))
                .execute();

        assertEquals(
                List.of("North_A", "North_B", "South_B", "South_A"),
                node.rows(0).stream().map(row -> row.getKey().getString()).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"int", "string"})
    void aGroupedRankingFeedsTheIntervalNode(String type) throws Exception {
        Table table = Table.of("Part:" + type + ",A:int,B:int,C:int\n"
                + "2017,1,2,3\n2017,2,1,3\n2018,3,1,2\n2018,2,1,3\n".repeat(10));
        Node direct = grouped(Kind.INTERVALS, table).execute();

        Node chained = workflow.add(Kind.INTERVALS, grouped(Kind.ESTIMATOR, table))
                .set("groupColumn", "Part")
                .execute();

        assertEquals(List.of("1", "1", "3", "1", "2", "2"), chained.column("Best Rank"));
        assertEquals(direct.column("Part"), chained.column("Part"));
        assertSameIntervals(direct, chained);
    }

    @ParameterizedTest
    @RankingNodes
    void severalGroupColumnsComeFirstAndKeepTheirTypes(Kind kind) throws Exception {
        Table table = Table.of("Year:int,Part,A:int,B:int\n2030,North,1,2\n2031,North,2,1\n2030,South,2,1");

        Node node = grouped(kind, table)
                .set("moreGroupColumns", new String[] {"Year"})
                .execute();

        assertEquals(List.of("A", "B", "B", "A", "B", "A"), node.column("Entity"));
        for (int port = 0; port < kind.tables(); port++) {
            assertEquals(
                    List.of(new StringCell("North"), new IntCell(2030)),
                    node.rows(port).get(0).stream().limit(2).toList());
        }
    }

    static void assertSameIntervals(Node expected, Node actual) {
        for (String column : expected.spec(0).getColumnNames()) {
            // A table of scores says neither who judged nor what values they gave.
            if (!column.matches("Rankers|Average")) {
                assertEquals(expected.column(column), actual.column(column), column);
            }
        }
    }

    private Node grouped(Kind kind, Table table) throws Exception {
        return workflow.add(kind, table).set("layout", "RANKER_ROWS").set("groupColumn", "Part");
    }
}
