package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.collection.ListCell;
import org.knime.core.data.def.StringCell;

/**
 * Every layout, with every type of column and with missing cells. The judgements are always the same: two rankers say
 * C, A, B, and three say A, B and leave C blank.
 */
class LayoutTest extends WorkflowCase {
    static Stream<Arguments> nodesAndTypes() {
        return Kind.RANKING.stream()
                .flatMap(kind -> Stream.of("int", "long", "double", "string").map(type -> Arguments.of(kind, type)));
    }

    @ParameterizedTest
    @MethodSource("nodesAndTypes")
    void oneColumnPerRanker(Kind kind, String type) throws Exception {
        Node node = workflow.add(kind, typed(type, """
                Name,J1:#,J2:#,J3:#,J4:#,J5:#
                A,2,2,1,1,1
                B,3,3,2,2,2
                C,1,1,,,"""));

        assertReads(node.set("layout", "RANKER_COLUMNS"), "A", "B", "C");
    }

    @ParameterizedTest
    @MethodSource("nodesAndTypes")
    void oneRowPerRanker(Kind kind, String type) throws Exception {
        Node node = workflow.add(kind, typed(type, """
                Who:#,A:#,B:#,C:#,Times:#
                1,2,3,1,2
                2,1,2,,3"""));
        node.set("layout", "RANKER_ROWS").set("rankerColumn", "Who").set("countColumn", "Times");

        assertReads(node, "A", "B", "C");
    }

    @ParameterizedTest
    @MethodSource("nodesAndTypes")
    void oneRowPerRating(Kind kind, String type) throws Exception {
        Node node = workflow.add(kind, typed(type, """
                Who:#,What:#,Stars:#
                1,10,4
                1,20,3
                1,30,5
                2,10,4
                2,20,3
                2,30,5
                3,10,5
                3,20,4
                3,30,
                4,10,5
                4,20,4
                5,10,5
                5,20,4"""));
        node.set("layout", "LONG").set("rankerColumn", "Who").set("entityColumn", "What");

        assertReads(node.set("valueColumn", "Stars").set("best", "HIGHEST"), "10", "20", "30");
    }

    @ParameterizedTest
    @MethodSource("nodesAndTypes")
    void listsAcrossColumns(Kind kind, String type) throws Exception {
        Node node = workflow.add(kind, typed(type, """
                First:#,Second:#,Third:#,Times:#
                30,10,20,2
                10,20,,3"""));
        node.set("layout", "LISTS").set("countColumn", "Times").choose("First", "Second", "Third");

        assertReads(node, "10", "20", "30");
    }

    @ParameterizedTest
    @RankingNodes
    void listsInOneCell(Kind kind) throws Exception {
        Node node = workflow.add(kind, Table.of("Order\nC;A;B;\nC;A;B\nA;B\nA;B;\n\nA;B"));

        assertReads(node.set("layout", "LISTS"), "A", "B", "C");
    }

    @ParameterizedTest
    @RankingNodes
    void listsInACollectionCell(Kind kind) throws Exception {
        var spec =
                new DataTableSpec(new String[] {"Order"}, new DataType[] {ListCell.getCollectionType(StringCell.TYPE)});
        Table table = new Table(spec, 5, row -> Table.row(row, 1, column -> list(row < 2 ? "C A B" : "A B")));

        assertReads(workflow.add(kind, table).set("layout", "LISTS"), "A", "B", "C");
    }

    @ParameterizedTest
    @ValueSource(strings = {"int", "long", "double", "string"})
    void scores(String type) throws Exception {
        Node node = workflow.add(Kind.INTERVALS, typed(type, """
                Town,Mean:#,Error:#
                A,100,1
                B,101,1
                C,120,1
                D,,"""));
        node.set("layout", "SCORES").set("valueColumn", "Mean").set("standardErrorColumn", "Error");
        node.set("best", "HIGHEST").execute();

        assertEquals(List.of("C", "B", "A", "D"), node.column("Entity"));
        assertEquals(List.of("1", "2", "2", "?"), node.column("Best Rank"));
        assertEquals(List.of("1", "3", "3", "?"), node.column("Worst Rank"));
        assertMentions(node.message(), "\"D\"");
    }

    @ParameterizedTest
    @RankingNodes
    void aTextScaleWithAnAnswerThatMeansBlank(Kind kind) throws Exception {
        Node node = workflow.add(kind, Table.of("""
                A,B,C
                Fair,Poor,Good
                Fair,Poor,Good
                Good,Poor,Never tried
                Good,Fair,
                Fair,Poor,Never tried"""));
        node.set("layout", "RANKER_ROWS").set("scale", "Good\r\n Fair \n\nPoor\n");

        assertReads(node.set("notRated", "Never tried"), "A", "B", "C");
    }

    @ParameterizedTest
    @MethodSource("nodesAndTypes")
    void aNumberThatMeansBlank(Kind kind, String type) throws Exception {
        Node node = workflow.add(kind, typed(type, "A:#,B:#,C:#\n2,3,1\n2,3,1\n1,2,0\n1,2,99\n1,2,0"));

        assertReads(node.set("layout", "RANKER_ROWS").set("notRated", "0\n99"), "A", "B", "C");
    }

