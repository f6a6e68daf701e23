package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.knime.core.node.workflow.FlowVariable;

/** The list of a table's proposals. */
class WhatToRankTest extends WorkflowCase {
    private static final String FOOD = "Harbour,5,1\nHarbour,4,2\nAirport,2,5\nAirport,1,4\nAirport,2,3\nHarbour,4,1\n";

    @Test
    void eachTitleRanksItsOwnQuestion() throws Exception {
        Node node = workflow.add(
                Kind.INTERVALS, workflow.readExample("made-up-canteen").execute());
        List<String> offered = new Dialog(node).choices("question");
        assertEquals("Automatic", offered.get(0));
        assertEquals("All questions", offered.get(offered.size() - 1));

        for (var question : Map.of("satisfied", "Food", "improvements", "Shorter queues", "meals", "Lunch")
                .entrySet()) {
            new Dialog(node).pick("question", question.getKey()).pressOk();

            assertEquals(question.getValue(), node.execute().column("Entity").get(0));
            assertTrue(offered.contains(node.settings().getString("question")));
            assertEquals(offered, new Dialog(node).choices("question"));
        }
    }

    @Test
    void aChoiceSurvivesNewRowsAndAReload() throws Exception {
        Node source = workflow.source(reviews("Rating", "Rating of service", 5)).execute();
        Node node = workflow.add(Kind.INTERVALS, source);
        new Dialog(node).pick("question", "by Rating of service").pressOk();
        workflow.reload();

        source.supply(reviews("Rating", "Rating of service", 400));

        assertEquals(List.of("Airport", "Harbour"), node.execute().column("Entity"));
    }

    @Test
    void aChoiceThatIsGoneStopsTheNodeEvenIfAnotherTitleContainsIt() throws Exception {
        Node source = workflow.source(reviews("Rating", "Rating of service", 5)).execute();
        Node node = workflow.add(Kind.INTERVALS, source);
        new Dialog(node).enter("question", "Store by Rating").pressOk();
        assertEquals(List.of("Harbour", "Airport"), node.execute().column("Entity"));

        source.supply(reviews("Stars", "Rating of service", 5));

        assertMentions(node.executeError(), "\"What to rank\"", "\"Store by Rating\"", "\"Store by Stars\"");
        var dialog = new Dialog(node);
        assertMentions(dialog.readAs(), "ERROR", "does not offer");
        assertFalse(dialog.choices("question").contains("Store by Rating"), "KNIME marks it as missing");
    }

    @Test
    void keepsTheSavedChoiceOnOfferWhileTheTableIsUnknown() throws Exception {
        Node source = workflow.source(reviews("Rating", "Stars", 5)).execute();
        Node node = workflow.add(Kind.INTERVALS, source);
        new Dialog(node).enter("question", "Store by Stars").pressOk();

        source.reset();

        assertEquals(List.of("Automatic", "Store by Stars", "All questions"), new Dialog(node).choices("question"));
    }

    @Test
    void takesAPartOfATitleFromAnOldWorkflowOrAFlowVariable() throws Exception {
        Node form = workflow.readCase("several-questions").execute();
        Node old = workflow.add(Kind.INTERVALS, form).set("question", "Day").asVersion(2);
        assertTrue(new Dialog(old).choices("question").contains("Day"));
        new Dialog(old).pressOk();
        Node controlled = workflow.add(Kind.INTERVALS, form);
        new Dialog(controlled).pick("question", "Venue").pressOk();
        controlled.control("question", new FlowVariable("asked", "Day"));

        for (Node node : List.of(old, controlled)) {
            assertEquals(
                    List.of("Friday", "Monday", "Wednesday"),
                    node.execute().column("Entity").stream().sorted().toList());
        }
    }

    @ParameterizedTest
    @RankingNodes
    void allQuestionsGivesWhatEachGivesAlone(Kind kind) throws Exception {
        Node form = workflow.readExample("made-up-canteen").execute();
        Node all = workflow.add(kind, form);
        new Dialog(all).pick("question", "All questions").pressOk();
        assertEquals("Question", all.spec(0).getColumnNames()[0]);

        List<String> questions = all.execute().column("Question");

        assertEquals(4, Set.copyOf(questions).size());
        for (String question : Set.copyOf(questions)) {
            Node alone = workflow.add(kind, form).set("question", question).execute();
            for (String column : List.of("Entity", "Score", "Standard Error")) {
                assertEquals(
                        alone.column(column),
                        all.column(column).subList(questions.indexOf(question), questions.lastIndexOf(question) + 1));
            }
        }
    }

    private static Table reviews(String first, String second, int copies) {
        return Table.of("Store," + first + ":int," + second + ":int\n" + FOOD.repeat(copies));
    }
}
