package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.workflow.FlowVariable;

/** Bad input reaches the user as a message that names the place, the value and the fix. */
class BadInputTest extends WorkflowCase {
    private static final Table SHEET = Table.of("Drink,Shop,J1:int,J2:int\nTea,X,1,1\nCoffee,X,2,2");

    @ParameterizedTest
    @RankingNodes
    void aColumnThatVanishedIsAConfigureError(Kind kind) throws Exception {
        Node source = workflow.source(SHEET);
        Node node = workflow.add(kind, source).set("entityColumn", "Drink").set("groupColumn", "Shop");
        node.choose("J1", "J2").execute();

        source.supply(Table.of("Name,Shop,J1:int,J2:int"));
        assertMentions(node.configureError(), "\"Drink\" is not in the table", "\"Entity column\"");
        source.supply(Table.of("Drink,J1:int,J2:int"));
        assertMentions(node.configureError(), "\"Shop\" is not in the table", "\"Group column\"");
        source.supply(Table.of("Drink,Shop,J1:int"));
        assertMentions(node.configureError(), "\"J2\" is not in the table", "\"Columns to rank\"");

        source.supply(SHEET);
        assertEquals(List.of("Tea", "Coffee"), node.execute().column("Entity"));
    }

    @ParameterizedTest
    @RankingNodes
    void choosingNoColumnDoesNotMeanAll(Kind kind) throws Exception {
        assertMentions(workflow.add(kind, SHEET).choose().configureError(), "No column to rank", "\"All suitable\"");
    }

    @ParameterizedTest
    @RankingNodes
    void aStrayWordIsAnErrorAndItsColumnIsNotDropped(Kind kind) throws Exception {
        Node node = workflow.add(kind, Table.of("""
                Drink,Judge 1:int,Judge 2,Judge 3:int
                Tea,1,1,1
                Coffee,2,twoo,2
                Juice,3,3,3
                Milk,4,4,4"""));

        assertMentions(node.executeError(), "\"Judge 2\"", "Row1", "\"twoo\"", "\"Values that mean blank\"");

        assertEquals(
                List.of("3", "2", "3", "3"),
                node.set("notRated", "twoo").execute().column("Rankers"));
    }

    @ParameterizedTest
    @RankingNodes
    void aListOfCustomersIsRefused(Kind kind) throws Exception {
        var text = new StringBuilder("Customer,Age:int,Postcode:int,Income:int");
        var random = new Random(1);
        for (int row = 0; row < 60; row++) {
            text.append("\nCustomer %d,%d,%d,%d"
                    .formatted(row, random.nextInt(18, 80), random.nextInt(10_000, 99_999), random.nextInt(90_000)));
        }

        assertMentions(workflow.add(kind, Table.of(text.toString())).executeError(), "nothing to rank");
    }

    @ParameterizedTest
    @RankingNodes
    void oneEntityIsAnError(Kind kind) throws Exception {
        Node node = workflow.add(kind, Table.of("Drink,Judge 1:int,Judge 2:int\nTea,1,1"));

        assertMentions(node.executeError(), "at least two entities");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 95, Double.NaN})
    void aConfidenceOutOfRangeIsAConfigureError(double confidence) throws Exception {
        Node node = workflow.add(Kind.INTERVALS, SHEET).control("confidence", new FlowVariable("sure", confidence));

        assertMentions(node.configureError(), "\"Confidence\"", "0.95");
    }

    @Test
    void anEstimatorsScoresRefuseThePairwiseMethodAndTheEstimator() throws Exception {
        Node scores = workflow.add(Kind.ESTIMATOR, Table.nfl());
        Node pairwise = workflow.add(Kind.INTERVALS, scores).set("method", "PAIRWISE");

        assertMentions(pairwise.executeError(), "\"Interval method\"", "\"Worst-Best\"");
        assertMentions(workflow.add(Kind.ESTIMATOR, scores).executeError(), "\"Table layout\"");
    }

    @ParameterizedTest
    @RankingNodes
    void anEmptyTableGivesEmptyTablesAndAWarning(Kind kind) throws Exception {
        Node node = workflow.add(kind, Table.of("Drink,Shop,J1:int,J2:int"))
                .set("groupColumn", "Shop")
                .execute();

        assertMentions(node.message(), "The table is empty");
        for (int port = 0; port < kind.tables(); port++) {
            assertEquals(0, node.table(port).size());
            assertEquals("Shop", node.spec(port).getColumnNames()[0]);
        }
        assertMentions(node.view(), "The table is empty");
        if (kind == Kind.INTERVALS) {
            assertNotNull(ImageIO.read(new ByteArrayInputStream(node.png())));
        }
    }

    @Test
    void readsAColumnOfMixedTypesAndOneThatIsAllMissing() throws Exception {
        DataType mixed = DataType.getCommonSuperType(IntCell.TYPE, StringCell.TYPE);
        var spec = new DataTableSpec(new String[] {"Drink", "Judge 1", "Judge 2"}, new DataType[] {
            StringCell.TYPE, mixed, DataType.getMissingCell().getType()
        });
        Table table = new Table(
                spec,
                2,
                row -> Table.row(row, 3, column -> switch (column) {
                    case 0 -> new StringCell(row == 0 ? "Coffee" : "Tea");
                    case 1 -> row == 0 ? new IntCell(2) : new StringCell("1");
                    default -> DataType.getMissingCell();
                }));

        assertEquals(
                List.of("Tea", "Coffee"),
                workflow.add(Kind.ESTIMATOR, table).execute().column("Entity"));
    }

    @Test
    void aBrokenOrFruitlessPatternIsAConfigureError() throws Exception {
        Node node = workflow.add(Kind.INTERVALS, SHEET);

        assertMentions(node.match("REGEX", "J[1").configureError(), "\"Chosen columns\"", "regular expression");
        assertMentions(node.match("WILDCARD", "Judge*").configureError(), "No column to rank", "pattern");
        assertEquals(List.of("2", "2"), node.match("REGEX", "J[12]").execute().column("Rankers"));
    }

    @Test
    void theEndsOfTheScaleMustBeTwoNumbers() throws Exception {
        Node node = workflow.add(
                Kind.INTERVALS, workflow.readCase("average-and-count").execute());

        assertMentions(
                node.set("range", "five stars").configureError(), "\"Ends of the scale\"", "five stars", "1 to 5");
        double error = node.set("range", " 1 to 5 ").execute().numbers("Standard Error")[0];
        assertTrue(node.set("range", "-5,10.5").execute().numbers("Standard Error")[0] > error);
    }

    @Test
    void aBadWeightNamesItsRowAndValue() throws Exception {
        Node node = workflow.add(Kind.INTERVALS, Table.of("W:double,Tea:int,Coffee:int\n1.5,1,2\n-0.5,2,1\n1,1,2"));

        assertMentions(node.set("weightColumn", "W").executeError(), "\"W\"", "Row1", "-0.5");
    }

    @ParameterizedTest
    @EnumSource
    void settingsFromANewerReleaseAreRefusedAsSuch(Kind kind) throws Exception {
        Node node = workflow.add(kind, SHEET);

        var refusal = assertThrows(
                InvalidSettingsException.class,
                () -> node.edit(model -> {
                    model.addInt("settingsVersion_Internals", 4);
                    model.addString("best", "A_LATER_CHOICE");
                }));

        assertMentions(refusal.getMessage(), "newer Rank Confidence");
    }
}