    @ParameterizedTest
    @RankingNodes
    void namesFromTheRowIdAndChosenColumns(Kind kind) throws Exception {
        Node node = workflow.add(kind, Table.of("""
                RowID,J1:int,J2:long,J3:double,J4,J5:int,Price:int
                x,2,2,1,1,1,9
                x,3,3,2,2,2,1
                y,1,1,,,,5"""));
        node.set("entityColumn", "<row-id>").choose("J1", "J2", "J3", "J4", "J5");

        assertReads(node, "Row0", "Row1", "Row2");
    }

    @Test
    void ignoresTheSettingsOfOtherLayouts() throws Exception {
        Node node = workflow.add(Kind.INTERVALS, Table.nfl()).set("layout", "RANKER_COLUMNS");
        for (String role : List.of("ranker", "value", "standardError", "count", "cluster", "winner", "most")) {
            node.set(role + "Column", "Expert 1");
        }

        Expected.assertMatches("nfl-cpdp", node.execute());
    }

    @ParameterizedTest
    @RankingNodes
    void headToHeadResultsWithEveryColumnNamed(Kind kind) throws Exception {
        Node node = workflow.add(kind, Table.of("""
                P:int,Q:int,R,S,T
                0,2,A,B,A
                3,1,B,C,C
                1,5,C,A,A"""));
        node.set("layout", "HEAD_TO_HEAD").set("firstColumn", "R").set("secondColumn", "S");

        assertEquals(
                List.of("A", "C", "B"), node.set("winnerColumn", "T").execute().column("Entity"));

        node.set("winnerColumn", "<automatic>").set("firstScoreColumn", "P").set("secondScoreColumn", "Q");
        assertEquals(List.of("B", "A", "C"), node.execute().column("Entity"));
        assertEquals(
                List.of("C", "A", "B"), node.set("best", "LOWEST").execute().column("Entity"));
    }

    @ParameterizedTest
    @RankingNodes
    void maxDiffTasksWithEveryColumnNamed(Kind kind) throws Exception {
        Node node = workflow.add(kind, Table.of("""
                P:int,Q:int,R,S:int,T:int
                7,1,A,0,0
                7,1,B,1,0
                7,1,C,0,1
                7,2,A,0,0
                7,2,B,1,0
                7,2,C,0,1"""));
        node.set("layout", "MAXDIFF").set("rankerColumn", "P").set("taskColumn", "Q");
        node.set("entityColumn", "R").set("mostColumn", "T").set("leastColumn", "S");

        assertEquals(List.of("C", "A", "B"), node.execute().column("Entity"));
        assertEquals(List.of("1", "1", "1"), node.column("Rankers"));
    }

    @Test
    void copiesWithinAClusterAddNoCertainty() throws Exception {
        String rows = "a,1,2,3\nb,2,1,3\nc,1,3,2\nd,1,2,3\n";
        Node once = workflow.add(Kind.INTERVALS, Table.of("Shop,A:int,B:int,C:int\n" + rows));
        Node copied = workflow.add(Kind.INTERVALS, Table.of("Shop,A:int,B:int,C:int\n" + rows.repeat(9)));

        assertArrayEquals(
                once.set("layout", "RANKER_ROWS").execute().numbers("Standard Error"),
                copied.set("layout", "RANKER_ROWS")
                        .set("clusterColumn", "Shop")
                        .execute()
                        .numbers("Standard Error"),
                1e-12);
    }

    @Test
    void repeatedRatingsAreRefusedOrAveraged() throws Exception {
        Node node = workflow.add(Kind.ESTIMATOR, Table.of("Judge,Product,Score:int\nJ,A,9\nJ,B,6\nJ,A,1\nJ,B,6"));
        node.set("layout", "LONG");

        assertMentions(node.executeError(), "\"Repeated ratings\"");
        assertEquals(List.of("B", "A"), node.set("repeats", "MEAN").execute().column("Entity"));
    }

    @Test
    void namesAreShortOrFull() throws Exception {
        Node node = workflow.add(Kind.ESTIMATOR, Table.of("Your order [Tea]:int,Your order [Juice]:int\n1,2\n1,2"));

        for (String layout : List.of("AUTOMATIC", "RANKER_ROWS")) {
            node.set("layout", layout);
            assertEquals(
                    "Tea", node.set("names", "SHORT").execute().column("Entity").get(0));
            assertEquals(
                    "Your order [Tea]",
                    node.set("names", "FULL").execute().column("Entity").get(0));
        }
    }

    private static Table typed(String type, String text) {
        return Table.of(text.replace("#", type));
    }

    private static ListCell list(String names) {
        return CollectionCellFactory.createListCell(
                Arrays.stream(names.split(" ")).map(StringCell::new).toList());
    }

    private static void assertReads(Node node, String a, String b, String c) throws Exception {
        node.set("blanks", "SKIP").execute();
        assertEquals(List.of(c, a, b), node.column("Entity"));
        assertArrayEquals(new double[] {1, 2, 3}, node.numbers("Score"), 1e-12);
        assertEquals(List.of("2", "5", "5"), node.column("Rankers"));

        node.set("blanks", "LAST").execute();
        assertEquals(List.of(a, c, b), node.column("Entity"));
        assertArrayEquals(new double[] {1.4, 2.2, 2.4}, node.numbers("Score"), 1e-12);
    }
}
