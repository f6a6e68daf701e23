package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A node that is dropped on a sensible table runs without its dialog. */
class GuessTest extends WorkflowCase {
    private static final Table SURVEY = Table.of("Respondent ID:long,Juice:int,Tea:int,Coffee:int\n1,3,1,2\n2,3,1,2");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Drink,Judge 1:int,Judge 2:int/Tea,1,1/Coffee,2,2/Juice,3,3
            Respondent ID:long,Juice:int,Tea:int,Coffee:int/1,3,1,2/2,3,1,2
            Judge,Product,Rank:int/J1,Tea,1/J1,Juice,3/J1,Coffee,2/J2,Tea,1/J2,Coffee,2
            1st choice,2nd choice,3rd choice/Tea,Coffee,Juice/Tea,Coffee,Juice
            Drink,Mean rank:double,Standard Error:double/Juice,3,0.1/Tea,1,0.1/Coffee,2,0.1
            """)
    void guessesTheLayout(String table) throws Exception {
        Node node = workflow.add(Kind.INTERVALS, Table.of(table.replace('/', '\n')));

        assertEquals(List.of("Tea", "Coffee", "Juice"), node.execute().column("Entity"));
    }

    @ParameterizedTest
    @RankingNodes
    void guessesWhenItWasSavedBeforeItWasConnected(Kind kind) throws Exception {
        Node node = workflow.add(kind.factory);
        workflow.reload();

        node.connectTo(workflow.source(SURVEY)).execute();

        assertEquals(List.of("Tea", "Coffee", "Juice"), node.column("Entity"));
    }

    @ParameterizedTest
    @RankingNodes
    void guessesAgainForAnotherTable(Kind kind) throws Exception {
        Node source = workflow.source(SURVEY);
        Node node = workflow.add(kind, source).execute();

        source.supply(Table.nfl());

        Expected.assertMatches("nfl-cpdp", node.execute());
    }

    @Test
    void takesInARankerThatIsAddedUpstream() throws Exception {
        Node source = workflow.source(Table.of("Drink,Judge 1:int,Judge 2:int\nTea,1,1\nCoffee,2,2"));
        Node node = workflow.add(Kind.ESTIMATOR, source).execute();

        source.supply(Table.of("Drink,Judge 1:int,Judge 2:int,Judge 3:int\nTea,1,1,2\nCoffee,2,2,1"));

        assertEquals(List.of("3", "3"), node.execute().column("Rankers"));
    }

    @Test
    void theEstimatorsRankingFeedsTheIntervalNode() throws Exception {
        Node estimator = workflow.add(Kind.ESTIMATOR, Table.nfl());
        Node intervals = workflow.add(Kind.INTERVALS, estimator).execute();
        Node direct = workflow.add(Kind.INTERVALS, Table.nfl()).execute();

        GroupTest.assertSameIntervals(direct, intervals);
    }
}
