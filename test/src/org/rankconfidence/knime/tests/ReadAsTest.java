package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

/** The line at the top of each dialog. */
class ReadAsTest extends WorkflowCase {
    @ParameterizedTest
    @RankingNodes
    void saysHowTheTableIsReadOnceThereIsOne(Kind kind) throws Exception {
        assertMentions(new Dialog(workflow.add(kind.factory)).readAs(), "INFO", "Connect a table");
        Node source = workflow.source(Table.nfl());
        Node node = workflow.add(kind, source);
        assertMentions(new Dialog(node).readAs(), "INFO", "execute");

        source.execute();

        assertMentions(new Dialog(node).readAs(), "INFO Read as: 24 entities, 13 rankers", "lowest is best");
    }

    @Test
    void followsTheSettingsBeforeTheyAreApplied() throws Exception {
        var dialog = new Dialog(
                workflow.add(Kind.INTERVALS, workflow.source(Table.nfl()).execute()));

        assertMentions(dialog.enter("best", "HIGHEST").readAs(), "highest is best");
        assertMentions(dialog.enter("layout", "RANKER_ROWS").readAs(), "13 entities, 24 rankers");
    }

    @Test
    void showsWhatTheNodeWouldStopOnAndClearsWhenItsAdviceIsFollowed() throws Exception {
        Node node = workflow.add(
                Kind.INTERVALS, workflow.readCase("several-questions").execute());
        var dialog = new Dialog(node);
        assertMentions(dialog.readAs(), "ERROR", "\"What to rank\"", "Venue", "Day");

        assertMentions(dialog.pick("question", "Day").readAs(), "Read as: 3 entities");

        dialog.pressOk();
        assertEquals(
                List.of("Friday", "Monday", "Wednesday"),
                node.execute().column("Entity").stream().sorted().toList());
    }

    @Test
    void warnsWhereTheDirectionIsOnlyAssumed() throws Exception {
        Table table =
                Table.of("Name,Ann:int,Bo:int,Cy:int\nTea,71,64,80\nCoffee,55,69,42\nJuice,13,27,38\nMilk,9,33,21");
        var dialog =
                new Dialog(workflow.add(Kind.ESTIMATOR, workflow.source(table).execute()));
        assertMentions(dialog.readAs(), "WARNING", "assumed", "\"Table layout\"", "\"Best value\"");

        dialog.enter("layout", "RANKER_COLUMNS").enter("best", "HIGHEST");

        assertFalse(dialog.readAs().startsWith("WARNING"), dialog.readAs());
    }

    @Test
    void turnsRedWithTheEnginesWordsWhereTheNodeCannotUseTheTable() throws Exception {
        Node scores = workflow.readCase("scores-table").execute();
        Node estimator = workflow.add(Kind.ESTIMATOR, scores);

        assertMentions(
                new Dialog(estimator).readAs(),
                "ERROR",
                estimator.executeError().replace("Execute failed: ", ""));
        assertMentions(new Dialog(workflow.add(Kind.INTERVALS, scores)).readAs(), "Read as: 6 entities");
    }

    @Test
    void asksAComparisonForItsGroupColumn() throws Exception {
        var dialog = new Dialog(workflow.add(
                Kind.COMPARISON, workflow.readExample("made-up-waves").execute()));
        assertMentions(dialog.readAs(), "ERROR", "\"Group column\"");

        assertMentions(dialog.enter("groupColumn", "Wave").readAs(), "INFO Read as", "7 entities");
    }

    @ParameterizedTest
    @RankingNodes
    void theViewSaysItToo(Kind kind) throws Exception {
        assertMentions(workflow.add(kind, Table.nfl()).execute().view(), "24 entities, 13 rankers");
    }
}
